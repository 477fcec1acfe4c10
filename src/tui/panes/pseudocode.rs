//! The pseudo-code, with its current line lit.

use ratatui::prelude::*;

use crate::tui::widgets::scroll::in_view_around;
use crate::tui::widgets::{Ink, Panel, Ui, shortened, side_by_side};
use crate::walkthrough::Pseudocode;

pub struct PseudocodePane<'a> {
    pub ui: Ui<'a>,
    pub pseudocode: Pseudocode,
}

impl PseudocodePane<'_> {
    /// Shares the desk with a pane that needs this width, and which gets all that the listing does
    /// not need. A listing that would not be whole gets no place.
    pub fn beside(&self, desk: Rect, other_width: usize) -> [Rect; 2] {
        let lines = &self.pseudocode.lines;
        let width = lines
            .iter()
            .map(|line| self.ui.plain(line).width())
            .fold(0, usize::max)
            + Panel::MARGINS;
        let for_other = (usize::from(desk.width) + 1).saturating_sub(width);
        if lines.len() > Panel::inner(desk).height.into() || for_other < other_width {
            return [desk, Rect::ZERO];
        }
        side_by_side(desk, [for_other, width])
    }
}

impl Widget for PseudocodePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let Pseudocode { lines, current } = self.pseudocode;
        let inner = Panel::inner(area);
        let line = |nth: usize| {
            let ink = current.map_or(Ink::Plain, |current| Ink::Faint.current_if(current == nth));
            shortened(ui, ui.span(&lines[nth], ink), inner.width.into()).style(ui.style(ink))
        };
        let shown = in_view_around(lines.len(), inner.height.into(), current.unwrap_or(0));
        Text::from_iter(shown.map(line)).render(inner, buf);
        Panel::new(ui, "Algorithm").render(area, buf);
    }
}
