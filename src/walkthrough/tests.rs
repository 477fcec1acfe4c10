//! What every walkthrough must keep to.

use proptest::prelude::*;

use super::chapters::ProofWalk;
use super::*;
use crate::huffman::tests::{recipes, seeded, solve, weights};
use crate::huffman::{Coding, Convention, Recipe, Solution, Unit};
use crate::input::count_text;
use crate::input::reader::write_weights;
use crate::layout::Charset;
use crate::lesson::proof::Proof;

/// Returns all that is on show, as text.
fn picture(walk: &dyn Walkthrough) -> String {
    let stage = walk.stage();
    let words: Vec<_> = stage
        .forest
        .alphabet
        .ids()
        .map(|id| stage.word(id))
        .collect();
    let queue = match walk.method_pane(Charset::Terminal) {
        MethodPane::Queue(cursor) => Some((
            cursor.queue().entries().collect::<Vec<_>>(),
            cursor.comparisons(),
        )),
        MethodPane::Nothing
        | MethodPane::Knapsack { .. }
        | MethodPane::Unordered(_)
        | MethodPane::Worktable(_)
        | MethodPane::Coins(_)
        | MethodPane::Encoding { .. }
        | MethodPane::Decoding { .. }
        | MethodPane::Decoded(_)
        | MethodPane::Bits(_)
        | MethodPane::File { .. } => None,
    };
    format!(
        "{:?}",
        (walk.position(), words, &stage.marks, stage.total, queue)
    )
}

/// Returns what `look` sees at every stop from here to the end.
fn at_every_stop<T>(
    walk: &mut dyn Walkthrough,
    stride: Stride,
    look: impl Fn(&dyn Walkthrough) -> T,
) -> Vec<T> {
    let mut seen = vec![look(walk)];
    while walk.position() != StepPosition::after(walk.last_step()) {
        walk.travel(Travel::Forward(stride));
        seen.push(look(walk));
    }
    seen
}

fn sentences(weights: &[u64], recipe: Recipe, stride: Stride) -> Vec<String> {
    let mut story = Story::of(&Coding::Static(solve(weights, recipe)));
    at_every_stop(&mut story, stride, |walk| {
        walk.narrate(stride, Charset::Terminal).to_string()
    })
}

fn walkthroughs() -> impl Strategy<Value = (Vec<u64>, Recipe, bool)> {
    (weights(16), recipes(), prop::bool::weighted(0.2))
}

fn start((weights, recipe, is_proof): &(Vec<u64>, Recipe, bool)) -> Box<dyn Walkthrough> {
    if *is_proof {
        Box::new(ProofWalk::new(Proof::unless_huffman(&solve(
            weights,
            Recipe::default(),
        ))))
    } else {
        Box::new(Story::of(&Coding::Static(solve(weights, *recipe))))
    }
}

#[test]
fn a_tie_is_told_with_its_rival_and_its_rule() {
    let mut ties = sentences(&[2, 3, 5, 20], Recipe::default(), Stride::Operation);
    ties.retain(|sentence| sentence.contains(" ties "));
    assert_eq!(ties.len(), 1, "{ties:?}");
    for part in ["c:5", "a+b:5", "waited longest"] {
        assert!(ties[0].contains(part), "{ties:?}");
    }
}

fn story_of_text(text: &str, unit: Unit) -> Story {
    let alphabet = count_text(text.as_bytes(), unit.into()).unwrap().alphabet;
    Story::of(&Solution::huffman(alphabet, Convention::default()).into())
}

fn table(walk: &dyn Walkthrough) -> String {
    write_weights(walk.stage().forest.alphabet)
}

#[test]
fn the_first_join_of_a_text_is_four_operations_from_the_start() {
    let mut story = story_of_text("the quick brown fox jumps over the lazy dog", Unit::Char);
    let sentences = at_every_stop(&mut story, Stride::Operation, |walk| {
        walk.narrate(Stride::Operation, Charset::Terminal)
            .to_string()
    });
    assert_eq!(
        sentences
            .iter()
            .position(|sentence| sentence.contains("q:1 and i:1 join")),
        Some(4)
    );
    for term in ["weight", "min-heap", "prefix-free"] {
        assert!(
            sentences.iter().any(|sentence| sentence.contains(term)),
            "{term}"
        );
    }
    for sentence in sentences {
        assert!(!sentence.contains("slot"), "{sentence}");
        assert!(textwrap::wrap(&sentence, 76).len() <= 2, "{sentence}");
    }
}

