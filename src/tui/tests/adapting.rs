//! Adaptive codes, stepped and typed.

use super::*;
use crate::huffman::Method;

fn adapting(method: Method, text: &str) -> Driver {
    Driver::on(coded_source(
        Draft::Text(text.into()),
        Recipe {
            method,
            ..Recipe::default()
        },
    ))
}

#[test]
fn a_symbol_is_sent_and_then_the_tree_changes() {
    let mut driver = adapting(Method::Fgk, "abb");
    driver
        .shows("NYT:0")
        .press("] Right")
        .shows("b is new: send NYT's code, 0, and spell it, 01100010");
    driver
        .press("Right")
        .shows("NYT splits")
        .press("] Right .")
        .shows("Before b:1 at no. 2 gains one, look at NYT+b:1 at no. 3");
    driver
        .press("Right")
        .shows("b:1, no. 2, swaps with a:1, no. 4")
        .shows("Nodes by number");
    driver
        .press("End")
        .shows("The text took 19 bits, of which 16");
}

#[test]
fn rewinding_retraces_every_screen() {
    let mut driver = adapting(Method::Vitter, "aardvark");
    let screens: Vec<_> = (0..60).map(|_| driver.press(".").screen()).collect();
    driver.press(".");
    for screen in screens.iter().rev() {
        assert_eq!(&driver.press(",").screen(), screen);
    }
}

#[test]
fn any_text_can_be_typed_and_its_bits_decode() {
    let mut driver = adapting(Method::Vitter, "xyz");
    let before = driver.press("e").write("ab").screen();
    driver.write("b").shows("0110000100110001011");
    assert_eq!(driver.press("Backspace").screen(), before);
    driver.write("b").press("Tab").shows("b:2").shows("abb");
    driver
        .write("0")
        .shows("1 bit waiting")
        .write("0")
        .shows("a new symbol is being spelled");
}

#[test]
fn compare_sets_both_beside_the_header() {
    Driver::text("abb")
        .press("4 Left Left")
        .shows("huffman 22 bits 3 of codes ─ 19 of tree")
        .shows("vitter 19 bits");
}

#[test]
fn a_message_that_becomes_the_source_is_encoded_by_the_method_that_is_set() {
    let recipe = Recipe {
        method: crate::huffman::Method::Vitter,
        ..Recipe::default()
    };
    // Proof's code is a static one. The published length of abb by Vitter's method is 19 bits.
    Driver::on(coded_source(Draft::Text("abb".into()), recipe))
        .press("3 e a b b ^s")
        .shows("Bits written")
        .shows("19 bits");
}

#[test]
fn a_message_can_go_on_from_the_tree_of_the_text() {
    // By Vitter's method abb is sent as 01100001, 0 01100010 and 11, so b after ab is 11.
    let mut driver = adapting(Method::Vitter, "ab");
    driver
        .press("End d")
        .shows("This starts from the empty tree")
        .press("^t 1 1")
        .shows("decoded: b ")
        .shows("b:2");
    driver
        .press("Tab")
        .shows("> b ")
        .shows("as sent: 11 ")
        .press("^t")
        .shows("as sent: 01100010 ");
}

#[test]
fn the_tree_follows_the_cursor_back_through_the_message() {
    let tree = |driver: &Driver| {
        driver.text_in(driver.panes()[1].inner(ratatui::layout::Margin::new(1, 1)))
    };
    let mut driver = adapting(Method::Fgk, "aardvark");
    let after_three = tree(driver.press("e").write("aar"));
    assert_eq!(tree(driver.write("dv").press("Left Left")), after_three);
}
