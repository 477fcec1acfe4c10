//! Properties of the core, against brute force. The helpers serve the other modules' tests too.

use std::num::NonZeroU32;
use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use strum::VariantArray;

use super::decode::{Meaning, decode};

use super::*;

const STATIC_METHODS: [Method; 4] = [
    Method::Huffman,
    Method::ShannonFano,
    Method::Shannon,
    Method::Fixed,
];

pub fn seeded() -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(1952),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn solve(weights: &[u64], recipe: Recipe) -> Arc<Solution> {
    Arc::new(Solution::new(Arc::new(Alphabet::lettered(weights)), recipe).unwrap())
}

pub fn code_of(words: &[impl AsRef<str>]) -> Code {
    let mut code = Code::empty(words.len());
    for (index, word) in words.iter().enumerate() {
        code.set(
            SymbolId::new(index),
            Word::from_bits(word.as_ref()).unwrap(),
        );
    }
    code
}

/// The least total over all lists of lengths that satisfy Kraft's inequality.
pub fn brute_force(weights: &[u64], base: u64, limit: u32) -> Weight {
    fn best(weights: &[u64], base: u64, limit: u32, shortest: u32, room: u64) -> Option<u64> {
        let Some((&weight, rest)) = weights.split_last() else {
            return Some(0);
        };
        let with_length = |length: u32| {
            let room = room.checked_sub(base.pow(limit - length))?;
            Some(weight * u64::from(length) + best(rest, base, limit, length, room)?)
        };
        (shortest..=limit).filter_map(with_length).min()
    }
    let mut ascending = weights.to_vec();
    ascending.sort_unstable();
    best(&ascending, base, limit, 1, base.pow(limit))
        .unwrap()
        .into()
}

/// Returns a random prefix-free code, whose tree now and then has a node with one child.
pub fn random_words(count: usize, mut seed: u64) -> Vec<String> {
    let mut below = |bound: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % bound
    };
    let mut words = vec![String::new()];
    while words.len() < count || words[0].is_empty() {
        let stem = words.swap_remove(below(words.len()));
        words.push(format!("{stem}1"));
        if words.len() < count && below(8) > 0 {
            words.insert(below(words.len()), stem + "0");
        }
    }
    words
}

/// The weights are small, so that ties are common.
pub fn weights(most: usize) -> impl Strategy<Value = Vec<u64>> {
    prop::collection::vec(prop_oneof![1..5u64, 1..100u64], 1..=most)
}

fn merging_recipes() -> impl Strategy<Value = Recipe> {
    let convention = select(Convention::all().collect::<Vec<_>>());
    (
        convention,
        select(QueueKind::VARIANTS),
        prop_oneof![Just(2), 2..=5usize],
    )
        .prop_map(|(convention, queue, arity)| Recipe {
            queue: if convention.ties == Ties::Heap {
                QueueKind::Heap
            } else {
                queue
            },
            arity: Arity::new(arity).unwrap(),
            ..Recipe::plain(convention)
        })
}

pub fn recipes() -> impl Strategy<Value = Recipe> {
    let rivals =
        (select(&STATIC_METHODS[..]), any::<bool>()).prop_map(|(method, canonical)| Recipe {
            method,
            canonical,
            ..Recipe::default()
        });
    prop_oneof![3 => merging_recipes(), 2 => rivals, 1 => Just(Recipe { max_length: NonZeroU32::new(4), ..Recipe::default() })]
}

#[test]
fn the_six_letters_merge_as_in_the_book() {
    let solution = solve(&[45, 13, 12, 16, 9, 5], Recipe::default());
    let build = solution.build().unwrap();
    let merged: Vec<_> = (0..5)
        .map(|merge| build.tree[build.merged(merge)].weight)
        .collect();
    assert_eq!(merged, [14, 25, 30, 55, 100]);
    assert_eq!(
        solution.code,
        code_of(&["0", "101", "100", "111", "1101", "1100"])
    );
    assert_eq!(
        (
            build.cost_after(5),
            solution.figures.total,
            solution.figures.fixed
        ),
        (224, 224, 300)
    );
}

fn weights_in_queue(cursor: &Cursor) -> Vec<Weight> {
    cursor.queue().entries().map(|entry| entry.weight).collect()
}

#[test]
fn a_half_finished_sift_shows_the_array_as_it_then_is() {
    let solution = solve(&[45, 13, 12, 16, 9, 5], Recipe::default());
    let build = solution.build().unwrap();
    let mut cursor = Cursor::at_start(build.clone());
    cursor.seek(build.preparations);
    assert_eq!(weights_in_queue(&cursor), [5, 9, 12, 16, 13, 45]);
    cursor.seek(build.preparations + 1);
    // The last entry fills the gap; two comparisons; the first swap.
    let gap_filled = [45, 9, 12, 16, 13];
    let arrays = [gap_filled, gap_filled, gap_filled, [9, 45, 12, 16, 13]];
    for (event, array) in arrays.into_iter().enumerate() {
        cursor.stop_at(Some(event));
        assert_eq!(weights_in_queue(&cursor), array);
    }
}

