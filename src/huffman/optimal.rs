//! Every list of lengths that costs the least, with no search over codes.
//!
//! Put the nodes of any optimal tree in order, heaviest first. Their weights are always those of
//! Huffman's tree, and each level is the next run of that order. The only freedom is where a level
//! ends among equal weights: there it may take more leaves, or more inner nodes. So the trees are
//! paths through a few counts for each level, and giving a symbol a length only bounds those counts.

use std::ops::{Range, RangeInclusive};

use foldhash::HashMap;

use super::alphabet::Alphabet;
use super::build::Build;
use super::exact::Weight;
use super::recipe::Recipe;
use super::symbol::SymbolId;
use super::tree::NodeId;
use crate::cancel::checkpoint;

/// The bounds say, for each depth from 0, how many leaves may lie at it or above it.
type Bounds = Vec<RangeInclusive<usize>>;

/// The weights of the nodes, heaviest first.
struct Levels {
    leaves: Vec<Weight>,
    inner: Vec<Weight>,
    all: Vec<Weight>,
}

fn places_of(weight: Weight, descending: &[Weight]) -> Range<usize> {
    descending.partition_point(|&other| other > weight)
        ..descending.partition_point(|&other| other >= weight)
}

impl Levels {
    fn new(alphabet: &Alphabet) -> Self {
        let tree = Build::run(alphabet, Recipe::default()).tree;
        let descending = |is_wanted: &dyn Fn(NodeId) -> bool| {
            let nodes = tree.walk().filter(|&(node, _)| is_wanted(node));
            let mut weights: Vec<_> = nodes.map(|(node, _)| tree[node].weight).collect();
            weights.sort_unstable_by(|a, b| b.cmp(a));
            weights
        };
        Self {
            leaves: descending(&|node| !tree.is_inner(node)),
            inner: descending(&|node| tree.is_inner(node)),
            all: descending(&|_| true),
        }
    }

    /// Returns how many of the heaviest `nodes` can be leaves.
    fn leaves_among(&self, nodes: usize) -> RangeInclusive<usize> {
        let lightest = self.all[nodes - 1];
        let leaves = places_of(lightest, &self.leaves);
        let inner = places_of(lightest, &self.inner);
        leaves.start.max(nodes.saturating_sub(inner.end))..=leaves.end.min(nodes - inner.start)
    }

    /// Takes the possible numbers of nodes down to one level, and returns those down to the next.
    fn descend(&self, counts: &[usize], bound: &RangeInclusive<usize>) -> Vec<usize> {
        let mut next: Vec<usize> = Vec::new();
        for &nodes in counts {
            let leaves = self.leaves_among(nodes);
            let least = *leaves.start().max(bound.start());
            // More nodes never mean fewer inner ones, so what is not past the last count is there already.
            let unseen = next.last().map_or(0, |last| last / 2 + 1);
            let fewest_inner = (nodes - leaves.end().min(bound.end())).max(unseen);
            let most_inner = nodes.checked_sub(least);
            // The root, and two children for each inner node.
            next.extend(
                most_inner
                    .into_iter()
                    .flat_map(|most| fewest_inner..=most)
                    .map(|inner| 1 + 2 * inner),
            );
        }
        next
    }

    /// Returns bounds with a depth for every level that any optimal tree has.
    fn no_bounds(&self) -> Bounds {
        let any = 0..=self.leaves.len();
        let mut bounds = vec![any.clone()];
        let mut counts = vec![1];
        while counts != [self.all.len()] {
            counts = self.descend(&counts, &any);
            bounds.push(any.clone());
        }
        bounds
    }

    fn allow(&self, bounds: &Bounds) -> bool {
        !bounds
            .iter()
            .fold(vec![1], |counts, bound| self.descend(&counts, bound))
            .is_empty()
    }
}

/// Lengths are given to the symbols in input order, the shortest first, and taken back in turn.
struct Search<'a> {
    alphabet: &'a Alphabet,
    levels: Levels,
    /// The list is indexed by symbol, and holds 0 until the symbol has a length.
    lengths: Vec<usize>,
    /// This counts, for each weight, how many of its symbols have each length.
    given: HashMap<Weight, Vec<usize>>,
    /// The symbols whose length is not the same in every list, each with those that it can have.
    open: Vec<(SymbolId, Vec<usize>)>,
    /// The first bounds hold before any open symbol has a length, and each later one after the next
    /// has.
    bounds: Vec<Bounds>,
}

impl<'a> Search<'a> {
    fn new(alphabet: &'a Alphabet) -> Self {
        let levels = Levels::new(alphabet);
        let bounds = levels.no_bounds();
        let given = alphabet
            .used()
            .map(|id| (alphabet.weight(id), vec![0; bounds.len()]))
            .collect();
        let mut search = Self {
            alphabet,
            levels,
            lengths: vec![0; alphabet.len()],
            given,
            open: Vec::new(),
            bounds: vec![bounds],
        };
        for symbol in alphabet.used() {
            let lengths = 1..search.bounds[0].len();
            let possible: Vec<_> = lengths
                .filter(|&length| search.levels.allow(&search.bounds_with(symbol, length)))
                .collect();
            match possible[..] {
                [only] => search.lengths[symbol.index()] = only,
                _ => search.open.push((symbol, possible)),
            }
        }
        search
    }

