//! Huffman's algorithm, run once and recorded so that it can be replayed in both directions.

use std::num::NonZeroU32;

use super::queue::{Entry, Queue, Referee};
use super::{Alphabet, Arity, Content, NodeId, Recipe, Tree, Weight};
use crate::cancel::checkpoint;

/// One line of the pseudo-code being carried out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// The `n`th sift, insert or sort that gets the queue ready.
    Prepare(usize),
    Take {
        merge: usize,
        nth: usize,
    },
    Join {
        merge: usize,
    },
    Insert {
        merge: usize,
    },
}

/// What is kept of an operation. There are millions, so it is small.
#[derive(Clone, Copy, Debug)]
struct OperationRecord {
    /// Slots count from 1 here.
    slot: Option<NonZeroU32>,
    /// The comparisons are counted from the start of the build. The limits on symbols keep it under
    /// a billion.
    comparisons: u32,
}

#[derive(Debug)]
pub struct Build {
    pub tree: Tree,
    pub recipe: Recipe,
    /// The leaves are the symbols and any dummies. They are the first nodes of the tree.
    pub leaf_count: usize,
    pub dummy_count: usize,
    pub preparations: usize,
    /// This lists every node but the root, in the order taken.
    pub taken: Vec<NodeId>,
    records: Vec<OperationRecord>,
    /// The sum of the merged weights after each merge.
    costs: Vec<Weight>,
}

impl Build {
    pub fn run(alphabet: &Alphabet, recipe: Recipe) -> Self {
        let Recipe {
            arity, convention, ..
        } = recipe;
        let mut build = Self::with_leaves(alphabet, recipe);
        let (mut queue, mut referee) = build.fresh_queue();

        build.preparations = queue.preparations();
        for nth in 0..build.preparations {
            let ended_at = queue.prepare(nth, &mut referee);
            build.record(ended_at, &referee);
        }

        while queue.len() > 1 {
            // Take the two lightest trees (or `arity` of them),
            for _ in 0..arity.get() {
                let (lightest, ended_at) = queue.take(&mut referee);
                build.taken.push(lightest.node);
                build.record(Some(ended_at), &referee);
            }

            // join them under a new node,
            let taken = &build.taken[build.taken.len() - arity.get()..];
            let digits = (0..).map(|nth| convention.first_bit.digit(nth, arity));
            let node = build.tree.join(
                taken
                    .iter()
                    .zip(digits)
                    .map(|(&child, digit)| (digit, child)),
            );
            build
                .costs
                .push(build.cost_after(build.merges()) + build.tree[node].weight);
            build.record(None, &referee);

            // and insert that.
            let ended_at = queue.insert(build.entry(node), &mut referee);
            build.record(Some(ended_at), &referee);
        }

        // A lone symbol still needs a digit, or a message of it would have no length.
        if build.leaf_count == 1 {
            build.tree.join([(0, NodeId::new(0))]);
        }
        build
    }

    fn with_leaves(alphabet: &Alphabet, recipe: Recipe) -> Self {
        let symbols = recipe.convention.order.by_age(alphabet);
        let dummy_count = dummies_needed(symbols.len(), recipe.arity);
        let mut tree = Tree::new(alphabet);
        for _ in 0..dummy_count {
            tree.add(Content::Dummy, 0);
        }
        for symbol in symbols {
            tree.add(Content::Leaf(symbol), alphabet.weight(symbol));
        }

        Self {
            leaf_count: tree.len(),
            tree,
            recipe,
            dummy_count,
            preparations: 0,
            taken: Vec::new(),
            records: Vec::new(),
            costs: Vec::new(),
        }
    }

    fn record(&mut self, ended_at: Option<usize>, referee: &Referee) {
        checkpoint();
        self.records.push(OperationRecord {
            slot: ended_at.map(|slot| NonZeroU32::MIN.saturating_add(slot as u32)),
            comparisons: referee.comparisons as u32,
        });
    }

    pub fn operation_count(&self) -> usize {
        self.records.len()
    }

    /// Returns the slot of the queue where an operation ended, which is enough to undo it. A join
    /// and a sort have none.
    pub fn ended_at(&self, operation: usize) -> Option<usize> {
        let slot = self.records[operation].slot?;
        Some(slot.get() as usize - 1)
    }

    /// Returns the queue as it is before the first operation.
    pub fn fresh_queue(&self) -> (Queue, Referee) {
        let leaves = (0..self.leaf_count)
            .map(|index| self.entry(NodeId::new(index)))
            .collect();
        let ties = self.recipe.convention.ties;
        (
            Queue::new(self.recipe.queue, ties, leaves),
            Referee::new(ties, self.leaf_count),
        )
    }

    pub fn entry(&self, node: NodeId) -> Entry {
        Entry {
            weight: self.tree[node].weight,
            node,
        }
    }

    pub fn merges(&self) -> usize {
        self.costs.len()
    }

    /// Each merge adds its weight, because every symbol under it gets one digit longer.
    pub fn cost_after(&self, merges: usize) -> Weight {
        merges.checked_sub(1).map_or(0, |last| self.costs[last])
    }

    pub fn comparisons_after(&self, operations: usize) -> u64 {
        operations
            .checked_sub(1)
            .map_or(0, |last| self.records[last].comparisons.into())
    }

    /// Returns the node that a merge makes.
    pub fn merged(&self, merge: usize) -> NodeId {
        NodeId::new(self.leaf_count + merge)
    }

    /// Returns the nodes that a merge takes, lightest first.
    pub fn taken_by(&self, merge: usize) -> &[NodeId] {
        let arity = self.recipe.arity.get();
        &self.taken[merge * arity..][..arity]
    }

    pub fn operations_per_merge(&self) -> usize {
        self.recipe.arity.get() + 2
    }

    /// Returns how many operations are done once this many merges are.
    pub fn operations_after(&self, merges: usize) -> usize {
        self.preparations + merges * self.operations_per_merge()
    }

    pub fn operation(&self, index: usize) -> Operation {
        let Some(offset) = index.checked_sub(self.preparations) else {
            return Operation::Prepare(index);
        };
        let period = self.operations_per_merge();
        let merge = offset / period;
        let nth = offset % period;
        match period - nth {
            1 => Operation::Insert { merge },
            2 => Operation::Join { merge },
            _ => Operation::Take { merge, nth },
        }
    }
}

/// A merge leaves `arity - 1` fewer trees. Unless that works out to exactly one, the short merge
/// must be the first, where it costs least; weightless leaves make it so.
fn dummies_needed(symbols: usize, arity: Arity) -> usize {
    let merged_away = symbols.saturating_sub(1);
    merged_away.next_multiple_of(arity.get() - 1) - merged_away
}
