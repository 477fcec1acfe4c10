//! A text with its bits: pair by pair, unbroken, and beside other ways to write it.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::prelude::*;

use super::size_bars::SizeBars;
use crate::tui::action::Pane;
use crate::tui::widgets::{Excerpt, Pair, Pairs, Panel, Placeholder, Ui, to_u16};
use crate::walkthrough::{Tape, TapeCell};

/// A short pane gives up the bars first, and then the unbroken text.
pub struct CodedPane<'a> {
    pub panel: Panel<'a>,
    pub pairs: Pairs<'a>,
    /// This says what will be in the pane, while there are no pairs.
    pub if_empty: &'a str,
    /// The unbroken text comes with what it is called.
    pub unbroken: Option<(&'a str, Excerpt<'a>)>,
    pub bars: Option<SizeBars<'a>>,
}

impl<'a> CodedPane<'a> {
    /// Shows the bits written so far, each group under its name. A spelling is fainter than a word.
    pub fn of_tape(ui: Ui<'a>, tape: Tape<'a>) -> Self {
        let Tape {
            caption,
            length,
            current,
            cell,
        } = tape;
        let pair = move |place: usize| {
            let TapeCell {
                label,
                word,
                spelling,
            } = cell(place);
            let mut pair = Pair::coded(ui, &label, word.as_str(), current == Some(place));
            if !spelling.is_empty() {
                let gap = if word.is_empty() { "" } else { " " };
                pair.below += ui.faint(format!("{gap}{spelling}"));
            }
            pair
        };
        Self {
            panel: Panel::new(ui, "Bits written").right(ui.strong(caption)),
            pairs: Pairs {
                ui,
                count: length,
                current,
                pair: Box::new(pair),
                goes_on: false,
            },
            if_empty: "The bits will be written here.",
            unbroken: None,
            bars: None,
        }
    }
}

impl Widget for CodedPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        self.panel.focusable(Pane::Desk).render(area, buf);
        let inner = Panel::inner(area);
        if self.pairs.count == 0 {
            return Placeholder(self.pairs.ui, self.if_empty).render(inner, buf);
        }
        let mut spare = usize::from(inner.height).saturating_sub(Pairs::BAND_ROWS);
        let mut take = |rows: usize| {
            let taken = if rows <= spare { rows } else { 0 };
            spare -= taken;
            taken
        };
        let mut unbroken_rows = take(self.unbroken.is_some().into());
        let bar_rows = take(self.bars.as_ref().map_or(0, |bars| bars.yardsticks.len()));
        let gap = take(bar_rows.min(1));
        if unbroken_rows > 0 {
            unbroken_rows += spare / 3;
        }
        let [unbroken_rows, gap, bar_rows] = [unbroken_rows, gap, bar_rows].map(to_u16).map(Length);
        let [pairs, unbroken, _, bars] =
            inner.layout(&Layout::vertical([Fill(1), unbroken_rows, gap, bar_rows]));
        self.pairs.render(pairs, buf);
        if let Some((name, text)) = self.unbroken {
            let [name_area, text_area] = unbroken.layout(&Layout::horizontal([
                Length(to_u16(name.len() + 1)),
                Fill(1),
            ]));
            text.ui.faint(name).render(name_area, buf);
            text.render(text_area, buf);
        }
        self.bars.render(bars, buf);
    }
}
