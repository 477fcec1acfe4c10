//! Packing against a plain method on strings, and unpacking against packing.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::*;
use crate::huffman::tests::seeded;
use crate::huffman::{
    Alphabet, BlockSize, Convention, Cut, Origin, Solution, Splitter, Symbol, Unit,
};
use crate::input::count_text;

fn code_for(text: &[u8], cut: Cut, has_end: bool) -> Arc<Solution> {
    let counted = Alphabet::clone(&count_text(text, cut).unwrap().alphabet);
    let alphabet = if has_end {
        counted.with_end().unwrap()
    } else {
        counted
    };
    Arc::new(Solution::huffman(Arc::new(alphabet), Convention::default()))
}

fn packed(packing: &Packing, code: &Solution, mut text: &[u8], notation: Notation) -> Vec<u8> {
    let mut file = Vec::new();
    pack(
        packing,
        code,
        &mut text,
        BitWriter::new(&mut file, notation, packing.order),
    )
    .unwrap();
    file
}

fn unpacked(
    packing: &Packing,
    code: Option<&Arc<Solution>>,
    mut file: &[u8],
    notation: Notation,
) -> Result<Vec<u8>, String> {
    let unpacker = Unpacker {
        packing: packing.clone(),
        unit: Unit::Byte,
        code: code.cloned(),
    };
    let mut message = Vec::new();
    let reader = BitReader::new(&mut file, notation, packing.order);
    unpacker
        .unpack(reader, &mut MessageWriter::new(&mut message))
        .map_err(|fault| fault.to_string())?;
    Ok(message)
}

/// Returns packings that say where their message ends.
fn packings() -> impl Strategy<Value = String> {
    let sizes = vec![
        "count:19",
        "padding:4",
        "tree-bits:13",
        "tree-bytes:64",
        "file-bytes:17",
        "magic:c0de",
        "pad",
    ];
    let sizes = subsequence(sizes, 0..=7).prop_shuffle();
    let ends = (
        select(&["", "eof"][..]),
        select(&["", "ones"][..]),
        select(&["msb", "lsb"][..]),
    );
    (sizes, 0..8usize, 0..8usize, 9..=32u32, ends)
        .prop_map(|(sizes, first, second, width, (eof, ones, order))| {
            let (header, trailer) = sizes.split_at(first.min(sizes.len()));
            let (before, after) = header.split_at(second.min(header.len()));
            let [before, after, trailer] = [before, after, trailer].map(|fields| fields.join(" "));
            format!("{order} {before} tree:{width} {after} message {eof} {trailer} {ones}")
        })
        .prop_filter("the end must be marked", |text| {
            text.parse::<Packing>().is_ok()
                && ["eof", "count", "padding"]
                    .iter()
                    .any(|mark| text.contains(mark))
        })
}

fn texts() -> impl Strategy<Value = Vec<u8>> {
    // The low bytes are far commoner, so that some words are longer than the decoder's table.
    let byte = (any::<u8>(), 0..8u32).prop_map(|(byte, shift)| byte >> shift);
    prop_oneof![
        prop::collection::vec(0..3u8, 0..6),
        prop::collection::vec(byte, 0..3000)
    ]
}

