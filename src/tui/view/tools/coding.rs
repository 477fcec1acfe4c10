//! Encode and Decode: the field, each symbol with its word, and the result unbroken.

use ratatui::layout::Rect;

use crate::huffman::decode::Meaning;
use crate::huffman::{Solution, SymbolId};
use crate::layout::{count_of, pad, shorten, width};
use crate::lesson::corruption::Corruption;
use crate::lesson::totals::digit_name;
use crate::tui::app::tools::{Decoder, Encoder};
use crate::tui::areas::{cut_left, padded};
use crate::tui::view::canvas::{Canvas, Span, below, span, top};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Excerpt, Frame, field};
use crate::walkthrough::Role;

const SELECTED: Ink = Ink::Marked(Role::Selected);
const WRONG: Ink = Ink::Marked(Role::Wrong);
const LONGEST_WORD_SHOWN: usize = 24;

/// The field's row, the two rows of pairs, and the row of the result.
fn rows(pane: Rect) -> [Rect; 3] {
    let mut indented = below(padded(pane), 1);
    cut_left(&mut indented, 2);
    [
        top(padded(pane), 1),
        top(indented, 2),
        top(below(indented, 2), 1),
    ]
}

pub fn encode(canvas: &mut Canvas, pane: Rect, encoder: &Encoder, solution: &Solution) {
    let mut frame = Frame::over(canvas, pane, "Encode");
    let [typing, middle, result] = rows(pane);
    let pieces = &encoder.pieces;
    let current = encoder.current();
    let namer = canvas.namer(solution.forest());
    let sizes = [
        span(
            count_of(encoder.bits.len(), digit_name(solution.recipe.arity)),
            Ink::Strong,
        ),
        span(
            format!(
                "   fixed {}",
                (pieces.len() - encoder.uncoded) * solution.figures.fixed_length
            ),
            Ink::Plain,
        ),
        span(
            format!("   UTF-8 {}", 8 * encoder.field.text().len()),
            Ink::Plain,
        ),
    ];
    _ = frame.caption(canvas, Corner::TopRight, &sizes)
        || frame.caption(canvas, Corner::TopRight, &sizes[..1]);
    if encoder.uncoded > 0 {
        let problem = [
            span(
                format!("{} without a code", count_of(encoder.uncoded, "symbol")),
                Ink::Bad,
            ),
            span(": Ctrl-S builds a code for this message", Ink::Plain),
        ];
        _ = frame.caption(canvas, Corner::BottomLeft, &problem)
            || frame.caption(canvas, Corner::BottomLeft, &problem[..1]);
    }

    let reach = usize::from(pane.width);
    let nearby = pieces
        .iter()
        .skip(current.unwrap_or(0).saturating_sub(reach))
        .take(2 * reach);
    let uncoded: Vec<_> = nearby
        .filter(|piece| piece.bits.is_empty())
        .map(|piece| (piece.token.bytes.clone(), Ink::Bad))
        .collect();
    field(canvas, typing, &encoder.field, "type a message", &uncoded);
    let charset = canvas.charset;
    pairs(canvas, middle, pieces.len(), current, |place| {
        let piece = &pieces[place];
        let label = piece.token.symbol.as_ref().map_or_else(
            |unknown| shorten(&charset.label(unknown), 18),
            |&id| namer.symbol(id),
        );
        match &encoder.bits[piece.bits.clone()] {
            "" => [span(label, WRONG), span("?", WRONG)],
            word if current == Some(place) => [span(label, SELECTED), span(word, SELECTED)],
            word => [span(label, Ink::Strong), span(word, Ink::Accent)],
        }
    });
    let lit = current.map_or(0..0, |place| pieces[place].bits.clone());
    Excerpt {
        text: encoder.bits.as_bytes(),
        ink: Ink::Plain,
        marks: &[(lit, SELECTED)],
    }
    .draw(canvas, result);
}

