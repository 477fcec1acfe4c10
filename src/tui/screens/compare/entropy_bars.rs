//! A table with a bar beside each row, and a line through the bars that marks the entropy.

use ratatui::prelude::*;

use crate::layout::{bar, pad};
use crate::tui::widgets::{FittedTable, Ink, Ui, to_u16};

/// What lies beyond the line is waste.
pub struct EntropyBars<'a> {
    pub ui: Ui<'a>,
    pub table: FittedTable<'a>,
    /// Each row of the table has one value.
    pub values: Vec<f64>,
    /// A bar of this value fills the room that the table leaves.
    pub largest: f64,
    pub entropy: f64,
}

impl EntropyBars<'_> {
    fn lines(&self, area: Rect) -> Text<'static> {
        let Self { ui, entropy, .. } = *self;
        let room = usize::from(area.width).saturating_sub(1);
        let largest = self.largest.max(entropy).max(f64::MIN_POSITIVE);
        let floor = (entropy / largest * room as f64).round() as usize;
        let label = format!("entropy {entropy:.4}");
        let heading = if label.len() < floor {
            format!("{:>floor$}┐", label + " ")
        } else {
            format!("{:floor$}┌ {label}", "")
        };
        let heading = Some(ui.strong(heading))
            .filter(|_| FittedTable::rows_in(area) < area.height.into())
            .map(|heading| {
                if heading.width() <= area.width.into() {
                    heading
                } else {
                    ui.plain("")
                }
            });
        let line = |value: &f64| {
            let whole = bar(value / largest, room);
            let within: String = whole.chars().take(floor).collect();
            let beyond: String = whole.chars().skip(floor).collect();
            ui.span(pad(&within, floor), Ink::Accent) + ui.strong("│") + ui.plain(beyond)
        };
        heading
            .map(Line::from)
            .into_iter()
            .chain(self.values.iter().map(line))
            .collect()
    }
}

impl Widget for EntropyBars<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let layout = Layout::horizontal([
            Constraint::Length(to_u16(self.table.full_width() + 2)),
            Constraint::Fill(1),
        ]);
        let [_, bars] = area.layout(&layout);
        self.lines(bars).render(bars, buf);
        self.table.render(area, buf);
    }
}
