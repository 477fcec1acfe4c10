//! Measured comparisons against the number of symbols, for the three queues.

use ratatui::layout::Rect;

use super::state::Compare;
use crate::lesson::compare::{GROWTH_SIZES, about_queue};
use crate::tui::action::Pane;
use crate::tui::areas::{cut_bottom, cut_left, padded};
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, below, span};

/// By queue. The shapes tell them apart without colour.
const MARKS: [(&str, Ink); 3] = [("●", Ink::Accent), ("×", Ink::Bad), ("■", Ink::Good)];

pub fn draw(canvas: &mut Canvas, pane: Rect, compare: &Compare) {
    let mut frame = Frame::pane(canvas, pane, "Comparisons", Pane::Side);
    frame.note(canvas, Corner::TopRight, "on random weights");
    let most = compare.growth.iter().flatten().copied().max().unwrap_or(1);
    let mut area = padded(pane);
    let mut foot = cut_bottom(&mut area, 1);
    let axis = cut_left(&mut area, most.to_string().len() as u16 + 1);
    cut_left(&mut foot, axis.width - axis.width.min(1));
    let columns = u64::from(area.width);
    let rows = u64::from(area.height);
    if columns < 2 || rows < 2 {
        return;
    }

    for y in 0..rows as i64 {
        canvas.put(axis, (i64::from(axis.width) - 1, y), "│", Ink::Faint);
    }
    canvas.put(axis, (0, 0), &most.to_string(), Ink::Faint);
    canvas.put(
        axis,
        (i64::from(axis.width) - 2, rows as i64 - 1),
        "0",
        Ink::Faint,
    );
    let last = format!(" n = {GROWTH_SIZES}");
    canvas.put(
        foot,
        (0, 0),
        &format!(
            "└{}{last}",
            "─".repeat((columns as usize).saturating_sub(last.len()))
        ),
        Ink::Faint,
    );
    // The curves take turns at the columns, so that none hides another.
    for (nth, (counts, (mark, ink))) in compare.growth.iter().zip(MARKS).enumerate() {
        for x in (0..columns).rev().skip((nth + 2) % 3).step_by(3) {
            let count = counts[(x * (counts.len() as u64 - 1) / (columns - 1)) as usize];
            canvas.put(
                area,
                (
                    x as i64,
                    (rows - 1 - (count * (rows - 1) + most / 2) / most) as i64,
                ),
                mark,
                ink,
            );
        }
    }

    // The curves leave this corner free.
    let mut lines = vec!["This source takes".to_owned()];
    for (&(queue, count), (mark, ink)) in compare.comparison.queues.iter().zip(MARKS) {
        frame.caption(
            canvas,
            Corner::BottomLeft,
            &[span(mark, ink), span(format!(" {queue}"), Ink::Plain)],
        );
        lines.push(format!(
            "{queue:10} {}",
            count.map_or("(too slow)".into(), |count| count.to_string())
        ));
    }
    for (y, line) in (0..).zip(&lines) {
        canvas.put(area, (1, y), line, Ink::Faint);
    }
}

/// Why the curves differ.
pub fn explain(canvas: &mut Canvas, pane: Rect, compare: &Compare) {
    Frame::plain(canvas, pane, "Three queues, one tree");
    let mut area = padded(pane);
    for (&(queue, _), (mark, ink)) in compare.comparison.queues.iter().zip(MARKS) {
        canvas.line(
            area,
            0,
            &[span(mark, ink), span(format!(" {queue}"), Ink::Strong)],
        );
        area = canvas.paragraph(below(area, 1), about_queue(queue), Ink::Plain);
        area = below(area, usize::from(pane.height >= 13));
    }
}
