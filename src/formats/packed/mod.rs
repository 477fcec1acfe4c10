//! The files that courses have students write: a header, a tree and a message, packed into bytes.
//!
//! A [`Packing`] says what such a file holds. [`pack()`] writes one and an [`Unpacker`] reads one,
//! each as a stream of bits in any [`Notation`].

mod bit_reader;
mod bit_writer;
mod decoder;
mod dissected;
mod encoder;
mod fault;
mod message_reader;
mod named;
mod notation;
mod pack;
mod packing;
mod receiver;
#[cfg(test)]
mod tests;
mod tree;
mod unpack;

pub use self::bit_reader::BitReader;
pub use self::bit_writer::BitWriter;
pub use self::dissected::Packed;
pub use self::fault::{Cause, Fault, Refusal, brief_bits};
pub use self::named::{CodeRule, NAMED};
pub use self::notation::{Notation, is_ignored, not_a_digit};
pub use self::pack::pack;
pub use self::packing::Packing;
pub use self::receiver::MessageWriter;
pub use self::unpack::Unpacker;
