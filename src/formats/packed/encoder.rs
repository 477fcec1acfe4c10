//! A message into its words, as a stream.

use std::io::Read;

use super::bit_writer::{BitWriter, LONGEST_RUN};
use super::fault::Refusal;
use crate::huffman::{Piece, Solution, Splitter, Symbol, Unit};

const CHUNK: usize = 64 << 10;
const LONGEST_CHARACTER: usize = 4;

/// A short word as a number. A length of 0 says that there is none.
#[derive(Clone, Copy, Default)]
struct ShortWord {
    bits: u32,
    length: u32,
}

/// Where every symbol is one byte or one character, its word is looked up by its number. Whatever
/// is not found there goes to the splitter like any other message.
enum Shortcut {
    Bytes(Vec<ShortWord>),
    Characters(Vec<ShortWord>),
    Neither,
}

impl Shortcut {
    fn of(Solution { alphabet, code, .. }: &Solution) -> Self {
        let are_bytes = match alphabet.cut() {
            Some(cut) if cut == Unit::Byte.into() => true,
            Some(cut) if cut != Unit::Char.into() => return Self::Neither,
            Some(_) | None => false,
        };
        let mut table = vec![ShortWord::default(); 256];
        for id in alphabet.ids() {
            let number = match alphabet.symbol(id) {
                &Symbol::Byte(byte) if are_bytes => usize::from(byte),
                Symbol::Text(text) if !are_bytes => match text.parse::<char>() {
                    Ok(character) => character as usize,
                    Err(_) => return Self::Neither,
                },
                _ => continue,
            };
            if let Some(word) = code
                .word(id)
                .filter(|word| word.len() <= LONGEST_RUN as usize)
            {
                table.resize(table.len().max(number + 1), ShortWord::default());
                table[number] = ShortWord {
                    bits: word.value() as u32,
                    length: word.len() as u32,
                };
            }
        }
        if are_bytes {
            Self::Bytes(table)
        } else {
            Self::Characters(table)
        }
    }
}

pub struct Encoder<'a> {
    solution: &'a Solution,
    splitter: Splitter,
    shortcut: Shortcut,
}

impl<'a> Encoder<'a> {
    pub fn new(solution: &'a Solution) -> Self {
        Self {
            solution,
            splitter: Splitter::new(&solution.alphabet),
            shortcut: Shortcut::of(solution),
        }
    }

    /// Writes the words of a message, without `EOF`, and returns how many they are.
    pub fn encode(&self, message: &mut dyn Read, out: &mut BitWriter) -> Result<u64, Refusal> {
        let (mut text, mut count) = (Vec::new(), 0);
        loop {
            // If nothing could be used, twice as much is tried, so that the time stays linear.
            let wanted = CHUNK.max(text.len());
            let is_last = message.take(wanted as u64).read_to_end(&mut text)? < wanted;
            let end = if is_last {
                text.len()
            } else {
                start_of_last_character(&text)
            };
            let used = self.encode_start(&text[..end], is_last, &mut count, out)?;
            text.drain(..used);
            out.send()?;
            if is_last {
                return Ok(count);
            }
        }
    }

    /// Encodes as much as no later text could change, and returns its length.
    fn encode_start(
        &self,
        text: &[u8],
        is_last: bool,
        count: &mut u64,
        out: &mut BitWriter,
    ) -> Result<usize, Refusal> {
        match &self.shortcut {
            Shortcut::Bytes(table) => {
                for &byte in text {
                    match table[usize::from(byte)] {
                        ShortWord { length: 0, .. } => self.encode_pieces(&[byte], count, out)?,
                        word => write_short(word, count, out),
                    }
                }
            }
            Shortcut::Characters(table) => {
                for chunk in text.utf8_chunks() {
                    for character in chunk.valid().chars() {
                        match table.get(character as usize) {
                            Some(&word) if word.length > 0 => write_short(word, count, out),
                            _ => {
                                self.encode_pieces(character.to_string().as_bytes(), count, out)?
                            }
                        }
                    }
                    self.encode_pieces(chunk.invalid(), count, out)?;
                }
            }
            Shortcut::Neither if is_last => self.encode_pieces(text, count, out)?,
            Shortcut::Neither => return self.encode_settled_pieces(text, count, out),
        }
        Ok(text.len())
    }

    fn encode_pieces(
        &self,
        text: &[u8],
        count: &mut u64,
        out: &mut BitWriter,
    ) -> Result<(), Refusal> {
        self.splitter
            .pieces(text)
            .try_for_each(|piece| self.write(piece, count, out))
    }

    /// A piece is settled once the next one starts too far from the end for a symbol to reach it.
    fn encode_settled_pieces(
        &self,
        text: &[u8],
        count: &mut u64,
        out: &mut BitWriter,
    ) -> Result<usize, Refusal> {
        let mut pieces = self.splitter.pieces(text);
        let Some(mut piece) = pieces.next() else {
            return Ok(text.len());
        };
        for next in
            pieces.take_while(|next| next.bytes.start + self.splitter.longest() < text.len())
        {
            self.write(std::mem::replace(&mut piece, next), count, out)?;
        }
        Ok(piece.bytes.start)
    }

    fn write(&self, piece: Piece, count: &mut u64, out: &mut BitWriter) -> Result<(), Refusal> {
        *count += 1;
        let word = self.solution.word_of(piece);
        out.word(word.map_err(|symbol| Refusal::NoWord {
            symbol,
            position: *count,
        })?);
        Ok(())
    }
}

#[inline]
fn write_short(ShortWord { bits, length }: ShortWord, count: &mut u64, out: &mut BitWriter) {
    out.run(bits, length);
    *count += 1;
}

fn start_of_last_character(text: &[u8]) -> usize {
    let mut last = text.len().saturating_sub(LONGEST_CHARACTER)..text.len();
    let continues_character = |byte: u8| byte.leading_ones() == 1;
    last.rfind(|&at| !continues_character(text[at]))
        .unwrap_or(text.len())
}
