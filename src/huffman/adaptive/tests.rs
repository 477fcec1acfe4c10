//! What must hold after every update, and of every message.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::huffman::alphabet::KeptText;
use crate::huffman::tests::seeded;
use crate::huffman::{Alphabet, Content, Digit, Origin, Repertoire, Rule, Symbol, SymbolId, Unit};

fn alphabet_of(text: &str) -> Alphabet {
    let firsts = text
        .char_indices()
        .filter(|&(at, character)| text.find(character) == Some(at));
    let counts = firsts.map(|(_, character)| {
        (
            Symbol::from(character),
            text.matches(character).count() as u64,
        )
    });
    let mut alphabet = Alphabet::counted(counts, Origin::Counted(Unit::Char));
    alphabet.text = KeptText::Whole(text.into());
    alphabet
}

fn bits(alphabet: &Alphabet, rule: Rule) -> Vec<Digit> {
    let bits_of = |sent: Sent| Vec::from_iter(sent.word.digits().chain(sent.spelling.digits()));
    Sender::new(alphabet, rule)
        .send_text()
        .flat_map(bits_of)
        .collect()
}

/// Returns the sum of the merged weights, by sorting again for each merge.
fn huffman_cost(mut weights: Vec<u64>) -> u64 {
    let mut cost = 0;
    while weights.len() > 1 {
        weights.sort_unstable();
        let merged = weights.remove(0) + weights.remove(0);
        weights.push(merged);
        cost += merged;
    }
    cost
}

fn assert_is_huffman_tree(coder: &Coder, rule: Rule, counts: &[u64]) {
    let ranks = 0..=coder.nyt();
    let is_inner = |rank| coder.content(rank) == Content::Inner;
    assert!(
        ranks
            .clone()
            .rev()
            .map(|rank| coder.weight(rank))
            .is_sorted()
    );
    if rule == Rule::Vitter {
        assert!(
            ranks
                .clone()
                .rev()
                .map(|rank| (coder.weight(rank), is_inner(rank)))
                .is_sorted()
        );
    }
    let mut cost = 0;
    for rank in ranks {
        match (
            coder.content(rank),
            coder.child(rank, 0).zip(coder.child(rank, 1)),
        ) {
            (_, Some((zero, one))) => {
                assert_eq!(
                    (zero, coder.parent(zero), coder.parent(one)),
                    (one + 1, Some(rank), Some(rank))
                );
                assert_eq!(coder.weight(rank), coder.weight(zero) + coder.weight(one));
            }
            (Content::Leaf(symbol), None) => {
                cost += counts[symbol.index()] * coder.word(rank).len() as u64
            }
            (content, None) => assert_eq!((content, rank), (Content::Nyt, coder.nyt())),
        }
    }
    assert_eq!(cost, huffman_cost([counts, &[0]].concat()));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_update_leaves_a_huffman_tree_and_can_be_undone(picks in prop::collection::vec(0..12usize, 0..90), rule in select(&[Rule::Fgk, Rule::Vitter][..])) {
        let mut coder = Coder::new(rule);
        let mut counts = Vec::new();
        for pick in picks {
            let symbol = pick.min(counts.len());
            counts.resize(counts.len().max(symbol + 1), 0);
            counts[symbol] += 1;
            let before = coder.clone();
            let mut changes = Vec::new();
            coder.update(SymbolId::new(symbol), &mut |change| changes.push(change));
            assert_is_huffman_tree(&coder, rule, &counts);
            let mut undone = coder.clone();
            changes.into_iter().rev().for_each(|change| undone.undo(change));
            prop_assert_eq!(undone, before);
        }
    }

    #[test]
    fn receiving_undoes_sending(text in "[a-e ñ山]{0,60}", rule in select(&[Rule::Fgk, Rule::Vitter][..]), is_agreed: bool) {
        let mut alphabet = alphabet_of(&text);
        alphabet.repertoire = Repertoire::new("abcdefgh ñ山").filter(|_| is_agreed).map(Into::into);
        let received = receive(&bits(&alphabet, rule), rule, &Speller::of(&alphabet));
        prop_assert_eq!(&received.ending, &Ending::Whole);
        prop_assert_eq!(received.alphabet(Unit::Char.into()).text, alphabet.text);
    }
}
