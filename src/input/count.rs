//! Counting the symbols of a text, a stream or a file, in constant memory.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;
use std::thread;

use super::error::Problem;
use super::tally::Tally;
use super::{Error, Source};
use crate::huffman::{Alphabet, BlockSize, Cut, KeptText, Unit};

/// Small enough to stay in the cache between the read and the count.
const CHUNK: usize = 128 << 10;
const SMALLEST_PART: u64 = 4 << 20;

/// Told of each further number of bytes read, from any thread.
type Progress<'a> = &'a (dyn Fn(u64) + Sync);

/// The text is in memory already, so all of it is kept.
pub fn count_text(text: &[u8], cut: Cut) -> Result<Source, Error> {
    let mut source = count_stream(text, cut, &|_| {})?;
    if source.alphabet.text.whole().is_none() {
        let mut alphabet = Alphabet::clone(&source.alphabet);
        alphabet.text = KeptText::Whole(text.into());
        source = Source::new(alphabet, source.notices);
    }
    Ok(source)
}

pub fn count_stream(stream: impl Read, cut: Cut, progress: Progress) -> Result<Source, Error> {
    Ok(into_source(count_part(stream, 0, cut, progress)?, cut))
}

/// Bytes and characters can be counted in parts, one on each core.
pub fn count_file(path: &Path, cut: Cut, progress: Progress) -> Result<Source, Error> {
    let mut file = File::open(path)?;
    let length = file.metadata()?.len();
    if length < 2 * SMALLEST_PART || ![Unit::Byte.into(), Unit::Char.into()].contains(&cut) {
        return count_stream(file, cut, progress);
    }
    let parts =
        (length / SMALLEST_PART).min(thread::available_parallelism().map_or(1, usize::from) as u64);
    let mut bounds = vec![0];
    for part in 1..parts {
        let (bound, mut next) = (length / parts * part, [0; 3]);
        file.seek(SeekFrom::Start(bound))?;
        file.read_exact(&mut next)?;
        let continuations = next.iter().take_while(|&&byte| byte & 0xc0 == 0x80).count();
        bounds.push(bound + continuations as u64);
    }
    bounds.push(length);

    let count_between = |start, end| {
        let mut file = File::open(path)?;
        file.seek(SeekFrom::Start(start))?;
        count_part(file.take(end - start), start, cut, progress)
    };
    thread::scope(|scope| {
        let workers: Vec<_> = bounds
            .windows(2)
            .map(|part| scope.spawn(|| count_between(part[0], part[1])))
            .collect();
        let mut tally = Tally::new(cut);
        for worker in workers {
            tally.absorb(worker.join().expect("counting does not panic")?);
        }
        Ok(into_source(tally, cut))
    })
}

fn into_source(tally: Tally, wanted: Cut) -> Source {
    let mut notices = Vec::new();
    if tally.cut != wanted {
        notices.push("the text is not UTF-8, so its symbols are bytes".into());
    }
    let alphabet = tally.into_alphabet();
    if alphabet.text.bytes().starts_with("\u{feff}".as_bytes()) {
        notices.push("the text starts with a byte order mark, U+FEFF, which is counted too".into());
    }
    Source::new(alphabet, notices)
}

fn count_part(
    mut stream: impl Read,
    mut offset: u64,
    cut: Cut,
    progress: Progress,
) -> Result<Tally, Error> {
    let (mut tally, mut buffer) = (Tally::new(cut), Vec::new());
    loop {
        // The buffer starts with the unfinished symbol, if any. Doubling keeps a long one linear.
        let kept = buffer.len();
        let wanted = CHUNK.max(kept);
        buffer.reserve(wanted);
        let read = stream
            .by_ref()
            .take(wanted as u64)
            .read_to_end(&mut buffer)?;
        progress(read as u64);
        let is_ascii = tally.add_bytes(&buffer[kept..], offset + kept as u64) && kept == 0;
        let is_last = read < wanted;
        let used = match (tally.cut.unit, cut.block) {
            (Unit::Byte, BlockSize::ONE) => buffer.len(),
            (Unit::Char, BlockSize::ONE) if is_ascii => buffer.len(),
            (Unit::Byte, _) => count_byte_blocks(&mut tally, &buffer, offset, is_last)?,
            _ => count_symbols(&mut tally, &buffer, offset, is_last)?,
        };
        if is_last {
            return Ok(tally);
        }
        buffer.drain(..used);
        offset += used as u64;
    }
}

