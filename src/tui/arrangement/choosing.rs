//! Finding the shape of screen in which the panes' offers are worth the most.

use super::offers::{self, Measures, Offer};
use crate::layout::{Footprint, Size};
use crate::tui::needs::{CodeNeeds, PanelNeeds};
use crate::tui::panes::rows::Detail;

/// The classic shape is kept unless another shows more.
const BESIDE_WORTH: i32 = 3;
const LISTING_WORTH: i32 = 3;
const NARROWEST_PANE: usize = 24;
/// While a source is typed, the table keeps room for a sentence: so many symbols, each so wide.
const SENTENCE_SYMBOLS: usize = 28;
const SENTENCE_CELL: usize = 11;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// The table over the side pane, in a column of this width, and the tree to their right.
    Beside(usize),
    /// The tree across the top; under it the table, of this width, and the side pane.
    Banded(usize),
    /// The tree, the table and the side pane, each across the whole width.
    Stacked,
}

#[derive(Clone, Copy, Debug)]
pub struct Choice {
    pub shape: Shape,
    pub table: Offer,
    pub side: Offer,
    pub panel: Offer,
    /// `None` if the tree does not fit in any style.
    pub tree: Option<Footprint>,
    worth: i32,
}

/// Of a pane that has a neighbour above it, and so only one border of its own.
pub fn rows_taken(offer: Offer) -> usize {
    if offer.rows == 0 { 0 } else { offer.rows + 1 }
}

pub fn best(room: Size, needs: CodeNeeds, panel: PanelNeeds, measures: &Measures) -> Choice {
    let panels = offers::panel(panel, room.width);
    if needs.is_changing {
        return steady(room, panels[0], measures);
    }
    // Of equal choices the first is kept, so the best proportioned widths come first.
    let usual = room.width * 2 / 5;
    let mut widths: Vec<_> = (NARROWEST_PANE..=room.width.saturating_sub(NARROWEST_PANE)).collect();
    widths.sort_by_key(|width| width.abs_diff(usual));
    let beside = widths.iter().copied().map(Shape::Beside);
    let banded = widths.iter().copied().map(Shape::Banded);

    let mut best = steady(room, panels[0], measures);
    for shape in beside.chain([Shape::Stacked]).chain(banded) {
        let (table_width, side_width) = match shape {
            Shape::Beside(width) => (width, width),
            Shape::Banded(width) => (width, room.width + 1 - width),
            Shape::Stacked => (room.width, room.width),
        };
        let sides = measures.side(side_width, needs.side);
        for table in measures.table(table_width, needs.words) {
            for (&side, &panel) in sides
                .iter()
                .flat_map(|side| panels.iter().map(move |panel| (side, panel)))
            {
                let choice = Choice {
                    shape,
                    table,
                    side,
                    panel,
                    tree: None,
                    worth: 0,
                };
                if let Some(choice) = appraised(choice, room, needs, measures)
                    && choice.worth > best.worth
                {
                    best = choice;
                }
            }
        }
    }
    best
}

/// With the tree that the rest leaves room for. `None` if the rest does not fit.
fn appraised(choice: Choice, room: Size, needs: CodeNeeds, measures: &Measures) -> Option<Choice> {
    let Choice {
        shape,
        table,
        side,
        panel,
        ..
    } = choice;
    let body = room.height.checked_sub(2 + rows_taken(panel))?;
    let whole_width = room.width - 2;
    let tree_room = match shape {
        Shape::Beside(_) if table.rows + rows_taken(side) > body => return None,
        Shape::Beside(width) => Size {
            width: room.width - width - 1,
            height: body,
        },
        Shape::Banded(_) if side.rows == 0 => return None,
        Shape::Banded(_) => Size {
            width: whole_width,
            height: body.checked_sub(rows_taken(table).max(rows_taken(side)))?,
        },
        Shape::Stacked => Size {
            width: whole_width,
            height: body.checked_sub(rows_taken(table) + rows_taken(side))?,
        },
    };
    let (tree, tree_worth) = measures.tree(tree_room);
    let mut worth = tree_worth + table.worth + side.worth + panel.worth;
    match (shape, tree) {
        (Shape::Beside(_), _) => worth += BESIDE_WORTH,
        // A tree that must be panned needs the whole height.
        (Shape::Banded(_) | Shape::Stacked, None) => return None,
        (Shape::Banded(_) | Shape::Stacked, Some(_)) => {}
    }
    if let (Shape::Beside(_), Some(tree)) = (shape, tree)
        && needs.has_listing
        && has_room_for_listing(tree_room, tree.size.height)
    {
        worth += LISTING_WORTH;
    }
    Some(Choice {
        tree,
        worth,
        ..choice
    })
}

pub const LISTING: Size = Size {
    width: 38,
    height: 6,
};

/// Under what takes `used` rows of the room.
pub fn has_room_for_listing(room: Size, used: usize) -> bool {
    room.width >= LISTING.width && room.height > used + LISTING.height
}

/// One that depends on the source as little as it can. It is also the last resort.
fn steady(room: Size, panel: Offer, measures: &Measures) -> Choice {
    let width = room.width.saturating_sub(2).max(SENTENCE_CELL);
    let usual = SENTENCE_SYMBOLS.div_ceil(width / SENTENCE_CELL);
    let needed = measures
        .rows
        .least_height(width - 2, Detail::WithWords)
        .unwrap_or(usual);
    let most = room.height.saturating_sub(rows_taken(panel)) / 3;
    Choice {
        shape: Shape::Stacked,
        table: Offer {
            rows: needed.max(usual).min(most),
            worth: 0,
        },
        side: Offer { rows: 0, worth: 0 },
        panel,
        tree: None,
        worth: i32::MIN,
    }
}
