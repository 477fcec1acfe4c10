//! Symbols above their words, or words above their symbols.

use ratatui::prelude::*;

use super::text::{grid_size, shortened};
use super::theme::Ink;
use super::ui::Ui;
use crate::huffman::{Sample, SymbolId};
use crate::layout::GridSize;
use crate::walkthrough::Role;

const LONGEST_SHOWN: usize = 24;
/// The last band keeps this many cells for the mark that more follows.
const MORE_WIDTH: usize = 2;

pub struct Pair {
    pub above: Line<'static>,
    pub below: Line<'static>,
    /// No blank stands between it and the pair before.
    pub is_joined: bool,
}

impl Pair {
    pub fn new(above: impl Into<Line<'static>>, below: impl Into<Line<'static>>) -> Self {
        Self {
            above: above.into(),
            below: below.into(),
            is_joined: false,
        }
    }

    /// Sets a symbol over its code word. Only the current pair has any colour.
    pub fn coded(ui: Ui, label: &str, word: &str, is_current: bool) -> Self {
        if is_current {
            Self::new(ui.span(label, Ink::Marked(Role::Selected)), ui.digits(word))
        } else {
            Self::new(ui.strong(label), ui.plain(word))
        }
    }

    fn width(&self) -> usize {
        self.above.width().max(self.below.width())
    }

    /// Adds another pair at the end, with a blank before it unless it is the first.
    fn append(&mut self, other: Self) {
        let start = match self.width() {
            0 => 0,
            width => width + usize::from(!other.is_joined),
        };
        for (line, added) in [
            (&mut self.above, other.above),
            (&mut self.below, other.below),
        ] {
            line.push_span(" ".repeat(start - line.width()));
            line.extend(added.spans);
        }
    }
}

/// The pairs run on in bands of two rows. An area of one row shows only the lower row.
pub struct Pairs<'a> {
    pub ui: Ui<'a>,
    pub count: usize,
    /// This pair is kept in view.
    pub current: Option<usize>,
    /// Only the pairs in view are asked for.
    pub pair: Box<dyn Fn(usize) -> Pair + 'a>,
    /// More pairs follow than can be asked for.
    pub goes_on: bool,
}

impl<'a> Pairs<'a> {
    pub const BAND_ROWS: usize = 2;

    /// Shows a text from its start, with a pair for each symbol.
    pub fn of_text(ui: Ui<'a>, sample: &'a Sample, pair: impl Fn(SymbolId) -> Pair + 'a) -> Self {
        Self {
            ui,
            count: sample.symbols.len(),
            current: None,
            pair: Box::new(move |place| pair(sample.symbols[place].0)),
            goes_on: !sample.is_whole,
        }
    }

    fn shown(&self, place: usize) -> Pair {
        let pair = (self.pair)(place);
        Pair {
            above: shortened(self.ui, pair.above, LONGEST_SHOWN),
            below: shortened(self.ui, pair.below, LONGEST_SHOWN),
            ..pair
        }
    }

    /// Returns a place far enough along to show the current pair, and a little of what follows it.
    fn first_shown(&self, width: usize, bands: usize) -> usize {
        let Some(current) = self.current else {
            return 0;
        };
        // The end of each band but the last may be left blank.
        let room = width + (bands - 1) * width.saturating_sub(LONGEST_SHOWN);
        let cells = |place| self.shown(place).width() + 1;
        let after: usize = (current + 1..self.count).take(room / 8).map(cells).sum();
        let mut used = after.min(room / 4) + cells(current);
        let mut first = current;
        while first > 0 && used + cells(first - 1) < room {
            first -= 1;
            used += cells(first);
        }
        first
    }

    /// Each band is returned as one long pair.
    fn bands(&self, room: GridSize) -> Vec<Pair> {
        let most = (room.height / Self::BAND_ROWS).max(1);
        let mut bands = Vec::new();
        let mut band = Pair::new("", "");
        let mut is_cut = self.goes_on;
        for place in self.first_shown(room.width, most)..self.count {
            let pair = self.shown(place);
            let is_last_band = bands.len() + 1 == most;
            let is_end = place + 1 == self.count && !self.goes_on;
            let reserved = if is_last_band && !is_end {
                MORE_WIDTH
            } else {
                0
            };
            let used = band.width();
            if used > 0 && used + 1 + pair.width() + reserved > room.width {
                if is_last_band {
                    is_cut = true;
                    break;
                }
                bands.push(std::mem::replace(&mut band, Pair::new("", "")));
            }
            band.append(pair);
        }
        if is_cut {
            band.append(Pair::new(self.ui.faint("…"), self.ui.faint("…")));
        }
        bands.push(band);
        bands
    }
}

impl Widget for Pairs<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let room = grid_size(area);
        let bands = self.bands(room);
        let has_gaps = bands.len() * (Self::BAND_ROWS + 1) <= room.height + 1;
        let mut text = Text::default();
        for Pair { above, below, .. } in bands {
            text.extend((room.height > 1).then_some(above));
            text.push_line(below);
            text.extend(has_gaps.then(Line::default));
        }
        text.render(area, buf);
    }
}