/// Returns how many bytes were whole blocks.
fn count_byte_blocks(
    tally: &mut Tally,
    bytes: &[u8],
    offset: u64,
    is_last: bool,
) -> Result<usize, Error> {
    let size = tally.cut.block.get();
    let used = if is_last {
        bytes.len()
    } else {
        bytes.len() / size * size
    };
    for (nth, block) in bytes[..used].chunks(size).enumerate() {
        tally.add_piece(block, offset + (nth * size) as u64)?;
    }
    Ok(used)
}

/// Returns how many bytes were whole symbols.
fn count_symbols(
    tally: &mut Tally,
    bytes: &[u8],
    offset: u64,
    is_last: bool,
) -> Result<usize, Error> {
    let text = str::from_utf8(bytes).or_else(|error| match error.error_len() {
        None if !is_last => str::from_utf8(&bytes[..error.valid_up_to()]),
        _ => Err(error),
    });
    let cut = tally.cut;
    let text = match text {
        Ok(text) => text,
        Err(error) if cut.block > BlockSize::ONE => {
            return Err(Problem::BlocksNeedUtf8(offset + error.valid_up_to() as u64).into());
        }
        Err(_) => {
            tally.cut.unit = Unit::Byte;
            return Ok(bytes.len());
        }
    };
    if cut == Unit::Char.into() {
        tally.add_wide_characters(text, offset);
        return Ok(text.len());
    }
    let mut rest = cut.unit.trim_start(text);
    while !rest.is_empty() {
        let (symbol, after) = cut.split_first(rest);
        let after = cut.unit.trim_start(after);
        if after.is_empty() && !is_last {
            break;
        }
        tally.add_piece(symbol.as_bytes(), offset + (text.len() - rest.len()) as u64)?;
        rest = after;
    }
    Ok(text.len() - rest.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::reader::write_weights;

    fn counts(source: Result<Source, Error>) -> String {
        write_weights(&source.unwrap().alphabet)
    }

    #[test]
    fn symbols_that_straddle_chunks_are_whole() {
        let text = "山e\u{301}b, ".repeat(40_000);
        let count = |unit: Unit| counts(count_text(text.as_bytes(), unit.into()));
        assert_eq!(count(Unit::Word), "山e\u{301}b=40000 \", \"=40000");
        assert_eq!(
            count(Unit::Grapheme),
            "山=40000 e\u{301}=40000 b=40000 \",\"=40000 \" \"=40000"
        );
        assert_eq!(
            count(Unit::Char),
            "山=40000 e=40000 \u{301}=40000 b=40000 \",\"=40000 \" \"=40000"
        );
    }

    #[test]
    fn a_file_counted_in_parts_keeps_the_order_first_seen() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let side = 4_500_000;
        let mut text = format!("{}山{}a", "z".repeat(side), "y".repeat(side - 1)).into_bytes();
        std::fs::write(&file, &text).unwrap();
        assert_eq!(
            counts(count_file(file.path(), Unit::Char.into(), &|_| {})),
            "z=4500000 山=1 y=4499999 a=1"
        );
        text.push(0xe5);
        std::fs::write(&file, &text).unwrap();
        assert_eq!(
            counts(count_file(file.path(), Unit::Char.into(), &|_| {})),
            "0x7a=4500000 0xe5=2 0xb1=2 0x79=4499999 0x61=1"
        );
    }

    #[test]
    fn blocks_that_straddle_chunks_are_whole() {
        let text = "to  be\nso ".repeat(40_000);
        let count = |unit, size| {
            counts(count_text(
                text.as_bytes(),
                Cut {
                    unit,
                    block: BlockSize::new(size).unwrap(),
                },
            ))
        };
        assert_eq!(count(Unit::Token, 3), "\"to be so\"=40000");
        assert_eq!(
            count(Unit::Byte, 5),
            "0x740x6f0x200x200x62=40000 0x650x0a0x730x6f0x20=40000"
        );
    }
}
