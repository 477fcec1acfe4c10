//! The exchange argument, carried out on a given tree.
//!
//! No move raises the total, and the moves end at a tree that Huffman's algorithm could have built.
//! So Huffman's tree is at least as good as the given one, whichever that was.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::Swap;
use super::pseudocode::Listing;
use super::totals::cost;
use crate::huffman::{Code, Forest, Method, NodeId, Recipe, Solution, Tree, Weight};
use crate::layout::{Charset, Namer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Start,
    Bypass {
        node: NodeId,
        child: NodeId,
    },
    /// `x` is one of the two lightest.
    Swap(Swap),
    /// `fused` is the sum of the weights fused so far, this one included.
    Fuse {
        node: NodeId,
        fused: Weight,
    },
    End,
}

pub struct Proof {
    start: Arc<Solution>,
    /// Each move, with the total for the original symbols after it.
    steps: Vec<(Move, Weight)>,
    number: usize,
    tree: Tree,
    /// For each node, the step that fuses it.
    fused_at: Vec<usize>,
    deepest: usize,
}

impl Proof {
    /// From the solution's own code, unless that is plain Huffman's, which leaves nothing to prove:
    /// then from the fixed-length code.
    pub fn unless_huffman(solution: &Solution) -> Self {
        let plain = Recipe::plain(solution.recipe.convention);
        let is_plain = !solution.is_given()
            && Recipe {
                queue: plain.queue,
                ..solution.recipe
            } == plain;
        let fixed = is_plain.then(|| {
            Solution::new(
                solution.alphabet.clone(),
                Recipe {
                    method: Method::Fixed,
                    ..plain
                },
            )
        });
        Self::new(fixed.and_then(Result::ok).as_ref().unwrap_or(solution))
    }

    /// The code must be binary and prefix-free. Words for symbols that never occur are dropped.
    pub fn new(code: &Solution) -> Self {
        let mut used = Code::empty(code.alphabet.len());
        for (symbol, word) in code
            .code
            .words()
            .filter(|&(symbol, _)| code.alphabet.weight(symbol) > 0)
        {
            used.set(symbol, word.clone());
        }
        let start = Arc::new(Solution::given(
            code.alphabet.clone(),
            &used,
            code.recipe.convention,
        ));
        let tree = start.tree().clone();
        let mut proof = Self {
            steps: vec![(Move::Start, start.figures.total)],
            number: 0,
            deepest: start.figures.longest,
            fused_at: vec![usize::MAX; tree.len()],
            tree,
            start,
        };
        proof.bypass_lone_children();
        proof.exchange_and_fuse();
        proof.make(Move::End);
        proof.deepest = proof
            .tree
            .walk()
            .map(|(_, depth)| depth)
            .fold(proof.deepest, usize::max);
        proof.seek(0);
        proof
    }

    fn bypass_lone_children(&mut self) {
        // A lone symbol keeps its root, and so its one bit.
        let kept = usize::from(self.start.coded.len() == 1);
        let inner: Vec<_> = self.tree.walk().skip(kept).map(|(node, _)| node).collect();
        for node in inner {
            if let [child] = self.tree.children(node).collect::<Vec<_>>()[..] {
                self.make(Move::Bypass { node, child });
            }
        }
    }

    /// The leaves of the smaller tree are kept in order of weight and in order of depth.
    fn exchange_and_fuse(&mut self) {
        let mut leaves = Leaves::default();
        for (node, _) in self
            .tree
            .walk()
            .filter(|&(node, _)| !self.tree.is_inner(node))
        {
            leaves.insert(&self.tree, node);
        }
        let mut fused = 0;
        while let Some((lightest, seat)) = leaves.next_pair(&self.tree) {
            let Some(parent) = self.tree[seat].parent else {
                break;
            };
            for &node in lightest.iter() {
                leaves.remove(&self.tree, node);
            }
            for x in lightest {
                let intruder = self
                    .tree
                    .children(parent)
                    .filter(|child| !lightest.contains(child))
                    .max_by_key(|&child| self.tree[child].weight);
                if let Some(swap) = intruder
                    .filter(|_| self.tree[x].parent != Some(parent))
                    .and_then(|y| Swap::new(&self.tree, x, y))
                {
                    leaves.remove(&self.tree, swap.y);
                    self.make(Move::Swap(swap));
                    leaves.insert(&self.tree, swap.y);
                }
            }
            fused += self.tree[parent].weight;
            self.make(Move::Fuse {
                node: parent,
                fused,
            });
            self.fused_at[parent.index()] = self.number;
            leaves.insert(&self.tree, parent);
        }
    }

    fn make(&mut self, next: Move) {
        let total = match next {
            Move::Bypass { node, .. } => self.total() - self.tree[node].weight,
            Move::Swap(swap) => swap.total_after(&self.tree, self.total()),
            Move::Start | Move::Fuse { .. } | Move::End => self.total(),
        };
        self.steps.push((next, total));
        self.seek(self.number + 1);
    }

    /// Numbers past the end mean the end.
    pub fn seek(&mut self, number: usize) {
        if number < self.number {
            self.tree = self.start.tree().clone();
            self.number = 0;
        }
        while self.number < number.min(self.last_step()) {
            self.number += 1;
            match self.current() {
                Move::Bypass { node, .. } => self.tree.bypass(node),
                Move::Swap(swap) => self.tree.swap(swap.x, swap.y),
                Move::Start | Move::Fuse { .. } | Move::End => {}
            }
        }
    }

