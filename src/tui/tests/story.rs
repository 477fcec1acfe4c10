//! The chapters, and what is said in them.

use super::*;
use crate::huffman::{Code, Solution, Word};

#[test]
fn the_first_join_of_a_text_is_four_presses_away() {
    Driver::text(PANGRAM)
        .shows("the quick brown fox")
        .shows("takes 344 bits")
        .press("Right Right Right Right")
        .shows("q:1 and i:1 join");
}

#[test]
fn the_finest_step_counts_one_character() {
    Driver::text("LOSSLESS")
        .press("Home . . .")
        .shows("count 4 of 8")
        .shows("[L:1] [O:1] [S:2]")
        .lacks("E:1")
        .press(",")
        .shows("L:1 O:1 S:1");
}

#[test]
fn braces_go_from_chapter_to_chapter_and_back() {
    let mut driver = Driver::text("mississippi river");
    let mut screens = vec![driver.screen()];
    for status in [
        "ordering",
        "merge 1 of 7",
        "code 1 of 8",
        "character 0 of 17",
        "the result",
        "bit 0 of 46",
        "decoded",
    ] {
        screens.push(driver.press("}").shows(status).screen());
    }
    for screen in screens.iter().rev() {
        assert_eq!(&driver.screen(), screen);
        driver.press("{");
    }
}

#[test]
fn the_text_ends_in_bits_beside_its_other_sizes() {
    // Wikipedia's figures for its example sentence, and 36 characters of 8 and of 4 bits.
    Driver::text("this is an example of a huffman tree")
        .press("End")
        .shows("t h i s")
        .shows("ASCII, 8 bits each 288 bits")
        .shows("fixed, 4 bits each 144 bits")
        .shows("Huffman 135 bits")
        .shows("The text took 288 bits and now takes 135 bits: that saves 53.1%");
}

#[test]
fn the_text_moves_on_to_the_word_that_is_read() {
    Driver::text(PANGRAM)
        .press("End Left")
        .shows("␣ d o g")
        .shows("110 10010 1011 10011");
}

#[test]
fn a_message_that_gains_nothing_is_told_why() {
    let reason = "rare in the source";
    Driver::six_letters()
        .press("e a b")
        .lacks(reason)
        .press("^u f e e")
        .shows(reason);
}

#[test]
fn the_totals_are_not_under_the_title_of_the_heap() {
    Driver::six_letters()
        .press("End")
        .shows("Totals")
        .lacks("Min-heap");
}

#[test]
fn the_help_explains_the_terms() {
    let mut driver = Driver::six_letters();
    driver.resize(120, 36).press("? Tab");
    for term in ["weight", "total", "prefix-free", "entropy"] {
        driver.shows(term);
    }
}

#[test]
fn leaving_a_field_returns_to_the_step_that_was_left() {
    let mut driver = Driver::text(PANGRAM);
    let left = driver.press("] ] ] Right").screen();
    for keys in ["e", "e f o x", "d 0 1", "t", "i"] {
        assert_eq!(driver.press(keys).press("Esc").screen(), left, "{keys}");
    }
}

#[test]
fn encoding_shows_the_source_until_something_is_typed() {
    Driver::text("committee")
        .press("e")
        .shows("c o m m i t t e e")
        .shows("23 bits")
        .write("me")
        .lacks("c o m m")
        .shows("> me");
}

#[test]
fn a_clash_is_named_before_the_other_words_are_typed() {
    Driver::six_letters()
        .press("2 Enter 0 Enter 0 1")
        .shows("a = 0 is the start of b = 01")
        .lacks("no room");
}

#[test]
fn a_forest_is_written_in_the_order_on_show() {
    let folder = tempfile::tempdir().unwrap();
    for (keys, order) in [
        ("] w", "c:12 b:13 f:5 e:9 d:16 a:45"),
        ("] f w", "a:45 c:12 b:13 f:5 e:9 d:16"),
    ] {
        let path = folder.path().join(format!("{}.txt", keys.len()));
        Driver::six_letters()
            .press(keys)
            .write(path.to_str().unwrap())
            .press("Enter");
        let drawing = std::fs::read_to_string(path).unwrap();
        let column = |leaf: &str| {
            drawing
                .lines()
                .find_map(|line| Some(width(&line[..line.find(leaf)?])))
        };
        let columns: Option<Vec<_>> = order.split(' ').map(column).collect();
        assert!(columns.unwrap().is_sorted(), "{drawing}");
    }
}

#[test]
fn past_the_result_the_tree_is_written_and_the_file_is_shown() {
    Driver::text("aab")
        .press("End")
        .press("} } } Right")
        .shows("b+a:3 is no leaf: write 0")
        .press("Right")
        .shows("0 1 01100010")
        .press("Right")
        .shows("header 19 bits")
        .shows("As text: 01b1a")
        .press("Right Right Right Right")
        .shows("58 ac 20 00 00")
        .shows("00 78")
        .shows("2 bits of padding")
        .press("End")
        .shows("the result");
    Driver::text("aab")
        .press("t End Up Up Right Esc End } } } } Right")
        .shows("ending with the code of EOF")
        .lacks("count 32");
}

#[test]
fn thirds_and_quarters_have_one_notation() {
    Driver::weights("1/3,1/3,1/4,1/12")
        .press("End")
        .shows("c 1/4")
        .shows("c:1/4")
        .lacks("0.25");
}

#[test]
fn the_text_is_encoded_a_symbol_at_a_time_and_read_back_a_bit_at_a_time() {
    // In aab, b is the lighter and gets 0.
    let mut driver = Driver::text("aab");
    driver
        .press("} } } } Right Right Right")
        .shows("character 3 of 3")
        .shows("a a b 1 1 0")
        .shows("24 bits")
        .shows("To write b, go from the root to its leaf: left. That is 0.");
    driver
        .press("Right Right")
        .shows("bit 0 of 3")
        .shows("110")
        .press("Right")
        .shows("1 10 a")
        .shows("no other code can start with 1");
    driver
        .press("Right Right Right")
        .shows("decoded: aab")
        .shows("prefix-free");
}

#[test]
fn a_code_that_is_not_prefix_free_is_not_said_to_be_efficient() {
    let source = Source::from_draft(Draft::Weights("a=1 b=1".into()), Framing::default()).unwrap();
    let mut code = Code::empty(2);
    for (symbol, word) in source.alphabet.ids().zip(["0", "01"]) {
        code.set(symbol, Word::from_bits(word).unwrap());
    }
    let solution = Solution::given(source.alphabet.clone(), &code, Default::default());
    Driver::on(CodedSource::new(
        source,
        solution.into(),
        Framing::default(),
    ))
    .resize(120, 36)
    .shows("not prefix-free: 0 for a is the start of 01 for b")
    .lacks("efficiency");
}

#[test]
fn probabilities_speak_of_bits_per_symbol() {
    Driver::weights("0.4,0.2,0.2,0.1,0.1")
        .press("End")
        .shows("This code takes 2.2 bits per symbol, where")
        .shows("Huffman 2.2 bits")
        .lacks("total");
}

#[test]
fn the_title_of_the_forest_is_true_while_a_new_tree_is_out_of_the_heap() {
    Driver::six_letters()
        .press("] ] ] Right Right Right")
        .lacks("lightest first")
        .press("Right")
        .shows("lightest first");
}

#[test]
fn a_long_text_is_not_said_to_be_back_when_only_its_start_is() {
    Driver::text(&PANGRAM.repeat(3))
        .press("End } }")
        .shows("The start is back");
}
