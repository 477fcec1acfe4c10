//! Dividing the terminal among the panes, to suit the source.
//!
//! Each pane makes `offers`: so many rows would be worth so much. `choosing` tries them in every
//! shape of screen and keeps the best, and `cutting` turns that into rectangles. Hiding a symbol
//! costs more than all the detail there is, so detail always goes first.

mod choosing;
mod cutting;
mod offers;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

pub use self::offers::Measures;
use crate::layout::Size;
use crate::tui::action::Pane;
use crate::tui::areas::{Areas, cells_of, inside};
use crate::tui::needs::{BodyNeeds, CodeNeeds, Needs, SideNeeds};

/// Below this there is room for only one pane at a time.
const SMALLEST_FOR_PANES: Size = Size {
    width: 50,
    height: 14,
};
/// The heights below which the header, the panel and the footer go.
const HEADER_HEIGHT: u16 = 8;
const PANEL_HEIGHT: u16 = 11;
const FOOTER_HEIGHT: u16 = 4;

/// All that an arrangement depends on, apart from the measures of the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Request {
    pub area: Rect,
    pub needs: Needs,
    pub focus: Pane,
    pub is_zoomed: bool,
    /// A field must be seen, however small the terminal.
    pub is_typing: bool,
}

/// `measures` are those of the tree on show, if there is one.
pub fn arrange(request: Request, measures: Option<&Measures>) -> Areas {
    let Request { area, needs, .. } = request;
    let line_if = |least| Length(u16::from(area.height >= least));
    let [header, room, footer] = area.layout(&Layout::vertical([
        line_if(HEADER_HEIGHT),
        Fill(1),
        line_if(FOOTER_HEIGHT),
    ]));
    let mut areas = Areas {
        header,
        footer,
        ..Areas::default()
    };
    let is_single = request.is_zoomed || !SMALLEST_FOR_PANES.fits(cells_of(area));
    let least_panel = offers::least_panel_rows(needs.panel, room.width.into());
    match (needs.body, measures) {
        (BodyNeeds::Code(code), Some(measures)) if !is_single => {
            let choice = choosing::best(cells_of(room), code, needs.panel, measures);
            cutting::code_panes(&mut areas, room, choice, code);
        }
        (
            BodyNeeds::Band {
                main_rows,
                table_rows,
                log_rows,
            },
            _,
        ) if !is_single => {
            cutting::panel(&mut areas, room, least_panel);
            cutting::band_panes(&mut areas, main_rows, table_rows, log_rows);
        }
        (body, _) => {
            areas.body = room;
            if area.height >= PANEL_HEIGHT || request.is_typing {
                cutting::panel(&mut areas, room, least_panel);
            }
            let has_side = !matches!(
                body,
                BodyNeeds::Code(CodeNeeds {
                    side: SideNeeds::Nothing,
                    ..
                })
            );
            match request.focus {
                _ if matches!(body, BodyNeeds::Single { .. }) => areas.main = areas.body,
                Pane::Table => areas.table = areas.body,
                Pane::Side if has_side => areas.side = areas.body,
                Pane::Side | Pane::Main => areas.main = areas.body,
            }
            areas.tree_room = cells_of(inside(areas.main));
        }
    }
    areas
}
