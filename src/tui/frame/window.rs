//! The three strips of the window.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

/// A window has a header, and a footer, only if it has this many rows.
const ROWS_FOR_HEADER: u16 = 8;
const ROWS_FOR_FOOTER: u16 = 4;

pub fn header_body_and_footer(window: Rect) -> [Rect; 3] {
    let row_if = |least_rows| Length(u16::from(window.height >= least_rows));
    window.layout(&Layout::vertical([
        row_if(ROWS_FOR_HEADER),
        Fill(1),
        row_if(ROWS_FOR_FOOTER),
    ]))
}
