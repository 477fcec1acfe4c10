mod huffman;
