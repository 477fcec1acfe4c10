//! Huffman's algorithm in pseudo-code, for each kind of queue.

use crate::huffman::{Cursor, Operation, QueueKind, Ties};
use crate::walkthrough::Pseudocode;

pub fn pseudocode(cursor: &Cursor) -> Pseudocode {
    let recipe = cursor.build().recipe;
    let (prepare, insert) = match recipe.queue {
        QueueKind::Heap if recipe.convention.ties == Ties::Heap => {
            ("add the leaves to a min-heap", "put it back in the heap")
        }
        QueueKind::Heap => ("order the leaves as a min-heap", "put it back in the heap"),
        QueueKind::List => ("list the leaves, unsorted", "put it at the end of the list"),
        QueueKind::TwoQueues => ("sort the leaves into a queue", "put it in a second queue"),
    };
    let mut lines = vec![
        prepare.to_owned(),
        "while there is more than one tree".into(),
    ];
    let first_take = lines.len();
    match recipe.arity.get() {
        2 => lines.extend([
            "  take the lightest tree".into(),
            "  take the next lightest".into(),
        ]),
        arity => lines.push(format!("  take the {arity} lightest trees")),
    }
    lines.push("  join them into a new tree".into());
    let join = lines.len() - 1;
    lines.push(format!("  {insert}"));
    let current = cursor.operation().map(|operation| match operation {
        Operation::Prepare(_) => 0,
        Operation::Take { nth, .. } => (first_take + nth).min(join - 1),
        Operation::Join { .. } => join,
        Operation::Insert { .. } => join + 1,
    });
    Pseudocode { lines, current }
}
