//! The writer and the reader, each against zlib-rs.

use std::io::{Read, Write};

use flate2::Compression;
use flate2::read::{DeflateDecoder, GzDecoder};
use flate2::write::{DeflateEncoder, GzEncoder, ZlibEncoder};
use proptest::prelude::*;

use super::format::{BlockKind, CodeKind};
use super::read::{Block, Field, StreamListener, inspect};
use super::write::gzip;
use crate::formats::Damage;
use crate::formats::place::Start;
use crate::huffman::Word;
use crate::huffman::tests::seeded;

/// With `wants_fields`, everything is read a bit at a time. Otherwise most is skimmed.
#[derive(Default)]
struct Record {
    wants_fields: bool,
    blocks: Vec<Block>,
    fields: Vec<Field>,
    output: Vec<u8>,
}

impl StreamListener for Record {
    fn begin_block(&mut self, _history: &[u8]) -> bool {
        self.wants_fields
    }

    fn field(&mut self, field: Field) {
        self.fields.push(field);
    }

    fn output(&mut self, bytes: &[u8]) {
        self.output.extend(bytes);
    }

    fn block(&mut self, block: Block) {
        self.blocks.push(block);
    }
}

/// Reads the file both ways, which must agree.
fn read(file: &[u8], is_raw: bool) -> (Record, Result<(), Damage>) {
    let [skimmed, whole] = [false, true].map(|wants_fields| {
        let mut record = Record {
            wants_fields,
            ..Record::default()
        };
        let outcome = inspect(file, Start { offset: 0, is_raw }, &mut record);
        (record, outcome)
    });
    let gist = |(record, outcome): &(Record, Result<(), Damage>)| {
        format!("{:?} {outcome:?}", record.blocks)
    };
    assert_eq!(gist(&skimmed), gist(&whole));
    whole
}

fn noise(length: usize) -> Vec<u8> {
    let states = std::iter::successors(Some(1u64), |state| {
        Some(
            state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1),
        )
    });
    states
        .take(length)
        .map(|state| (state >> 56) as u8)
        .collect()
}

fn prose(length: usize) -> Vec<u8> {
    let words = [
        "the ",
        "heap ",
        "takes ",
        "two ",
        "lightest ",
        "trees,\n",
        "and ",
        "joins ",
    ];
    noise(length)
        .into_iter()
        .flat_map(|byte| words[usize::from(byte % 8)].bytes())
        .take(length)
        .collect()
}

fn compressed(data: &[u8], threads: usize) -> Vec<u8> {
    let mut file = Vec::new();
    let account = gzip(data, &mut file, threads).unwrap();
    assert_eq!(
        (account.input_bytes, account.output_bytes),
        (data.len() as u64, file.len() as u64)
    );
    file
}

fn deflated(data: &[u8], level: u32) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::new(level));
    encoder.write_all(data).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn zlib_reads_what_we_write_whatever_the_number_of_threads() {
    let mixed = [prose(300_000), noise(200_000), vec![7; 548_576]].concat();
    for data in [
        vec![],
        vec![b'x'],
        vec![0; 70_000],
        noise(140_000),
        (0..=255).collect(),
        mixed,
    ] {
        let file = compressed(&data, 1);
        let mut theirs = Vec::new();
        GzDecoder::new(&file[..]).read_to_end(&mut theirs).unwrap();
        assert!(
            theirs == data && compressed(&data, 3) == file,
            "{} bytes",
            data.len()
        );
    }
}

#[test]
fn the_smallest_kind_of_block_is_chosen() {
    let kinds = |data: &[u8]| {
        read(&compressed(data, 1), false)
            .0
            .blocks
            .iter()
            .filter_map(|block| block.kind)
            .collect::<Vec<_>>()
    };
    assert_eq!(kinds(b"Hi"), [BlockKind::Fixed]);
    assert_eq!(
        kinds(&[prose(65_536), noise(32_768)].concat()),
        [BlockKind::Dynamic, BlockKind::Stored]
    );
}