    fn bounds_with(&self, symbol: SymbolId, length: usize) -> Bounds {
        checkpoint();
        let weight = self.alphabet.weight(symbol);
        let equals = places_of(weight, &self.levels.leaves);
        let given = &self.given[&weight];
        let mut above = 0;
        let mut below = given.iter().sum::<usize>() + 1;
        let mut bounds = self.bounds[self.bounds.len() - 1].clone();
        for (depth, bound) in bounds.iter_mut().enumerate() {
            let here = given[depth] + usize::from(depth == length);
            above += here;
            below -= here;
            let least = if above > 0 { equals.start + above } else { 0 };
            let most = if below > 0 {
                equals.end - below
            } else {
                usize::MAX
            };
            *bound = least.max(*bound.start())..=most.min(*bound.end());
        }
        bounds
    }

    /// The next open symbol's shortest length that is longer than `than` and that some list has.
    /// If there is sure to be one, the last needs no test.
    fn shortest(&self, than: usize, is_sure: bool) -> Option<(usize, Bounds)> {
        let (symbol, possible) = &self.open[self.bounds.len() - 1];
        let longer = possible.iter().filter(|&&length| length > than);
        longer
            .map(|&length| (length, self.bounds_with(*symbol, length)))
            .find(|(length, bounds)| {
                is_sure && possible.last() == Some(length) || self.levels.allow(bounds)
            })
    }

    fn give(&mut self, length: usize, bounds: Bounds) {
        let (symbol, _) = self.open[self.bounds.len() - 1];
        self.lengths[symbol.index()] = length;
        self.given
            .entry(self.alphabet.weight(symbol))
            .and_modify(|given| given[length] += 1);
        self.bounds.push(bounds);
    }

    /// Returns the length that was given last.
    fn take_back(&mut self) -> Option<usize> {
        let (symbol, _) = self.open[self.bounds.len().checked_sub(2)?];
        let length = self.lengths[symbol.index()];
        self.given
            .entry(self.alphabet.weight(symbol))
            .and_modify(|given| given[length] -= 1);
        self.bounds.pop();
        Some(length)
    }

    /// A length is given only if some list has it, so this never meets a dead end.
    fn complete(&mut self) -> Vec<usize> {
        // A length that one symbol cannot have, no later one of its weight can.
        let mut ruled_out = HashMap::default();
        while let Some(&(symbol, _)) = self.open.get(self.bounds.len() - 1) {
            let than = ruled_out.entry(self.alphabet.weight(symbol)).or_insert(0);
            let Some((length, bounds)) = self.shortest(*than, true) else {
                break;
            };
            *than = length - 1;
            self.give(length, bounds);
        }
        self.lengths.clone()
    }

    fn next_list(&mut self) -> Option<Vec<usize>> {
        loop {
            let length = self.take_back()?;
            if let Some((longer, bounds)) = self.shortest(length, false) {
                self.give(longer, bounds);
                return Some(self.complete());
            }
        }
    }
}

/// The first `most` lists in dictionary order, each in input order. A symbol of weight 0 has length 0.
pub fn optimal_lengths(alphabet: &Alphabet, most: usize) -> Vec<Vec<usize>> {
    if alphabet.used().count() < 2 {
        return vec![
            alphabet
                .ids()
                .map(|id| usize::from(alphabet.weight(id) > 0))
                .collect(),
        ];
    }
    let mut search = Search::new(alphabet);
    std::iter::successors(Some(search.complete()), |_| search.next_list())
        .take(most)
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::seeded;

    /// Every list that fills the tree, in dictionary order. `room` counts leaves at depth `deepest`.
    fn full_lists(count: usize, deepest: usize, room: usize) -> Vec<Vec<usize>> {
        if count == 0 {
            return Vec::from_iter((room == 0).then(Vec::new));
        }
        let fitting = (1..=deepest).filter(|length| 1 << (deepest - length) <= room);
        fitting
            .flat_map(|length| {
                let rests = full_lists(count - 1, deepest, room - (1 << (deepest - length)));
                rests
                    .into_iter()
                    .map(move |rest| [vec![length], rest].concat())
            })
            .collect()
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_lists_are_those_of_brute_force(weights in prop::collection::vec(1..7u64, 2..7)) {
            let deepest = weights.len() - 1;
            let cost = |lengths: &Vec<usize>| weights.iter().zip(lengths).map(|(&weight, &length)| weight * length as u64).sum::<u64>();
            let mut lists = full_lists(weights.len(), deepest, 1 << deepest);
            let least = lists.iter().map(cost).min();
            lists.retain(|lengths| Some(cost(lengths)) == least);
            prop_assert_eq!(optimal_lengths(&Alphabet::lettered(&weights), usize::MAX), lists);
        }
    }
}
