//! Looking inside a compressed file.

use std::io::Write;

use super::*;
use crate::deflate::read::survey::{Survey, SurveyedFile};

/// `xyxyx` as a dynamic block: two literals and a match.
pub const XYXYX: &[u8] = b"\x0d\xc3\x05\x0d\x00\x00\x00\x80\xb0\xda\xd0\x1e\xc5\x0d";

pub fn opening(stream: &[u8]) -> Opening {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(stream).unwrap();
    Opening::File(Survey::run("stream".into(), SurveyedFile::new(file, true), stream).0)
}

#[test]
fn a_literal_lights_its_path_and_shows_its_bit_order() {
    let mut driver = Driver::new(Subject::default(), opening(b"\xf3\xc8\x04\x00"), PLAIN);
    driver
        .shows("1 fixed 0 2 3 23")
        .press("Enter ]")
        .shows("01111000 leads down the literal/length tree to H");
    driver
        .shows("f3 11110011 11001111")
        .press("Right")
        .shows("10011001")
        .shows("output Hi");
    assert!(driver.highlights().contains(&"i:1".into()));
}

#[test]
fn each_code_of_a_block_opens_in_the_explorer() {
    let mut driver = Driver::new(Subject::default(), opening(XYXYX), PLAIN);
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
        .shows("output xyxyx");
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
    let mut driver = Driver::new(Subject::default(), opening(&XYXYX[..13]), PLAIN);
    driver
        .shows("1 dynamic")
        .shows("at byte offset 13: the file ends too soon")
        .press("Enter End")
        .shows("output x");
}