    pub fn number(&self) -> usize {
        self.number
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    /// The depth of the first tree or of the last, whichever is greater.
    pub fn deepest(&self) -> usize {
        self.deepest
    }

    pub fn steps(&self) -> &[(Move, Weight)] {
        &self.steps
    }

    pub fn current(&self) -> Move {
        self.steps[self.number].0
    }

    pub fn total(&self) -> Weight {
        self.steps[self.number].1
    }

    pub fn start(&self) -> &Arc<Solution> {
        &self.start
    }

    pub fn forest(&self) -> Forest<'_> {
        Forest::whole(&self.start.alphabet, &self.tree)
    }

    /// Whether the node has vanished into a leaf of the smaller tree at an earlier step.
    pub fn is_fused_away(&self, node: NodeId) -> bool {
        self.tree[node]
            .parent
            .is_some_and(|parent| self.fused_at[parent.index()] < self.number)
    }

    pub fn listing(&self) -> Listing {
        let lines = [
            "remove nodes with one child",
            "until one leaf is left",
            "  swap the 2 lightest deepest",
            "  fuse them into one leaf",
        ];
        let current = match self.current() {
            Move::Bypass { .. } => Some(0),
            Move::Swap(_) => Some(2),
            Move::Fuse { .. } => Some(3),
            Move::Start | Move::End => None,
        };
        Listing::new(&lines, current)
    }

    pub fn tell(&self, charset: Charset) -> String {
        let namer = Namer {
            forest: self.forest(),
            charset,
        };
        let first = cost(&self.start, self.steps[0].1);
        let total = cost(&self.start, self.total());
        match self.current() {
            Move::Start => format!(
                "Take any code tree T; this one costs B(T) = {total}. We will turn it into a Huffman tree without ever raising the total."
            ),
            Move::Bypass { node, child } => format!(
                "The node above {} had one child, so it is removed. All below it move up a level, and the total changes by −{} ≤ 0, to {total}.",
                namer.tag(child),
                namer.weight(node),
            ),
            Move::Swap(swap) => format!(
                "{} is one of the two lightest, so it swaps with {} in the deepest pair of siblings. The total changes by {} ≤ 0, to {total}.",
                namer.tag(swap.x),
                namer.tag(swap.y),
                swap.arithmetic(namer),
            ),
            Move::Fuse { node, fused } => {
                let (tags, weights): (Vec<_>, Vec<_>) = self
                    .tree
                    .children(node)
                    .map(|child| (namer.tag(child), namer.weight(child)))
                    .unzip();
                let smaller = self.total() - fused;
                format!(
                    "The two lightest, {}, are siblings, as Huffman would have them. Fuse them into one leaf of a smaller tree T′: \
                     B(T) = B(T′) + x + y, or {} = {} + {}.",
                    tags.join(" and "),
                    namer.amount(smaller + self.tree[node].weight),
                    namer.amount(smaller),
                    weights.join(" + "),
                )
            }
            Move::End => format!(
                "Every fuse took the two lightest, so this is a Huffman tree. The total went from {first} to {total} and never rose. \
                 The same works from any tree, so none beats Huffman's."
            ),
        }
    }
}

#[derive(Default)]
struct Leaves {
    /// Of equal weights the deeper is first, which saves swaps.
    by_weight: BTreeSet<(Weight, Reverse<usize>, NodeId)>,
    by_depth: BTreeSet<(usize, NodeId)>,
}

impl Leaves {
    fn insert(&mut self, tree: &Tree, node: NodeId) {
        let depth = tree.depth(node);
        self.by_weight
            .insert((tree[node].weight, Reverse(depth), node));
        self.by_depth.insert((depth, node));
    }

    fn remove(&mut self, tree: &Tree, node: NodeId) {
        let depth = tree.depth(node);
        self.by_weight
            .remove(&(tree[node].weight, Reverse(depth), node));
        self.by_depth.remove(&(depth, node));
    }

    /// The two lightest, and a leaf of the deepest pair: one of the two, if either is that deep.
    fn next_pair(&self, tree: &Tree) -> Option<([NodeId; 2], NodeId)> {
        let mut lightest = self.by_weight.iter().map(|&(.., node)| node);
        let x = lightest.next()?;
        let y = lightest.next()?;
        let &(greatest, deepest) = self.by_depth.last()?;
        let seat = [x, y]
            .into_iter()
            .find(|&node| self.by_depth.contains(&(greatest, node)))
            .unwrap_or(deepest);
        let is_as_light =
            |&sibling: &NodeId| seat == x && sibling != x && tree[sibling].weight == tree[y].weight;
        Some((
            [
                x,
                tree.children(tree[seat].parent?)
                    .find(is_as_light)
                    .unwrap_or(y),
            ],
            seat,
        ))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::{brute_force, code_of, random_words, seeded, weights};
    use crate::huffman::{Alphabet, Convention};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn from_any_tree_the_total_never_rises_and_ends_at_the_optimum(weights in weights(8), seed: u64) {
            let code = code_of(&random_words(weights.len(), seed));
            let mut proof = Proof::new(&Solution::given(Arc::new(Alphabet::lettered(&weights)), &code, Convention::default()));
            let mut before = Weight::MAX;
            for number in 0..=proof.last_step() {
                proof.seek(number);
                let tree = proof.forest().tree;
                let leaves = tree.walk().filter(|&(node, _)| !tree.is_inner(node));
                let total = leaves.map(|(node, depth)| tree[node].weight * depth as Weight).sum();
                prop_assert!(proof.total() == total && total <= before);
                before = total;
            }
            prop_assert_eq!(before, brute_force(&weights, 2, 8));
        }
    }
}
