//! From a choice to rectangles, with the room that is left over put to use.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Direction, Layout, Rect, Spacing};

use super::choosing::{Choice, LISTING, Shape, has_room_for_listing, rows_taken};
use crate::layout::{self, Size};
use crate::tui::areas::{Areas, cells_of, inside};
use crate::tui::needs::{CodeNeeds, SideNeeds};

/// The leaves in a row, with their weights under them.
const LEAF_ROWS: usize = 2;
/// A column of leaves, in a tree that lies sideways.
const LEAF_COLUMNS: usize = 24;
const LEAST_LOG_ROWS: usize = 4;
const LEAST_LOG_WIDTH: usize = 32;
const TOTALS_WIDTH: usize = 30;
/// The lower panes of a band get half of the body, up to this.
const MOST_LOWER_ROWS: usize = 12;

/// Two panes that share a border. The second has this many cells inside its borders.
fn split(pane: Rect, direction: Direction, inner: usize) -> [Rect; 2] {
    let length = u16::try_from(inner + 2).unwrap_or(u16::MAX);
    pane.layout(&Layout::new(direction, [Fill(1), Length(length)]).spacing(Spacing::Overlap(1)))
}

/// Takes a pane off the bottom of another. No rows make no pane.
fn take_bottom(pane: &mut Rect, rows: usize) -> Rect {
    if rows == 0 {
        return Rect::ZERO;
    }
    let [rest, bottom] = split(*pane, Direction::Vertical, rows);
    *pane = rest;
    bottom
}

fn take_right(pane: &mut Rect, columns: usize) -> Rect {
    let [rest, right] = split(*pane, Direction::Horizontal, columns);
    *pane = rest;
    right
}

fn room_in(pane: Rect) -> Size {
    cells_of(inside(pane))
}

pub fn panel(areas: &mut Areas, room: Rect, rows: usize) {
    areas.body = room;
    areas.panel = take_bottom(&mut areas.body, rows);
}

pub fn code_panes(areas: &mut Areas, room: Rect, choice: Choice, needs: CodeNeeds) {
    panel(areas, room, choice.panel.rows);
    match choice.shape {
        Shape::Beside(width) => beside(areas, width, choice, needs),
        Shape::Banded(_) | Shape::Stacked => under_tree(areas, choice, needs),
    }
    areas.tree_room = room_in(areas.main);
    areas.tree_style = choice.tree.map(|tree| tree.style);
    if needs.has_opening {
        opening(areas);
    }
}

fn beside(areas: &mut Areas, width: usize, choice: Choice, needs: CodeNeeds) {
    let Choice {
        table, side, tree, ..
    } = choice;
    areas.table = areas.body;
    areas.main = take_right(&mut areas.table, usize::from(areas.body.width) - width - 1);

    let mut spare = room_in(areas.table).height - table.rows - rows_taken(side);
    let has_room_for_log = width >= LEAST_LOG_WIDTH && spare > LEAST_LOG_ROWS;
    if !table.hides() && !side.hides() && needs.log_rows > 0 && has_room_for_log {
        let rows = (needs.log_rows + 1).clamp(LEAST_LOG_ROWS, spare - 1);
        areas.log = take_bottom(&mut areas.table, rows);
        spare -= rows + 1;
    }
    let more_for_side = match (table.hides(), side.hides()) {
        _ if side.rows == 0 => 0,
        (true, false)
            if !matches!(
                needs.side,
                SideNeeds::List(_) | SideNeeds::Nodes(_) | SideNeeds::Bits(_)
            ) =>
        {
            0
        }
        (true, _) => spare / 2,
        (false, _) => spare,
    };
    areas.side = take_bottom(&mut areas.table, side.rows + more_for_side);

    if let Some(tree) = tree
        && needs.has_listing
        && has_room_for_listing(room_in(areas.main), tree.size.height)
    {
        areas.pseudocode = take_bottom(&mut areas.main, LISTING.height);
        if room_in(areas.pseudocode).width > LISTING.width + TOTALS_WIDTH {
            let spare = room_in(areas.pseudocode).width - LISTING.width - TOTALS_WIDTH;
            areas.totals = take_right(&mut areas.pseudocode, TOTALS_WIDTH + spare / 2);
        }
    }
}

fn under_tree(areas: &mut Areas, choice: Choice, needs: CodeNeeds) {
    let Choice {
        shape,
        mut table,
        mut side,
        tree,
        ..
    } = choice;
    areas.main = areas.body;
    let tree_size = tree.map_or(room_in(areas.body), |tree| tree.size);
    let lower = match shape {
        Shape::Banded(_) => rows_taken(table).max(rows_taken(side)),
        Shape::Beside(_) | Shape::Stacked => rows_taken(table) + rows_taken(side),
    };
    // Spare rows go to whatever hides symbols, and otherwise to the tree.
    let spare = room_in(areas.body)
        .height
        .saturating_sub(tree_size.height + lower);
    if table.hides() {
        table.rows += spare;
    } else if side.hides() {
        side.rows += spare;
    }
    if let Shape::Banded(width) = shape {
        areas.table = take_bottom(&mut areas.main, table.rows.max(side.rows));
        areas.side = take_right(&mut areas.table, usize::from(areas.body.width) - width - 1);
        if needs.has_listing
            && !table.hides()
            && has_room_for_listing(room_in(areas.table), table.rows)
        {
            areas.pseudocode = take_bottom(&mut areas.table, LISTING.height);
        }
    } else {
        areas.side = take_bottom(&mut areas.main, side.rows);
        areas.table = take_bottom(&mut areas.main, table.rows);
    }
    let room = room_in(areas.main);
    let has_room_beside_tree =
        room.width > tree_size.width + LISTING.width + 2 && room.height >= LISTING.height;
    if needs.has_listing && areas.pseudocode.is_empty() && has_room_beside_tree {
        areas.pseudocode = take_right(&mut areas.main, LISTING.width);
    }
}

/// Before the first merge the tree is only its leaves, and the rest of its pane is free.
fn opening(areas: &mut Areas) {
    let room = room_in(areas.main);
    let is_down = areas
        .tree_style
        .is_some_and(|style| style.direction() == layout::Direction::Down);
    if is_down && room.height > LEAF_ROWS + 1 {
        areas.opening = areas.main;
        let rows = (room.height / 3).max(LEAF_ROWS);
        areas.main = take_bottom(&mut areas.opening, rows);
    } else if !is_down && room.width > 2 * LEAF_COLUMNS {
        areas.opening = take_right(&mut areas.main, room.width - LEAF_COLUMNS);
    }
}

/// Each count of rows is under a heading.
pub fn band_panes(areas: &mut Areas, main_rows: usize, table_rows: usize, log_rows: usize) {
    let height = room_in(areas.body).height;
    let lower = height
        .saturating_sub(main_rows + 2)
        .max((height / 2).min(MOST_LOWER_ROWS));
    areas.main = areas.body;
    areas.table = take_bottom(&mut areas.main, lower);
    areas.side = take_right(
        &mut areas.table,
        usize::from(areas.body.width / 2).saturating_sub(2),
    );
    let spare = lower.saturating_sub(table_rows + 2);
    if log_rows > 0 && spare >= log_rows {
        areas.log = take_bottom(&mut areas.table, spare);
    }
}
