//! Before the first merge: the text as it is counted, and what to press.

use std::ops::Range;

use ratatui::prelude::*;

use crate::layout::pad;
use crate::lesson::totals::cost;
use crate::tui::action::{Action, ToolKind};
use crate::tui::coded_source::CodedSource;
use crate::tui::keymap::key_for;
use crate::tui::widgets::{Excerpt, Ink, Panel, Ui, grid_size, split_top, to_u16};
use crate::walkthrough::{Role, Stride, Travel};

const OFFERS: [(Action, &str); 4] = [
    (
        Action::Step(Travel::Forward(Stride::Operation)),
        "take the first step",
    ),
    (Action::Play, "play it all"),
    (Action::Open(ToolKind::Source), "type your own text"),
    (Action::Open(ToolKind::Help), "keys and terms"),
];
const BETWEEN_OFFERS: &str = "    ";

pub struct OpeningPane<'a> {
    pub ui: Ui<'a>,
    pub coded: &'a CodedSource,
    /// These bytes of the text have just been counted. Weights have none.
    pub counted: Option<Range<usize>>,
    pub is_start: bool,
}

impl OpeningPane<'_> {
    pub const WIDTH: usize = 40;

    pub fn is_counting(&self) -> bool {
        self.counted
            .as_ref()
            .is_some_and(|counted| self.is_start || !counted.is_empty())
    }

    /// The keys stand in a column if there is room, and otherwise as many as fit stand in a row.
    fn render_offers(&self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let offer = |(action, what): (Action, &str), key_width| {
            let key = ui.look.charset.spell(&key_for(action)).into_owned();
            ui.span(pad(&key, key_width), Ink::Key) + ui.plain(format!(" {what}"))
        };
        let text = if usize::from(area.height) >= OFFERS.len() {
            Text::from_iter(OFFERS.map(|it| offer(it, "Space ".len())))
        } else {
            let mut row = offer(OFFERS[0], 0);
            for next in OFFERS[1..].iter().map(|&it| offer(it, 0)) {
                if row.width() + BETWEEN_OFFERS.len() + next.width() <= area.width.into() {
                    row += ui.plain(BETWEEN_OFFERS);
                    row.extend(next);
                }
            }
            row.into()
        };
        let [width, height] = [text.width(), text.height()]
            .map(to_u16)
            .map(Constraint::Max);
        text.render(area.centered(width, height), buf);
    }
}

impl Widget for OpeningPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let solution = self.coded.solution();
        let CodedSource {
            sample,
            stored_size,
            ..
        } = self.coded;
        let inner = Panel::inner(area);
        let (Some(sample), Some(counted)) = (sample, self.counted.clone()) else {
            let title = if solution.is_huffman() {
                "Huffman coding, step by step"
            } else {
                "Step by step"
            };
            Panel::new(ui, title).render(area, buf);
            return self.render_offers(inner, buf);
        };
        let mut panel = Panel::new(ui, "Your text");
        if let Some(stored) = stored_size {
            panel = panel.right(ui.faint(format!(
                "{} as {}",
                cost(solution, stored.total),
                stored.name
            )));
        }
        if !sample.is_whole {
            panel = panel.left(ui.faint("its start"));
        }
        panel.render(area, buf);

        let text = &solution.alphabet.text.bytes()[..sample.len()];
        // The start of the text is in view, except while a later symbol is being counted.
        let current = if counted.is_empty() {
            0..0
        } else {
            counted.clone()
        };
        let excerpt = Excerpt {
            ui,
            text,
            ink: if self.is_start {
                Ink::Strong
            } else {
                Ink::Faint
            },
            marks: vec![
                (current, Ink::Marked(Role::New)),
                (0..counted.end, Ink::Strong),
            ],
        };
        let lines = excerpt.lines(grid_size(inner));
        let [text_area, rest] = split_top(inner, lines.len());
        Text::from(lines).render(text_area, buf);
        if self.is_start {
            self.render_offers(rest, buf);
        }
    }
}
