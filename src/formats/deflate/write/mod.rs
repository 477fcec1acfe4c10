//! A gzip writer that uses Huffman coding alone, with no matches.
//!
//! The input is cut into chunks of a fixed size, each of which ends on a whole byte. So any thread
//! can take any chunk, and the output does not depend on how many threads there are.

mod account;
mod bits;
mod block;
mod codebook;
mod split;
mod table;

use std::io::{self, Read, Write};

use std::sync::{Condvar, Mutex};
use std::thread;

use crc32fast::Hasher;

pub use self::account::Account;
use self::bits::BitWriter;

const CHUNK: usize = 512 << 10;

/// Each thread holds a chunk and its output, so this bounds the memory.
const MOST_THREADS: usize = 48;

/// The header has no name and no time, so that equal inputs give equal files, and its system is
/// "unknown".
const HEADER: [u8; 10] = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];

struct Intake<R> {
    input: R,
    /// This is `None` once the input has ended or failed.
    next: Option<usize>,
}

struct Outlet<W> {
    output: W,
    /// The chunk to be written next, or the first error.
    turn: io::Result<usize>,
    checksum: Hasher,
    account: Account,
}

const UNPOISONED: &str = "no thread panics";

pub fn gzip(
    input: impl Read + Send,
    mut output: impl Write + Send,
    threads: usize,
) -> io::Result<Account> {
    output.write_all(&HEADER)?;
    let intake = Mutex::new(Intake {
        input,
        next: Some(0),
    });
    let outlet = Mutex::new(Outlet {
        output,
        turn: Ok(0),
        checksum: Hasher::new(),
        account: Account::default(),
    });
    let turn_passed = Condvar::new();
    thread::scope(|scope| {
        for _ in 0..threads.clamp(1, MOST_THREADS) {
            scope.spawn(|| {
                if let Err(error) = work(&intake, &outlet, &turn_passed) {
                    outlet.lock().expect(UNPOISONED).turn = Err(error);
                    turn_passed.notify_all();
                }
            });
        }
    });

    let Outlet {
        mut output,
        turn,
        checksum,
        mut account,
    } = outlet.into_inner().expect(UNPOISONED);
    turn?;
    let trailer = [
        checksum.finalize().to_le_bytes(),
        (account.input_bytes as u32).to_le_bytes(),
    ]
    .concat();
    output.write_all(&trailer)?;
    account.output_bytes += (HEADER.len() + trailer.len()) as u64;
    Ok(account)
}

fn work(
    intake: &Mutex<Intake<impl Read>>,
    outlet: &Mutex<Outlet<impl Write>>,
    turn_passed: &Condvar,
) -> io::Result<()> {
    let mut chunk = Vec::with_capacity(CHUNK);
    let mut writer = BitWriter::new(CHUNK + CHUNK / 64);
    loop {
        let mut intake = intake.lock().expect(UNPOISONED);
        let Some(number) = intake.next.take() else {
            return Ok(());
        };
        chunk.clear();
        let is_last = intake
            .input
            .by_ref()
            .take(CHUNK as u64)
            .read_to_end(&mut chunk)?
            < CHUNK;
        intake.next = (!is_last).then_some(number + 1);
        drop(intake);

        let mut checksum = Hasher::new();
        checksum.update(&chunk);
        let account = deflate(&chunk, is_last, &mut writer);

        let is_too_early =
            |outlet: &mut Outlet<_>| outlet.turn.as_ref().is_ok_and(|&turn| turn < number);
        let mut outlet = turn_passed
            .wait_while(outlet.lock().expect(UNPOISONED), is_too_early)
            .expect(UNPOISONED);
        if outlet.turn.is_err() {
            return Ok(());
        }
        outlet.output.write_all(writer.bytes())?;
        outlet.checksum.combine(&checksum);
        outlet.account += account;
        outlet.turn = Ok(number + 1);
        turn_passed.notify_all();
    }
}

fn deflate(chunk: &[u8], is_last: bool, writer: &mut BitWriter) -> Account {
    writer.clear();
    let mut account = Account {
        input_bytes: chunk.len() as u64,
        ..Account::default()
    };
    let mut runs = split::runs(chunk).peekable();
    while let Some(run) = runs.next() {
        block::write(&run, is_last && runs.peek().is_none(), writer, &mut account);
    }
    // Only a stored block may skip to a whole byte, so an empty one ends the chunk.
    if !is_last && !writer.is_aligned() {
        block::write_stored(&[], false, writer, &mut account);
    }
    writer.align();
    Account {
        output_bytes: writer.bytes().len() as u64,
        ..account
    }
}
