//! Bits per symbol for each size of block, as bars against the entropy.

use ratatui::prelude::*;

use super::entropy_bars::EntropyBars;
use super::page_tabs::page_panel;
use super::state::PageKind;
use crate::lesson::compare::blocks::{BlockResult, BlockSeries};
use crate::tui::panes::Narration;
use crate::tui::widgets::{Column, Ink, Menu, Panel, Placeholder, Ui};

pub fn render(ui: Ui, series: &BlockSeries, chosen: usize, area: Rect, buf: &mut Buffer) {
    let results = &series.results;
    let menu = Menu::new(ui, results.len(), chosen, area);
    menu.panel(page_panel(ui, PageKind::Blocks))
        .render(area, buf);
    if results.is_empty() {
        let text = "This text is too long to keep. Open it with --block N.";
        return Placeholder(ui, text).render(Panel::inner(area), buf);
    }
    let mut columns = Vec::from(["N", "blocks", "per symbol"].map(Column::number));
    columns.extend((!series.is_text).then(|| Column::number("efficiency")));
    let row = |nth: usize| {
        let BlockResult {
            block,
            count,
            per_symbol,
        } = results[nth];
        let mut cells = vec![
            block.get().to_string(),
            count.to_string(),
            format!("{per_symbol:.4}"),
        ];
        cells.extend(
            (per_symbol > 0.0).then(|| format!("{:.2}%", 100.0 * series.entropy / per_symbol)),
        );
        menu.row(nth, cells)
    };
    let per_symbol = |result: &BlockResult| result.per_symbol;
    let bars = EntropyBars {
        ui,
        table: menu.table(columns, row),
        values: results[menu.shown.clone()].iter().map(per_symbol).collect(),
        largest: results.iter().map(per_symbol).fold(0.0, f64::max),
        entropy: series.entropy,
    };
    bars.render(Panel::inner(area), buf);
}

pub fn narration<'a>(ui: Ui<'a>, series: &BlockSeries) -> Narration<'a> {
    Narration::new(ui, "Coding N symbols at a time").say(series.tell(), Ink::Plain)
}
