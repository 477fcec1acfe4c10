//! Package-merge's rows of coins and packages. Each item has its place before it is made.

use ratatui::layout::Rect;

use crate::tui::action::Pane;
use crate::tui::areas::{cells_of, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span};
use crate::walkthrough::{CoinCell, CoinRow, CoinState};

/// "bit 12" and a blank.
const LABEL_WIDTH: usize = 7;

struct Placed<'a> {
    x: usize,
    y: usize,
    item: &'a CoinCell,
}

/// The line at which each row starts, and every item's place. A row runs on over several lines.
fn lay_out<'a>(
    canvas: &Canvas,
    rows: &'a [CoinRow],
    room: usize,
    gap: usize,
) -> (Vec<usize>, Vec<Placed<'a>>) {
    let mut starts = Vec::new();
    let mut placed = Vec::new();
    let mut y = 0;
    for row in rows {
        starts.push(y);
        let mut x = LABEL_WIDTH;
        for item in &row.items {
            let cells = canvas.width(&item.text);
            if x > LABEL_WIDTH && x + cells > room {
                x = LABEL_WIDTH;
                y += 1;
            }
            placed.push(Placed { x, y, item });
            x += cells + 1 + gap;
        }
        y += 1 + gap;
    }
    (starts, placed)
}

/// It shows the action, unless `pinned` names a first line.
pub fn draw(canvas: &mut Canvas, pane: Rect, rows: &[CoinRow], pinned: Option<usize>) {
    let area = padded(pane);
    let room = cells_of(area);
    let height = |placed: &[Placed]| placed.last().map_or(0, |last| last.y + 1);
    let (starts, placed) = match lay_out(canvas, rows, room.width, 1) {
        (starts, roomy) if height(&roomy) <= room.height => (starts, roomy),
        _ => lay_out(canvas, rows, room.width, 0),
    };
    let lines = height(&placed);
    let marked = || placed.iter().filter(|placed| placed.item.role.is_some());
    let newest = placed
        .iter()
        .rfind(|placed| placed.item.state != CoinState::Unmade);
    let action = marked().next_back().or(newest).map_or(0, |placed| placed.y);
    // What an item is made of lies above it.
    let first = pinned
        .unwrap_or((action + 2).saturating_sub(room.height))
        .min(lines.saturating_sub(room.height));

    let mut frame = Frame::pane(canvas, pane, "Package-merge", Pane::Main);
    frame.overflow(canvas, first..lines.min(first + room.height), lines);
    let legend = [
        span("coin:price  [package]:price  ", Ink::Faint),
        span("bought", Ink::Good),
    ];
    frame.caption(canvas, Corner::TopRight, &legend);
    let line = |y: usize| y as i64 - first as i64;
    for (row, &start) in rows.iter().zip(&starts) {
        canvas.put(
            area,
            (0, line(start)),
            &format!("bit {}", row.length),
            Ink::Strong,
        );
    }
    for Placed { x, y, item } in &placed {
        let (text, ink) = match item.state {
            CoinState::Unmade => ("·", Ink::Faint),
            CoinState::Offered => (&*item.text, Ink::Plain),
            CoinState::Bought => (&*item.text, Ink::Good),
            CoinState::Passed => (&*item.text, Ink::Faint),
        };
        canvas.put(area, (*x as i64, line(*y)), text, ink.unless(item.role));
    }
}
