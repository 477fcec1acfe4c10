//! A text with a cursor.

use std::ops::Range;

use tui_input::InputRequest;

use super::action::Edit;
use super::outcome::{ActionError, Outcome};
use crate::huffman::{Arity, Digit, Word};

pub const MOST_BYTES: usize = 1 << 20;

#[derive(Clone, Default)]
pub struct TextField {
    input: tui_input::Input,
    /// All of the text is selected, so that typing replaces it.
    is_selected: bool,
}

fn check_length(bytes: usize) -> Outcome {
    if bytes <= MOST_BYTES {
        Ok(())
    } else {
        Err(ActionError::FieldTooLong)
    }
}

impl TextField {
    pub fn holding(text: String) -> Outcome<Self> {
        check_length(text.len()).map(|()| Self {
            input: tui_input::Input::new(text),
            is_selected: false,
        })
    }

    pub fn selected(self) -> Self {
        Self {
            is_selected: !self.text().is_empty(),
            ..self
        }
    }

    pub fn is_selected(&self) -> bool {
        self.is_selected
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    /// Returns the bytes of the character under the cursor; empty at the end.
    pub fn cursor(&self) -> Range<usize> {
        let text = self.text();
        let nth = self.input.cursor();
        text.char_indices()
            .nth(nth)
            .map_or(text.len()..text.len(), |(at, under)| {
                at..at + under.len_utf8()
            })
    }

    /// Makes the edits in turn, up to one that is refused.
    pub fn edit(&mut self, edits: &[Edit]) -> Outcome {
        for edit in edits {
            if self.is_selected && self.edit_selection(edit)? {
                continue;
            }
            match edit {
                Edit::Request(InputRequest::InsertChar(character)) => {
                    self.insert(&character.to_string())?
                }
                Edit::Request(InputRequest::Yank) => self.yank()?,
                Edit::Request(request) => _ = self.input.handle(*request),
                Edit::Insert(new) => self.insert(new)?,
            }
        }
        Ok(())
    }

    /// Ends the selection, and says whether that was all that the edit asks for. A text that is
    /// replaced counts as cut, so that it can be put back.
    fn edit_selection(&mut self, edit: &Edit) -> Outcome<bool> {
        let (request, is_done) = match edit {
            Edit::Insert(new) => {
                check_length(new.len()).map(|()| (InputRequest::DeleteLine, false))?
            }
            Edit::Request(InputRequest::GoToPrevChar) => (InputRequest::GoToStart, true),
            Edit::Request(InputRequest::InsertChar(_) | InputRequest::Yank) => {
                (InputRequest::GoToEnd, false)
            }
            Edit::Request(_) if edit.changes_text() => (InputRequest::DeleteLine, true),
            Edit::Request(_) => (InputRequest::GoToEnd, false),
        };
        self.is_selected = false;
        self.input.handle(request);
        Ok(is_done)
    }

    fn insert(&mut self, new: &str) -> Outcome {
        check_length(self.text().len() + new.len())?;
        let (before, after) = self.text().split_at(self.cursor().start);
        let cursor = self.input.cursor() + new.chars().count();
        self.set([before, new, after].concat(), cursor);
        Ok(())
    }

    fn yank(&mut self) -> Outcome {
        let mut longer = self.input.clone();
        longer.handle(InputRequest::Yank);
        check_length(longer.value().len()).map(|()| self.input = longer)
    }

    /// What was last cut is kept, so that it can still be put back.
    fn set(&mut self, text: String, cursor: usize) {
        self.input = std::mem::take(&mut self.input).with_value(text);
        self.input.handle(InputRequest::SetCursor(cursor));
    }

    /// Edits a field of digits. Any other character is left out, as it would be if it were typed
    /// alone, and the first of them is named unless it is white space.
    pub fn edit_digits(&mut self, edits: &[Edit], arity: Arity) -> Outcome {
        let mut stray = None;
        for edit in edits {
            let Edit::Insert(new) = edit else {
                self.edit(std::slice::from_ref(edit))?;
                continue;
            };
            check_length(new.len())?;
            let (digits, others): (String, String) = new
                .chars()
                .partition(|digit| digit.is_digit(arity.get() as u32));
            self.insert(&digits)?;
            stray = stray.or(others.trim_start().chars().next());
        }
        stray.map_or(Ok(()), |stray| Err(ActionError::NotADigit { stray, arity }))
    }

    /// The field must hold only digits.
    pub fn digits(&self) -> Vec<Digit> {
        self.text().bytes().map(|digit| digit - b'0').collect()
    }

    /// Empties the field if it holds digits that are left over from a code of more branches.
    pub fn unless_beyond(self, arity: Arity) -> Self {
        let is_valid = self
            .text()
            .chars()
            .all(|digit| digit.is_digit(arity.get() as u32));
        if is_valid { self } else { Self::default() }
    }

    /// Flips the digit under the cursor, or the last one.
    pub fn flip_digit(&mut self, arity: Arity) -> Outcome {
        let mut digits = self.digits();
        let last = digits
            .len()
            .checked_sub(1)
            .ok_or(ActionError::NoBitToFlip)?;
        let at = self.cursor().start.min(last);
        digits[at] = (digits[at] + 1) % arity.get() as Digit;
        let text = Word::from_iter(digits).to_string();
        self.set(text, self.input.cursor());
        Ok(())
    }
}
