//! Bars with a line through them that marks the entropy. What lies beyond it is waste.

use ratatui::layout::Rect;

use crate::layout::bar;
use crate::tui::canvas::{Canvas, Ink, span};

/// The first row names the line. `longest` is the value that fills the area.
pub fn draw(
    canvas: &mut Canvas,
    area: Rect,
    values: impl Iterator<Item = f64>,
    longest: f64,
    entropy: f64,
) {
    let room = usize::from(area.width).saturating_sub(1);
    let longest = longest.max(entropy).max(f64::MIN_POSITIVE);
    let floor = (entropy / longest * room as f64).round() as usize;
    for (y, value) in (1..).zip(values) {
        let whole = bar(value / longest, room);
        let within: String = whole.chars().take(floor).collect();
        let beyond: String = whole.chars().skip(floor).collect();
        canvas.put(area, (0, y), &within, Ink::Accent);
        canvas.spans(
            area,
            (floor as i64, y),
            &[span("│", Ink::Strong), span(beyond, Ink::Bad)],
        );
    }
    let label = format!("entropy {entropy:.4} ┐");
    match (floor + 1).checked_sub(canvas.width(&label)) {
        Some(before) => canvas.put(area, (before as i64, 0), &label, Ink::Strong),
        None => canvas.put(
            area,
            (floor as i64, 0),
            &format!("┌ entropy {entropy:.4}"),
            Ink::Strong,
        ),
    };
}
