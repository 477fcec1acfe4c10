//! The rectangles of the panes, and small cuts within a pane.
//!
//! The library's `Layout` divides the screen, once. The cuts here are made on every frame, where
//! its solver would take longer than the drawing.

use ratatui::layout::{Margin, Rect};

use crate::layout::{Size, Style};

/// A pane includes its border, which it shares with its neighbours. An empty one is not shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Areas {
    pub header: Rect,
    /// All the panes but the panel.
    pub body: Rect,
    pub table: Rect,
    pub side: Rect,
    pub main: Rect,
    /// The text, or a welcome, in the room that the tree has not grown into.
    pub opening: Rect,
    pub pseudocode: Rect,
    pub totals: Rect,
    pub log: Rect,
    pub panel: Rect,
    pub footer: Rect,
    /// What the tree will have when it is grown, and the style that this was chosen for.
    pub tree_room: Size,
    pub tree_style: Option<Style>,
}

impl Areas {
    /// All that lies between the header and the footer.
    pub fn whole(&self) -> Rect {
        Rect {
            height: self.footer.y - self.header.bottom(),
            y: self.header.bottom(),
            ..self.header
        }
    }

    pub fn panes(&self) -> [Rect; 8] {
        [
            self.table,
            self.side,
            self.main,
            self.opening,
            self.pseudocode,
            self.totals,
            self.log,
            self.panel,
        ]
    }
}

pub fn cells_of(area: Rect) -> Size {
    Size {
        width: area.width.into(),
        height: area.height.into(),
    }
}

pub fn cut_top(area: &mut Rect, rows: u16) -> Rect {
    let top = Rect {
        height: rows.min(area.height),
        ..*area
    };
    area.y = top.bottom();
    area.height -= top.height;
    top
}

pub fn cut_bottom(area: &mut Rect, rows: u16) -> Rect {
    let rest = cut_top(area, area.height.saturating_sub(rows));
    std::mem::replace(area, rest)
}

pub fn cut_left(area: &mut Rect, columns: u16) -> Rect {
    let left = Rect {
        width: columns.min(area.width),
        ..*area
    };
    area.x = left.right();
    area.width -= left.width;
    left
}

pub fn centred(room: Rect, width: u16, height: u16) -> Rect {
    let width = width.min(room.width);
    let height = height.min(room.height);
    Rect::new(
        room.x + (room.width - width) / 2,
        room.y + (room.height - height) / 2,
        width,
        height,
    )
}

pub fn inside(pane: Rect) -> Rect {
    pane.inner(Margin::new(1, 1))
}

/// Inside, and a column clear of each border.
pub fn padded(pane: Rect) -> Rect {
    pane.inner(Margin::new(2, 1))
}
