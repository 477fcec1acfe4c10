//! What every widget needs besides its own data.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::hotspots::Hotspots;
use super::theme::Ink;
use crate::layout::{Referent, Sentence};
use crate::tui::action::Pane;
use crate::tui::look::Look;
use crate::walkthrough::{Role, Stage};

#[derive(Clone, Copy)]
pub struct Ui<'a> {
    pub look: Look,
    pub focus: Pane,
    /// The pane that has the focus has been zoomed.
    pub is_zoomed: bool,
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

    pub fn key(self, name: impl ToString) -> Span<'static> {
        self.span(name, Ink::Key)
    }

    /// Writes a tag such as `e:9`. Unless it has a role, only its name is bold, so that a symbol
    /// never looks like a weight.
    pub fn tag(self, tag: &str, role: Option<Role>) -> Line<'static> {
        match (role, tag.rfind(':')) {
            (Some(role), _) => self.span(tag, Ink::Marked(role)).into(),
            (None, Some(colon)) => self.strong(&tag[..colon]) + self.plain(&tag[colon..]),
            (None, None) => self.strong(tag).into(),
        }
    }

    /// Gives each 0 and each 1 its colour.
    pub fn digits(self, digits: &str) -> Line<'static> {
        let ink = |digit: char| {
            digit
                .to_digit(10)
                .map_or(Ink::Plain, |digit| Ink::Digit(digit as u8))
        };
        digits
            .chars()
            .map(|digit| self.span(digit, ink(digit)))
            .collect()
    }

    /// Whatever the sentence names has the mark that it has on the stage.
    pub fn sentence(self, sentence: &Sentence, stage: Option<&Stage>) -> Line<'static> {
        let mut line = Line::default();
        for (text, referent) in &sentence.parts {
            match *referent {
                Referent::Nothing => line += self.plain(text),
                Referent::Quotation => line += self.strong(text),
                Referent::Key => line += self.key(text),
                Referent::Digits => line.extend(self.digits(text)),
                Referent::Node(node) => {
                    line.extend(self.tag(text, stage.and_then(|stage| stage.role(node))))
                }
                Referent::Symbol(symbol) => {
                    let role = stage.and_then(|stage| stage.role_of_symbol(symbol));
                    line += self.span(text, Ink::Strong.unless(role));
                }
            }
        }
        line
    }
}
