//! Names with their values.

use ratatui::prelude::*;
use ratatui::widgets::{Row, Table};

use super::text::to_u16;
use super::ui::Ui;

const NAME_GAP: usize = 2;
const COLUMN_GAP: u16 = 4;

/// A short area takes the facts in further columns. Those that it cannot show whole are left out,
/// so the most important come first.
pub struct Facts<'a> {
    pub ui: Ui<'a>,
    pub facts: Vec<(&'static str, Span<'static>)>,
}

fn widths(facts: &[(&str, Span)]) -> [usize; 2] {
    let names = facts.iter().map(|(name, _)| name.len());
    let values = facts.iter().map(|(_, value)| value.width());
    [names.max().unwrap_or(0), values.max().unwrap_or(0)]
}

impl Widget for Facts<'_> {
    fn render(self, mut area: Rect, buf: &mut Buffer) {
        for column in self.facts.chunks(usize::from(area.height).max(1)) {
            let [names, _] = widths(column);
            let room = usize::from(area.width).saturating_sub(names + NAME_GAP);
            let mut whole = column.to_vec();
            whole.retain(|(_, value)| value.width() <= room);
            let [_, values] = widths(&whole);
            let rows = whole
                .into_iter()
                .map(|(name, value)| Row::new([self.ui.faint(name), value]));
            let table =
                Table::new(rows, [names, values].map(to_u16)).column_spacing(to_u16(NAME_GAP));
            Widget::render(table, area, buf);
            let taken = (to_u16(names + NAME_GAP + values) + COLUMN_GAP).min(area.width);
            area.x += taken;
            area.width -= taken;
        }
    }
}
