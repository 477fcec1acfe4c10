//! Huffman's algorithm as one listing, from the leaves to the codes.

use crate::huffman::{Cursor, Operation, QueueKind, Recipe};
use crate::walkthrough::Pseudocode;

/// The lines that a step can be at, each with its place in the listing.
#[derive(Clone, Copy)]
pub enum ListingLine {
    Prepare = 0,
    Take = 2,
    Join = 3,
    ReadCodes = 4,
}

pub fn listing(recipe: Recipe, current: Option<ListingLine>) -> Pseudocode {
    let prepare = match recipe.queue {
        QueueKind::Heap => "put every symbol in the heap",
        QueueKind::List => "put every symbol in the list",
        QueueKind::TwoQueues => "sort the symbols into a queue",
    };
    let count = match recipe.arity.get() {
        2 => "two".into(),
        arity => arity.to_string(),
    };
    let lines = [
        prepare,
        "while more than one tree is left",
        &format!("  take out the {count} lightest"),
        "  join them, and put the tree back",
        "read each code from the root down",
    ];
    Pseudocode::new(&lines, current.map(|line| line as usize))
}

pub fn pseudocode(cursor: &Cursor) -> Pseudocode {
    let current = cursor.operation().map(|operation| match operation {
        Operation::Prepare(_) => ListingLine::Prepare,
        Operation::Take { .. } => ListingLine::Take,
        Operation::Join { .. } | Operation::Insert { .. } => ListingLine::Join,
    });
    listing(cursor.build().recipe, current)
}
