//! Encode and Decode under an adaptive method, where the tree changes with each key.

mod receiving;
mod sending;
mod view;

pub use self::receiving::Receiving;
pub use self::sending::Sending;
