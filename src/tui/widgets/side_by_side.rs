//! Sharing the desk among panes.

use ratatui::layout::{Constraint, Layout, Rect, Spacing};

use super::text::to_u16;

/// Returns a place for each pane of these least widths, or an empty one where there is no room.
///
/// The first pane always has a place, and each later one has if it fits beside those before it.
pub fn side_by_side<const N: usize>(area: Rect, least_widths: [usize; N]) -> [Rect; N] {
    let mut used = 1;
    let fitting = least_widths.iter().take_while(|&&width| {
        used += width - 1;
        used <= area.width.into()
    });
    let shown = &least_widths[..fitting.count().max(1)];
    let widths = shown.iter().map(|&width| Constraint::Fill(to_u16(width)));
    let places = Layout::horizontal(widths)
        .spacing(Spacing::Overlap(1))
        .split(area);
    std::array::from_fn(|nth| places.get(nth).copied().unwrap_or_default())
}