#[test]
fn trees_that_are_not_joined_are_each_a_root_and_a_swap_keeps_their_nodes() {
    let alphabet = Alphabet::lettered(&[1, 2, 3, 4, 5]);
    let mut tree = Tree::new(&alphabet);
    let leaves: Vec<_> = alphabet
        .ids()
        .map(|id| tree.add(Content::Leaf(id), alphabet.weight(id)))
        .collect();
    let first = tree.join([(0, leaves[0]), (1, leaves[1])]);
    let second = tree.join([(0, leaves[3]), (1, leaves[4])]);
    assert_eq!(
        Forest::whole(&alphabet, &tree).roots(),
        [leaves[2], first, second]
    );

    let before = tree.revision();
    tree.swap(leaves[0], leaves[4]);
    assert_eq!([tree[first].weight, tree[second].weight], [7, 5]);
    assert!(tree.revision() != before && tree.revision().has_same_nodes(before));
    assert!(!Tree::new(&alphabet).revision().has_same_nodes(before));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn huffman_is_optimal(weights in weights(8), recipe in merging_recipes()) {
        let best = brute_force(&weights, recipe.arity.get() as u64, 8);
        prop_assert_eq!(solve(&weights, recipe).figures.total, best);
    }

    #[test]
    fn package_merge_is_optimal_within_its_limit(weights in weights(8), limit in 3..6u32) {
        let solution = solve(
            &weights,
            Recipe {
                max_length: NonZeroU32::new(limit),
                ..Recipe::default()
            },
        );
        prop_assert!(solution.figures.longest <= limit as usize);
        prop_assert_eq!(solution.figures.total, brute_force(&weights, 2, limit));
    }

    #[test]
    fn no_rival_beats_huffman_and_huffman_never_beats_entropy(
        weights in weights(16),
        method in select(&STATIC_METHODS[..]),
    ) {
        let huffman = solve(&weights, Recipe::default());
        prop_assert!(huffman.figures.entropy <= huffman.figures.average + 1e-9);
        let rival = solve(
            &weights,
            Recipe {
                method,
                ..Recipe::default()
            },
        );
        prop_assert!(huffman.figures.total <= rival.figures.total);
    }

    #[test]
    fn the_queues_agree(weights in weights(30), recipe in merging_recipes()) {
        let with_heap = solve(
            &weights,
            Recipe {
                queue: QueueKind::Heap,
                ..recipe
            },
        );
        let with_other = solve(&weights, recipe);
        prop_assert_eq!(&with_other.code, &with_heap.code);
        prop_assert_eq!(
            &with_other.build().unwrap().taken,
            &with_heap.build().unwrap().taken
        );
    }

    #[test]
    fn the_heap_is_in_order_after_every_operation(
        weights in weights(30),
        recipe in merging_recipes(),
    ) {
        let solution = solve(
            &weights,
            Recipe {
                queue: QueueKind::Heap,
                ..recipe
            },
        );
        let build = solution.build().unwrap();
        let mut cursor = Cursor::at_start(build.clone());
        for operations in build.preparations..=build.operation_count() {
            cursor.seek(operations);
            let array = weights_in_queue(&cursor);
            prop_assert!((1..array.len()).all(|slot| array[(slot - 1) / 2] <= array[slot]));
        }
    }

    #[test]
    fn codes_are_prefix_free_and_decoding_undoes_encoding(
        weights in weights(16),
        recipe in recipes(),
        picks in prop::collection::vec(0..16usize, 0..30),
    ) {
        let solution = solve(&weights, recipe);
        for (a, first) in solution.code.words() {
            prop_assert!(
                solution
                    .code
                    .words()
                    .all(|(b, second)| a == b || !second.as_str().starts_with(first.as_str()))
            );
        }
        let message: Vec<_> = picks
            .iter()
            .map(|pick| SymbolId::new(pick % weights.len()))
            .collect();
        let digits: Vec<_> = message
            .iter()
            .flat_map(|&id| solution.code.word(id).unwrap().digits())
            .collect();
        let decoded: Vec<_> = decode(solution.tree(), &digits)
            .map(|reading| reading.meaning)
            .collect();
        prop_assert_eq!(
            decoded,
            message.into_iter().map(Meaning::Symbol).collect::<Vec<_>>()
        );
    }
}
