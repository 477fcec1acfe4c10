//! What every widget needs besides its own data.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::hotspots::Hotspots;
use super::theme::Ink;
use crate::layout::{Referent, Sentence};
use crate::tui::action::Pane;
use crate::tui::look::Look;
use crate::walkthrough::Stage;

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
            let ink = match *referent {
                Referent::Digits => {
                    line.extend(self.digits(text));
                    continue;
                }
                Referent::Nothing => Ink::Plain,
                Referent::Quotation => Ink::Strong,
                Referent::Key => Ink::Key,
                Referent::Node(node) => {
                    Ink::Strong.unless(stage.and_then(|stage| stage.role(node)))
                }
                Referent::Symbol(symbol) => {
                    Ink::Strong.unless(stage.and_then(|stage| stage.role_of_symbol(symbol)))
                }
            };
            line += self.span(text, ink);
        }
        line
    }
}
