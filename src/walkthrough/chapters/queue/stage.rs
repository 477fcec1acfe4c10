//! The forest during Huffman's algorithm, and what is marked in it.

use crate::huffman::queue::QueueEvent;
use crate::huffman::{Cursor, Operation, Solution};
use crate::walkthrough::{Lineup, Role, Stage, WordsShown};

pub fn stage<'a>(solution: &'a Solution, cursor: &'a Cursor) -> Stage<'a> {
    let build = cursor.build();
    let mut stage = Stage {
        forest: cursor.forest(&solution.alphabet),
        lineup: lineup(cursor).unwrap_or(Lineup::as_in_table(&solution.alphabet)),
        queue: Some(cursor.queue()),
        words: WordsShown::GrowingLeft,
        total: Some(cursor.cost()),
        ..Stage::finished(solution)
    };
    match cursor.operation() {
        None => {}
        Some(Operation::Prepare(_)) if is_ordered(cursor) => {}
        Some(Operation::Prepare(_)) => stage.mark(cursor.sifted(), Role::Compared),
        Some(Operation::Take { .. }) => stage.mark_branches(cursor.taken().iter().copied()),
        Some(Operation::Join { merge } | Operation::Insert { merge }) => {
            stage.mark_branches(build.taken_by(merge).iter().copied());
            stage.mark([build.merged(merge)], Role::New);
        }
    }
    match cursor.event() {
        Some(QueueEvent::Compare {
            challenger, holder, ..
        }) => {
            stage.mark([holder.entry.node, challenger.entry.node], Role::Compared);
        }
        Some(QueueEvent::Swap { child, parent }) => {
            stage.mark([parent.entry.node, child.entry.node], Role::Compared);
        }
        Some(QueueEvent::Remove(_) | QueueEvent::Append(_)) | None => {}
    }
    stage
}

/// The next two to be merged are the leftmost. A new tree stays where they were until it is
/// inserted. Returns `None` until the queue is in order.
fn lineup(cursor: &Cursor) -> Option<Lineup<'_>> {
    let build = cursor.build();
    if !is_ordered(cursor) || build.merges() == 0 {
        return None;
    }
    let in_hand = match cursor.operation() {
        Some(Operation::Join { merge }) => Some(build.merged(merge)),
        Some(Operation::Insert { merge }) if cursor.event().is_some() => Some(build.merged(merge)),
        Some(Operation::Prepare(_) | Operation::Take { .. } | Operation::Insert { .. }) | None => {
            None
        }
    };
    Some(Lineup::Lightest {
        in_hand,
        upcoming: &build.taken[cursor.merges_joined() * build.recipe.arity.get()..],
    })
}

fn is_ordered(cursor: &Cursor) -> bool {
    let preparations = cursor.build().preparations;
    cursor.done() > preparations || cursor.done() == preparations && cursor.event().is_none()
}
