//! Compressed files.

pub mod deflate;
mod detect;
pub mod dissection;

pub mod storage;
