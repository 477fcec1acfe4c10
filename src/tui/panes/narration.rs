//! The last rows of the desk: the sentence that says what has just happened, and any open field.

use ratatui::layout::Margin;
use ratatui::prelude::*;

use super::progress_bar::ProgressBar;
use crate::layout::Sentence;
use crate::tui::action::Action;
use crate::tui::keymap::key_for;
use crate::tui::player::Player;
use crate::tui::widgets::{Excerpt, Ink, Panel, Prose, TextBox, Ui, as_sentence, split_top};
use crate::walkthrough::{Stage, Walkthrough};

/// A step's sentence may take this many rows, so what stands above it does not come and go.
const SENTENCE_ROWS: usize = 2;

/// Its parts stand in the order in which they are added.
pub struct Narration<'a> {
    ui: Ui<'a>,
    panel: Panel<'a>,
    /// A field, with the text that stands above it.
    field: Option<(Prose<'a>, TextBox<'a>)>,
    heading: Option<Excerpt<'a>>,
    text: Prose<'a>,
    afterthought: Prose<'a>,
    progress: Option<ProgressBar<'a>>,
}

impl<'a> Narration<'a> {
    pub fn new(ui: Ui<'a>, title: impl ToString) -> Self {
        Self {
            ui,
            panel: Panel::new(ui, title),
            field: None,
            heading: None,
            text: Prose::new(ui),
            afterthought: Prose::new(ui),
            progress: None,
        }
    }

    /// This narration also shows how far the walkthrough has come, and how fast it is playing.
    pub fn of_step(ui: Ui<'a>, title: &str, walk: &'a dyn Walkthrough, player: &Player) -> Self {
        let mut narration = Self::new(ui, title);
        if let Some(part) = walk.position().part {
            let part = ui.plain(format!("part {} of {}", part + 1, walk.part_count()));
            narration = narration.captioned(|panel| panel.left(part));
        }
        narration.progress = Some(ProgressBar { ui, walk });
        if !player.is_playing() {
            return narration;
        }
        let speed = ui.span(format!("▶ {}/s", player.steps_per_second()), Ink::Accent);
        let [faster, slower] = [1, -1].map(|by| key_for(Action::Speed(by)));
        narration
            .captioned(|panel| panel.right(speed + ui.faint(format!(" {faster} {slower} speed"))))
    }

    pub fn captioned(mut self, add_captions: impl FnOnce(Panel<'a>) -> Panel<'a>) -> Self {
        self.panel = add_captions(self.panel);
        self
    }

    /// The user's text stands above the sentence, where there is always a row for it.
    pub fn under(self, text: Option<Excerpt<'a>>) -> Self {
        Self {
            heading: text,
            ..self
        }
    }

    /// This sentence follows the rest, if there is room for it.
    pub fn if_room(mut self, sentence: &Sentence) -> Self {
        self.afterthought.add_line(self.ui.sentence(sentence, None));
        self
    }

    pub fn field(mut self, field: TextBox<'a>) -> Self {
        let above = std::mem::replace(&mut self.text, Prose::new(self.ui));
        self.field = Some((above, field));
        self
    }

    pub fn say(mut self, text: impl AsRef<str>, ink: Ink) -> Self {
        self.text.add(text.as_ref(), ink);
        self
    }

    /// Adds what a reader says of its guesses, as one paragraph.
    pub fn notices(self, notices: &[String]) -> Self {
        let sentences = Vec::from_iter(notices.iter().map(|notice| as_sentence(notice)));
        self.say(sentences.join(" "), Ink::Strong)
    }

    pub fn line(mut self, line: impl Into<Line<'static>>) -> Self {
        self.text.add_line(line.into());
        self
    }

    /// Adds a sentence that names no node, such as what to press.
    pub fn advise(self, sentence: &Sentence) -> Self {
        let line = self.ui.sentence(sentence, None);
        self.line(line)
    }

    /// Adds a sentence, in which whatever is named looks as it does on the stage.
    pub fn tell(self, sentence: &Sentence, stage: &Stage) -> Self {
        let line = self.ui.sentence(sentence, Some(stage));
        self.line(line)
    }

    /// Returns how many rows it needs inside its borders, in a window of this width.
    pub fn rows(&self, window_width: u16) -> usize {
        let width = window_width.saturating_sub(Panel::MARGINS as u16);
        let field = self.field.as_ref();
        field.map_or(0, |(above, field)| above.rows(width) + field.rows(width))
            + self.text.rows(width)
    }
}

impl Widget for Narration<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        self.panel.render(area, buf);
        let mut rest = Panel::inner(area);
        if let Some((above, field)) = self.field {
            // Where rows are short, the field has its own first.
            let field_rows = field.rows(rest.width);
            let beside_field = usize::from(rest.height).saturating_sub(field_rows);
            let [above_area, lower] = split_top(rest, above.rows(rest.width).min(beside_field));
            let [field_area, text_area] = split_top(lower, field_rows);
            above.render(above_area, buf);
            field.render(field_area, buf);
            rest = text_area;
        }
        let text_rows = self.text.rows(rest.width);
        if let Some(heading) = self
            .heading
            .filter(|_| usize::from(rest.height) > text_rows.max(SENTENCE_ROWS))
        {
            let heading_area;
            [heading_area, rest] = split_top(rest, 1);
            heading.render(heading_area, buf);
        }
        let [text_area, spare] = split_top(rest, text_rows);
        self.text.render(text_area, buf);
        if self.afterthought.rows(spare.width) <= spare.height.into() {
            self.afterthought.render(spare, buf);
        }
        let bottom_border = area.inner(Margin::new(1, 0)).rows().skip(1).last();
        if let Some((progress, border)) = self.progress.zip(bottom_border) {
            progress.render(border, buf);
        }
    }
}
