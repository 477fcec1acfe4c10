//! The field for the message, and what there is to say of it.

use super::state::{Encoded, Encoder};
use crate::layout::{Namer, brief_word, list_of};
use crate::tui::action::Input;
use crate::tui::keymap::key_for_input;
use crate::tui::panes::Narration;
use crate::tui::widgets::{Ink, TextBox, Ui};

/// This many symbols are named in a sentence, and the rest are counted.
const MOST_UNCODED: usize = 3;
const MOST_OFFERED: usize = 8;
/// A long message is searched this far for different symbols that have no word.
const MOST_UNCODED_SEARCHED: usize = 100;

pub fn of_encoder<'a>(ui: Ui<'a>, encoder: &'a Encoder) -> Narration<'a> {
    let Encoded {
        pieces,
        bits,
        uncoded,
    } = &*encoder.encoded;
    let suggestion = if pieces.is_empty() {
        "type a message"
    } else {
        "type a message; until you do, this is your text"
    };
    let narration =
        Narration::new(ui, "Encode").field(TextBox::new(ui, &encoder.field, suggestion));
    let namer = Namer::new(encoder.solution.forest(), ui.look.charset);
    if *uncoded > 0 {
        // A symbol without a word is no mistake: the code was made for another text.
        let key = ui.span(
            format!("Press {}", key_for_input(Input::MakeSource)),
            Ink::Key,
        );
        let problem = format!(
            "No word for {}. This code is for {}.",
            without_word(encoder, namer),
            with_word(encoder, namer)
        );
        return narration
            .say(problem, Ink::Plain)
            .line(key + ui.plain(" to build a new code from your message."));
    }
    let current = encoder
        .current()
        .and_then(|place| pieces[place].piece.symbol.as_ref().ok());
    let remark =
        match current.and_then(|&symbol| Some((symbol, encoder.solution.code.word(symbol)?))) {
            _ if bits.len() > encoder.fixed_size() => {
                "This is longer than a fixed length: these symbols are rare in the source.".into()
            }
            Some((symbol, word)) => {
                format!(
                    "The path from the root down to {} spells its word, {}.",
                    namer.symbol(symbol),
                    brief_word(word)
                )
            }
            None => format!("This code has words for {}.", with_word(encoder, namer)),
        };
    narration.say(remark, Ink::Plain)
}

fn with_word(encoder: &Encoder, namer: Namer) -> String {
    let coded = &encoder.solution.coded;
    let mut labels = Vec::from_iter(
        coded
            .iter()
            .take(MOST_OFFERED)
            .map(|&symbol| namer.symbol(symbol)),
    );
    match coded.len() - labels.len() {
        _ if coded.is_empty() => return "nothing".into(),
        0 => {}
        more => labels.push(format!("and {more} more")),
    }
    labels.join(" ")
}

fn without_word(encoder: &Encoder, namer: Namer) -> String {
    let uncoded = encoder
        .encoded
        .pieces
        .iter()
        .filter(|coded| coded.bits.is_empty());
    let mut labels = Vec::new();
    for coded in uncoded.take(MOST_UNCODED_SEARCHED) {
        let label = encoder.label(&coded.piece, namer.charset);
        if !labels.contains(&label) {
            labels.push(label);
        }
    }
    list_of(labels, MOST_UNCODED)
}
