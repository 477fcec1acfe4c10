//! A line of text with a cursor.

use std::ops::Range;

use super::Outcome;
use crate::huffman::Arity;
use crate::input::quoted;
use crate::lesson::totals::digit_range;
use crate::tui::action::Edit;

pub const MOST_BYTES: usize = 1 << 20;

#[derive(Clone, Default)]
pub struct Field(tui_input::Input);

fn check_length(bytes: usize) -> Outcome {
    if bytes <= MOST_BYTES {
        Ok(())
    } else {
        Err("That would pass 1 MB, which is the limit for a field.".into())
    }
}

impl Field {
    pub fn holding(text: String) -> Outcome<Self> {
        check_length(text.len()).map(|()| Self(tui_input::Input::new(text)))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The bytes of the character under the cursor; empty at the end.
    pub fn cursor(&self) -> Range<usize> {
        let text = self.text();
        let nth = self.0.cursor();
        text.char_indices()
            .nth(nth)
            .map_or(text.len()..text.len(), |(at, under)| {
                at..at + under.len_utf8()
            })
    }

    /// Returns whether the text has changed.
    pub fn edit(&mut self, edit: Edit) -> Outcome<bool> {
        match edit {
            Edit::Request(request) => {
                Ok(self.0.handle(request).is_some_and(|changed| changed.value))
            }
            Edit::Insert(new) => {
                check_length(self.text().len() + new.len())?;
                let (before, after) = self.text().split_at(self.cursor().start);
                let cursor = self.0.cursor() + new.chars().count();
                self.0 = tui_input::Input::new([before, new, after].concat()).with_cursor(cursor);
                Ok(!new.is_empty())
            }
        }
    }

    /// As [`Self::edit`], for a field of digits. White space is dropped.
    pub fn edit_digits(&mut self, edit: Edit, arity: Arity) -> Outcome<bool> {
        let Edit::Insert(new) = edit else {
            return self.edit(edit);
        };
        let (digits, base): (String, _) = (new.split_whitespace().collect(), arity.get() as u32);
        match digits.chars().find(|digit| !digit.is_digit(base)) {
            Some(other) => Err(format!(
                "Only {} go here, not {}. Esc leaves the field.",
                digit_range(arity),
                quoted(other)
            )),
            None => self.edit(Edit::Insert(&digits)),
        }
    }

    /// Replaces the text with another of the same length, under the same cursor.
    pub fn overwrite(&mut self, text: String) {
        self.0 = tui_input::Input::new(text).with_cursor(self.0.cursor());
    }
}
