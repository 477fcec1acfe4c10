//! The rule that gives the table and the tree their places.

use ratatui::layout::Rect;

use super::source_size::SourceSize;
use super::window::header_body_and_footer;
use crate::layout::GridSize;
use crate::tui::action::Pane;
use crate::tui::widgets::{Panel, grid_size};

/// A smaller window shows one pane at a time.
const SMALLEST_WINDOW: GridSize = GridSize {
    width: 50,
    height: 14,
};
pub const LEAST_DESK_ROWS: usize = 5;
const MOST_DESK_ROWS: usize = 16;
/// The borders above the panes, above the desk and below it take these rows.
const BORDER_ROWS: usize = 3;
/// Beside the tree, the table is never narrower than this.
const LEAST_TABLE_WIDTH: usize = 24;
/// Where the tree can spare it, the table has about a third of the width, within these bounds.
const USUAL_TABLE_WIDTHS: [usize; 2] = [31, 56];
const LEAST_TABLE_ROWS: usize = 2;
/// This holds a grid of eight numbers by eight.
const LEAST_CORNER: GridSize = GridSize {
    width: 38,
    height: 8,
};
const LEAST_TREE_ROWS: usize = 3;
pub const USUAL_NARRATION_ROWS: usize = 3;

/// Rows are counted inside the borders, and widths with them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Beside {
        table_width: usize,
        rows: usize,
    },
    Stacked {
        tree_rows: usize,
        table_rows: usize,
    },
    /// Under the tree, the table and the desk stand beside a corner that is as high as both.
    Cornered {
        tree_rows: usize,
        table_rows: usize,
        corner_width: usize,
    },
    /// One pane has all the room that the desk can spare.
    Zoomed(Pane),
    /// A list with no tree runs across the top, with two panes under it.
    Band {
        rows: usize,
    },
    /// One pane has all the room above the narration.
    Page(Pane),
}

impl Default for Shape {
    fn default() -> Self {
        Self::Page(Pane::Main)
    }
}

/// How much of the source a shape shows, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shown {
    PartOfTree,
    WholeTree,
    TreeAndTable,
    /// Every node of the tree also has its weight.
    Everything,
}

impl Shape {
    pub fn has_room_for_panes(window: Rect) -> bool {
        SMALLEST_WINDOW.fits(grid_size(window))
    }

    /// Chooses the first shape that shows as much of the source as any does. The desk gives up
    /// rows only where that shows more, and over one desk, side by side comes before stacked.
    pub fn for_source(source: &SourceSize, window: Rect) -> Self {
        let [_, body, _] = header_body_and_footer(window);
        let GridSize { width, height } = grid_size(body);
        let rows_above = |desk_rows: usize| {
            height.saturating_sub(BORDER_ROWS + desk_rows.clamp(LEAST_DESK_ROWS, MOST_DESK_ROWS))
        };
        let usual = rows_above(usize::from(window.height) * 3 / 8);
        let most = rows_above(height / 4);
        let table_rows = source
            .cells
            .rows_for(source.symbols, width.saturating_sub(Panel::MARGINS));

        let whole = (usual..=most).flat_map(|rows| {
            [
                Self::beside(source, width, rows),
                Self::stacked(rows, table_rows),
            ]
        });
        let with_cut_table = (LEAST_TABLE_ROWS..table_rows.min(most))
            .rev()
            .map(|table_rows| Self::stacked(most, table_rows));
        // Where even the tree cannot be whole, it has two thirds of the rows.
        let mut best = Self::stacked(most, table_rows.min(most / 3));
        let mut most_shown = Shown::PartOfTree;
        for shape in whole.chain(with_cut_table) {
            let shown = shape.shown(source, width);
            if shown > most_shown {
                (best, most_shown) = (shape, shown);
            }
        }
        best
    }

    /// Returns `None` if the window is too small for a tree over a whole corner.
    pub fn with_corner(window: Rect) -> Option<Self> {
        let [_, body, _] = header_body_and_footer(window);
        let GridSize { width, height } = grid_size(body);
        let rows = height.checked_sub(BORDER_ROWS + USUAL_NARRATION_ROWS + 1)?;
        let corner_rows = (rows * 2 / 5).max(LEAST_CORNER.height);
        let tree_rows = rows.saturating_sub(corner_rows);
        let corner_width = (width * 2 / 5).max(LEAST_CORNER.width);
        let desk_rows = corner_rows / 3;
        (tree_rows >= LEAST_TREE_ROWS && width >= corner_width + LEAST_TABLE_WIDTH).then_some(
            Self::Cornered {
                tree_rows,
                table_rows: corner_rows - desk_rows - 1,
                corner_width,
            },
        )
    }

    /// Keeps this shape until the source has outgrown it, so that the panes hold still under typing.
    pub fn unless_outgrown(self, source: &SourceSize, window: Rect) -> Self {
        let fresh = Self::for_source(source, window);
        let width = window.width.into();
        let is_kept = matches!(self, Self::Beside { .. } | Self::Stacked { .. })
            && self.shown(source, width) >= fresh.shown(source, width);
        if is_kept { self } else { fresh }
    }

    /// The table has room for its bars only where that leaves the tree its style.
    fn beside(source: &SourceSize, width: usize, rows: usize) -> Self {
        let whole = source.cells.width_for(source.symbols, rows) + Panel::MARGINS;
        let least = whole.max(LEAST_TABLE_WIDTH);
        let [narrowest, widest] = USUAL_TABLE_WIDTHS;
        let generous = (width * 7 / 20).clamp(narrowest, widest).max(least);
        let [narrow, wide] =
            [least, generous].map(|table_width| Self::Beside { table_width, rows });
        let style = |shape: Self| source.style_for(shape.tree_room(width));
        if style(wide) == style(narrow) {
            wide
        } else {
            narrow
        }
    }

    /// `rows` includes the border between the two panes.
    fn stacked(rows: usize, table_rows: usize) -> Self {
        Self::Stacked {
            tree_rows: rows.saturating_sub(1 + table_rows),
            table_rows,
        }
    }

    fn tree_room(self, width: usize) -> GridSize {
        match self {
            Self::Beside { table_width, rows } => GridSize {
                width: width.saturating_sub(table_width + 1),
                height: rows,
            },
            Self::Stacked { tree_rows, .. } => GridSize {
                width: width.saturating_sub(2),
                height: tree_rows,
            },
            Self::Cornered { .. } | Self::Zoomed(_) | Self::Band { .. } | Self::Page(_) => {
                GridSize::default()
            }
        }
    }

    fn shown(self, source: &SourceSize, width: usize) -> Shown {
        let (table_width, table_rows) = match self {
            Self::Beside { table_width, rows } => (table_width, rows),
            Self::Stacked { table_rows, .. } => (width, table_rows),
            Self::Cornered { .. } | Self::Zoomed(_) | Self::Band { .. } | Self::Page(_) => {
                return Shown::PartOfTree;
            }
        };
        let needed = source.cells.width_for(source.symbols, table_rows) + Panel::MARGINS;
        match source.style_for(self.tree_room(width)) {
            None => Shown::PartOfTree,
            Some(_) if needed > table_width => Shown::WholeTree,
            Some(style) if style.is_bare() => Shown::TreeAndTable,
            Some(_) => Shown::Everything,
        }
    }
}
