//! Encode and Decode under an adaptive method, where the tree changes with each key.

mod decoder;
mod encoder;

use std::sync::Arc;

use ratatui::prelude::*;

pub use self::decoder::AdaptiveDecoder;
pub use self::encoder::AdaptiveEncoder;
use crate::huffman::Rule;
use crate::tui::frame::Places;
use crate::tui::panes::CodedPane;
use crate::tui::widgets::{Excerpt, Ink, Ui};
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::{Adapting, Transcript};
use crate::walkthrough::{Stage, Tape};

fn walk_with_nothing_sent(rule: Rule) -> Adapting {
    Adapting::new(Arc::new(Transcript::of(&Arc::default(), rule)))
}

fn render_tree_and_table(
    ui: Ui,
    workspace: &Workspace,
    stage: &Stage,
    places: &Places,
    buf: &mut Buffer,
) {
    let Workspace { view, coded, .. } = workspace;
    view.tree_pane(ui, stage, &coded.solution().recipe.method.to_string())
        .render(places.main, buf);
    view.table_pane(ui, stage).render(places.table, buf);
}

/// Shows all that is sent, and under it the end of the `unbroken` bits or text.
fn sent_pane<'a>(ui: Ui<'a>, walk: &'a Adapting, unbroken: &'a [u8]) -> CodedPane<'a> {
    let transcript = walk.transcript();
    let tape = Tape {
        current: walk.sent_count().checked_sub(1),
        ..transcript.tape(transcript.sent.len(), ui.look.charset)
    };
    let end = unbroken.len();
    CodedPane {
        unbroken: Some(Excerpt {
            ui,
            text: unbroken,
            ink: Ink::Plain,
            marks: vec![(end..end, Ink::Plain)],
        }),
        ..CodedPane::of_tape(ui, tape)
    }
}