#[test]
fn counts_that_want_more_than_15_bits_get_15() {
    // With the end-of-block word's count of 1, these are Fibonacci numbers: 18 levels deep.
    let counts = std::iter::successors(Some((1, 2)), |&(a, b)| Some((b, a + b))).take(18);
    let data: Vec<u8> = counts
        .zip(0..)
        .flat_map(|((count, _), byte)| vec![byte; count])
        .collect();
    let file = compressed(&data, 1);
    let mut theirs = Vec::new();
    GzDecoder::new(&file[..]).read_to_end(&mut theirs).unwrap();
    assert_eq!(theirs, data);
    assert_eq!(
        read(&file, false).0.blocks[0]
            .usage(CodeKind::Literal)
            .lengths
            .iter()
            .max(),
        Some(&15)
    );
}

#[test]
fn we_read_what_zlib_writes_at_every_level() {
    let data = [prose(90_000), noise(3_000), vec![0; 200_000], prose(900)].concat();
    for level in 0..=9 {
        let file = deflated(&data, level);
        let (record, outcome) = read(&file, true);
        assert!(outcome.is_ok() && record.output == data, "level {level}");
        assert_eq!(
            record
                .blocks
                .iter()
                .map(|block| block.header_bits + block.data_bits)
                .sum::<u64>()
                .div_ceil(8),
            file.len() as u64
        );
    }
}

#[test]
fn odd_but_valid_streams_are_read() {
    let streams: [(&[u8], &str); 4] = [
        (b"\xf3\xc8\x04\x00", "Hi"),
        (
            b"\x05\xc0\x05\x0d\x00\x00\x00\x80\xb0\xda\xa7\x3d\x93\x01",
            "xyx",
        ),
        (
            b"\x0d\xc0\x05\x0d\x00\x00\x00\x80\xb0\xda\x8f\x0f\xb7\x00",
            "xxxx",
        ),
        (
            b"\x0d\xc3\x05\x0d\x00\x00\x00\x80\xb0\xda\xd0\x1e\xc5\x0d",
            "xyxyx",
        ),
    ];
    for (stream, text) in streams {
        let (record, outcome) = read(stream, true);
        assert!(
            outcome.is_ok() && record.output == text.as_bytes(),
            "{text}"
        );
    }
    let fields = read(streams[0].0, true).0.fields;
    assert_eq!(
        [2, 3].map(|field| Word::from_iter(fields[field].bits()).to_string()),
        ["01111000", "10011001"]
    );
}

#[test]
fn a_wrong_checksum_is_found_after_every_block_is_shown() {
    let mut zlib = ZlibEncoder::new(Vec::new(), Compression::default());
    let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
    zlib.write_all(&prose(999))
        .and(gzip.write_all(&prose(999)))
        .unwrap();
    for (mut file, from_end, name) in [
        (zlib.finish().unwrap(), 1, "Adler-32"),
        (gzip.finish().unwrap(), 5, "CRC-32"),
    ] {
        assert!(read(&file, false).1.is_ok());
        let at = file.len() - from_end;
        file[at] ^= 1;
        let (record, outcome) = read(&file, false);
        assert!(
            outcome.is_err_and(
                |damage| damage.offset == at as u64 && damage.to_string().contains(name)
            )
        );
        assert_eq!(record.output, prose(999));
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_damaged_stream_is_refused_just_when_zlib_refuses_it(
        level in 0..=9u32,
        flips in prop::collection::vec((any::<prop::sample::Index>(), 0..8u8), 1..4),
        is_cut: bool,
    ) {
        let mut file = deflated(&prose(600), level);
        let length = file.len();
        if is_cut {
            file.truncate(flips[0].0.index(length));
        } else {
            flips.iter().for_each(|(at, bit)| file[at.index(length)] ^= 1 << bit);
        }
        let mut expected = Vec::new();
        let (record, outcome) = read(&file, true);
        let is_valid = !is_cut
            && DeflateDecoder::new(&file[..])
                .read_to_end(&mut expected)
                .is_ok();
        prop_assert_eq!(outcome.is_ok(), is_valid);
        prop_assert!(!is_valid || record.output == expected);
    }
}
