//! Check, Proof, Compare and Quiz.

use super::*;

fn with_committee_typed() -> Driver {
    let mut driver = Driver::text("committee");
    driver
        .press("2 Enter")
        .write("000")
        .shows("Kraft sum 1/8")
        .shows("so far 6 bits");
    // The table lists m, t and e before c, o and i.
    for word in ["1111", "01", "10", "1110", "001"] {
        driver.press("Enter").write(word);
    }
    driver.press("Enter");
    driver
}

#[test]
fn a_typed_code_is_judged_with_its_cause_lit() {
    let mut driver = with_committee_typed();
    driver
        .shows("4 bits worse")
        .shows("Kraft sum 7/8")
        .shows("only one child");
    assert_eq!(driver.highlights(), ["t 2", "(3)", "o 1"]);
    driver
        .press("Down Down Down Down Enter Backspace")
        .shows("not prefix-free")
        .press("Esc u")
        .shows("4 bits worse");
}

#[test]
fn a_swap_shows_its_arithmetic_and_can_be_undone() {
    let mut driver = Driver::six_letters();
    driver
        .press("2 s")
        .shows("needs a whole prefix-free code")
        .press("b")
        .shows("identical");
    driver
        .press("s Down p s")
        .shows("(45 − 25) × (2 − 1) = +20")
        .shows("244 bits");
    driver
        .press("u")
        .shows("identical")
        .press("Down Down s Down p s")
        .shows("holds the other");
    driver
        .press("Esc Down s")
        .shows("a:45 is picked")
        .press("s")
        .lacks("picked");
}

#[test]
fn the_proof_runs_on_the_users_tree_or_else_the_fixed_code() {
    with_committee_typed()
        .press("3")
        .shows("this one needs 27 bits")
        .press("Right")
        .shows("total 24 bits")
        .press("End")
        .shows("to 23 bits");
    let mut driver = Driver::six_letters();
    let start = driver.press("3").shows("needs 300 bits").frame.clone();
    driver
        .press("]")
        .shows("count as one leaf")
        .press("End")
        .shows("from 300 bits to 224 bits");
    assert_eq!(driver.press("[ [ [ [ [ [").frame, start);
}

#[test]
fn the_proof_goes_on_to_the_knapsack_and_is_saved_as_slides() {
    let mut driver = Driver::six_letters();
    driver
        .press("3 End Right Right")
        .shows("greed: worth 160")
        .lacks("220");
    driver
        .press("Right Right")
        .shows("the best: worth 220")
        .shows("2/3 of C");
    driver
        .press("w")
        .write("proof.html")
        .shows("slides of the proof");
}

#[test]
fn saving_shows_the_command_that_opens_the_same_merge() {
    Driver::text("Go, go!")
        .press("t Right End Up Right Right Esc Home } ] ] w")
        .shows("huffscope --text 'Go, go!' --letters --ties merged-first");
    Driver::weights("5 2 1 1")
        .press("] ] w")
        .shows("huffscope -w 'a=5 b=2 c=1 d=1' --merge 2");
}

#[test]
fn letters_are_folded_in_the_settings_and_in_a_message() {
    let mut driver = Driver::text("Anna!");
    driver.press("t End Up Right Right").shows("total 4 bits");
    driver
        .press("Esc e")
        .write("n, a")
        .shows("NA")
        .press("Esc t End Up Right")
        .shows("total 10 bits");
}

#[test]
fn typed_words_outlive_other_screens_and_other_settings() {
    with_committee_typed()
        .press("1 t Down Down Right Esc 4 2")
        .shows("27 bits")
        .shows("o 1 1110");
    Driver::six_letters()
        .press("t End Up Up Up Up Up Right Esc 2")
        .shows("Check is for binary codes");
}

#[test]
fn compare_lists_the_rivals_and_opens_one() {
    let mut driver = Driver::weights("15 7 6 6 5");
    driver
        .press("4")
        .shows("huffman 87")
        .shows("shannon-fano 89")
        .shows("shannon 102")
        .shows("fixed 117");
    driver
        .press("Down Enter Right")
        .shows("Shannon–Fano works from the top down");
    Driver::text("kkkkmmp").press("4 Left Left Up")
        .shows("29 bits for the tree (30 as canonical lengths), 32 for a count, 10 of payload and 1 of padding")
        .shows("9 bytes against the original 7");
    Driver::text("abc")
        .press("4 Left Left Up")
        .shows("the text grows");
}

#[test]
fn the_quiz_hides_the_answers_explains_mistakes_and_keeps_score() {
    let mut driver = Driver::six_letters();
    driver
        .press("5")
        .shows("a:45 b:13 c:12 d:16 e:9 f:5")
        .lacks("Min-heap")
        .write("zz")
        .press("Enter")
        .shows("score 0 of 0");
    driver
        .press("^u")
        .write("f c")
        .press("Enter")
        .shows("weigh 17 together")
        .shows("score 0 of 1")
        .press("Enter");
    for answer in ["b c", "14 16", "25 30"] {
        driver
            .lacks("Min-heap")
            .write(answer)
            .press("Enter")
            .shows("Right")
            .press("Enter");
    }
    driver
        .lacks("1101")
        .lacks("224")
        .write("1")
        .press("Enter Enter")
        .write("z")
        .press("Enter Enter");
    driver.write("224").press("Enter Enter");
    for slot in ["4", "3"] {
        driver
            .shows("Min-heap")
            .write(slot)
            .press("Enter")
            .shows("Right")
            .press("Enter");
    }
    driver
        .shows("You got 6 of 9 right")
        .press("1 5")
        .shows("score 6 of 9");
    driver.press("n").shows("--seed 1").shows("score 0 of 0");
}

