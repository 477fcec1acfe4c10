//! Huffman's algorithm in pseudo-code, for each kind of queue.

use crate::huffman::{Cursor, Operation, QueueKind, Ties};
use crate::walkthrough::Listing;

pub fn listing(cursor: &Cursor) -> Listing {
    let recipe = cursor.build().recipe;
    let (prepare, take, insert) = match recipe.queue {
        QueueKind::Heap if recipe.convention.ties == Ties::Heap => (
            "INSERT each symbol into Q",
            "EXTRACT-MIN(Q)",
            "INSERT(Q, z)",
        ),
        QueueKind::Heap => (
            "Q ← BUILD-MIN-HEAP(symbols)",
            "EXTRACT-MIN(Q)",
            "INSERT(Q, z)",
        ),
        QueueKind::List => (
            "Q ← the symbols, unsorted",
            "SCAN-FOR-MIN(Q)",
            "APPEND(Q, z)",
        ),
        QueueKind::TwoQueues => (
            "Q ← sorted leaves, no merged",
            "LIGHTER-FRONT(Q)",
            "APPEND(Q.merged, z)",
        ),
    };
    let mut lines = vec![
        prepare.to_owned(),
        "while Q holds more than one tree".into(),
    ];
    let first_take = lines.len();
    match recipe.arity.get() {
        2 => lines.extend([
            format!("  x ← {take}"),
            format!("  y ← {take}"),
            "  z ← JOIN(x, y)".into(),
        ]),
        arity => lines.extend([
            format!("  {arity} times: x ← {take}"),
            "  z ← JOIN(every x)".into(),
        ]),
    }
    let join = lines.len() - 1;
    lines.push(format!("  {insert}"));
    let current = cursor.operation().map(|operation| match operation {
        Operation::Prepare(_) => 0,
        Operation::Take { nth, .. } => (first_take + nth).min(join - 1),
        Operation::Join { .. } => join,
        Operation::Insert { .. } => join + 1,
    });
    Listing { lines, current }
}
