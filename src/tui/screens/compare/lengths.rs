//! Each symbol's ideal length, beside the length that each method gives it.

use ratatui::prelude::*;

use super::state::CompareScreen;
use crate::huffman::SymbolId;
use crate::tui::action::Pane;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Column, FittedTable, Ink, Panel, TableRow, Ui};

pub struct LengthsPane<'a> {
    pub ui: Ui<'a>,
    pub compare: &'a CompareScreen,
    pub scroll: &'a Scroll,
}

impl LengthsPane<'_> {
    /// `methods` are the places of those that get a column.
    fn table(&self, symbols: impl Iterator<Item = SymbolId>, methods: &[usize]) -> FittedTable<'_> {
        let ui = self.ui;
        let CompareScreen {
            comparison, place, ..
        } = self.compare;
        let alphabet = &comparison.alphabet;
        let mut columns = vec![Column::text("").at_least(2), Column::number("ideal")];
        columns.extend(
            methods
                .iter()
                .map(|&nth| Column::number(&comparison.methods[nth].name)),
        );
        let row = |symbol| {
            let ideal = match alphabet.weight(symbol) {
                0 => "-".into(),
                _ => format!("{:.2}", comparison.ideal_length(symbol)),
            };
            let label = ui.look.charset.label(alphabet.symbol(symbol));
            let mut row = TableRow::new(ui, [label, ideal], Ink::Plain);
            row.cells.extend(methods.iter().map(|nth| {
                let ink = if nth == place {
                    Ink::Strong
                } else {
                    Ink::Plain
                };
                ui.span(comparison.methods[*nth].lengths[symbol.index()], ink)
            }));
            row
        };
        FittedTable::new(ui, columns, symbols.map(row))
    }
}

impl Widget for LengthsPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let CompareScreen {
            comparison, place, ..
        } = self.compare;
        let inner = Panel::inner(area);
        let length = comparison.alphabet.len();
        let shown = self.scroll.in_view(length, FittedTable::rows_in(inner), 0);
        let symbols = shown.clone().map(SymbolId::new);
        let mut table = self.table(
            symbols.clone(),
            &Vec::from_iter(0..comparison.methods.len()),
        );
        // Where not every method has room, Huffman's stands beside the chosen one.
        if table.full_width() > inner.width.into() && comparison.methods.len() > 1 {
            table = self.table(symbols, &[0, (*place).max(1)]);
        }
        table.render(inner, buf);
        Panel::new(self.ui, "Length of each code")
            .focusable(Pane::Table)
            .scrolled(&shown, length)
            .right(self.ui.faint("ideal = −log₂ of its share"))
            .render(area, buf);
    }
}