#[test]
fn every_whole_merge_gives_its_sum() {
    let told = sentences(&[45, 13, 12, 16, 9, 5], Recipe::default(), Stride::Merge);
    let sums = [
        "5 + 9 = 14",
        "12 + 13 = 25",
        "14 + 16 = 30",
        "25 + 30 = 55",
        "45 + 55 = 100",
    ];
    for (sentence, sum) in told[1..].iter().zip(sums) {
        assert!(sentence.contains(sum), "{sentence}");
    }
}

#[test]
fn a_text_is_counted_a_symbol_at_a_time_and_a_long_one_only_at_its_start() {
    let mut story = story_of_text("abba", Unit::Char);
    story.travel(Travel::Start);
    let tables = at_every_stop(&mut story, Stride::Comparison, table);
    assert_eq!(tables[..4], ["a=1", "a=1 b=1", "a=1 b=2", "a=2 b=2"]);
    // What is kept ends inside a word, at what looks like "a".
    let mut story = story_of_text(
        &format!("a {}", "aaa ".repeat(1000)).replacen("a ", "a  ", 1),
        Unit::Word,
    );
    assert_eq!(table(&story), "a=1 \"  \"=1 aaa=1000 \" \"=1000");
    story.travel(Travel::Back(Stride::Comparison));
    assert_eq!(table(&story), "a=1 \"  \"=1 aaa=511 \" \"=511");
}

#[test]
fn chapters_are_reached_in_order_from_either_end() {
    use Chapter::{Codes, Count, Decode, Encode, Heap, Merge, Store};
    let mut story = story_of_text("mississippi", Unit::Char);
    // Encoding and decoding each have a stop at their outcome, and storing has one at the file.
    let chapters = [
        Count, Heap, Merge, Codes, Encode, Encode, Decode, Decode, Store, Store,
    ];
    for &expected in &chapters[1..] {
        story.travel(Travel::NextChapter);
        assert_eq!(story.chapter(), expected);
    }
    for &expected in chapters.iter().rev().skip(1) {
        story.travel(Travel::PreviousChapter);
        assert_eq!(story.chapter(), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_way_there_shows_the_same_as_going_straight(
        walkthrough in walkthroughs(),
        moves in prop::collection::vec((0..8u8, 0..120usize), 0..40),
    ) {
        let straight = at_every_stop(&mut *start(&walkthrough), Stride::Comparison, picture);
        let mut walk = start(&walkthrough);
        for (kind, number) in moves {
            let stride = [Stride::Comparison, Stride::Operation, Stride::Merge][number % 3];
            walk.travel(match kind {
                0 => Travel::ToStep(number),
                1..4 => Travel::Back(stride),
                _ => Travel::Forward(stride),
            });
            prop_assert!(straight.contains(&picture(&*walk)));
        }
    }

    #[test]
    fn rewinding_retraces_every_stop(walkthrough in walkthroughs()) {
        for stride in [Stride::Comparison, Stride::Operation, Stride::Merge] {
            let mut walk = start(&walkthrough);
            for expected in at_every_stop(&mut *walk, stride, picture).into_iter().rev() {
                prop_assert_eq!(picture(&*walk), expected);
                walk.travel(Travel::Back(stride));
            }
        }
    }

    #[test]
    fn every_sentence_fits_the_small_screen_and_can_be_spelled_in_ascii(
        weights in weights(9),
        recipe in recipes(),
    ) {
        for stride in [Stride::Comparison, Stride::Operation, Stride::Merge] {
            for sentence in sentences(&weights, recipe, stride) {
                prop_assert!(textwrap::wrap(&sentence, 76).len() <= 3, "{sentence}");
                prop_assert!(
                    !Charset::Ascii.spell(&sentence).contains("U+"),
                    "{sentence}"
                );
            }
        }
    }
}
