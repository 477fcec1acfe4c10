//! Dividing the terminal among the panes. A pane with an empty area is not shown.

use ratatui::layout::{Margin, Rect};

use super::action::Pane;

/// A field and the three lines that answer it, with borders. Narration needs a line less.
pub const TALL_PANEL: u16 = 6;

/// Seven lines of pseudo-code, with borders.
const NOTES_HEIGHT: u16 = 9;
const LISTING_WIDTH: u16 = 42;

/// A heap of three levels above its array, uncrowded.
const ROOMY_SIDE: u16 = 10;
const SHORTEST_LOG: u16 = 6;

const HELP_COLUMN: u16 = 40;
/// The borders, and the legend with a line above it.
pub const HELP_FRAME: u16 = 4;

/// What the screen has to show.
#[derive(Clone, Copy, Debug, Default)]
pub struct Needs {
    pub table_rows: usize,
    /// 0 if there is no log.
    pub log_rows: usize,
    /// Whether the panel holds a field or advice, and not only a sentence.
    pub has_tall_panel: bool,
    /// A field must be seen, however small the terminal.
    pub is_typing: bool,
    pub main: MainNeeds,
}

impl Needs {
    fn panel_height(self) -> u16 {
        if self.has_tall_panel {
            TALL_PANEL
        } else {
            TALL_PANEL - 1
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub enum MainNeeds {
    /// The whole right column.
    #[default]
    Column,
    /// The right column, less the pseudo-code and the totals if the tree can spare the room.
    SteppedTree { leaves: usize, depth: usize },
    /// This many rows of the whole width, with the other two panes side by side below.
    Band(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Areas {
    pub header: Rect,
    /// All that lies between the header and the panel.
    pub body: Rect,
    pub table: Rect,
    pub side: Rect,
    pub log: Rect,
    pub main: Rect,
    pub listing: Rect,
    pub totals: Rect,
    pub panel: Rect,
    pub footer: Rect,
}

fn cut_top(area: &mut Rect, rows: u16) -> Rect {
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

/// With borders and a heading.
fn height_for(rows: usize) -> u16 {
    rows.min(1000) as u16 + 3
}

impl Areas {
    pub fn new(mut body: Rect, needs: Needs, focus: Pane, is_zoomed: bool) -> Self {
        let Rect { width, height, .. } = body;
        let header = cut_top(&mut body, u16::from(height >= 8));
        let footer = cut_bottom(&mut body, u16::from(height >= 4));
        // Narrow lines wrap more often.
        let wrapping = if height >= 20 && width < 76 {
            (91 - width.max(30)) / 16
        } else {
            0
        };
        let panel = cut_bottom(
            &mut body,
            if height >= 12 || needs.is_typing {
                needs.panel_height() + wrapping
            } else {
                0
            },
        );
        let mut areas = Self {
            header,
            footer,
            panel,
            body,
            ..Self::default()
        };
        match needs.main {
            _ if is_zoomed || width < 60 || body.height < 10 => *areas.pane_mut(focus) = body,
            MainNeeds::Band(rows) => {
                let most = body.height - (body.height / 2).min(12);
                areas.main = cut_top(&mut body, height_for(rows).min(most));
                areas.table = cut_left(&mut body, width / 2);
                areas.side = body;
                let spare = areas
                    .table
                    .height
                    .saturating_sub(height_for(needs.table_rows));
                if needs.log_rows > 0 && spare + 1 >= height_for(needs.log_rows) {
                    areas.log = cut_bottom(&mut areas.table, spare);
                }
            }
            MainNeeds::Column | MainNeeds::SteppedTree { .. } => {
                let left_width = if width < 110 {
                    (width * 17 / 40).min(38)
                } else {
                    (width / 3 + 6).min(64)
                };
                areas.divide_left(cut_left(&mut body, left_width), needs);
                areas.divide_right(body, needs);
            }
        }
        areas
    }

    fn divide_left(&mut self, mut column: Rect, needs: Needs) {
        let most = column.height - ((column.height - 1) / 2).min(ROOMY_SIDE + 2);
        self.table = cut_top(
            &mut column,
            (height_for(needs.table_rows.max(2)) + 1).min(most),
        );
        if needs.log_rows > 0 && column.height >= ROOMY_SIDE + SHORTEST_LOG {
            let most = column.height - ROOMY_SIDE;
            self.log = cut_bottom(
                &mut column,
                height_for(needs.log_rows).clamp(SHORTEST_LOG, most),
            );
        }
        self.side = column;
    }

    fn divide_right(&mut self, mut column: Rect, needs: Needs) {
        if let MainNeeds::SteppedTree { leaves, depth } = needs.main {
            // Judged as if the panel were tall, so that opening a field takes no pane away.
            let rows = usize::from(
                column
                    .height
                    .saturating_sub(NOTES_HEIGHT + 2 + TALL_PANEL - needs.panel_height()),
            );
            let fits =
                leaves <= rows || 2 * depth + 2 <= rows && 4 * leaves <= usize::from(column.width);
            if fits && rows >= 11 && column.width >= LISTING_WIDTH + 28 {
                self.totals = cut_bottom(&mut column, NOTES_HEIGHT);
                self.listing = cut_left(&mut self.totals, LISTING_WIDTH.max(column.width / 2));
            }
        }
        self.main = column;
    }

    /// The help's pane and its number of columns, for this many lines.
    pub fn help(&self, lines: usize) -> (Rect, usize) {
        let room = self.body.union(Rect {
            y: self.body.bottom(),
            ..self.panel
        });
        let columns = usize::from((room.width / HELP_COLUMN).clamp(1, 2));
        let rows = lines.div_ceil(columns) as u16 + HELP_FRAME;
        let is_nearly_full = rows + 6 > room.height;
        (
            centred(
                room,
                columns as u16 * HELP_COLUMN,
                if is_nearly_full { room.height } else { rows },
            ),
            columns,
        )
    }

    /// How many of the help's rows are out of sight.
    pub fn help_overflow(&self, lines: usize) -> usize {
        let (pane, columns) = self.help(lines);
        lines
            .div_ceil(columns)
            .saturating_sub(pane.height.saturating_sub(HELP_FRAME).into())
    }

    fn pane_mut(&mut self, pane: Pane) -> &mut Rect {
        match pane {
            Pane::Table => &mut self.table,
            Pane::Side => &mut self.side,
            Pane::Main => &mut self.main,
        }
    }
}