pub fn decode(canvas: &mut Canvas, pane: Rect, decoder: &Decoder, solution: &Solution) {
    let mut frame = Frame::over(canvas, pane, "Decode");
    let [typing, middle, result] = rows(pane);
    let readings = &decoder.readings;
    let current = decoder.current();
    let namer = canvas.namer(solution.forest());
    let bits = decoder.field.text();
    let digit = digit_name(solution.recipe.arity);
    frame.caption(
        canvas,
        Corner::TopRight,
        &[span(count_of(bits.len(), digit), Ink::Strong)],
    );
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
    let dead_end = readings
        .iter()
        .find(|(reading, _)| reading.meaning == Meaning::DeadEnd);
    let remark = match (
        &decoder.corruption,
        dead_end,
        readings.last().map(|(reading, _)| reading),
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
        (_, Some((reading, _)), _) => span(
            format!("{digit} {} leads nowhere in this tree", reading.digits.end),
            Ink::Bad,
        ),
        (.., Some(last)) if matches!(last.meaning, Meaning::Waiting(_)) => span(
            format!(
                "{} waiting at an inner node",
                count_of(last.digits.len(), digit)
            ),
            Ink::Plain,
        ),
        _ => span("", Ink::Plain),
    };
    frame.caption(canvas, Corner::BottomLeft, &[remark]);

    let damaged = decoder
        .corruption
        .as_ref()
        .map_or(0..0, |corruption| corruption.digits.clone());
    let suggestion = format!(
        "type {digit}s, 0 to {}: each walks one edge",
        solution.recipe.arity.get() - 1
    );
    field(
        canvas,
        typing,
        &decoder.field,
        &suggestion,
        &[(damaged.clone(), Ink::Bad)],
    );
    pairs(canvas, middle, readings.len(), current, |place| {
        let reading = &readings[place].0;
        let (label, ink) = match reading.meaning {
            Meaning::Symbol(symbol) => (namer.symbol(symbol), Ink::Strong),
            Meaning::Waiting(_) => ("waiting".into(), Ink::Faint),
            Meaning::DeadEnd => ("?".into(), WRONG),
        };
        let inks = match ink {
            _ if ink == WRONG || damaged.contains(&reading.digits.start) => [WRONG; 2],
            Ink::Strong if current == Some(place) => [SELECTED; 2],
            _ => [
                if current == Some(place) {
                    SELECTED
                } else {
                    Ink::Accent
                },
                ink,
            ],
        };
        [
            span(&bits[reading.digits.clone()], inks[0]),
            span(label, inks[1]),
        ]
    });
    let end_of = |place: Option<usize>| place.map_or(0, |place| readings[place].1);
    let lit = end_of(current.and_then(|place| place.checked_sub(1)))..end_of(current);
    Excerpt {
        text: &decoder.text,
        ink: Ink::Plain,
        marks: &[(lit, SELECTED)],
    }
    .draw(canvas, result);
}

/// Pairs side by side, one half above the other, from far enough along to show the current one.
fn pairs(
    canvas: &mut Canvas,
    area: Rect,
    count: usize,
    current: Option<usize>,
    pair: impl Fn(usize) -> [Span; 2],
) {
    let pair = |place| pair(place).map(|(text, ink)| (shorten(&text, LONGEST_WORD_SHOWN), ink));
    let cells = |place| {
        pair(place)
            .iter()
            .map(|(text, _)| width(text) + 1)
            .max()
            .unwrap_or(0)
    };
    let room = usize::from(area.width);
    let through = current.map_or(0, |place| place + 1);
    let mut used = (through..count)
        .take(room / 8)
        .map(cells)
        .sum::<usize>()
        .min(room / 4);
    let fits = |&place: &usize| {
        used += cells(place);
        used <= room
    };
    let mut x = 0;
    for place in (0..through)
        .rev()
        .take_while(fits)
        .last()
        .unwrap_or(current.unwrap_or(0))..count
    {
        let cells = cells(place);
        if x > 0 && x + cells > room + 1 {
            break;
        }
        for (y, (text, ink)) in (0..).zip(pair(place)) {
            canvas.put(area, (x as i64, y), &pad(&text, cells - 1), ink);
        }
        x += cells;
    }
}
