//! The message with its words, its bits unbroken, and its size.

use ratatui::prelude::*;

use super::state::{CodedPiece, Encoded, Encoder};
use crate::huffman::{Arity, Weight};
use crate::layout::count_of;
use crate::lesson::totals::{Yardstick, digit_name};
use crate::tui::panes::{CodedPane, SizeBars};
use crate::tui::tools::finished_code::{SELECTED, render_beside_totals};
use crate::tui::widgets::{Excerpt, Ink, Pair, Pairs, Panel, Ui};

pub struct MessagePane<'a> {
    pub ui: Ui<'a>,
    pub encoder: &'a Encoder,
}

impl MessagePane<'_> {
    fn pairs(&self) -> Pairs<'_> {
        let Self { ui, encoder } = *self;
        let Encoded { pieces, bits, .. } = &*encoder.encoded;
        let current = encoder.current();
        let pair = move |place: usize| {
            let CodedPiece { piece, bits: range } = &pieces[place];
            let label = encoder.label(piece, ui.look.charset);
            match piece.symbol {
                Ok(_) if !range.is_empty() => {
                    Pair::coded(ui, &label, &bits[range.clone()], current == Some(place))
                }
                Ok(_) | Err(_) => Pair::new(ui.plain(label), ui.faint("?")),
            }
        };
        Pairs {
            ui,
            count: pieces.len(),
            current,
            pair: Box::new(pair),
            goes_on: false,
        }
    }

    /// Neighbouring words take turns at two inks. `reach` is the most words that can be in view.
    fn unbroken(&self, reach: usize) -> Excerpt<'_> {
        let Encoded { pieces, bits, .. } = &*self.encoder.encoded;
        let current = self.encoder.current();
        let first = current.unwrap_or(0).saturating_sub(reach);
        let nearby = pieces.iter().enumerate().skip(first).take(2 * reach);
        let mut marks = vec![(
            current.map_or(0..0, |place| pieces[place].bits.clone()),
            SELECTED,
        )];
        marks.extend(
            nearby
                .filter(|(place, _)| place % 2 == 1)
                .map(|(_, coded)| (coded.bits.clone(), Ink::Faint)),
        );
        Excerpt {
            ui: self.ui,
            text: bits.as_bytes(),
            ink: Ink::Plain,
            marks,
        }
    }

    /// Returns the message's size as it is stored, at a fixed length, and in this code.
    fn sizes(&self) -> [Yardstick; 3] {
        let encoder = self.encoder;
        let stored = if encoder.message().is_ascii() {
            "ASCII"
        } else {
            "UTF-8"
        };
        [
            (stored, 8 * encoder.message().len()),
            ("a fixed length", encoder.fixed_size()),
            ("this code", encoder.encoded.bits.len()),
        ]
        .map(|(name, total)| Yardstick {
            name: name.into(),
            total: total as Weight,
        })
    }
}

impl Widget for MessagePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { ui, encoder } = self;
        let arity = encoder.solution.recipe.arity;
        let figure = &|total| count_of(total, digit_name(arity));
        let sizes = self.sizes();
        let is_coded = encoder.encoded.uncoded == 0 && !encoder.encoded.pieces.is_empty();
        let mut panel = Panel::new(ui, "Message");
        // The stored size is in bits, so it is not set beside the digits of another base.
        if is_coded {
            let [stored, fixed, ours] = &sizes;
            let size = ui.strong(figure(ours.total));
            let mut others = format!(", against {} at a fixed length", fixed.total);
            if arity == Arity::BINARY {
                others += &format!(" and {} in {}", stored.total, stored.name);
            }
            panel = panel.right_or_shorter([size.clone() + ui.faint(others), size.into()]);
        }
        let yardsticks = &sizes[usize::from(arity != Arity::BINARY)..];
        let pane = CodedPane {
            panel,
            pairs: self.pairs(),
            if_empty: "Each symbol that you type will stand here, over its code word.",
            unbroken: is_coded.then(|| self.unbroken(area.area() as usize)),
            bars: is_coded.then_some(SizeBars {
                ui,
                yardsticks,
                figure,
            }),
        };
        render_beside_totals(pane, &encoder.solution, area, buf);
    }
}
