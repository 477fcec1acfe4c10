//! Sending a text by an adaptive code, and receiving it.

use std::sync::Arc;

use foldhash::HashSet;

use super::coder::{Change, Coder, ROOT};
use crate::huffman::alphabet::{Alphabet, KeptText, Origin};
use crate::huffman::cut::Cut;
use crate::huffman::flat::Spelling;
use crate::huffman::message::Splitter;
use crate::huffman::recipe::{MAX_ADAPTIVE_SYMBOLS, Rule};
use crate::huffman::repertoire::Repertoire;
use crate::huffman::symbol::{Symbol, SymbolId};
use crate::huffman::tree::{Content, NodeId};
use crate::huffman::word::{Digit, Word};

/// How a symbol is written out the first time.
#[derive(Clone, Debug)]
pub enum Speller {
    Plain(Spelling),
    Agreed(Arc<Repertoire>),
}

impl Speller {
    pub fn of(alphabet: &Alphabet) -> Self {
        alphabet
            .repertoire
            .clone()
            .map_or_else(|| Self::Plain(Spelling::of(alphabet)), Self::Agreed)
    }

    /// Returns `None` for a symbol that was not agreed on.
    pub fn write(&self, symbol: &Symbol) -> Option<Word> {
        match self {
            Self::Plain(spelling) => Some(spelling.write(symbol)),
            Self::Agreed(repertoire) => repertoire.write(symbol),
        }
    }

    fn read(&self, bits: &mut impl Iterator<Item = Digit>) -> Option<Symbol> {
        match self {
            Self::Plain(spelling) => spelling.read(bits),
            Self::Agreed(repertoire) => repertoire.read(bits),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sent {
    pub symbol: SymbolId,
    /// This is the symbol's own word, or NYT's if it is new.
    pub word: Word,
    /// This is empty unless it is new.
    pub spelling: Word,
}

/// Returns the symbols of the alphabet's own text, which must be whole and spellable.
pub fn symbols_of(alphabet: &Alphabet) -> Vec<SymbolId> {
    Splitter::new(alphabet)
        .split(alphabet.text.bytes())
        .filter_map(|piece| piece.symbol.ok())
        .collect()
}

/// Turns symbols into bits, and keeps its tree up to date.
pub struct Sender<'a> {
    alphabet: &'a Alphabet,
    speller: Speller,
    pub(super) coder: Coder,
}

impl<'a> Sender<'a> {
    pub fn new(alphabet: &'a Alphabet, rule: Rule) -> Self {
        Self::spelling_by(Speller::of(alphabet), alphabet, rule)
    }

    pub fn spelling_by(speller: Speller, alphabet: &'a Alphabet, rule: Rule) -> Self {
        Self {
            alphabet,
            speller,
            coder: Coder::new(rule),
        }
    }

    pub fn send(&mut self, symbol: SymbolId, observe: &mut impl FnMut(Change)) -> Sent {
        let (leaf, spelling) = match self.coder.leaf(symbol) {
            Some(leaf) => (leaf, Word::default()),
            None => (
                self.coder.nyt(),
                self.speller
                    .write(self.alphabet.symbol(symbol))
                    .unwrap_or_default(),
            ),
        };
        let word = self.coder.word(leaf);
        self.coder.update(symbol, observe);
        Sent {
            symbol,
            word,
            spelling,
        }
    }

    /// Sends the alphabet's own text.
    pub fn send_text(&mut self) -> impl Iterator<Item = Sent> {
        symbols_of(self.alphabet)
            .into_iter()
            .map(|symbol| self.send(symbol, &mut |_| {}))
    }
}

/// Why no more symbols were received.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The bits ended with a symbol, or `EOF` came.
    Whole,
    /// They ran out at this inner node.
    InWord(NodeId),
    InSpelling,
    /// After NYT's word come bits that spell no symbol.
    Unspellable,
    /// They spell a symbol that has a word of its own.
    SpelledAgain(Symbol),
    TooManySymbols,
}

pub struct Received {
    /// The symbols are in the order that they first came.
    pub symbols: Vec<Symbol>,
    pub message: Vec<SymbolId>,
    /// How many bits the message took.
    pub used: usize,
    pub ending: Ending,
}

pub fn receive(bits: &[Digit], rule: Rule, speller: &Speller) -> Received {
    let mut coder = Coder::new(rule);
    let mut known = HashSet::default();
    let mut symbols = Vec::new();
    let mut message = Vec::new();
    let mut rest = bits.iter().copied();
    let mut used = 0;
    let ending = 'symbols: loop {
        if rest.len() == 0 || symbols.last() == Some(&Symbol::End) {
            break Ending::Whole;
        }
        let mut rank = ROOT;
        while coder.content(rank) == Content::Inner {
            match rest.next().and_then(|bit| coder.child(rank, bit)) {
                Some(child) => rank = child,
                None => break 'symbols Ending::InWord(coder.id(rank)),
            }
        }
        let symbol = if let Content::Leaf(symbol) = coder.content(rank) {
            symbol
        } else {
            let mut ran_out = false;
            let mut watched = std::iter::from_fn(|| {
                ran_out = rest.len() == 0;
                rest.next()
            });
            match speller.read(&mut watched) {
                None if ran_out => break Ending::InSpelling,
                None => break Ending::Unspellable,
                Some(again) if !known.insert(again.clone()) => break Ending::SpelledAgain(again),
                Some(_) if symbols.len() == MAX_ADAPTIVE_SYMBOLS => break Ending::TooManySymbols,
                Some(new) => symbols.push(new),
            }
            SymbolId::new(symbols.len() - 1)
        };
        coder.update(symbol, &mut |_| {});
        message.push(symbol);
        used = bits.len() - rest.len();
    };
    Received {
        symbols,
        message,
        used,
        ending,
    }
}

impl Received {
    pub fn alphabet(&self, cut: Cut) -> Alphabet {
        alphabet_of(&self.symbols, &self.message, cut)
    }
}

/// Returns the alphabet that counting a message of these symbols by this cut would give.
pub fn alphabet_of(symbols: &[Symbol], message: &[SymbolId], cut: Cut) -> Alphabet {
    let mut counts = vec![0; symbols.len()];
    for symbol in message {
        counts[symbol.index()] += 1;
    }
    let mut alphabet = Alphabet::counted(
        symbols.iter().cloned().zip(counts),
        Origin::Counted(cut.unit),
    );
    alphabet.separator = cut.unit.separator();
    alphabet.block = cut.block;
    let mut text = Vec::new();
    for &symbol in message {
        alphabet.append(&mut text, symbol);
    }
    alphabet.text = KeptText::Whole(text);
    alphabet
}
