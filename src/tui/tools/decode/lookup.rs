//! The look-up table in the tree's place, with the entry that is read at the cursor.

use std::ops::Range;

use ratatui::prelude::*;

use super::state::Decoder;
use crate::huffman::lookup::{LookupEntry, LookupLevel, LookupTable};
use crate::huffman::{Word, bits_of};
use crate::layout::{Namer, count_of, shorten, width};
use crate::tui::action::Pane;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Ink, Panel, Ui, grid_size, to_u16};
use crate::walkthrough::Role;

const LONGEST_LABEL: usize = 6;
const NARROWEST_GAP: usize = 2;
const WIDEST_GAP: usize = 8;

pub struct LookupPane<'a> {
    pub ui: Ui<'a>,
    pub decoder: &'a Decoder,
    pub table: &'a LookupTable,
    pub scroll: &'a Scroll,
}

/// Returns the bits that lead to an entry.
pub fn key(part: &LookupLevel, index: usize) -> Word {
    bits_of(index as u32, part.bits as u32).collect()
}

impl LookupPane<'_> {
    fn meaning(&self, entry: LookupEntry) -> String {
        let charset = self.ui.look.charset;
        let namer = Namer::new(self.decoder.solution().forest(), charset);
        match entry {
            LookupEntry::Empty => "-".into(),
            LookupEntry::Symbol { symbol, length } => {
                format!(
                    "{} {length}",
                    shorten(&charset.spell(&namer.symbol(symbol)), LONGEST_LABEL)
                )
            }
            LookupEntry::Link(_) => "more".into(),
        }
    }

    /// The bits beyond the entry's word are faint.
    fn line(&self, part: &LookupLevel, index: usize, is_current: bool) -> Line<'static> {
        let entry = part.entries[index];
        let (used, ink) = match entry {
            LookupEntry::Empty => (0, Ink::Faint),
            LookupEntry::Symbol { length, .. } => (length - part.start.len(), Ink::Strong),
            LookupEntry::Link(_) => (part.bits, Ink::Plain),
        };
        let span = |text, ink: Ink| {
            self.ui
                .span(text, ink.unless(is_current.then_some(Role::Selected)))
        };
        let key = key(part, index);
        let (word, beyond) = key.as_str().split_at(used);
        span(word, ink) + span(beyond, Ink::Faint) + span(&format!(" {}", self.meaning(entry)), ink)
    }
}

impl Widget for LookupPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            decoder,
            table,
            scroll,
        } = self;
        let look = decoder
            .digits_from_current()
            .and_then(|bits| table.looks(bits).last());
        let part = &table.parts[look.map_or(0, |(part, _)| part)];
        let current = look.map(|(_, index)| index);
        let count = part.entries.len();

        let inner = Panel::inner(area);
        let room = grid_size(inner);
        let meanings = part
            .entries
            .iter()
            .map(|&entry| width(&self.meaning(entry)));
        let entry_width = part.bits + 1 + meanings.fold(0, usize::max);
        let most_columns = ((room.width + NARROWEST_GAP) / (entry_width + NARROWEST_GAP)).max(1);
        // A height that is a power of two keeps the entries of a word together.
        let height = match (1 << room.height.max(1).ilog2()).min(count) {
            height if count <= height * most_columns => height,
            _ => room.height.max(1),
        };
        let all_columns = count.div_ceil(height);
        let columns = scroll.in_view(all_columns, most_columns, current.unwrap_or(0) / height);
        let pitch =
            (room.width / all_columns).clamp(entry_width + NARROWEST_GAP, entry_width + WIDEST_GAP);
        let entries_of =
            |columns: Range<usize>| columns.start * height..count.min(columns.end * height);
        for (nth, column) in columns.clone().enumerate() {
            let lines = entries_of(column..column + 1)
                .map(|index| self.line(part, index, current == Some(index)));
            let column_area = Rect {
                x: inner.x + to_u16(nth * pitch),
                ..inner
            };
            Text::from_iter(lines).render(column_area.intersection(inner), buf);
        }

        let title = if part.start.is_empty() {
            "Look-up table".into()
        } else {
            format!("Second table, after {}", part.start)
        };
        let hidden = count - entries_of(columns).len();
        Panel::new(ui, title)
            .focusable(Pane::Main)
            .right_or_shorter((hidden > 0).then(|| ui.plain(format!("{hidden} more"))))
            .left(ui.faint(format!(
                "next {}, symbol, length",
                count_of(part.bits, "bit")
            )))
            .render(area, buf);
    }
}
