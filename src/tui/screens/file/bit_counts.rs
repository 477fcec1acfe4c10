//! Where the bits of the chosen block went, and how good its codes are.

use ratatui::prelude::*;

use crate::formats::{BitCounts, BlockOutline, CodeOutline, Legend};
use crate::tui::action::Pane;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Column, FittedTable, Ink, Panel, TableRow, Ui, split_top};

pub struct BitCountsPane<'a> {
    pub ui: Ui<'a>,
    pub block: &'a BlockOutline,
    pub file: &'a BitCounts,
    pub legend: Legend,
    pub scroll: &'a Scroll,
}

impl BitCountsPane<'_> {
    pub const WIDTH: usize = 42;

    fn rows(&self) -> Vec<TableRow> {
        let Self {
            ui, file, legend, ..
        } = *self;
        let block = &self.block.bit_counts;
        let share = |bits: u64| bits as f64 / block.bits().max(1) as f64;
        let row = |name: &str, ours: u64, all: u64, ink| {
            TableRow::new(ui, [name.into(), ours.to_string(), all.to_string()], ink)
        };
        let mut rows = Vec::new();
        for ((name, &bits), &all) in legend.parts.iter().zip(&block.parts).zip(&file.parts) {
            rows.push(row(name, bits, all, Ink::Plain).with_bar(share(bits)));
        }
        for (name, counts) in self
            .block
            .picture
            .iter()
            .flat_map(|picture| picture.breakdown())
        {
            let cells = [
                format!("data of {name}"),
                counts.bits().to_string(),
                String::new(),
            ];
            rows.push(TableRow::new(ui, cells, Ink::Plain).with_bar(share(counts.bits())));
        }
        let [ours, all] = [block, file].map(BitCounts::rate);
        rows.push(TableRow::new(
            ui,
            [format!("bits a {}", legend.yield_name), ours, all],
            Ink::Strong,
        ));
        for (([name, _], &count), &all) in legend.things.iter().zip(&block.things).zip(&file.things)
        {
            rows.push(row(&format!("{name} count"), count, all, Ink::Faint));
        }
        rows
    }
}

impl Widget for BitCountsPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let inner = Panel::inner(area);
        let mut rows = self.rows();
        let shown = self
            .scroll
            .in_view(rows.len(), FittedTable::rows_in(inner), 0);
        Panel::new(self.ui, "Where the bits went")
            .focusable(Pane::Table)
            .scrolled(&shown, rows.len())
            .render(area, buf);
        let columns = [
            Column::text(""),
            Column::number(self.legend.block_name),
            Column::number("file"),
        ];
        FittedTable::new(self.ui, columns, rows.drain(shown)).render(inner, buf);
    }
}

pub struct CodesPane<'a> {
    pub ui: Ui<'a>,
    pub block: &'a BlockOutline,
    pub legend: Legend,
    pub scroll: &'a Scroll,
}

impl CodesPane<'_> {
    pub const WIDTH: usize = 36;

    fn codes(&self) -> FittedTable<'_> {
        let row = |code: &CodeOutline| {
            let ink = if code.bits > 0 {
                Ink::Plain
            } else {
                Ink::Faint
            };
            let cells = [
                code.name.to_string(),
                code.bits.to_string(),
                code.best.to_string(),
            ];
            TableRow::new(self.ui, cells, ink)
        };
        let columns = [
            Column::text(""),
            Column::number("bits"),
            Column::number(self.legend.best_code),
        ];
        FittedTable::new(self.ui, columns, self.block.codes.iter().map(row))
    }
}

impl Widget for CodesPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui, block, scroll, ..
        } = self;
        let [codes_area, lengths_area] =
            split_top(Panel::inner(area), block.codes.len().max(2) + 1);
        let counts = block.words_of_length.iter().copied().enumerate().skip(1);
        let lengths = Vec::from_iter(counts.filter(|&(_, count)| count > 0));
        let shown = scroll.in_view(lengths.len(), FittedTable::rows_in(lengths_area), 0);
        Panel::new(ui, "Its codes")
            .focusable(Pane::Desk)
            .scrolled(&shown, lengths.len())
            .render(area, buf);
        self.codes().render(codes_area, buf);
        let Some(most) = lengths.iter().map(|&(_, count)| count).max() else {
            return;
        };
        let row = |&(length, count): &(usize, u32)| {
            TableRow::new(ui, [length, count as usize], Ink::Plain)
                .with_bar(f64::from(count) / f64::from(most))
        };
        let columns = [
            Column::number("length"),
            Column::number("symbols of that length"),
        ];
        FittedTable::new(ui, columns, lengths[shown].iter().map(row)).render(lengths_area, buf);
    }
}
