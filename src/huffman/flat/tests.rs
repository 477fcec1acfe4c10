//! Flattening and reading are inverse.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use strum::VariantArray;

use super::*;
use crate::huffman::tests::seeded;
use crate::huffman::{Alphabet, Convention, Origin, Solution, Symbol, Word};

fn assert_inverse(symbols: Vec<Symbol>, weights: &[u64], form: Form, mark: LeafMark) {
    let alphabet = Alphabet::counted(
        symbols.into_iter().zip(weights.iter().copied()),
        Origin::Listed,
    );
    let solution = Solution::huffman(Arc::new(alphabet), Convention::default());
    let tree = FullTree::of(&solution).unwrap();
    let mut expected: Vec<(Symbol, Word)> = solution
        .code
        .words()
        .map(|(id, word)| (solution.alphabet.symbol(id).clone(), word.clone()))
        .collect();
    expected.sort_by(|a, b| a.1.cmp(&b.1));
    assert_eq!(
        read(
            &tree.flatten(form, mark).unwrap(),
            form,
            mark,
            tree.spelling
        ),
        Ok(expected)
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn characters_come_back_in_every_form(
        characters in subsequence(Vec::from_iter("01 \n\rañ山😀\0".chars()), 1..=10).prop_shuffle(),
        weights in prop::collection::vec(1..200u64, 10),
        form in select(Form::VARIANTS),
        mark in select(LeafMark::VARIANTS),
    ) {
        assert_inverse(characters.into_iter().map(Symbol::from).collect(), &weights, form, mark);
    }

    #[test]
    fn longer_symbols_come_back_in_bits(names in prop::collection::btree_set("[a-cñ ]{1,3}", 1..9), weights in prop::collection::vec(1..200u64, 10)) {
        let symbols = names.iter().map(|name| Symbol::from(name.as_str())).chain([Symbol::End]);
        assert_inverse(symbols.collect(), &weights, Form::Bits, LeafMark::One);
    }

    #[test]
    fn longer_symbols_come_back_in_brackets(
        names in prop::collection::btree_set(r#"[ab (),"'\\\n]{1,3}"#, 1..9),
        weights in prop::collection::vec(1..200u64, 10),
    ) {
        let symbols = names.iter().map(|name| Symbol::from(name.as_str()));
        assert_inverse(symbols.collect(), &weights, Form::Brackets, LeafMark::One);
    }
}

#[test]
fn brackets_are_read_as_people_write_them() {
    let expected = [("a", "0"), ("b", "10"), ("c", "11")]
        .map(|(symbol, word)| (symbol.into(), Word::from_bits(word).unwrap()));
    for text in [
        "(a (b c))",
        "(a(bc))",
        "['a', ['b', \"c\"]]\n",
        "{(a) {(b), (c)}}",
    ] {
        let leaves = read(
            text.as_bytes(),
            Form::Brackets,
            LeafMark::One,
            Spelling::Character,
        );
        assert_eq!(leaves.unwrap(), expected, "{text}");
    }
}

#[test]
fn a_fault_has_its_place() {
    let fault = |text: &str, form| {
        read(text.as_bytes(), form, LeafMark::One, Spelling::Character).unwrap_err()
    };
    assert_eq!(fault("01a0", Form::Preorder), ReadFault::Unfinished);
    assert_eq!(fault("01ax", Form::Preorder), ReadFault::NoMark(4));
    assert_eq!(fault("01a1", Form::Preorder), ReadFault::NoSymbol(4));
    assert_eq!(fault("01a1b1c", Form::Preorder), ReadFault::LeftOver(6));
    assert_eq!(fault("1a01b", Form::Postorder), ReadFault::NothingToJoin(3));
    assert_eq!(
        fault("(a (b c d))", Form::Brackets),
        ReadFault::NotTwoBranches(4)
    );
    assert_eq!(fault("(a (b c)", Form::Brackets), ReadFault::Unfinished);
    assert_eq!(fault("(a b) c", Form::Brackets), ReadFault::LeftOver(7));
    assert_eq!(fault("a b", Form::Brackets), ReadFault::NoBracket(1));
    assert_eq!(fault("011 a", Form::Shape), ReadFault::Unfinished);
    assert_eq!(
        fault(&("0".repeat(2000) + &"1a".repeat(2001)), Form::Preorder),
        ReadFault::TooDeep
    );
}