#[test]
fn a_letter_starts_an_answer_and_no_key_gives_it_away() {
    for letter in ["d", "e", "q"] {
        Driver::six_letters()
            .press("5")
            .press(letter)
            .shows(&format!("> {letter}"))
            .lacks("(100)");
    }
    Driver::six_letters()
        .press("5 Esc d")
        .shows("would show the finished tree")
        .lacks("(100)");
}

#[test]
fn two_trees_can_be_picked_as_an_answer() {
    let mut driver = Driver::six_letters();
    driver
        .press("5 Left Left Enter Enter")
        .shows("> e:9 f:5 ✓ Right");
    driver
        .press("Enter")
        .click("c:12")
        .click("d:16")
        .shows("weigh 28 together");
}

#[test]
fn an_answer_outlives_the_retyping_of_its_source() {
    let mut driver = with_committee_typed();
    driver
        .press("i ^u")
        .write("committee")
        .press("Enter")
        .shows("4 bits worse");
}

#[test]
fn pasted_lines_are_the_words_of_the_symbols_in_turn() {
    let mut driver = Driver::weights("5 2 1");
    driver
        .press("2 Enter")
        .send(Event::Burst("0\n10\n11\n1\n".into()))
        .shows("No symbol is left for line 4");
    driver
        .send(Event::Burst("0\n10\n11\n".into()))
        .shows("optimal, 11 bits");
}

#[test]
fn a_message_is_encoded_with_the_code_on_show() {
    with_committee_typed()
        .press("e")
        .write("to")
        .shows("11111110")
        .press("Esc")
        .shows("4 bits worse");
}

#[test]
fn a_fold_and_its_selection_outlive_the_swaps_of_the_proof() {
    let mut driver = Driver::six_letters();
    driver
        .press("3 Down Down Down c")
        .shows("▸")
        .press("End")
        .shows("▸")
        .press("Home")
        .shows("▸");
}

#[test]
fn a_pasted_code_is_shown_as_it_is_read_before_it_is_checked() {
    Driver::weights("5 2 1")
        .press("2 Enter")
        .send(Event::paste("a: 0\nb: 10"))
        .shows("no word for \"c\"")
        .press("^u")
        .send(Event::paste("Week 3\n{'c': '11', 'a': '0', 'b': '10'}"))
        .shows("as it is read")
        .shows("Read c=11 a=0 b=10")
        .shows("line 1 (\"Week 3\")")
        .lacks("optimal")
        .press("Enter")
        .shows("optimal, 11 bits");
}

#[test]
fn compare_has_pages_for_figures_blocks_and_every_right_answer() {
    Driver::weights("0.8 0.2")
        .press("4 Right")
        .shows("efficiency 72.19%")
        .press("Right")
        .shows("3 8 0.7280 99.17%")
        .shows("4 16 0.7408 97.45%")
        .press("Down Enter End")
        .shows("0.78 bits per symbol");
    Driver::text("abababab")
        .press("4 Right Right")
        .shows("2 1 0.5000")
        .shows("depend on each other");
    Driver::weights("6 3 3 2 1")
        .press("4 Left")
        .shows("1 3 2 4 4")
        .shows("4 lists of code lengths")
        .press("Enter End")
        .shows("33 bits");
}

#[test]
fn merging_by_hand_shows_each_price_and_ends_in_check() {
    let mut driver = Driver::weights("1 1 1 5");
    driver
        .press("m")
        .shows("total so far 0, best still reachable 13");
    driver
        .click("d:5")
        .click("a:1")
        .shows("d:5 + a:1 = 6")
        .shows("costs 3 bits more")
        .shows("16 (+3)");
    driver
        .press("u")
        .lacks("+3")
        .press("Right Enter Enter")
        .shows("a tie with c:1, and either choice is free");
    driver
        .press("Esc m Enter Enter Enter Enter")
        .shows("The tree is finished");
    driver.press("Enter").shows("Right:").shows("a 1 000");
}

#[test]
fn lengths_or_a_header_can_be_checked() {
    let mut driver = Driver::weights("5 2 1");
    driver
        .press("2 a Tab")
        .write("1 1 2")
        .shows("Kraft sum is 5/4");
    driver
        .press("^u")
        .write("2 2 1")
        .press("Enter")
        .shows("Not optimal");
    driver
        .press("a Tab Tab")
        .write("10a10b0c")
        .press("Enter")
        .shows("optimal, 11 bits");
}

#[test]
fn every_screen_and_dialog_is_left_by_a_number() {
    for there in ["2", "3", "4", "5", "t", "x", "?", "m", "5 2 5"] {
        Driver::six_letters()
            .press(there)
            .press("1")
            .shows("the goal")
            .lacks("Note");
    }
}

#[test]
fn a_bit_typed_before_enter_gets_a_hint() {
    Driver::six_letters()
        .press("2 0")
        .shows("Press Enter first");
}
