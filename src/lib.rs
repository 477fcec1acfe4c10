//! A terminal program for exploring Huffman coding.
//!
//! The library exists for the binary and promises nothing but [`run`]. Each module imports only
//! from those below it in this list.

mod cli;

mod tui;

mod export;

mod walkthrough;

mod lesson;

mod wording;

mod formats;

mod input;

mod layout;

mod huffman;

mod system;

mod cancel;

pub use cli::run;
