//! A solution as a numbered series of steps, and what exists at each.

use super::methods::Dealing;
use super::{Construction, Forest, NodeId, Operation, Solution, SymbolId, Tree, Weight};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Start,
    Merging(Operation),
    /// Shannon–Fano cuts this group in two.
    Split(NodeId),
    /// The `n`th symbol gets its fixed-length or Shannon word.
    Deal(usize),
    /// This symbol's word is read off the finished tree.
    Read(SymbolId),
    /// The `n`th row of package-merge, the longest length first.
    Package(usize),
    /// The tree is dropped, and the symbols are sorted by length.
    KeepLengths,
    /// The `n`th symbol gets its canonical word.
    Canonical(usize),
    Done,
}

/// A run of steps of one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    Start,
    Construct,
    Read,
    Package,
    KeepLengths,
    Canonical,
    Done,
}

/// Step numbers run from 0, the start, to [`Self::last_step`].
impl Solution {
    fn phases(&self) -> [(Phase, usize); 7] {
        let constructing = match &self.construction {
            Construction::Merging(build) => build.operation_count(),
            Construction::Splitting(splitting) => splitting.cuts.len(),
            Construction::Dealing(dealing) => dealing.order.len(),
            Construction::Given(_) => 0,
        };
        let is_dealt =
            self.canonical.is_some() || matches!(self.construction, Construction::Dealing(_));
        let canonical = self
            .canonical
            .as_ref()
            .map_or(0, |canonical| canonical.order.len());
        [
            (Phase::Start, 1),
            (Phase::Construct, constructing),
            (Phase::Read, if is_dealt { 0 } else { self.coded.len() }),
            (
                Phase::Package,
                self.limiting
                    .as_ref()
                    .map_or(0, |limiting| limiting.rows.len()),
            ),
            (Phase::KeepLengths, canonical.min(1)),
            (Phase::Canonical, canonical),
            (Phase::Done, self.coded.len().min(1)),
        ]
    }

    pub fn last_step(&self) -> usize {
        self.phases().iter().map(|&(_, steps)| steps).sum::<usize>() - 1
    }

    /// The phase of a step, the step's place in it, and the phase's length.
    fn locate(&self, mut number: usize) -> (Phase, usize, usize) {
        for (phase, steps) in self.phases() {
            if number < steps {
                return (phase, number, steps);
            }
            number -= steps;
        }
        (Phase::Done, 0, 1)
    }

    pub fn step(&self, number: usize) -> Step {
        let (phase, nth, _) = self.locate(number);
        match (phase, &self.construction) {
            (Phase::Start, _) => Step::Start,
            (Phase::Construct, Construction::Merging(build)) => Step::Merging(build.operation(nth)),
            (Phase::Construct, Construction::Splitting(splitting)) => {
                Step::Split(splitting.cuts[nth])
            }
            (Phase::Construct, _) => Step::Deal(nth),
            (Phase::Read, _) => Step::Read(self.coded[nth]),
            (Phase::Package, _) => Step::Package(nth),
            (Phase::KeepLengths, _) => Step::KeepLengths,
            (Phase::Canonical, _) => Step::Canonical(nth),
            (Phase::Done, _) => Step::Done,
        }
    }

    /// How many merges, or Shannon–Fano splits, there are in all.
    pub fn merge_count(&self) -> usize {
        match &self.construction {
            Construction::Merging(build) => build.merges(),
            Construction::Splitting(splitting) => splitting.cuts.len(),
            Construction::Dealing(_) | Construction::Given(_) => 0,
        }
    }

    /// The step at which this many merges or splits are complete.
    pub fn step_after_merges(&self, merges: usize) -> usize {
        self.build()
            .map_or(merges, |build| build.operations_after(merges))
    }

    /// How many merges have made their node by this step.
    pub fn merges_joined(&self, number: usize) -> usize {
        let Some(build) = self.build() else {
            return number.min(self.merge_count());
        };
        ((number + 1).saturating_sub(build.preparations) / build.operations_per_merge())
            .min(build.merges())
    }

    /// Whether stepping by whole merges stops here: after each merge or split, and each other phase.
    pub fn is_milestone(&self, number: usize) -> bool {
        let (phase, nth, steps) = self.locate(number);
        match self.step(number) {
            Step::Merging(Operation::Insert { .. }) | Step::Split(_) => true,
            Step::Merging(_) => false,
            // The last word is followed by the summary, which is the better place to stop.
            _ => nth + 1 == steps && (number + 1 != self.last_step() || phase == Phase::Start),
        }
    }

    /// The tree that is on show at a step, as far as it has grown.
    pub fn forest_at(&self, number: usize) -> Forest<'_> {
        let first_tree = self.construction.tree();
        let part = |tree, size| Forest {
            alphabet: &self.alphabet,
            tree,
            size,
        };
        let dealt =
            |dealing: &Dealing, nth: usize| nodes_through(&dealing.tree, dealing.order[nth]);
        match (self.step(number), &self.construction, &self.canonical) {
            (Step::Start | Step::Merging(_), Construction::Merging(build), _) => {
                part(first_tree, build.leaf_count + self.merges_joined(number))
            }
            (
                Step::Start | Step::Split(_),
                Construction::Splitting(_) | Construction::Dealing(_),
                _,
            ) => part(first_tree, first_tree.len().min(1 + 2 * number)),
            (Step::Deal(nth), Construction::Dealing(dealing), _) => {
                part(first_tree, dealt(dealing, nth))
            }
            (Step::KeepLengths, ..) => part(self.tree(), 1),
            (Step::Canonical(nth), _, Some(canonical)) => part(self.tree(), dealt(canonical, nth)),
            (Step::Done, ..) => self.forest(),
            _ => Forest::whole(&self.alphabet, first_tree),
        }
    }

    /// The sum of weight × length in [`Self::forest_at`]. `None` while a tree grows down.
    pub fn total_at(&self, number: usize) -> Option<Weight> {
        match (self.step(number), self.build()) {
            (Step::Start | Step::Merging(_), Some(build)) => {
                Some(build.cost_after(self.merges_joined(number)))
            }
            (Step::Package(_), _) => self
                .limiting
                .as_ref()
                .map(|limiting| limiting.unlimited.total),
            (Step::Read(_) | Step::Done, _) => Some(self.figures.total),
            _ => self.is_given().then_some(self.figures.total),
        }
    }

    /// Whether a symbol's word in [`Self::forest_at`] has been read off or dealt by this step.
    pub fn is_word_known(&self, number: usize, symbol: SymbolId) -> bool {
        match self.step(number) {
            Step::Start | Step::Merging(_) | Step::Split(_) => self.is_given(),
            Step::Read(current) => symbol <= current || self.is_given(),
            _ => self.forest_at(number).leaf(symbol).is_some(),
        }
    }
}

/// A dealt path ends in its leaf, so the leaf is the newest node at that moment.
fn nodes_through(tree: &Tree, symbol: SymbolId) -> usize {
    tree.leaf(symbol).map_or(0, |leaf| leaf.index() + 1)
}