/// Writes each field as a string of bits, over and over until the sizes have settled.
fn plainly_packed(packing: &str, code: &Solution, text: &[u8]) -> String {
    let word_of = |symbol: Symbol| {
        let id = code
            .alphabet
            .ids()
            .find(|&id| *code.alphabet.symbol(id) == symbol);
        code.code.word(id.unwrap()).unwrap().to_string()
    };
    let number = |value: usize, width: usize| {
        let bits = format!("{value:0width$b}");
        if packing.starts_with("lsb") {
            bits.chars().rev().collect()
        } else {
            bits
        }
    };
    let mut leaves = Vec::from_iter(code.code.words().map(|(id, word)| {
        (
            word.to_string(),
            code.alphabet
                .symbol(id)
                .bytes()
                .first()
                .map_or(256, |&byte| byte.into()),
        )
    }));
    leaves.sort();
    let mut sizes = [text.len(), 0, 0, 0, 0];
    let mut bits = String::new();
    for _ in 0..2 {
        bits.clear();
        let mut is_after_message = false;
        for field in packing.split_whitespace().skip(1).chain(["end"]) {
            let (name, width) = field.split_once(':').unwrap_or((field, ""));
            let size = ["count", "padding", "tree-bits", "tree-bytes", "file-bytes"]
                .iter()
                .position(|&size| size == name);
            let start = bits.len();
            match name {
                _ if let Some(size) = size => bits += &number(sizes[size], width.parse().unwrap()),
                "magic" => bits += &(number(0xc0, 8) + &number(0xde, 8)),
                "tree" => {
                    // In preorder, a leaf follows one inner node for each 0 that its word ends with.
                    for (word, symbol) in &leaves {
                        let inner = if leaves.len() == 1 {
                            0
                        } else {
                            word.len() - word.trim_end_matches('0').len()
                        };
                        bits +=
                            &("0".repeat(inner) + "1" + &number(*symbol, width.parse().unwrap()));
                    }
                    (sizes[2], sizes[3]) = (bits.len() - start, (bits.len() - start).div_ceil(8));
                }
                "message" => {
                    bits.extend(text.iter().map(|&byte| word_of(Symbol::Byte(byte))));
                    is_after_message = true;
                }
                "eof" => bits += &word_of(Symbol::End),
                "pad" | "end" => {
                    let filler = if name == "end" && packing.contains("ones") {
                        "1"
                    } else {
                        "0"
                    };
                    bits += &filler.repeat((8 - start % 8) % 8);
                    if std::mem::take(&mut is_after_message) {
                        sizes[1] = bits.len() - start;
                    }
                }
                _ => {}
            }
        }
        sizes[4] = bits.len() / 8;
    }
    bits
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_packing_gives_its_message_back(fields in packings(), text in texts(), notation in select(&[Notation::Text, Notation::Hex, Notation::Raw][..])) {
        let packing: Packing = fields.parse().unwrap();
        let code = code_for(&text, Unit::Byte.into(), packing.has_eof);
        let file = packed(&packing, &code, &text, notation);
        prop_assert_eq!(unpacked(&packing, None, &file, notation), Ok(text));
        prop_assert_eq!(packing.to_string().parse(), Ok(packing));
    }

    #[test]
    fn the_fields_are_as_the_manual_says(fields in packings(), text in prop::collection::vec(0..40u8, 1..60)) {
        let packing: Packing = fields.parse().unwrap();
        let code = code_for(&text, Unit::Byte.into(), packing.has_eof);
        let bits = String::from_utf8(packed(&packing, &code, &text, Notation::Text)).unwrap();
        prop_assert_eq!(bits, plainly_packed(&fields, &code, &text));
    }

    #[test]
    fn a_file_that_is_cut_short_never_passes_for_whole(text in prop::collection::vec(0..40u8, 1..60), name in select(&["algs4", "duke", "ut", "purdue"][..])) {
        let packing: Packing = name.parse().unwrap();
        let file = packed(&packing, &code_for(&text, Unit::Byte.into(), packing.has_eof), &text, Notation::Raw);
        for length in 0..file.len() {
            prop_assert!(unpacked(&packing, None, &file[..length], Notation::Raw).is_err());
        }
    }
}

#[test]
fn a_long_message_is_cut_alike_wherever_its_chunks_end() {
    let line = "né  à\u{301}山 🇫🇷 words,\tand   more words\n";
    let text = Vec::from_iter(
        (0..4000).flat_map(|nth| [line, &"x".repeat(nth % 7)].concat().into_bytes()),
    );
    for unit in [
        Unit::Byte,
        Unit::Char,
        Unit::Grapheme,
        Unit::Word,
        Unit::Token,
    ] {
        for block in BlockSize::all().take(2) {
            let code = code_for(&text, Cut { unit, block }, false);
            let words = Splitter::new(&code.alphabet);
            let whole = String::from_iter(
                words
                    .split(&text)
                    .map(|piece| code.word_of(piece).unwrap().as_str()),
            );
            let bits = packed(&Packing::bare(), &code, &text, Notation::Text);
            assert!(bits == whole.as_bytes(), "{unit} {block:?}");
            let message = unpacked(&Packing::bare(), Some(&code), &bits, Notation::Text).unwrap();
            assert!(unit == Unit::Token || message == text, "{unit} {block:?}");
        }
    }
}

