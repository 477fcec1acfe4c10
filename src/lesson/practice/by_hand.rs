//! A tree that is merged by hand, beside the best that can still be made of it.

use std::sync::Arc;

use crate::huffman::{Alphabet, Content, Forest, NodeId, Tree, Weight, least_cost};
use crate::layout::{Namer, count_of, list_of};

/// More symbols than this would be no work for a hand.
pub const MOST_SYMBOLS: usize = 256;

#[derive(Clone)]
pub struct HandTree {
    pub alphabet: Arc<Alphabet>,
    pub tree: Tree,
    /// The roots are in the order of their first symbols, which gives no hint of what to merge.
    pub roots: Vec<NodeId>,
    /// The least total that could be reached: at the start, and after each merge.
    reachable: Vec<Weight>,
}

impl HandTree {
    pub fn new(alphabet: Arc<Alphabet>) -> Self {
        let mut tree = Tree::new(&alphabet);
        let roots = alphabet
            .used()
            .map(|id| tree.add(Content::Leaf(id), alphabet.weight(id)))
            .collect();
        let mut hand = Self {
            alphabet,
            tree,
            roots,
            reachable: Vec::new(),
        };
        hand.reachable.push(hand.cost_of_the_rest());
        hand
    }

    pub fn forest(&self) -> Forest<'_> {
        Forest::whole(&self.alphabet, &self.tree)
    }

    pub fn merges(&self) -> usize {
        self.reachable.len() - 1
    }

    pub fn is_finished(&self) -> bool {
        self.roots.len() == 1
    }

    /// Returns the node that the last merge made.
    pub fn latest(&self) -> Option<NodeId> {
        (self.merges() > 0).then(|| NodeId::new(self.tree.len() - 1))
    }

    /// Returns the node that a merge made. The merges are numbered from 0.
    pub fn merged(&self, merge: usize) -> NodeId {
        NodeId::new(self.tree.symbol_count() + merge)
    }

    /// Returns the sum of the weights that this many merges made.
    pub fn cost_after(&self, merges: usize) -> Weight {
        (0..merges)
            .map(|merge| self.tree[self.merged(merge)].weight)
            .sum()
    }

    pub fn cost(&self) -> Weight {
        self.cost_after(self.tree.len() - self.tree.symbol_count())
    }

    /// Returns the depth of the deepest tree.
    pub fn depth(&self) -> usize {
        let nodes = self.roots.iter().flat_map(|&root| self.tree.preorder(root));
        nodes.map(|(_, depth)| depth).fold(0, usize::max)
    }

    pub fn best(&self) -> Weight {
        self.reachable[0]
    }

    pub fn best_reachable(&self) -> Weight {
        self.reachable[self.merges()]
    }

    /// To the merges that are left, each tree is one symbol, and so Huffman's are the best.
    fn cost_of_the_rest(&self) -> Weight {
        if self.is_finished() {
            0
        } else {
            least_cost(
                self.roots
                    .iter()
                    .map(|&root| self.tree[root].weight)
                    .collect(),
            )
        }
    }

    /// Joins two different roots, of which the first gets the bit 0.
    pub fn join(&mut self, first: NodeId, second: NodeId) -> NodeId {
        let parent = self.tree.join([(0, first), (1, second)]);
        self.line_up();
        self.reachable.push(self.cost() + self.cost_of_the_rest());
        parent
    }

    /// Returns the first of the two trees that are apart again.
    pub fn undo(&mut self) -> Option<NodeId> {
        let first = self.tree.child(self.latest()?, 0);
        self.tree.unjoin();
        self.line_up();
        self.reachable.pop();
        first
    }

    fn line_up(&mut self) {
        self.roots = self.tree.roots().collect();
        self.roots
            .sort_by_cached_key(|&root| self.tree.symbols_under(root).min());
    }

    /// Returns what the last merge came to.
    pub fn tell_merge(&self, namer: Namer) -> Option<String> {
        let latest = self.latest()?;
        let joined: Vec<_> = self.tree.children(latest).collect();
        let weight = |node: &NodeId| self.tree[*node].weight;
        let others = self.roots.iter().copied().filter(|&root| root != latest);
        let mut waiting: Vec<_> = joined.iter().copied().chain(others).collect();
        waiting.sort_by_key(weight);
        let is_greedy = weight(&waiting[0]) + weight(&waiting[1]) == weight(&latest);
        let rival = waiting
            .get(2)
            .filter(|third| weight(third) == weight(&waiting[1]));
        let lightest = list_of(waiting[..2].iter().map(|&node| namer.tag(node)), 2);
        let verdict = match (
            self.best_reachable() - self.reachable[self.merges() - 1],
            rival,
        ) {
            _ if self.is_finished() => match self.cost() - self.best() {
                0 => format!(
                    "The tree takes {}, and none does better.",
                    count_of(namer.amount(self.cost()), "bit")
                ),
                loss => format!(
                    "The tree takes {}, which is {} more than the best.",
                    count_of(namer.amount(self.cost()), "bit"),
                    namer.amount(loss)
                ),
            },
            (0, Some(&rival)) if is_greedy => format!(
                "It was a tie with {}, and either choice is free.",
                namer.tag(rival)
            ),
            (0, _) if is_greedy => {
                "They were the two lightest, so this merge loses nothing.".into()
            }
            (0, _) => format!("The lightest were {lightest}, but here that happens to be free."),
            (price, _) => format!(
                "The lightest were {lightest}, so this choice costs {} more.",
                count_of(namer.amount(price), "bit")
            ),
        };
        Some(format!("{}. {verdict}", namer.sum(&joined, latest)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::Index;

    use super::*;
    use crate::huffman::tests::seeded;

    /// Tries every order of merges.
    fn cheapest_merges(weights: &[Weight]) -> Weight {
        let pairs =
            (0..weights.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
        let cost = |(first, second)| {
            let mut rest = weights.to_vec();
            rest[first] += weights[second];
            rest.remove(second);
            rest[first] + cheapest_merges(&rest)
        };
        pairs.map(cost).min().unwrap_or(0)
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_best_still_reachable_is_exact(weights in prop::collection::vec(1..12u64, 2..7), picks: [(Index, Index); 5]) {
            let mut hand = HandTree::new(Arc::new(Alphabet::lettered(&weights)));
            let mut spent = 0;
            for (first, second) in &picks[..weights.len() - 1] {
                let before = (hand.roots.clone(), hand.best_reachable());
                let mut roots = hand.roots.clone();
                let first = roots.remove(first.index(roots.len()));
                let second = *second.get(&roots);
                spent += hand.tree[first].weight + hand.tree[second].weight;
                hand.join(first, second);
                hand.undo();
                prop_assert_eq!((hand.roots.clone(), hand.best_reachable()), before);
                hand.join(first, second);
                let left: Vec<_> = hand.roots.iter().map(|&root| hand.tree[root].weight).collect();
                prop_assert_eq!(hand.best_reachable(), spent + cheapest_merges(&left));
            }
        }
    }
}
