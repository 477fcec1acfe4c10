//! Writing a run as whichever kind of block is the smallest.

use std::sync::LazyLock;

use super::Account;
use super::bits::BitWriter;
use super::codebook::Codebook;
use super::split::Run;
use super::table::CodeTable;
use crate::formats::deflate::format::{
    BlockKind, END_OF_BLOCK, FIXED_LITERAL_LENGTHS, LONGEST_WORD,
};

const LONGEST_STORED: usize = u16::MAX as usize;

static FIXED: LazyLock<Codebook> = LazyLock::new(|| Codebook::from_lengths(FIXED_LITERAL_LENGTHS));

pub fn write(run: &Run, is_final: bool, writer: &mut BitWriter, account: &mut Account) {
    let mut counts = [1; END_OF_BLOCK + 1];
    counts[..END_OF_BLOCK].copy_from_slice(&run.counts);
    let own = (!run.bytes.is_empty()).then(|| Codebook::for_counts(&counts, LONGEST_WORD));
    let dynamic = own
        .as_ref()
        .map(|codebook| (codebook, CodeTable::new(codebook)));
    let fixed_bits = FIXED.cost(&counts);
    let dynamic = dynamic
        .map(|(codebook, table)| (table.bits() + codebook.cost(&counts), codebook, table))
        .filter(|&(bits, ..)| bits < fixed_bits);
    let coded_bits = dynamic.as_ref().map_or(fixed_bits, |&(bits, ..)| bits);
    let stored_bits =
        8 * (run.bytes.len() + 5 * run.bytes.len().div_ceil(LONGEST_STORED).max(1)) as u64;

    if stored_bits <= coded_bits {
        let mut parts = run.bytes.chunks(LONGEST_STORED).peekable();
        while let Some(part) = parts.next() {
            write_stored(part, is_final && parts.peek().is_none(), writer, account);
        }
        return;
    }
    let codebook = match dynamic {
        Some((_, codebook, table)) => {
            begin(BlockKind::Dynamic, is_final, writer, account);
            table.write(writer);
            account.table_bits += table.bits();
            codebook
        }
        None => {
            begin(BlockKind::Fixed, is_final, writer, account);
            &FIXED
        }
    };
    writer.put_literals(codebook, run.bytes);
    writer.put_symbol(codebook, END_OF_BLOCK);
    account.payload_bits += codebook.cost(&run.counts);
}

pub fn write_stored(bytes: &[u8], is_final: bool, writer: &mut BitWriter, account: &mut Account) {
    begin(BlockKind::Stored, is_final, writer, account);
    writer.align();
    writer.put(bytes.len(), 16);
    writer.put(LONGEST_STORED - bytes.len(), 16);
    writer.put_bytes(bytes);
    account.payload_bits += 8 * bytes.len() as u64;
}

fn begin(kind: BlockKind, is_final: bool, writer: &mut BitWriter, account: &mut Account) {
    writer.put(usize::from(is_final) | (kind as usize) << 1, 3);
    account.blocks[kind as usize] += 1;
}
