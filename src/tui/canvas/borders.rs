//! The lines round the panes, which neighbours share.

use ratatui::layout::{Position, Rect};

use super::{Canvas, Ink};
use crate::layout::junction;

/// Draws only within `clip`.
pub fn draw_borders(canvas: &mut Canvas, panes: &[Rect], clip: Rect, ink: Ink) {
    let panes: Vec<_> = panes
        .iter()
        .copied()
        .filter(|pane| pane.width > 1 && pane.height > 1)
        .collect();
    let mut fill = |area: Rect, line| canvas.fill(area.intersection(clip), line, ink);
    for &pane in &panes {
        for y in [pane.y, pane.bottom() - 1] {
            fill(
                Rect {
                    y,
                    height: 1,
                    ..pane
                },
                '─',
            );
        }
        for x in [pane.x, pane.right() - 1] {
            fill(
                Rect {
                    x,
                    width: 1,
                    ..pane
                },
                '│',
            );
        }
    }
    for pane in &panes {
        for x in [pane.x, pane.right() - 1] {
            for y in [pane.y, pane.bottom() - 1] {
                fill(Rect::new(x, y, 1, 1), corner(&panes, x, y));
            }
        }
    }
}

/// With an arm for each border that leaves the cell.
fn corner(panes: &[Rect], x: u16, y: u16) -> char {
    let mut arms = [false; 4];
    for pane in panes
        .iter()
        .filter(|pane| pane.contains(Position::new(x, y)))
    {
        let is_on_side = x == pane.x || x == pane.right() - 1;
        let is_on_rule = y == pane.y || y == pane.bottom() - 1;
        let [up, down, left, right] = &mut arms;
        *up |= is_on_side && y > pane.y;
        *down |= is_on_side && y < pane.bottom() - 1;
        *left |= is_on_rule && x > pane.x;
        *right |= is_on_rule && x < pane.right() - 1;
    }
    match junction(arms) {
        '┌' => '╭',
        '┐' => '╮',
        '└' => '╰',
        '┘' => '╯',
        joint => joint,
    }
}
