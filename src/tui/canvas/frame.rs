//! The captions set into a pane's border. The bottom border is a neighbour's top, so only the panel
//! and dialogs use it.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{Canvas, Ink, Span, Target, draw_borders, span};
use crate::tui::action::Pane;
use crate::tui::areas::Areas;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Corner {
    TopLeft,
    TopRight,
    BottomLeft,
}

pub struct Frame {
    area: Rect,
    /// The columns of the top and the bottom border that no caption has taken.
    free: [Range<i64>; 2],
}

impl Frame {
    fn titled(canvas: &mut Canvas, area: Rect, title: &str, ink: Ink) -> Self {
        let between_corners = 1..i64::from(area.width) - 1;
        let mut frame = Self {
            area,
            free: [between_corners.clone(), between_corners],
        };
        frame.caption(canvas, Corner::TopLeft, &[span(title, ink)]);
        frame
    }

    pub fn plain(canvas: &mut Canvas, area: Rect, title: &str) -> Self {
        Self::titled(canvas, area, title, Ink::Strong)
    }

    /// One that can have the focus, and then stands out.
    pub fn pane(canvas: &mut Canvas, area: Rect, title: &str, pane: Pane) -> Self {
        canvas.hotspot(area, Target::Pane(pane));
        let ink = if canvas.focus == pane {
            Ink::Focus
        } else {
            Ink::Strong
        };
        Self::titled(canvas, area, title, ink)
    }

    /// One that covers what was there.
    pub fn over(canvas: &mut Canvas, area: Rect, title: &str) -> Self {
        canvas.clear(area);
        draw_borders(canvas, &[area], area, Ink::Accent);
        Self::plain(canvas, area, title)
    }

    /// The panel, wiped for a tool's own use.
    pub fn instead_of_panel(canvas: &mut Canvas, areas: &Areas, title: &str) -> Self {
        canvas.clear(areas.panel);
        draw_borders(canvas, &areas.panes(), areas.panel, Ink::Faint);
        Self::plain(canvas, areas.panel, title)
    }

    /// Returns whether it fitted. Earlier captions keep their places.
    pub fn caption(&mut self, canvas: &mut Canvas, corner: Corner, spans: &[Span]) -> bool {
        let is_top = matches!(corner, Corner::TopLeft | Corner::TopRight);
        let free = &mut self.free[usize::from(!is_top)];
        let width = canvas.width_of(spans) as i64 + 2;
        if width == 2 || width > free.end - free.start {
            return false;
        }
        let x = if matches!(corner, Corner::TopLeft | Corner::BottomLeft) {
            free.start
        } else {
            free.end - width
        };
        *free = if x == free.start {
            x + width + 1..free.end
        } else {
            free.start..x - 1
        };
        let y = if is_top {
            0
        } else {
            i64::from(self.area.height) - 1
        };
        canvas.put(self.area, (x, y), &" ".repeat(width as usize), Ink::Plain);
        canvas.spans(self.area, (x + 1, y), spans);
        true
    }

    /// The first of the versions that fits.
    pub fn fitting_caption(&mut self, canvas: &mut Canvas, corner: Corner, versions: &[&[Span]]) {
        for spans in versions {
            if self.caption(canvas, corner, spans) {
                return;
            }
        }
    }

    pub fn note(&mut self, canvas: &mut Canvas, corner: Corner, text: &str) -> bool {
        self.caption(canvas, corner, &[span(text, Ink::Faint)])
    }

    /// Says how many rows of a list are out of sight, in as many words as there is room for.
    pub fn overflow(&mut self, canvas: &mut Canvas, shown: Range<usize>, length: usize) {
        let counts = [("▲", shown.start), ("▼", length.saturating_sub(shown.end))];
        let hidden = || counts.iter().filter(|(_, count)| *count > 0);
        let marks: Vec<_> = hidden()
            .map(|(arrow, count)| format!("{arrow} {count}"))
            .collect();
        if marks.is_empty() {
            return;
        }
        let arrows: String = hidden().map(|(arrow, _)| *arrow).collect();
        let total: usize = hidden().map(|(_, count)| count).sum();
        for text in [
            marks.join("  ") + " more",
            format!("{arrows} {total}"),
            arrows,
        ] {
            if self.caption(canvas, Corner::TopRight, &[span(text, Ink::Plain)]) {
                return;
            }
        }
    }
}
