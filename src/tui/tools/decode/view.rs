//! The bits, each word with its symbol, and the text unbroken.

use ratatui::layout::Rect;

use super::state::Decoder;
use crate::huffman::SymbolId;
use crate::huffman::decode::{DecodedWord, Meaning};
use crate::layout::{count_of, shorten};
use crate::lesson::corruption::Corruption;
use crate::lesson::totals::digit_name;
use crate::tui::canvas::{Canvas, Corner, Excerpt, Frame, Ink, span, text_field, top};
use crate::tui::panes::pairs::{Pair, Pairs};
use crate::tui::tools::coding::{SELECTED, WRONG, rows};

pub fn draw(canvas: &mut Canvas, pane: Rect, decoder: &Decoder) {
    let solution = &decoder.solution;
    let mut frame = Frame::plain(canvas, pane, "Decode");
    let [typing, middle, result] = rows(pane);
    let words = &decoder.decoded.words;
    let current = decoder.current();
    let namer = canvas.namer(solution.forest());
    let bits = decoder.field.text();
    let digit = digit_name(solution.recipe.arity);
    let is_symbol = |(decoded_word, _): &&(DecodedWord, usize)| {
        matches!(decoded_word.meaning, Meaning::Symbol(_))
    };
    let size = match decoder.table {
        None => count_of(bits.len(), digit),
        Some(_) => {
            let steps: usize = words
                .iter()
                .filter(is_symbol)
                .map(|(decoded_word, _)| decoded_word.digits.len())
                .sum();
            format!(
                "{}, against {} down the tree",
                count_of(decoder.decoded.lookups, "look-up"),
                count_of(steps, "step")
            )
        }
    };
    frame.caption(canvas, Corner::TopRight, &[span(size, Ink::Strong)]);
    let symbols = |symbols: &[SymbolId]| match symbols {
        [] => "nothing".into(),
        _ => shorten(
            &symbols
                .iter()
                .take(14)
                .map(|&symbol| namer.symbol(symbol))
                .collect::<String>(),
            13,
        ),
    };
    let dead_end = words
        .iter()
        .find(|(decoded_word, _)| decoded_word.meaning == Meaning::DeadEnd);
    let remark = match (
        &decoder.decoded.corruption,
        dead_end,
        words.last().map(|(decoded_word, _)| decoded_word),
    ) {
        (
            Some(Corruption {
                lost,
                instead,
                digits,
                is_back_in_step,
            }),
            ..,
        ) => {
            let ending = if *is_back_in_step {
                format!("back in step at {digit} {}", digits.end + 1)
            } else {
                "the damage runs to the end".into()
            };
            span(
                format!("{} now reads {}; {ending}", symbols(lost), symbols(instead)),
                Ink::Bad,
            )
        }
        (_, Some((decoded_word, _)), _) => span(
            format!(
                "{digit} {} leads nowhere in this tree",
                decoded_word.digits.end
            ),
            Ink::Bad,
        ),
        (.., Some(last)) if matches!(last.meaning, Meaning::Waiting(_)) => span(
            format!(
                "{} waiting for the rest of a word",
                count_of(last.digits.len(), digit)
            ),
            Ink::Plain,
        ),
        _ => span("", Ink::Plain),
    };
    frame.caption(canvas, Corner::BottomLeft, &[remark]);

    let damaged = decoder
        .decoded
        .corruption
        .as_ref()
        .map_or(0..0, |corruption| corruption.digits.clone());
    let suggestion = match decoder.table {
        None => format!(
            "type {digit}s, 0 to {}: each walks one edge",
            solution.recipe.arity.get() - 1
        ),
        Some(_) => "type bits, 0 to 1".into(),
    };
    text_field(
        canvas,
        typing,
        &decoder.field,
        &suggestion,
        &[(damaged.clone(), Ink::Bad)],
    );
    let pair = |place: usize| {
        let decoded_word = &words[place].0;
        let (label, ink) = match decoded_word.meaning {
            Meaning::Symbol(symbol) => (namer.symbol(symbol), Ink::of_symbol(symbol)),
            Meaning::Waiting(_) => ("waiting".into(), Ink::Faint),
            Meaning::DeadEnd => ("?".into(), WRONG),
        };
        let inks = match ink {
            _ if ink == WRONG || damaged.contains(&decoded_word.digits.start) => [WRONG; 2],
            Ink::Faint => [SELECTED, ink],
            _ if current == Some(place) => [SELECTED; 2],
            _ => [ink; 2],
        };
        Pair::new(
            span(&bits[decoded_word.digits.clone()], inks[0]),
            span(label, inks[1]),
        )
    };
    Pairs {
        count: words.len(),
        current,
        pair: &pair,
        goes_on: false,
    }
    .draw(canvas, middle);
    let end_of = |place: Option<usize>| place.map_or(0, |place| words[place].1);
    let lit = end_of(current.and_then(|place| place.checked_sub(1)))..end_of(current);
    Excerpt {
        text: &decoder.decoded.text,
        ink: Ink::Plain,
        marks: &[(lit, SELECTED)],
    }
    .draw(canvas, top(result, 1));
    let why = match decoder.table {
        None => "The code is prefix-free, so the first leaf reached is the right one.",
        Some(_) => "The code is prefix-free, so no two words claim the same entry.",
    };
    canvas.line(result, 1, &[span(why, Ink::Faint)]);
}
