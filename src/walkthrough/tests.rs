//! What every walkthrough must keep to.

use proptest::prelude::*;

use super::chapters::ProofWalk;
use super::*;
use crate::huffman::Recipe;
use crate::huffman::tests::{recipes, seeded, solve, weights};
use crate::layout::Charset;
use crate::lesson::proof::Proof;

/// All that is on show, as text.
fn picture(walk: &dyn Walkthrough) -> String {
    let stage = walk.stage();
    let words: Vec<_> = stage
        .forest
        .alphabet
        .ids()
        .map(|id| stage.word(id))
        .collect();
    let queue = match walk.working(Charset::Terminal) {
        Working::Queue(cursor) => Some((
            cursor.queue().entries().collect::<Vec<_>>(),
            cursor.comparisons(),
        )),
        Working::Ledger(_) | Working::Coins { .. } | Working::Bits(_) | Working::Totals(_) => None,
    };
    format!(
        "{:?}",
        (walk.position(), words, &stage.marks, stage.total, queue)
    )
}

/// What `look` sees at every stop from here to the end.
fn at_every_stop<T>(
    walk: &mut dyn Walkthrough,
    stride: Stride,
    look: impl Fn(&dyn Walkthrough) -> T,
) -> Vec<T> {
    let mut seen = vec![look(walk)];
    while !walk.is_at_end() {
        walk.travel(Travel::Forward(stride));
        seen.push(look(walk));
    }
    seen
}

fn sentences(weights: &[u64], recipe: Recipe, stride: Stride) -> Vec<String> {
    let mut story = Story::of(&solve(weights, recipe));
    at_every_stop(&mut story, stride, |walk| {
        walk.narrate(stride, Charset::Terminal)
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
        Box::new(Story::of(&solve(weights, *recipe)))
    }
}

#[test]
fn a_tie_is_told_with_its_rival_and_its_rule() {
    let mut ties = sentences(&[2, 3, 5, 20], Recipe::default(), Stride::Operation);
    ties.retain(|sentence| sentence.contains(" ties "));
    assert_eq!(ties.len(), 1, "{ties:?}");
    for part in ["c:5", "(5)", "older"] {
        assert!(ties[0].contains(part), "{ties:?}");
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
