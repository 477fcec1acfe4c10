//! Package-merge's rows of coins and packages.

use ratatui::layout::Rect;

use crate::huffman::Limiting;
use crate::huffman::methods::package_merge::Item;
use crate::layout::Namer;
use crate::tui::action::Pane;
use crate::tui::areas::padded;
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, sheet, span};

/// A row for each length so far, the cheapest items first.
pub fn draw(canvas: &mut Canvas, pane: Rect, namer: Namer, limiting: &Limiting, current: usize) {
    let area = padded(pane);
    let limit = limiting.rows.len();
    let mut frame = Frame::pane(canvas, pane, "Package-merge", Pane::Side);
    frame.caption(
        canvas,
        Corner::TopRight,
        &[span("coin ", Ink::Plain), span("(package)", Ink::Accent)],
    );
    canvas.line(area, 0, &[span("length  items by price", Ink::Faint)]);

    // Rows run on over as many lines as the pane could spare for each.
    let most_lines = (usize::from(area.height).saturating_sub(1) / (current + 1)).max(1);
    let mut y = 1;
    for row in sheet::window(area, current + 1, current) {
        let mut line = vec![
            span(
                format!("{:>6}", limit - row),
                Ink::Plain.current_if(row == current),
            ),
            span(" ", Ink::Plain),
        ];
        let last_y = y + most_lines - 1;
        for &(price, item) in &limiting.rows[row].cheapest {
            let item = match item {
                Item::Coin => span(format!(" {}", namer.amount(price)), Ink::Plain),
                Item::Package => span(format!(" ({})", namer.amount(price)), Ink::Accent),
            };
            if y < last_y && canvas.width_of(&line) + item.0.len() > area.width.into() {
                canvas.line(area, y, &line);
                y += 1;
                line = vec![span(" ".repeat("length ".len()), Ink::Plain)];
            }
            line.push(item);
        }
        canvas.line(area, y, &line);
        y += 1;
    }
}
