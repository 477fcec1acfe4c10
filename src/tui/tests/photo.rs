//! Looking inside a photo.

use insta::assert_snapshot;

use super::*;
use crate::formats::jpeg::tests::{dissect, refined_block, two_blocks};

pub fn opening(file: &[u8]) -> Opening {
    Opening::File {
        name: "photo".into(),
        file: Arc::new(dissect(file)),
    }
}

fn photo(file: &[u8]) -> Driver {
    Driver::new(CodedSource::default(), opening(file), Look::STILL)
}

#[test]
fn a_block_is_chosen_on_the_map_and_read_word_by_word() {
    let mut driver = photo(&two_blocks());
    driver
        .shows("1 Y whole")
        .press("Enter")
        .shows("column 2 of 2");
    driver
        .press("Left Enter")
        .shows("table DC 0")
        .shows("Block 1, 1 of Y");
    driver
        .press("Right")
        .shows("table AC 0")
        .shows("it means -2");
    assert!(driver.highlights().contains(&"-2".into()));
    let before = driver.screen();
    assert_snapshot!("photo_word", driver.press("Right").screen());
    assert_eq!(driver.press("Left").screen(), before);
    driver.press("]").shows("Block 2, 1 of Y");
    driver
        .press("Esc")
        .shows("column 2 of 2")
        .press("Esc")
        .shows("Scans");
}

#[test]
fn a_click_chooses_a_block_and_a_second_opens_it() {
    let mut driver = photo(&two_blocks());
    driver
        .press("Enter")
        .mouse(Gesture::Press, (20, 8))
        .shows("column 1 of 2");
    driver
        .mouse(Gesture::Press, (20, 8))
        .shows("Block 1, 1 of Y");
}

#[test]
fn the_dearer_block_is_the_brighter_or_the_denser() {
    let mut driver = photo(&two_blocks());
    let [left, right] = [(20, 4), (60, 4)];
    let frame = &driver.press("Enter").frame;
    assert_eq!(
        [frame[left].bg, frame[right].bg],
        [Color::Black, Color::White]
    );
    let look = Look {
        has_colour: false,
        ..Look::STILL
    };
    let mut driver = Driver::new(CodedSource::default(), opening(&two_blocks()), look);
    let frame = &driver.press("Enter").frame;
    assert_eq!([frame[left].symbol(), frame[right].symbol()], [" ", "█"]);
}

#[test]
fn a_refinement_shows_what_earlier_scans_gave() {
    let mut driver = photo(&refined_block());
    driver
        .press("End Enter Enter")
        .shows("5 6")
        .press("Right")
        .shows("makes it 7")
        .shows("5 7");
    driver
        .press("Esc Esc Up Enter Enter")
        .shows("This scan has no code");
}

#[test]
fn a_table_opens_in_build() {
    photo(&two_blocks())
        .press("Enter Enter Enter")
        .shows("6 returns to the file")
        .shows("size3");
}

#[test]
fn saving_a_tree_offers_no_command_for_another_source() {
    photo(&two_blocks())
        .press("Enter Enter w")
        .shows("extension")
        .lacks("come back");
}

#[test]
fn a_fault_is_a_step_with_all_before_it_in_reach() {
    let file = two_blocks();
    let mut driver = photo(&file[..file.len() - 4]);
    driver
        .press("f")
        .shows("The fault")
        .shows("the file ends too soon");
    driver.press("[ [").shows("Block 1, 1 of Y");
}
