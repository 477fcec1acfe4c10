//! How the table is set in the room that it has.

use super::cell_widths::{COLUMN_GAP, CellWidths};
use crate::layout::GridSize;

const SHORTEST_BAR: usize = 3;
const LONGEST_BAR: usize = 24;
/// A list that scrolls keeps its heading if it has this many rows.
const ROWS_FOR_HEADING: usize = 8;
pub const HEADINGS: [&str; 4] = ["weight", "code", "length", "total"];

/// A list is one column under a heading, with a row for the sums. A grid has several columns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Arrangement {
    #[default]
    Grid,
    GridWithHeadings,
    List,
    /// This list also shows each length and what it costs, in a column of this width.
    ListWithWorking(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TableForm {
    pub arrangement: Arrangement,
    pub columns: usize,
    /// Each column has this many symbols.
    pub rows: usize,
    pub cells: CellWidths,
    pub bar: usize,
    /// In a tall pane, a blank row follows each symbol.
    pub gap: usize,
}

impl TableForm {
    /// Returns the richest form that shows every symbol, or else the one that shows the most.
    /// `sum_width` is that of the weights' sum.
    pub fn best(symbols: usize, cells: CellWidths, sum_width: usize, room: GridSize) -> Self {
        let is_long_list = cells.columns_in(room.width) == 1
            && room.height >= ROWS_FOR_HEADING
            && symbols > room.height;
        let list = Self::list(symbols, cells, sum_width, room);
        if (symbols < room.height || is_long_list) && list.cells.total() <= room.width {
            return list;
        }
        let columns = symbols
            .div_ceil(room.height.max(1))
            .clamp(1, cells.columns_in(room.width));
        let rows = symbols.div_ceil(columns).min(room.height);
        let headed = with_headings(cells, 0);
        let (arrangement, cells) = if rows < room.height
            && headed.columns_in(room.width) >= columns
            && headed.total() <= room.width
        {
            (Arrangement::GridWithHeadings, headed)
        } else {
            (Arrangement::Grid, cells)
        };
        let column_width = ((room.width + COLUMN_GAP) / columns).saturating_sub(COLUMN_GAP);
        // The weight is never cut, so in a narrow pane the label and the word share the rest.
        let shared = column_width.saturating_sub(cells.weight + 2);
        let label = cells
            .label
            .min(shared.saturating_sub(cells.word).max(shared / 3));
        Self {
            arrangement,
            gap: 0,
            columns,
            rows,
            cells: CellWidths {
                label,
                word: cells.word.min(shared - label),
                ..cells
            },
            bar: bar_in(column_width.saturating_sub(cells.total())),
        }
    }

    fn list(symbols: usize, cells: CellWidths, sum_width: usize, room: GridSize) -> Self {
        let [.., length, cost] = HEADINGS.map(str::len);
        let cells = with_headings(cells, sum_width);
        let spare = room.width.saturating_sub(cells.total());
        let cost = cost.max(sum_width + cells.word.to_string().len());
        let (arrangement, spare) = match spare.checked_sub(1 + length + 1 + cost) {
            Some(rest) if bar_in(rest) > 0 => (Arrangement::ListWithWorking(cost), rest),
            Some(_) | None => (Arrangement::List, spare),
        };
        Self {
            arrangement,
            columns: 1,
            rows: room.height.saturating_sub(1),
            cells,
            bar: bar_in(spare),
            gap: usize::from(2 * (symbols + 1) <= room.height),
        }
    }

    pub fn is_grid(self) -> bool {
        matches!(
            self.arrangement,
            Arrangement::Grid | Arrangement::GridWithHeadings
        )
    }

    /// Returns how many symbols it has room for.
    pub fn capacity(self) -> usize {
        self.columns * self.rows
    }
}

/// Widens the cells for their headings. That of the weights reaches over the labels too.
fn with_headings(cells: CellWidths, sum_width: usize) -> CellWidths {
    let [weight, word, ..] = HEADINGS.map(str::len);
    let weight = weight.saturating_sub(cells.label.max(1) + 1).max(sum_width);
    cells.max(CellWidths {
        label: 1,
        weight,
        word,
    })
}

/// A bar takes its own length and a blank, and leaves a cell for the cursor after a word.
fn bar_in(spare: usize) -> usize {
    match spare.saturating_sub(2) {
        length if length < SHORTEST_BAR => 0,
        length => length.min(LONGEST_BAR),
    }
}
