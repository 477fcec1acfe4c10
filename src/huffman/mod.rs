//! The subject itself: weights, queues, trees and codes. No I/O, and no narration.
//!
//! Start at [`Build::run`], which is Huffman's algorithm.

pub mod adaptive;
mod alphabet;
mod blocks;
mod build;
mod coding;
pub mod corruption;
mod cursor;
mod cut;
pub mod decode;
mod exact;
mod figures;
pub mod flat;
mod forest;
pub mod free;
mod histogram;
pub mod lookup;
mod message;
pub mod methods;
pub mod optimal;
pub mod queue;
pub mod quotes;
mod recipe;
mod repertoire;
mod replay;
mod revision;
mod sample;
mod solution;
mod symbol;
#[cfg(test)]
pub mod tests;

mod tree;
mod word;

pub use alphabet::{Alphabet, KeptText, MAX_SYMBOLS, Origin, TEXT_KEPT};
pub use blocks::{BlockRefusal, products};
pub use build::{Build, Operation};
pub use coding::Coding;
pub use cursor::Cursor;
pub use cut::{BlockSize, Cut, Unit};
pub use exact::{Number, Scale, Weight, with_point};
pub use figures::{Figures, PlainSize, ideal_length, kraft_sum, least_cost, variance};
pub use forest::Forest;
pub use histogram::histogram;
pub use message::{Piece, Splitter};
pub use recipe::{
    Arity, Convention, FirstBit, MAX_ADAPTIVE_SYMBOLS, MAX_LIST_SYMBOLS, Method, Order, QueueKind,
    Recipe, Refusal, Rule, Ties,
};
pub use symbol::{Symbol, SymbolId};

pub use repertoire::Repertoire;
pub use replay::Snapshot;
pub use revision::Revision;
pub use sample::Sample;
pub use solution::{Construction, Solution};

pub use tree::{Content, NodeId, Tree};
pub use word::{Code, Digit, MAX_WORD_LENGTH, Word, bits_of};
