//! A message with the bits of each of its symbols.

use std::ops::Range;

use crate::huffman::{Digit, Origin, Piece, Sample, Solution, SymbolId, Weight};
use crate::wording::totals::{Yardstick, coded_sizes, stored_name};

/// Weights have no text, so the story has a message of this many symbols.
const EXAMPLE_LENGTH: usize = 8;
/// Steps of this share scatter evenly over a range, without ever running in order.
const GOLDEN_SHARE: f64 = 0.618;

pub struct EncodedPiece {
    pub piece: Piece,
    /// This is empty for a symbol that has no code.
    pub bits: Range<usize>,
    /// The message has this many bytes up to here, not counting what is only a separator.
    stored_bytes: usize,
}

#[derive(Default)]
pub struct EncodedMessage {
    pub pieces: Vec<EncodedPiece>,
    pub bits: String,
    /// This many of the pieces have no code.
    pub uncoded: usize,
    /// The text goes on after these pieces.
    pub goes_on: bool,
    /// This is what the message is called as it is stored. An example over weights is stored nowhere.
    stored_name: Option<&'static str>,
}

impl EncodedMessage {
    pub fn new(solution: &Solution, pieces: impl Iterator<Item = Piece>) -> Self {
        let mut message = Self::default();
        let (mut stored_bytes, mut is_ascii) = (0, true);
        for piece in pieces {
            let start = message.bits.len();
            match piece
                .symbol
                .as_ref()
                .ok()
                .and_then(|&id| solution.code.word(id))
            {
                Some(word) => message.bits.push_str(word.as_str()),
                None => message.uncoded += 1,
            }
            let symbol = piece
                .symbol
                .as_ref()
                .map_or_else(|unknown| unknown, |&id| solution.alphabet.symbol(id));
            stored_bytes += symbol.bytes().len();
            is_ascii &= symbol.bytes().is_ascii();
            let bits = start..message.bits.len();
            message.pieces.push(EncodedPiece {
                piece,
                bits,
                stored_bytes,
            });
        }
        message.stored_name = stored_name(solution, is_ascii);
        message
    }

    /// Returns up to `most` symbols from the start of the source's text or, for weights, a short
    /// example.
    pub fn of_source(solution: &Solution, most: usize) -> Self {
        let piece = |(symbol, bytes)| Piece {
            bytes,
            symbol: Ok(symbol),
        };
        match Sample::of(&solution.alphabet) {
            Some(Sample { symbols, is_whole }) => Self {
                goes_on: !is_whole || symbols.len() > most,
                ..Self::new(solution, symbols.into_iter().take(most).map(piece))
            },
            None if solution.alphabet.origin == Origin::Listed => Self {
                stored_name: None,
                ..Self::new(
                    solution,
                    example(solution).map(|symbol| piece((symbol, 0..0))),
                )
            },
            None => Self::default(),
        }
    }

    pub fn digits(&self) -> Vec<Digit> {
        self.bits.bytes().map(|digit| digit - b'0').collect()
    }

    /// Returns what the first so many pieces take: as they are stored, at a fixed length, and last in
    /// the solution's code.
    pub fn sizes(&self, solution: &Solution, count: usize) -> Vec<Yardstick> {
        let last = self.pieces[..count].last();
        let (bytes, bits) = last.map_or((0, 0), |last| (last.stored_bytes, last.bits.end));
        let stored = self.stored_name.map(|name| Yardstick {
            name: name.into(),
            total: 8 * bytes as Weight,
        });
        let fixed = count * solution.figures.fixed_length;
        stored
            .into_iter()
            .chain(coded_sizes(solution, fixed as Weight, bits as Weight))
            .collect()
    }
}

/// Returns symbols that occur about as often as their weights say. The end comes only last.
fn example(solution: &Solution) -> impl Iterator<Item = SymbolId> {
    let alphabet = &solution.alphabet;
    let end = alphabet.end();
    let at_share = move |share: f64| {
        let mut passed = 0;
        solution.coded.iter().copied().find(|&symbol| {
            passed += alphabet.weight(symbol);
            alphabet.share(passed) > share
        })
    };
    let shares = (1..=EXAMPLE_LENGTH).map(|nth| (nth as f64 * GOLDEN_SHARE).fract());
    shares
        .filter_map(at_share)
        .filter(move |&symbol| Some(symbol) != end)
        .chain(end)
}
