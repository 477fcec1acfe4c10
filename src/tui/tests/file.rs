//! Looking inside a compressed file.

use std::io::Write;

use super::*;
use crate::formats::Dissection;
use crate::formats::Start;
use crate::formats::deflate::Deflate;
use crate::formats::packed::{Packed, Unpacker};
use crate::huffman::{Solution, Unit};

/// This is `xyxyx` as a dynamic block: two literals and a match.
pub const XYXYX: &[u8] = b"\x0d\xc3\x05\x0d\x00\x00\x00\x80\xb0\xda\xd0\x1e\xc5\x0d";

pub fn opening(stream: &[u8]) -> Opening {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(stream).unwrap();
    let start = Start {
        offset: 0,
        is_raw: !stream.starts_with(b"\x1f\x8b"),
    };
    Opening::File {
        name: "stream".into(),
        file: Arc::new(Dissection::new(Arc::new(Deflate(start)), file, stream)),
    }
}

impl Driver {
    #[track_caller]
    fn has_output(&mut self, start: &str) -> &mut Self {
        let (x, y) = self.place_of("Output");
        let first_row = self.text_in(Rect::new(x, y + 1, 30, 1));
        assert!(first_row.starts_with(start), "{}", self.screen());
        self
    }
}

#[test]
fn a_literal_lights_its_path_and_shows_its_bit_order() {
    let mut driver = Driver::new(
        CodedSource::default(),
        opening(b"\xf3\xc8\x04\x00"),
        Look::STILL,
    );
    driver
        .shows("1 fixed 0 2 26 13.00")
        .press("Enter ]")
        .shows("01111000 leads down the literal/length tree to H");
    driver
        .shows("f3 11110011 11001111")
        .press("Right")
        .shows("10011001")
        .has_output("Hi");
    assert!(driver.highlights().contains(&"i".into()));
}

#[test]
fn each_code_of_a_block_opens_in_the_explorer() {
    let mut driver = Driver::new(CodedSource::default(), opening(XYXYX), Look::STILL);
    driver
        .press("Enter v")
        .shows("distance code")
        .press("v")
        .shows("code-length code");
    driver
        .press("] ]")
        .shows("copy 3 bytes")
        .press("Right")
        .shows("from 2 back")
        .has_output("xyxyx");
    driver
        .press("Home Enter")
        .shows("given")
        .shows("copy3 1")
        .press("2")
        .shows("Right")
        .press("6 Esc")
        .shows("Blocks");
}

#[test]
fn a_damaged_file_shows_what_was_read_and_then_the_cause() {
    let mut driver = Driver::new(CodedSource::default(), opening(&XYXYX[..13]), Look::STILL);
    driver
        .shows("1 dynamic")
        .shows("At byte 13, bit 0, the file ends too soon")
        .press("Enter End")
        .has_output("x");
}

fn member(name: &str, text: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::GzBuilder::new()
        .filename(name)
        .write(Vec::new(), Default::default());
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn one_key_goes_to_a_wrong_checksum() {
    let mut file = member("a", b"abracadabra");
    let at = file.len() - 8;
    file[at..at + 4].copy_from_slice(&[1, 0, 0, 0]);
    let mut driver = Driver::new(CodedSource::default(), opening(&file), Look::STILL);
    driver
        .shows("Press f")
        .press("f")
        .shows("The fault")
        .shows("00000001")
        .shows("17eaf9b7")
        .has_output("abracadabra");
    assert!(driver.highlights().contains(&"10000000".into()));
}

#[test]
fn a_match_lights_what_it_copies() {
    let mut driver = Driver::new(CodedSource::default(), opening(XYXYX), Look::STILL);
    driver
        .shows("match count 1 1")
        .press("Enter Right")
        .press("] ] Right")
        .shows("copies xyxyx");
    assert_eq!(driver.highlights().last().unwrap(), "xyx");
}

#[test]
fn an_entry_or_an_offset_can_be_found() {
    let first = member("first", b"one");
    let offset = first.len() + 10 + "second\0".len() + 1;
    let mut driver = Driver::new(
        CodedSource::default(),
        opening(&[first, member("second", b"two")].concat()),
        Look::STILL,
    );
    driver
        .press("/")
        .write("SEC")
        .press("Enter")
        .shows("Block 2");
    driver
        .press("Up /")
        .write(&offset.to_string())
        .press("Enter")
        .shows("block 2")
        .shows("the literal \"t\"");
}

#[test]
fn a_fixed_block_shows_only_the_symbols_that_occur() {
    let mut driver = Driver::new(
        CodedSource::default(),
        opening(b"\xf3\xc8\x04\x00"),
        Look::STILL,
    );
    driver.press("Enter").shows("3 symbols");
}

fn packed(file: &[u8]) -> Driver {
    packed_as("msb count:8 tree:8 message", None, file)
}

fn packed_as(packing: &str, code: Option<Arc<Solution>>, file: &[u8]) -> Driver {
    let mut copy = tempfile::tempfile().unwrap();
    copy.write_all(file).unwrap();
    let packing = packing.parse().unwrap();
    let format = Packed(Unpacker {
        packing,
        unit: Unit::Byte,
        code,
    });
    let file = Arc::new(Dissection::new(Arc::new(format), copy, file));
    Driver::new(
        CodedSource::default(),
        Opening::File {
            name: "packed".into(),
            file,
        },
        Look::STILL,
    )
}

#[test]
fn a_packed_file_is_read_from_its_header_through_its_tree_to_its_words() {
    // The count is 3, the tree has a and b, and the message is abb.
    let mut driver = packed(b"\x03\x58\x6c\x4c");
    driver
        .shows("The tree grows here")
        .press("Right")
        .shows("count 3")
        .shows("high bit first");
    driver
        .press("Right Right")
        .shows("01100001 is 97")
        .shows("a:1");
    assert!(!driver.screen().contains("b:2"));
    driver
        .press("Right")
        .shows("b:2")
        .press("]")
        .has_output("abb");
    driver
        .press("Right")
        .shows("2 bits of padding")
        .press("Esc")
        .shows("tree 19 19");
}

#[test]
fn a_damaged_packed_file_opens_at_its_fault() {
    packed(b"\x03\x58\x6c")
        .shows("The fault")
        .shows("the tree is cut short")
        .shows("a:0");
}

#[test]
fn an_empty_file_may_be_a_whole_packed_one() {
    let code = CodedSource::default().solution().clone();
    packed_as("msb message", Some(code), b"")
        .press("Right End")
        .shows("step 0 of 0");
}
