//! Screens that have been looked at stay as they are.

use insta::assert_snapshot;

use super::*;

const SENTENCE: &str = "she sells sea shells by the sea shore";

#[test]
fn the_six_letters() {
    let mut driver = Driver::six_letters();
    assert_snapshot!("six_letters_start", driver.screen());
    assert_snapshot!(
        "six_letters_projected",
        driver.resize(64, 18).press("] ]").screen()
    );
    assert_snapshot!(
        "six_letters_roomy",
        driver.resize(120, 36).press("Right Right Right").screen()
    );
}

#[test]
fn every_chapter_of_a_pangram() {
    let mut driver = Driver::text(PANGRAM);
    let chapters = [
        ("goal", "Home"),
        ("count", ". . . . . . . . . . . . ."),
        ("heap", "Right Right"),
        ("merge", "] ] ] ] ] ] ] ] ] ] ] ] ] ] ] ] ] ]"),
        ("codes", "} Right Right Right"),
        ("text", "End"),
    ];
    for (chapter, keys) in chapters {
        assert_snapshot!(format!("pangram_{chapter}"), driver.press(keys).screen());
    }
}

#[test]
fn every_other_screen_and_tool_with_a_sentence() {
    let screens = [
        ("check", "2 b"),
        ("proof", "3 Right Right"),
        ("compare", "4"),
        ("quiz", "5"),
        ("encode", "e"),
        ("decode", "d 0 1 1 1 0 0 0"),
        ("source", "i"),
        ("settings", "t"),
        ("examples", "x"),
        ("terms", "? Tab"),
    ];
    for (screen, keys) in screens {
        assert_snapshot!(
            format!("sentence_{screen}"),
            Driver::text(SENTENCE).press(keys).screen()
        );
    }
}
