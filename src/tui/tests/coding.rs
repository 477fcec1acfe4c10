//! Encoding and decoding as you type.

use super::*;

#[test]
fn a_message_is_encoded_beside_its_other_sizes() {
    let mut driver = Driver::six_letters();
    driver
        .press("e")
        .write("abaca")
        .shows("a b a c a 0 101 0 100 0 as sent: 010101000")
        .shows("9 bits, against 40 in ASCII and 15 at a fixed length");
    assert!(driver.press("Left").highlights().contains(&"c:12".into()));
    driver
        .press("End Tab")
        .shows("> 010101000")
        .shows("a b a c a decoded: abaca")
        .press("Tab Esc e")
        .shows("> abaca");
}

#[test]
fn a_symbol_without_a_code_is_marked_until_the_message_becomes_the_source() {
    let mut driver = Driver::six_letters();
    driver
        .press("e")
        .write("committee")
        .shows("No code for o, m, i and 1 more. There are codes for a b c d e f.")
        .shows("Press Ctrl-S")
        .lacks("against")
        .shows("100 ? ? ? ? ? ? 1101");
    driver
        .press("^s")
        .lacks("No code")
        .shows("23 bits, against 72 in ASCII and 27 at a fixed length");
}

#[test]
fn each_bit_walks_one_edge() {
    let mut driver = Driver::six_letters();
    driver
        .press("d")
        .write("001011101")
        .shows("a a b e decoded: aabe")
        .write("11")
        .shows("2 bits are waiting");
    for (keys, node) in [
        ("End", "(30)"),
        ("Left", "(55)"),
        ("Left", "e:9"),
        ("Left", "(14)"),
        ("Home", "(100)"),
    ] {
        assert!(
            driver.press(keys).highlights().contains(&node.into()),
            "{node}"
        );
    }
    driver
        .write("2")
        .shows("Only 0 and 1 go here")
        .shows("11 bits");
}

#[test]
fn one_wrong_bit_shows_its_damage_and_the_recovery() {
    // a b e a c = 0 101 1101 0 100.
    let mut driver = Driver::six_letters();
    driver
        .press("d")
        .write("010111010100")
        .press("Home Right Right ^f")
        .shows("b now reads d. Decoding is back in step at bit 5");
    // Without its first bit, b e a c is left.
    driver
        .press("f")
        .lacks("now reads")
        .press("Home Del")
        .shows("The change loses a. Decoding is back in step at bit 1");
    driver.press("^u 1 1 ^f").shows("make no whole code yet");
}

#[test]
fn a_paste_is_one_edit_with_its_newlines_mended_and_its_size_limited() {
    let mut driver = Driver::six_letters();
    driver.send(Event::Paste("q i".into())).shows("the goal");
    driver
        .press("i")
        .send(Event::paste("a\r\nb\rc"))
        .shows("> b\\n c")
        .shows("\\n 2");
    driver
        .send(Event::Paste("x".repeat(1 << 20)))
        .shows("limit")
        .shows("5 characters, 4 different");
}

#[test]
fn alt_keys_edit_words() {
    let mut driver = Driver::six_letters();
    driver
        .press("i")
        .write("brown fox")
        .press("M-b M-b")
        .write("quick ");
    driver.shows("> quick brown fox");
    driver.press("M-f M-Backspace").shows("> quick fox");
    driver.press("Home M-d").lacks("quick").shows("fox");
}

#[test]
fn an_enter_inside_a_burst_is_pasted_and_one_at_its_end_is_pressed() {
    let mut driver = Driver::six_letters();
    driver
        .send(Event::Burst("ione\nquit\n".into()))
        .shows("9 characters");
    driver
        .press("^u")
        .send(Event::Burst("committee\n".into()))
        .shows("takes 72 bits");
}

#[test]
fn keys_that_queue_up_have_the_effect_of_the_same_keys_one_by_one() {
    let keys = "] ] Right Down z z e f a Left d e Backspace End Tab 1 Esc Down f Left Left";
    let events: Vec<_> = keys
        .split(' ')
        .map(|name| Event::Key(Key::Plain(key_code(name))))
        .collect();
    assert_eq!(
        Driver::six_letters().send_all(&events).frame,
        Driver::six_letters().press(keys).frame
    );
}

