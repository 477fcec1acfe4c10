//! The forest during Huffman's algorithm, and what is marked in it.

use crate::huffman::queue::Event;
use crate::huffman::{Cursor, Operation, Solution};
use crate::walkthrough::{Role, Stage, Words};

pub fn stage<'a>(solution: &'a Solution, cursor: &'a Cursor) -> Stage<'a> {
    let build = cursor.build();
    let mut stage = Stage {
        forest: cursor.forest(&solution.alphabet),
        words: Words::GrowingLeft,
        total: Some(cursor.cost()),
        ..Stage::finished(solution)
    };
    match cursor.operation() {
        None => {}
        Some(Operation::Prepare(_)) => stage.mark(cursor.sifted(), Role::Compared),
        Some(Operation::Take { .. }) => stage.mark(cursor.taken().iter().copied(), Role::Taken),
        Some(Operation::Join { merge }) => {
            stage.mark(build.taken_by(merge).iter().copied(), Role::Taken);
            stage.mark([build.merged(merge)], Role::New);
        }
        Some(Operation::Insert { merge }) => stage.mark([build.merged(merge)], Role::New),
    }
    match cursor.event() {
        Some(Event::Compare {
            challenger, holder, ..
        }) => {
            stage.mark([holder.entry.node, challenger.entry.node], Role::Compared);
        }
        Some(Event::Swap { child, parent }) => {
            stage.mark([parent.entry.node, child.entry.node], Role::Compared);
        }
        Some(Event::Remove(_) | Event::Append(_)) | None => {}
    }
    stage
}
