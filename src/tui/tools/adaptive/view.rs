//! What sending and receiving show alike.

use std::sync::Arc;

use ratatui::layout::Rect;

use crate::huffman::Rule;
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span};
use crate::tui::needs::Needs;
use crate::tui::panes::tape;
use crate::tui::tools::coding::{CODING_ROWS, changing_needs, rows};
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::{Adapting, Transcript};
use crate::walkthrough::{Stage, Tape};

pub fn needs() -> Needs {
    changing_needs(CODING_ROWS)
}

/// With nothing sent.
pub fn empty_walk(rule: Rule) -> Adapting {
    Adapting::new(Arc::new(Transcript::of(&Arc::default(), rule)))
}

/// The table, the tree, and the panel as far as its pairs. Returns the field's row and the last rows.
pub fn draw(
    canvas: &mut Canvas,
    workspace: &Workspace,
    title: &str,
    walk: &Adapting,
    stage: &Stage,
) -> [Rect; 2] {
    let view = &workspace.view;
    view.draw_table(canvas, stage, None);
    view.draw_tree(
        canvas,
        stage,
        &workspace.coded.solution.recipe.method.to_string(),
        "",
    );
    let pane = workspace.areas().panel;
    let [field, middle, rest] = rows(pane);
    let transcript = walk.transcript();
    let whole = Tape {
        current: walk.sent_count().checked_sub(1),
        ..transcript.tape(transcript.sent.len(), canvas.charset)
    };
    Frame::plain(canvas, pane, title).caption(
        canvas,
        Corner::TopRight,
        &[span(&whole.caption, Ink::Strong)],
    );
    if whole.length > 0 {
        tape::draw(canvas, middle, &whole);
    }
    [field, rest]
}
