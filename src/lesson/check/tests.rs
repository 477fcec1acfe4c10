use proptest::prelude::*;

use super::*;
use crate::huffman::Recipe;
use crate::huffman::tests::{brute_force, code_of, random_words, seeded, solve, weights};
use crate::layout::Charset;

fn judge(weights: &[u64], words: &[impl AsRef<str>]) -> Judgement {
    let ours = solve(weights, Recipe::default());
    Judgement::new(
        Arc::new(Solution::given(
            ours.alphabet.clone(),
            &code_of(words),
            Convention::default(),
        )),
        &ours,
    )
}

fn reason(weights: &[u64], words: &str) -> String {
    judge(weights, &words.split(' ').collect::<Vec<_>>()).reason(Charset::Terminal)
}

#[test]
fn each_way_of_differing_is_named() {
    let six = [45, 13, 12, 16, 9, 5];
    assert!(reason(&six, "1 010 011 000 0010 0011").contains("--first-bit 1"));
    assert!(reason(&six, "0 100 101 111 1101 1100").contains("swapped at 1 node: b+c:25"));
    assert!(reason(&[1, 1, 1, 1], "00 10 01 11").contains("tie broken otherwise"));
    assert!(reason(&[2, 3, 4, 5], "00 10 01 11").contains("no run of Huffman's algorithm"));
}

#[test]
fn each_cause_of_waste_is_named() {
    assert!(
        reason(&[5, 1, 1, 1], "1 01 001 0001").contains("The node above d:1 has only one child")
    );
    assert!(reason(&[5, 3, 1], "10 11 0").contains("(5 − 1) × (1 − 2) = −4"));
    assert!(
        reason(&[1, 2, 4, 8], "00 01 10 11")
            .contains("merge 2 joins c:4 and d:8, when the two lightest are a+b:3 and c:4")
    );
}

#[test]
fn a_clash_is_ambiguous_or_not() {
    assert!(reason(&[1, 1, 1], "0 01 10").ends_with("010 read both as \"a c\" and as \"b a\"."));
    assert!(reason(&[1, 1, 1], "0 01 11").contains("it is uniquely decodable"));
}

/// Returns how many ways the bits split into words.
fn readings(bits: &str, words: &[String]) -> usize {
    if bits.is_empty() {
        1
    } else {
        words
            .iter()
            .filter_map(|word| bits.strip_prefix(word))
            .map(|rest| readings(rest, words))
            .sum()
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_prefix_free_code_is_right_just_when_brute_force_finds_none_better(
        weights in weights(7),
        seed: u64,
    ) {
        let words = random_words(weights.len(), seed);
        let total: u64 = weights
            .iter()
            .zip(&words)
            .map(|(weight, word)| weight * word.len() as u64)
            .sum();
        let judgement = judge(&weights, &words);
        prop_assert_eq!(
            judgement.verdict.is_right(),
            u128::from(total) == brute_force(&weights, 2, 7)
        );
        prop_assert!(judgement.reason(Charset::Terminal).ends_with('.'));
    }

    #[test]
    fn the_ambiguous_bits_are_the_shortest(words in prop::collection::vec("[01]{1,3}", 2..5)) {
        let is_ambiguous = |length: &usize| {
            (0..1 << length).any(|bits| readings(&format!("{bits:0length$b}"), &words) > 1)
        };
        let found = Ambiguity::shortest(&code_of(&words));
        prop_assert!(found.iter().all(|found| readings(&found.bits, &words) > 1));
        prop_assert_eq!(
            found.map(|found| found.bits.len()),
            (1..=9).find(is_ambiguous)
        );
    }
}
