//! A pane's border, and the captions set into it.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{Canvas, Ink, Span, Target, span};
use crate::tui::action::Pane;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Corner {
    TopLeft,
    TopRight,
    BottomLeft,
    BottomRight,
}

pub struct Frame {
    area: Rect,
    /// The columns of the top and the bottom border that no caption has taken.
    free: [Range<i64>; 2],
}

impl Frame {
    fn draw(canvas: &mut Canvas, area: Rect, title: &str, ink: Ink) -> Self {
        let right = i64::from(area.width) - 1;
        let bottom = i64::from(area.height) - 1;
        let rule = "─".repeat(usize::from(area.width).saturating_sub(2));
        canvas.put(area, (0, bottom), &format!("╰{rule}╯"), ink);
        canvas.put(area, (0, 0), &format!("╭{rule}╮"), ink);
        for y in 1..bottom {
            canvas.put(area, (0, y), "│", ink);
            canvas.put(area, (right, y), "│", ink);
        }
        let mut frame = Self {
            area,
            free: [1..right, 1..right],
        };
        frame.caption(canvas, Corner::TopLeft, &[span(title, Ink::Strong)]);
        frame
    }

    pub fn plain(canvas: &mut Canvas, area: Rect, title: &str) -> Self {
        Self::draw(canvas, area, title, Ink::Faint)
    }

    /// One that can have the focus, and then stands out.
    pub fn pane(canvas: &mut Canvas, area: Rect, title: &str, pane: Pane) -> Self {
        canvas.hotspot(area, Target::Pane(pane));
        Self::draw(
            canvas,
            area,
            title,
            if canvas.focus == pane {
                Ink::Plain
            } else {
                Ink::Faint
            },
        )
    }

    /// One that covers what was there.
    pub fn over(canvas: &mut Canvas, area: Rect, title: &str) -> Self {
        canvas.clear(area);
        Self::draw(canvas, area, title, Ink::Accent)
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

    /// Says how many rows of a list are out of sight.
    pub fn overflow(&mut self, canvas: &mut Canvas, shown: Range<usize>, length: usize) {
        let counts = [("▲", shown.start), ("▼", length.saturating_sub(shown.end))];
        let marks: Vec<_> = counts
            .iter()
            .filter(|(_, count)| *count > 0)
            .map(|(arrow, count)| format!("{arrow} {count}"))
            .collect();
        if !marks.is_empty() {
            self.caption(
                canvas,
                Corner::BottomRight,
                &[span(marks.join("  ") + " more", Ink::Plain)],
            );
        }
    }

    /// Turns the bottom border into a bar that can be clicked.
    pub fn progress(&self, canvas: &mut Canvas, step: usize, last_step: usize) {
        let Rect { x, width, .. } = self.area;
        if last_step > 0 && width > 6 && self.area.height > 1 {
            let bar = Rect::new(x + 2, self.area.bottom() - 1, width - 4, 1);
            let done = step * usize::from(bar.width - 1) / last_step;
            canvas.put(bar, (0, 0), &("━".repeat(done) + "●"), Ink::Accent);
            canvas.hotspot(bar, Target::Progress { last_step });
        }
    }
}
