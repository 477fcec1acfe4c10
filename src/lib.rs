mod huffman;
mod input;
mod layout;

mod deflate;

mod lesson;

mod export;