#[test]
fn a_pasted_table_is_offered_as_weights() {
    let offer = "looks like a table";
    let mut driver = Driver::six_letters();
    driver
        .press("i")
        .send(Event::paste("two lines\nof text"))
        .lacks(offer);
    driver
        .press("^u")
        .send(Event::paste("letter\tcount\nx\t5\ny\t2\nz\t1\n"))
        .shows(offer);
    driver
        .press("Tab")
        .lacks(offer)
        .shows("x:5")
        .shows("total 11 bits");
}

#[test]
fn a_list_shows_its_entries_and_all_its_notices_before_it_is_accepted() {
    Driver::six_letters()
        .press("i")
        .send(Event::paste("x 5\ny 2\nz 0\nTotal 7"))
        .press("Tab")
        .shows("Read x=5 y=2 z=0")
        .shows("Total 7")
        .shows("no code for \"z\"");
}

#[test]
fn a_table_decodes_a_word_in_one_look() {
    let mut driver = Driver::six_letters();
    driver
        .press("d ^t")
        .shows("0 fills 8 for a")
        .shows("1101 e 4");
    driver
        .write("1010")
        .press("Left")
        .shows("Look at 4 bits: 1010. Its entry says b, of length 3");
    driver
        .shows("2 look-ups, against 4 steps")
        .press("^t")
        .shows("Code tree");
    let doubling =
        |count: u32| Vec::from_iter((0..count).map(|power| (1u32 << power).to_string())).join(" ");
    Driver::weights(&doubling(11))
        .press("d ^t")
        .write("0000000001")
        .shows("Second table, after 00000000")
        .shows("2 look-ups");
    Driver::weights(&doubling(18))
        .press("d ^t")
        .shows("too large");
}

#[test]
fn an_unbound_alt_key_in_a_field_is_esc_and_then_the_key() {
    Driver::six_letters().press("i M-2").shows("Verdict");
}

#[test]
fn a_stray_character_in_a_burst_of_bits_costs_only_itself() {
    Driver::six_letters()
        .press("d")
        .send(Event::Burst("011x01".into()))
        .shows("> 01101")
        .shows("\"x\" was left out");
}

#[test]
fn what_was_cut_can_be_put_back_after_more_typing() {
    let mut driver = Driver::six_letters();
    driver
        .press("i")
        .write("brown fox")
        .press("^w ^b")
        .write("ie")
        .press("^y")
        .shows("> browniefox");
    driver
        .press("^u")
        .send(Event::Paste("x".repeat(600_000)))
        .press("^u ^y ^y")
        .shows("limit")
        .shows("600000");
}

#[test]
fn typing_replaces_the_old_text_and_an_arrow_keeps_it() {
    let typed = |keys: &str| Driver::text("old").press(keys).write("X").screen();
    for (keys, field) in [
        ("i", "> X "),
        ("i Right", "> oldX "),
        ("i Left", "> Xold "),
        ("i Backspace", "> X "),
    ] {
        assert!(typed(keys).contains(field), "{keys}");
    }
    Driver::text("old").press("i X ^y").shows("> Xold");
}

#[test]
fn esc_takes_an_edit_of_the_source_back_with_the_step_that_was_left() {
    let mut driver = Driver::text(PANGRAM);
    let left = driver.press("] ] ] Right").screen();
    for keys in ["i ^u", "i n e w", "i Tab x =", "i Right ^j a"] {
        assert_eq!(driver.press(keys).press("Esc").screen(), left, "{keys}");
    }
    driver.press("i").shows(&format!("> {PANGRAM}"));
}

#[test]
fn a_text_can_have_a_second_line() {
    let mut driver = Driver::text("old");
    driver
        .press("i")
        .shows("Ctrl-J new line")
        .write("one")
        .press("^j")
        .write("quit")
        .press("M-Enter")
        .write("3");
    let [(_, second), (_, third)] = ["quit\\n", "│   3  "].map(|line| driver.place_of(line));
    assert_eq!(third, second + 1);
    driver.press("Enter").shows("takes 80 bits");
}
