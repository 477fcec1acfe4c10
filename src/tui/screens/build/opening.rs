//! Before the first merge: the text as it is counted, and what to press.

use ratatui::layout::Rect;

use super::state::BuildScreen;
use crate::layout::width;
use crate::lesson::totals::cost;
use crate::tui::action::{Action, ToolKind};
use crate::tui::areas::{centred, padded};
use crate::tui::canvas::{Canvas, Corner, Excerpt, Frame, Ink, Span, below, span};
use crate::tui::keymap::key_for;
use crate::walkthrough::{Role, Stage, Stride, Travel, Walkthrough};

pub fn draw(canvas: &mut Canvas, pane: Rect, build: &BuildScreen, stage: &Stage) {
    let is_start = build.story.position().step == 0;
    let (Some(sample), Some(counted)) = (&build.sample, &stage.counted) else {
        let title = if build.solution.is_huffman() {
            "Huffman coding, step by step"
        } else {
            "Step by step"
        };
        Frame::plain(canvas, pane, title);
        return offer_keys(canvas, padded(pane), "type your own text");
    };
    let mut frame = Frame::plain(canvas, pane, "Your text");
    if let [stored, _, _] = &build.yardsticks[..] {
        let size = format!("{} as {}", cost(&build.solution, stored.total), stored.name);
        frame.note(canvas, Corner::TopRight, &size);
    }
    if !sample.is_whole {
        frame.note(canvas, Corner::TopLeft, "its start");
    }
    let area = padded(pane);
    let text = &build.solution.alphabet.text.bytes()[..sample.len()];
    let text_rows = (text.len() + 1).div_ceil(usize::from(area.width).max(1));
    // The start of the text is in view, but for the symbol that is being counted.
    let current = if counted.is_empty() {
        0..0
    } else {
        counted.clone()
    };
    let marks = [
        (current, Ink::Marked(Role::New)),
        (0..counted.end, Ink::Strong),
    ];
    let ink = if is_start { Ink::Strong } else { Ink::Faint };
    let free_rows = usize::from(area.height).saturating_sub(text_rows);
    let area = below(area, usize::from(free_rows > OFFERS + 1));
    Excerpt {
        text,
        ink,
        marks: &marks,
    }
    .draw(canvas, area);
    if is_start {
        offer_keys(
            canvas,
            below(area, text_rows + usize::from(free_rows > 1)),
            "type another text",
        );
    }
}

const OFFERS: usize = 4;

/// In a column if there is room, and otherwise as many as fit in a row.
fn offer_keys(canvas: &mut Canvas, area: Rect, typing: &str) {
    let offers: [_; OFFERS] = [
        (
            Action::Step(Travel::Forward(Stride::Operation)),
            "take the first step",
        ),
        (Action::Play, "play it all"),
        (Action::Open(ToolKind::Source), typing),
        (Action::Open(ToolKind::Help), "keys and terms"),
    ];
    let keys = offers.map(|(action, _)| canvas.charset.spell(&key_for(action)).into_owned());
    let is_column = usize::from(area.height) >= OFFERS;
    let key_width = if is_column {
        keys.iter().map(|key| width(key)).max().unwrap_or(0)
    } else {
        0
    };
    let mut lines: Vec<Vec<Span>> = Vec::new();
    for (key, (_, what)) in keys.iter().zip(offers) {
        let offer = [
            span(format!("{key:>key_width$}"), Ink::Path),
            span(format!("  {what}"), Ink::Plain),
        ];
        match lines.last_mut().filter(|_| !is_column) {
            None => lines.push(offer.into()),
            Some(line)
                if canvas.width_of(line) + canvas.width_of(&offer) + BETWEEN_OFFERS.len()
                    <= area.width.into() =>
            {
                line.push(span(BETWEEN_OFFERS, Ink::Plain));
                line.extend(offer);
            }
            Some(_) => break,
        }
    }
    let widest = lines
        .iter()
        .map(|line| canvas.width_of(line))
        .max()
        .unwrap_or(0);
    let block = centred(area, widest as u16, lines.len() as u16);
    for (y, line) in lines.iter().enumerate() {
        canvas.line(block, y, line);
    }
}

const BETWEEN_OFFERS: &str = "     ";
