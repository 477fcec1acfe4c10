//! Adaptive Huffman coding. Sender and receiver start with the same empty tree and change it alike
//! after each symbol, so no tree is ever stored.
//!
//! Start at [`Coder::update`].

mod code;
mod coder;
mod message;

#[cfg(test)]
mod tests;

pub use self::code::AdaptiveCode;
pub use self::coder::{Change, Coder};
pub use self::message::{
    Ending, Received, Sender, Sent, Speller, alphabet_of, receive, symbols_of,
};