#[test]
fn words_longer_than_a_machine_word_go_both_ways() {
    let fibonacci = std::iter::successors(Some((1, 1)), |&(last, next)| Some((next, last + next)));
    let counts = (0..80)
        .map(Symbol::Byte)
        .zip(fibonacci.map(|(weight, _)| weight));
    let alphabet = Alphabet::counted(counts, Origin::Counted(Unit::Byte));
    let code = Solution::huffman(Arc::new(alphabet), Convention::default());
    assert_eq!(code.figures.longest, 79);
    let (packing, text) = (
        "algs4".parse().unwrap(),
        Vec::from_iter((0..80).cycle().take(500)),
    );
    let file = packed(&packing, &code, &text, Notation::Raw);
    assert_eq!(unpacked(&packing, None, &file, Notation::Raw), Ok(text));
}

#[test]
fn damage_is_named_with_its_place() {
    // The tree of a and b is 0, 1 01100001 and 1 01100010, which is 58 6c 4 with one bit to spare.
    let cases = [
        (
            "msb magic:ab12 tree:8 message",
            "ab13",
            "byte 0, bit 0: the magic number is ab13",
        ),
        (
            "msb magic:ab12 tree:8 message",
            "ab",
            "ends inside the field magic",
        ),
        (
            "msb tree:8 message",
            "586c",
            "byte 1, bit 2: the tree is cut short",
        ),
        (
            "msb tree:8 message",
            "586c20",
            "byte 1, bit 2: the tree has a second leaf for \"a\"",
        ),
        ("msb tree:9 message", "ffc0", "the number 511"),
        (
            "msb tree:8 message",
            &"00".repeat(100_000),
            "byte 128, bit 0: the tree is over 1024 levels deep",
        ),
        (
            "msb count:64 tree:8 message",
            "ffffffffffffffff586c40",
            "byte 11, bit 0: the count is 18446744073709551615, but the bits end after 5",
        ),
        (
            "msb count:8 tree:8 message",
            "02586c41",
            "byte 3, bit 5: the padding is 001",
        ),
        (
            "msb count:8 tree:8 message",
            "02586c4000",
            "byte 4, bit 0: the file should end here",
        ),
        (
            "msb tree-bits:8 tree:8 message",
            "12586c40",
            "byte 0, bit 0: the field tree-bits says 18, but the tree takes 19",
        ),
        ("msb tree:8 message eof", "586c40", "no word for EOF"),
    ];
    for (packing, file, expected) in cases {
        let fault = unpacked(
            &packing.parse().unwrap(),
            None,
            file.as_bytes(),
            Notation::Hex,
        )
        .unwrap_err();
        assert!(fault.contains(expected), "{packing}: {fault}");
    }
}

#[test]
fn a_whole_byte_of_padding_is_read_if_the_file_says_so() {
    for (packing, file) in [
        ("msb padding:8 tree:8 message", "08586c4b00"),
        ("msb tree:8 message pad padding:8", "586c4b0008"),
    ] {
        let message = unpacked(
            &packing.parse().unwrap(),
            None,
            file.as_bytes(),
            Notation::Hex,
        );
        assert_eq!(message, Ok(b"ababb".into()), "{packing}");
    }
}

#[test]
fn a_packing_that_cannot_be_read_back_is_refused() {
    let cases = [
        ("algs", "algs4"),
        ("msb tree:8", "needs the field message"),
        ("msb count message", "count:8"),
        ("msb count:65 message", "from 1 to 64"),
        ("msb magic:abc message", "in hex"),
        ("msb message message", "twice"),
        ("msb eof message", "just after"),
        ("msb count:8 message tree:8", "before the message"),
        ("msb tree-bits:8 message", "tree:N"),
        ("msb message count:8", "put pad"),
    ];
    for (packing, expected) in cases {
        let error = packing.parse::<Packing>().unwrap_err().to_string();
        assert!(error.contains(expected), "{packing}: {error}");
    }
}

#[test]
fn sizes_may_have_the_other_byte_order() {
    let code = code_for(b"abb", Unit::Byte.into(), false);
    let cases = [
        ("msb little-endian count:32 message", "0300000060"),
        ("msb big-endian count:32 message", "0000000360"),
        ("lsb big-endian message pad count:16", "060003"),
    ];
    for (fields, hex) in cases {
        let packing = fields.parse().unwrap();
        assert_eq!(
            packed(&packing, &code, b"abb", Notation::Hex),
            hex.as_bytes()
        );
        assert_eq!(
            unpacked(&packing, Some(&code), hex.as_bytes(), Notation::Hex),
            Ok(b"abb".into())
        );
    }
}
