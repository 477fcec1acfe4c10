//! What the tools that show the finished code have in common.

use crate::input::Draft;
use crate::tui::coded_source::CodedSource;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::text_field::TextField;

pub fn message_as_source(message: &TextField, coded: &CodedSource) -> Outcome<CodedSource> {
    if message.text().is_empty() {
        return Err(ActionError::NoMessage);
    }
    coded
        .with_draft(Draft::Text(message.text().into()))
        .map(CodedSource::finished)
}

/// Returns a message's field that holds these bytes.
pub fn field_of_text(bytes: &[u8]) -> Outcome<TextField> {
    let text = str::from_utf8(bytes).or(Err(ActionError::NotText))?;
    TextField::holding(text.into())
}
