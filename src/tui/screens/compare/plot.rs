//! Measured comparisons against the number of symbols, for the three queues.

use ratatui::layout::Rect;

use super::state::Compare;
use crate::layout::{Size, bar};
use crate::lesson::compare::{GROWTH_SIZES, about_queue};
use crate::tui::action::{Action, Pane, ViewChange};
use crate::tui::areas::{cells_of, cut_bottom, cut_left, cut_top, padded};
use crate::tui::canvas::{Canvas, Frame, Ink, below, span};
use crate::tui::keymap::key_for;

/// By queue. The shapes tell them apart without colour.
const MARKS: [(&str, Ink); 3] = [("●", Ink::Accent), ("×", Ink::Bad), ("■", Ink::Good)];

/// Below this the three curves cannot be told apart.
const SMALLEST_PLOT: Size = Size {
    width: 40,
    height: 10,
};

pub fn draw(canvas: &mut Canvas, pane: Rect, compare: &Compare) {
    Frame::pane(canvas, pane, "Comparisons in each queue", Pane::Side);
    let mut area = padded(pane);
    let queues = &compare.comparison.queues;
    counts(canvas, cut_top(&mut area, queues.len() as u16), compare);
    cut_top(&mut area, 1);
    if SMALLEST_PLOT.fits(cells_of(area)) {
        canvas.line(
            cut_top(&mut area, 1),
            0,
            &[span("On n random weights:", Ink::Faint)],
        );
        curves(canvas, area, compare);
    } else {
        let zoom = key_for(Action::View(ViewChange::Zoom));
        let next = key_for(Action::View(ViewChange::NextPane));
        canvas.paragraph(
            area,
            &format!(
                "All three give the same tree. To plot how they grow, {next} here and press {zoom}."
            ),
            Ink::Faint,
        );
    }
}

/// What this source takes. It is also the legend of the plot.
fn counts(canvas: &mut Canvas, area: Rect, compare: &Compare) {
    let queues = &compare.comparison.queues;
    let most = queues
        .iter()
        .filter_map(|&(_, count)| count)
        .max()
        .unwrap_or(0)
        .max(1);
    for (y, (&(queue, count), (mark, ink))) in queues.iter().zip(MARKS).enumerate() {
        let figure = count.map_or("too slow".into(), |count| count.to_string());
        let label = format!(
            " {queue:10} {figure:>digits$} ",
            digits = most.to_string().len()
        );
        let room = usize::from(area.width).saturating_sub(label.len() + 1);
        let length = bar(count.unwrap_or(0) as f64 / most as f64, room);
        canvas.line(
            area,
            y,
            &[span(mark, ink), span(label, Ink::Plain), span(length, ink)],
        );
    }
}

fn curves(canvas: &mut Canvas, mut area: Rect, compare: &Compare) {
    let most = compare.growth.iter().flatten().copied().max().unwrap_or(1);
    let axis = cut_left(&mut area, most.to_string().len() as u16 + 1);
    let foot = cut_bottom(&mut area, 1);
    let edge = i64::from(axis.width) - 1;
    for y in 0..area.height.into() {
        canvas.put(axis, (edge, y), "│", Ink::Faint);
    }
    canvas.put(axis, (0, 0), &most.to_string(), Ink::Faint);
    canvas.put(axis, (edge - 1, area.height.into()), "0└", Ink::Faint);
    let last = format!(" n = {GROWTH_SIZES}");
    let rule = "─".repeat(usize::from(foot.width) - last.len());
    canvas.put(foot, (0, 0), &(rule + &last), Ink::Faint);

    // The curves take turns at the columns, so that none hides another.
    let last_column = u64::from(area.width) - 1;
    let last_row = u64::from(area.height) - 1;
    for (nth, (counts, (mark, ink))) in compare.growth.iter().zip(MARKS).enumerate() {
        for x in (0..=last_column).rev().skip(nth).step_by(MARKS.len()) {
            let count = counts[(x * (counts.len() as u64 - 1) / last_column) as usize];
            let y = last_row - (count * last_row + most / 2) / most;
            canvas.put(area, (x as i64, y as i64), mark, ink);
        }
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
