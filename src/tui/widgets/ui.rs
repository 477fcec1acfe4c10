//! What every widget needs besides its own data.

use ratatui::style::Style;
use ratatui::text::Span;

use super::hotspots::Hotspots;
use super::theme::Ink;
use crate::tui::action::Pane;
use crate::tui::look::Look;

#[derive(Clone, Copy)]
pub struct Ui<'a> {
    pub look: Look,
    pub focus: Pane,
    pub hotspots: &'a Hotspots,
}

impl Ui<'_> {
    pub fn style(self, ink: Ink) -> Style {
        ink.style(self.look.has_colour)
    }

    /// The text is respelled if the terminal has only ASCII. A user's text must be safe already.
    pub fn span(self, text: impl ToString, ink: Ink) -> Span<'static> {
        let text = text.to_string();
        let spelled = if text.is_ascii() {
            text
        } else {
            self.look.charset.spell(&text).into_owned()
        };
        Span::styled(spelled, self.style(ink))
    }

    pub fn plain(self, text: impl ToString) -> Span<'static> {
        self.span(text, Ink::Plain)
    }

    pub fn faint(self, text: impl ToString) -> Span<'static> {
        self.span(text, Ink::Faint)
    }

    pub fn strong(self, text: impl ToString) -> Span<'static> {
        self.span(text, Ink::Strong)
    }
}
