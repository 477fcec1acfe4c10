//! Each byte as a hex dump shows it and, where that differs, in the order that its bits are read.

use ratatui::prelude::*;

use crate::formats::BitOrder;
use crate::tui::action::Pane;
use crate::tui::widgets::scroll::follow;
use crate::tui::widgets::{FittedTable, Ink, Panel, Ui};
use crate::walkthrough::{Bits, Role};

const WORD: Ink = Ink::Marked(Role::Selected);
const NUMBER: Ink = Ink::Marked(Role::Compared);

pub struct BitsPane<'a> {
    pub ui: Ui<'a>,
    pub bits: &'a Bits<'a>,
}

impl BitsPane<'_> {
    pub const WIDTH: usize = 38;

    fn ink_of(&self, bit: usize) -> Ink {
        let Bits {
            word,
            number,
            is_wrong,
            ..
        } = self.bits;
        if bit < word.start {
            Ink::Faint
        } else if *is_wrong && bit < number.end {
            Ink::Marked(Role::Wrong)
        } else if word.contains(&bit) {
            WORD
        } else if number.contains(&bit) {
            NUMBER
        } else {
            Ink::Plain
        }
    }

    fn line(&self, nth: usize, offset_width: usize) -> Line<'static> {
        let Self { ui, bits } = *self;
        let byte = bits.bytes[nth];
        let in_order = bits.order.arrange(byte);
        let bit = |place: usize| ui.span(in_order >> (7 - place) & 1, self.ink_of(8 * nth + place));
        let offset = bits.first_offset + nth as u64;
        let mut line =
            ui.faint(format!("{offset:>offset_width$}")) + ui.plain(format!("  {byte:02x}  "));
        if bits.stuffed.binary_search(&nth).is_ok() {
            return line + ui.faint("no data: it follows ff");
        }
        if bits.order == BitOrder::LowFirst {
            line.extend((0..8).rev().map(bit));
            line += ui.plain("  ");
        }
        line.extend((0..8).map(bit));
        line
    }
}

impl Widget for BitsPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { ui, bits } = self;
        let inner = Panel::inner(area);
        let room = FittedTable::rows_in(inner);
        let end = bits.first_offset + bits.bytes.len() as u64;
        let offset_width = end.to_string().len().max("byte".len());
        let columns = match bits.order {
            BitOrder::HighFirst => "bits",
            BitOrder::LowFirst => "stored    as read",
        };
        let heading = ui.faint(format!("{:>offset_width$} hex  {columns}", "byte"));
        let first_end = bits.order.first_end();
        let notes = [
            format!("bytes are read {first_end} bit first"),
            format!("{first_end} bit read first"),
        ];
        let last_read = bits.number.end.saturating_sub(1) / 8;
        let first = follow(bits.bytes.len(), room, last_read).min(bits.word.start / 8);
        let mut text = Text::from_iter((room < inner.height.into()).then_some(heading));
        text.extend(
            (first..bits.bytes.len())
                .take(room)
                .map(|nth| self.line(nth, offset_width)),
        );
        text.render(inner, buf);
        Panel::new(ui, "Bits")
            .focusable(Pane::Desk)
            .right_or_shorter(notes.map(|note| ui.faint(note)))
            .right(ui.span("code word", WORD) + ui.plain(" ") + ui.span("number", NUMBER))
            .render(area, buf);
    }
}
