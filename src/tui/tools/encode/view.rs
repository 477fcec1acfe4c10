//! The message, each symbol with its word, and the bits unbroken.

use ratatui::layout::Rect;

use super::state::Encoder;
use crate::layout::{count_of, shorten};
use crate::lesson::totals::digit_name;
use crate::tui::action::Input;
use crate::tui::keymap::key_for_input;
use crate::tui::tools::coding::{SELECTED, WRONG, pairs, rows};
use crate::tui::widgets::{Canvas, Corner, Excerpt, Frame, Ink, span, text_field};

pub fn draw(canvas: &mut Canvas, pane: Rect, encoder: &Encoder) {
    let solution = &encoder.solution;
    let mut frame = Frame::over(canvas, pane, "Encode");
    let [typing, middle, result] = rows(pane);
    let pieces = &encoder.encoded.pieces;
    let current = encoder.current();
    let namer = canvas.namer(solution.forest());
    let sizes = [
        span(
            count_of(
                encoder.encoded.bits.len(),
                digit_name(solution.recipe.arity),
            ),
            Ink::Strong,
        ),
        span(
            format!(
                "   fixed {}",
                (pieces.len() - encoder.encoded.uncoded) * solution.figures.fixed_length
            ),
            Ink::Plain,
        ),
        span(
            format!("   UTF-8 {}", 8 * encoder.field.text().len()),
            Ink::Plain,
        ),
    ];
    frame.fitting_caption(canvas, Corner::TopRight, &[&sizes, &sizes[..1]]);
    if encoder.encoded.uncoded > 0 {
        let problem = [
            span(
                format!(
                    "{} without a code",
                    count_of(encoder.encoded.uncoded, "symbol")
                ),
                Ink::Bad,
            ),
            span(
                format!(
                    ": {} builds a code for this message",
                    key_for_input(Input::MakeSource)
                ),
                Ink::Plain,
            ),
        ];
        frame.fitting_caption(canvas, Corner::BottomLeft, &[&problem, &problem[..1]]);
    }

    let reach = usize::from(pane.width);
    let nearby = pieces
        .iter()
        .skip(current.unwrap_or(0).saturating_sub(reach))
        .take(2 * reach);
    let uncoded: Vec<_> = nearby
        .filter(|piece| piece.bits.is_empty())
        .map(|piece| (piece.piece.bytes.clone(), Ink::Bad))
        .collect();
    text_field(canvas, typing, &encoder.field, "type a message", &uncoded);
    let charset = canvas.charset;
    pairs(canvas, middle, pieces.len(), current, |place| {
        let piece = &pieces[place];
        let label = piece.piece.symbol.as_ref().map_or_else(
            |unknown| shorten(&charset.label(unknown), 18),
            |&id| namer.symbol(id),
        );
        match &encoder.encoded.bits[piece.bits.clone()] {
            "" => [span(label, WRONG), span("?", WRONG)],
            word if current == Some(place) => [span(label, SELECTED), span(word, SELECTED)],
            word => [span(label, Ink::Strong), span(word, Ink::Accent)],
        }
    });
    let lit = current.map_or(0..0, |place| pieces[place].bits.clone());
    Excerpt {
        text: encoder.encoded.bits.as_bytes(),
        ink: Ink::Plain,
        marks: &[(lit, SELECTED)],
    }
    .draw(canvas, result);
}
