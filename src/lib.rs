mod huffman;
mod input;
mod layout;
