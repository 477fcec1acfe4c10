//! The message, each symbol with its word, and the bits unbroken.

use ratatui::layout::Rect;

use super::state::{CodedPiece, Encoded, Encoder};
use crate::huffman::Piece;
use crate::layout::{Namer, count_of, list_of};
use crate::lesson::totals::digit_name;
use crate::tui::action::Input;
use crate::tui::canvas::{Canvas, Corner, Excerpt, Frame, Ink, Span, span, text_field};
use crate::tui::keymap::key_for_input;
use crate::tui::panes::pairs::{Pair, Pairs};
use crate::tui::tools::coding::{SELECTED, rows};

/// So many symbols are named in the advice, and the rest are counted.
const MOST_UNCODED: usize = 3;
const MOST_OFFERED: usize = 8;

pub fn draw(canvas: &mut Canvas, pane: Rect, encoder: &Encoder) {
    let Encoded {
        pieces, uncoded, ..
    } = &*encoder.encoded;
    let [typing, middle, rest] = rows(pane);
    let mut frame = Frame::plain(canvas, pane, "Encode");
    let suggestion = if pieces.is_empty() {
        "type a message"
    } else {
        "type a message; until you do, this is your text"
    };
    text_field(canvas, typing, &encoder.field, suggestion, &[]);

    let current = encoder.current();
    let namer = canvas.namer(encoder.solution.forest());
    let pair = |place: usize| {
        let CodedPiece { piece, bits } = &pieces[place];
        let word = &encoder.encoded.bits[bits.clone()];
        match piece.symbol {
            Ok(symbol) if !word.is_empty() => {
                let ink = if current == Some(place) {
                    SELECTED
                } else {
                    Ink::of_symbol(symbol)
                };
                Pair::new(span(namer.symbol(symbol), ink), span(word, ink))
            }
            Ok(_) | Err(_) => {
                Pair::new(span(label(piece, namer), Ink::Plain), span("?", Ink::Faint))
            }
        }
    };
    Pairs {
        count: pieces.len(),
        current,
        pair: &pair,
        goes_on: false,
    }
    .draw(canvas, middle);

    if *uncoded > 0 {
        advise(canvas, rest, encoder, namer);
    } else if pieces.is_empty() {
        canvas.paragraph(
            rest,
            &format!("This code has words for {}.", on_offer(encoder, namer)),
            Ink::Faint,
        );
    } else {
        let sizes = sizes(encoder);
        frame.fitting_caption(canvas, Corner::TopRight, &[&sizes, &sizes[..1]]);
        if encoder.encoded.bits.len() > fixed_size(encoder) {
            frame.note(
                canvas,
                Corner::BottomLeft,
                "longer than a fixed length: these symbols are rare in the source",
            );
        }
        unbroken(canvas, rest, encoder);
    }
}

fn label(piece: &Piece, namer: Namer) -> String {
    match &piece.symbol {
        Ok(symbol) => namer.symbol(*symbol),
        Err(unknown) => namer.charset.label(unknown),
    }
}

fn on_offer(encoder: &Encoder, namer: Namer) -> String {
    let coded = &encoder.solution.coded;
    let mut labels: Vec<_> = coded
        .iter()
        .take(MOST_OFFERED)
        .map(|&symbol| namer.symbol(symbol))
        .collect();
    match coded.len() - labels.len() {
        _ if coded.is_empty() => return "nothing".into(),
        0 => {}
        more => labels.push(format!("and {more} more")),
    }
    labels.join(" ")
}

/// A symbol without a word is no mistake: the code was made for another text.
fn advise(canvas: &mut Canvas, area: Rect, encoder: &Encoder, namer: Namer) {
    let uncoded = encoder
        .encoded
        .pieces
        .iter()
        .filter(|coded| coded.bits.is_empty());
    let mut labels: Vec<String> = Vec::new();
    for coded in uncoded.take(area.width.into()) {
        let label = label(&coded.piece, namer);
        if !labels.contains(&label) {
            labels.push(label);
        }
    }
    let problem = format!(
        "No word for {}. This code is for {}.",
        list_of(labels, MOST_UNCODED),
        on_offer(encoder, namer)
    );
    canvas.line(area, 0, &[span(problem, Ink::Plain)]);
    let key = key_for_input(Input::MakeSource);
    canvas.line(
        area,
        1,
        &[
            span(format!("Press {key}"), Ink::Path),
            span(" to build a new code from your message.", Ink::Plain),
        ],
    );
}

fn fixed_size(encoder: &Encoder) -> usize {
    encoder.encoded.pieces.len() * encoder.solution.figures.fixed_length
}

fn sizes(encoder: &Encoder) -> [Span; 2] {
    let bits = &encoder.encoded.bits;
    let solution = &encoder.solution;
    let fixed = fixed_size(encoder);
    let stored = if encoder.message().is_ascii() {
        "ASCII"
    } else {
        "UTF-8"
    };
    [
        span(
            count_of(bits.len(), digit_name(solution.recipe.arity)),
            Ink::Strong,
        ),
        span(
            format!(
                ", against {fixed} at a fixed length and {} in {stored}",
                8 * encoder.message().len()
            ),
            Ink::Faint,
        ),
    ]
}

/// Neighbouring words take turns at two inks.
fn unbroken(canvas: &mut Canvas, area: Rect, encoder: &Encoder) {
    let Encoded { pieces, bits, .. } = &*encoder.encoded;
    let current = encoder.current();
    let reach = area.area() as usize;
    let nearby = pieces
        .iter()
        .enumerate()
        .skip(current.unwrap_or(0).saturating_sub(reach))
        .take(2 * reach);
    let mut marks = vec![(
        current.map_or(0..0, |place| pieces[place].bits.clone()),
        SELECTED,
    )];
    marks.extend(
        nearby
            .filter(|(place, _)| place % 2 == 1)
            .map(|(_, coded)| (coded.bits.clone(), Ink::Accent)),
    );
    Excerpt {
        text: bits.as_bytes(),
        ink: Ink::Plain,
        marks: &marks,
    }
    .draw(canvas, area);
}
