//! Encode and Decode under an adaptive method, where the tree changes with each key.

mod decoder;
mod encoder;
mod preamble;

use std::sync::Arc;

pub use self::decoder::AdaptiveDecoder;
pub use self::encoder::AdaptiveEncoder;
use crate::huffman::Rule;
use crate::tui::panes::CodedPane;
use crate::tui::widgets::{Excerpt, Ink, Ui};
use crate::walkthrough::Tape;
use crate::walkthrough::chapters::{Adapting, Transcript};

fn walk_with_nothing_sent(rule: Rule) -> Adapting {
    Adapting::new(Arc::new(Transcript::of(&Arc::default(), rule)))
}

/// Shows all that is sent from the `first` symbol on, and under it the end of the `unbroken` bits or text.
fn sent_pane<'a>(
    ui: Ui<'a>,
    walk: &'a Adapting,
    first: usize,
    name: &'a str,
    unbroken: &'a [u8],
) -> CodedPane<'a> {
    let transcript = walk.transcript();
    let tape = Tape {
        current: walk.sent_count().checked_sub(first + 1),
        ..transcript.tape(
            first.min(transcript.sent.len())..transcript.sent.len(),
            ui.look.charset,
        )
    };
    let end = unbroken.len();
    CodedPane {
        unbroken: Some((
            name,
            Excerpt {
                ui,
                text: unbroken,
                ink: Ink::Plain,
                marks: vec![(end..end, Ink::Plain)],
            },
        )),
        ..CodedPane::of_tape(ui, tape)
    }
}
