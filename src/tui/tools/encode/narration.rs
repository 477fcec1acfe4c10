//! The field for the message, and what there is to say of it.

use super::state::Encoder;
use crate::layout::{Namer, list_of, sentence};
use crate::tui::action::Input;
use crate::tui::keymap::mention_input;
use crate::tui::panes::Narration;
use crate::tui::widgets::{Ink, TextBox, Ui};
use crate::walkthrough::chapters::Encoding;
use crate::walkthrough::{EncodedMessage, Walkthrough};

/// This many symbols are named in a sentence, and the rest are counted.
const MOST_UNCODED: usize = 3;
const MOST_OFFERED: usize = 8;
/// A long message is searched this far for different symbols that have no word.
const MOST_UNCODED_SEARCHED: usize = 100;

pub fn of_encoder<'a>(ui: Ui<'a>, encoder: &'a Encoder) -> Narration<'a> {
    let Encoding {
        solution, message, ..
    } = &encoder.encoding;
    let EncodedMessage {
        pieces,
        bits,
        uncoded,
        ..
    } = &**message;
    let suggestion = if pieces.is_empty() {
        "type a message"
    } else {
        "type a message; until you do, this is your text"
    };
    let narration =
        Narration::new(ui, "Encode").field(TextBox::new(ui, &encoder.field, suggestion));
    let stage = encoder.encoding.stage();
    let namer = stage.namer(ui.look.charset);
    if *uncoded > 0 {
        // A symbol without a code is no mistake: the code was made for another text.
        let key = mention_input(Input::MakeSource);
        let problem = format!(
            "No code for {}. There are codes for {}.",
            without_word(encoder, namer),
            with_word(encoder, namer)
        );
        return narration.say(problem, Ink::Plain).advise(&sentence!(
            "Press {} to build a new tree from your message.",
            key
        ));
    }
    let remark = match encoder.encoding.current() {
        _ if bits.len() > pieces.len() * solution.figures.fixed_length => {
            "This is longer than at a fixed length: these symbols are rare in the source.".into()
        }
        Some(_) => encoder.encoding.tell_path(namer),
        None => sentence!("There are codes for {}.", with_word(encoder, namer)),
    };
    narration.tell(&remark, &stage)
}

fn with_word(encoder: &Encoder, namer: Namer) -> String {
    let coded = &encoder.encoding.solution.coded;
    let mut labels = Vec::from_iter(
        coded
            .iter()
            .take(MOST_OFFERED + usize::from(coded.len() == MOST_OFFERED + 1))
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
        .encoding
        .message
        .pieces
        .iter()
        .filter(|coded| coded.bits.is_empty());
    let mut labels = Vec::new();
    for coded in uncoded.take(MOST_UNCODED_SEARCHED) {
        let label = namer.piece(&coded.piece);
        if !labels.contains(&label) {
            labels.push(label);
        }
    }
    list_of(labels, MOST_UNCODED)
}
