//! The exchange argument, carried out on a given tree.
//!
//! No move raises the total, and the moves end at a tree that Huffman's algorithm could have built.
//! So Huffman's tree is at least as good as the given one, whichever that was.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use crate::cancel::checkpoint;
use crate::huffman::{Code, Method, NodeId, Recipe, Solution, Tree, Weight};
use crate::lesson::Swap;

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
    pub start: Arc<Solution>,
    /// Each move, with the total for the original symbols after it.
    pub steps: Vec<(Move, Weight)>,
    /// The depth of the first tree or of the last, whichever is greater.
    pub deepest: usize,
    /// Each node has here the step that fuses it.
    fused_at: Vec<Option<usize>>,
}

impl Move {
    pub fn apply(self, tree: &mut Tree) {
        match self {
            Self::Bypass { node, .. } => tree.bypass(node),
            Self::Swap(swap) => tree.swap(swap.x, swap.y),
            Self::Start | Self::Fuse { .. } | Self::End => {}
        }
    }

    pub fn changes_shape(self) -> bool {
        matches!(self, Self::Bypass { .. } | Self::Swap(_))
    }
}

impl Proof {
    /// Starts from the solution's own code. Plain Huffman's leaves nothing to prove, so then it
    /// starts from the fixed-length code.
    pub fn unless_huffman(solution: &Solution) -> Self {
        let plain = Recipe::plain(solution.recipe.convention);
        let with_heap = Recipe {
            queue: plain.queue,
            ..solution.recipe
        };
        let fixed = Recipe {
            method: Method::Fixed,
            ..plain
        };
        if !solution.is_given()
            && with_heap == plain
            && let Ok(fixed) = Solution::new(solution.alphabet.clone(), fixed)
        {
            return Self::new(&fixed);
        }
        Self::new(solution)
    }

    /// The code must be binary and prefix-free. Words for symbols that never occur are dropped.
    pub fn new(solution: &Solution) -> Self {
        let alphabet = &solution.alphabet;
        let mut used = Code::empty(alphabet.len());
        for (symbol, word) in solution.code.words() {
            if alphabet.weight(symbol) > 0 {
                used.set(symbol, word.clone());
            }
        }
        let start = Solution::given(alphabet.clone(), &used, solution.recipe.convention);
        let mut tree = start.tree().clone();
        let mut proof = Self {
            steps: vec![(Move::Start, start.figures.total)],
            deepest: start.figures.longest,
            fused_at: vec![None; tree.len()],
            start: Arc::new(start),
        };
        proof.bypass_lone_children(&mut tree);
        proof.exchange_and_fuse(&mut tree);
        proof.make(Move::End, &mut tree);
        proof.deepest = tree
            .walk()
            .map(|(_, depth)| depth)
            .fold(proof.deepest, usize::max);
        proof
    }

    fn bypass_lone_children(&mut self, tree: &mut Tree) {
        // A lone symbol keeps its root, and so its one bit.
        let kept = usize::from(self.start.coded.len() == 1);
        let nodes: Vec<_> = tree.walk().skip(kept).map(|(node, _)| node).collect();
        for node in nodes {
            if let [child] = tree.children(node).collect::<Vec<_>>()[..] {
                self.make(Move::Bypass { node, child }, tree);
            }
        }
    }

    fn exchange_and_fuse(&mut self, tree: &mut Tree) {
        let mut leaves = SortedLeaves::default();
        for (node, _) in tree.walk().filter(|&(node, _)| !tree.is_inner(node)) {
            leaves.insert(tree, node);
        }
        let mut fused = 0;
        while let Some((lightest, seat)) = leaves.next_pair(tree) {
            let Some(parent) = tree[seat].parent else {
                break;
            };
            for node in lightest {
                leaves.remove(tree, node);
            }
            for x in lightest {
                let intruder = tree
                    .children(parent)
                    .filter(|child| !lightest.contains(child))
                    .max_by_key(|&child| tree[child].weight);
                if tree[x].parent != Some(parent)
                    && let Some(y) = intruder
                    && let Some(swap) = Swap::new(tree, x, y)
                {
                    leaves.remove(tree, y);
                    self.make(Move::Swap(swap), tree);
                    leaves.insert(tree, y);
                }
            }
            fused += tree[parent].weight;
            self.fused_at[parent.index()] = Some(self.steps.len());
            self.make(
                Move::Fuse {
                    node: parent,
                    fused,
                },
                tree,
            );
            leaves.insert(tree, parent);
        }
    }

    fn make(&mut self, next: Move, tree: &mut Tree) {
        checkpoint();
        let before = self.last_total();
        let total = match next {
            Move::Bypass { node, .. } => before - tree[node].weight,
            Move::Swap(swap) => swap.total_after(tree, before),
            Move::Start | Move::Fuse { .. } | Move::End => before,
        };
        self.steps.push((next, total));
        next.apply(tree);
    }

    pub fn last_total(&self) -> Weight {
        self.steps.last().map_or(0, |&(_, total)| total)
    }

    /// Says whether the node has become a leaf of the smaller tree before this step.
    pub fn is_fused_before(&self, node: NodeId, step: usize) -> bool {
        self.fused_at[node.index()].is_some_and(|fused_at| fused_at < step)
    }
}

/// The leaves of the smaller tree, in order of weight and in order of depth.
#[derive(Default)]
struct SortedLeaves {
    /// Of equal weights the deeper is first, which saves swaps.
    by_weight: BTreeSet<(Weight, Reverse<usize>, NodeId)>,
    by_depth: BTreeSet<(usize, NodeId)>,
}

impl SortedLeaves {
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

    /// Returns the two lightest, and a leaf of the deepest pair: one of the two, if either is that
    /// deep.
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
        fn from_any_tree_the_total_never_rises_and_ends_at_the_optimum(
            weights in weights(8),
            seed: u64,
        ) {
            let code = code_of(&random_words(weights.len(), seed));
            let proof = Proof::new(&Solution::given(
                Arc::new(Alphabet::lettered(&weights)),
                &code,
                Convention::default(),
            ));
            let mut before = Weight::MAX;
            let mut tree = proof.start.tree().clone();
            for &(next, claimed) in &proof.steps {
                next.apply(&mut tree);
                let leaves = tree.walk().filter(|&(node, _)| !tree.is_inner(node));
                let total = leaves
                    .map(|(node, depth)| tree[node].weight * depth as Weight)
                    .sum();
                prop_assert!(claimed == total && total <= before);
                before = total;
            }
            prop_assert_eq!(before, brute_force(&weights, 2, 8));
        }
    }
}
