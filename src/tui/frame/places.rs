//! The rectangles of a shape.

use ratatui::layout::Constraint::{self, Fill, Length};
use ratatui::layout::{Layout, Rect, Spacing};

use super::shape::{LEAST_DESK_ROWS, Shape, USUAL_NARRATION_ROWS};
use super::window::header_body_and_footer;
use crate::tui::action::Pane;
use crate::tui::widgets::to_u16;

/// Nearly every step is told in this many cells. Keeping room for them holds the desk still.
const USUAL_NARRATION_CELLS: usize = 225;
/// Under a band, the two panes keep at least this many rows.
const ROWS_UNDER_BAND: u16 = 9;

/// A place includes its borders, which it shares with its neighbours. An empty one is not shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Places {
    pub header: Rect,
    /// The body is all that lies between the header and the footer.
    pub body: Rect,
    pub table: Rect,
    /// This is the place of the tree, or of whatever stands in for it.
    pub main: Rect,
    pub desk: Rect,
    /// Only a shape for a grid has this.
    pub corner: Rect,
    pub narration: Rect,
    pub footer: Rect,
}

fn with_borders(rows: usize) -> Constraint {
    Length(to_u16(rows + 2))
}

fn stack<const N: usize>(area: Rect, heights: [Constraint; N]) -> [Rect; N] {
    area.layout(&Layout::vertical(heights).spacing(Spacing::Overlap(1)))
}

fn split(area: Rect, left: Constraint) -> [Rect; 2] {
    area.layout(&Layout::horizontal([left, Fill(1)]).spacing(Spacing::Overlap(1)))
}

impl Places {
    /// The narration's rows come out of the desk, so they never move the table or the tree.
    pub fn new(shape: Shape, window: Rect, narration_rows: usize) -> Self {
        let [header, body, footer] = header_body_and_footer(window);
        let mut places = Self {
            header,
            body,
            footer,
            ..Self::default()
        };
        let usual_rows =
            (USUAL_NARRATION_CELLS / usize::from(window.width).max(1)).max(USUAL_NARRATION_ROWS);
        let half_of_body = usize::from(body.height).saturating_sub(3).div_ceil(2);
        let over_narration = |places: &mut Self| {
            let rows = narration_rows.max(usual_rows).min(half_of_body);
            let [above, narration] = stack(body, [Fill(1), with_borders(rows)]);
            places.narration = narration;
            above
        };
        match shape {
            Shape::Beside { table_width, rows } => {
                let [top, desk] = stack(body, [with_borders(rows), Fill(1)]);
                [places.table, places.main] = split(top, Length(to_u16(table_width)));
                places.share_desk(desk, narration_rows, usual_rows);
            }
            Shape::Stacked {
                tree_rows,
                table_rows,
            } => {
                let [main, table, desk] = stack(
                    body,
                    [with_borders(tree_rows), with_borders(table_rows), Fill(1)],
                );
                (places.main, places.table) = (main, table);
                places.share_desk(desk, narration_rows, usual_rows);
            }
            Shape::Cornered {
                tree_rows,
                table_rows,
                corner_width,
            } => {
                let lower;
                [places.main, lower] = stack(body, [with_borders(tree_rows), Fill(1)]);
                let [table, desk] = stack(lower, [with_borders(table_rows), Fill(1)]);
                let rows = narration_rows.max(USUAL_NARRATION_ROWS);
                places.share_desk(desk, rows, rows);
                let left = Length(body.width.saturating_sub(to_u16(corner_width)) + 1);
                [_, places.corner] = split(lower.intersection(places.above_narration()), left);
                [places.table, places.desk] = [table, places.desk].map(|area| split(area, left)[0]);
            }
            Shape::Zoomed(Pane::Desk) => places.share_desk(body, narration_rows, usual_rows),
            Shape::Zoomed(pane) => {
                let desk_rows = LEAST_DESK_ROWS.min(half_of_body);
                let [top, desk] = stack(body, [Fill(1), with_borders(desk_rows)]);
                *places.of(pane) = top;
                places.share_desk(desk, narration_rows, usual_rows);
            }
            Shape::Band { rows } => {
                let above = over_narration(&mut places);
                let most = above
                    .height
                    .saturating_sub(ROWS_UNDER_BAND)
                    .max(above.height / 2);
                let [main, lower] = stack(above, [Length(to_u16(rows + 2).min(most)), Fill(1)]);
                places.main = main;
                [places.table, places.desk] = split(lower, Fill(1));
            }
            Shape::Page(pane) => *places.of(pane) = over_narration(&mut places),
        }
        places
    }

    fn of(&mut self, pane: Pane) -> &mut Rect {
        match pane {
            Pane::Table => &mut self.table,
            Pane::Desk => &mut self.desk,
            Pane::Main => &mut self.main,
        }
    }

    /// A narration that would leave the desk no row takes all of it.
    fn share_desk(&mut self, area: Rect, narration_rows: usize, usual_rows: usize) {
        let rows = usize::from(area.height).saturating_sub(2);
        let narration_rows = narration_rows.max(usual_rows.min(rows / 2));
        if narration_rows + 2 > rows {
            self.narration = area;
        } else {
            [self.desk, self.narration] = stack(area, [Fill(1), with_borders(narration_rows)]);
        }
    }

    /// Returns the part of the body that lies above the narration, with the border between them.
    pub fn above_narration(&self) -> Rect {
        Rect {
            height: self.body.height - self.narration.height.saturating_sub(1),
            ..self.body
        }
    }
}
