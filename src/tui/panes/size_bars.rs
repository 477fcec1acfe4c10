//! What a text takes when it is written in several ways.

use ratatui::prelude::*;

use crate::huffman::Weight;
use crate::layout::bar;
use crate::tui::widgets::{Ink, Ui};
use crate::wording::totals::Yardstick;

const SHORTEST_BAR: usize = 8;

/// The last yardstick is the code on show, and it is the last that a short area leaves out.
pub struct SizeBars<'a> {
    pub ui: Ui<'a>,
    pub yardsticks: &'a [Yardstick],
    /// The bars grow to these sizes, which set their scale.
    pub at_most: &'a [Yardstick],
    /// This function writes a total with its unit.
    pub figure: &'a dyn Fn(Weight) -> String,
}

impl SizeBars<'_> {
    /// Returns the widths of the names and of the figures.
    fn widths(&self) -> [usize; 2] {
        let names = self.yardsticks.iter().map(|it| it.name.len());
        let figures = self.at_most.iter().map(|it| (self.figure)(it.total).len());
        [names.max(), figures.max()].map(Option::unwrap_or_default)
    }

    pub fn least_width(&self) -> usize {
        let [names, figures] = self.widths();
        names + "  ".len() + figures + " ".len() + SHORTEST_BAR
    }

    /// Says the same in a caption, for a pane that has no room for bars. The longest version is first.
    pub fn as_captions(&self) -> Vec<Line<'static>> {
        let Some((ours, others)) = self.yardsticks.split_last() else {
            return Vec::new();
        };
        let ours = self.ui.strong((self.figure)(ours.total));
        let others = Vec::from_iter(
            others
                .iter()
                .map(|other| format!("{} {}", other.total, other.short_name())),
        );
        let against = |count| {
            ours.clone()
                + self
                    .ui
                    .faint(format!(", against {}", others[..count].join(" and ")))
        };
        (1..=others.len())
            .rev()
            .map(against)
            .chain([ours.clone().into()])
            .collect()
    }
}

impl Widget for SizeBars<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            yardsticks,
            at_most,
            figure,
        } = self;
        let [name_width, figure_width] = self.widths();
        let largest = at_most.iter().map(|it| it.total).fold(1, Weight::max);
        let line = |(nth, Yardstick { name, total }): (usize, &Yardstick)| {
            let [text_ink, bar_ink] = if nth + 1 == yardsticks.len() {
                [
                    Ink::Strong,
                    if yardsticks.iter().all(|other| *total <= other.total) {
                        Ink::Good
                    } else {
                        Ink::Accent
                    },
                ]
            } else {
                [Ink::Plain, Ink::Faint]
            };
            let label = format!("{name:name_width$}  {:>figure_width$} ", figure(*total));
            // A figure that is cut would read as another.
            let Some(room) = usize::from(area.width).checked_sub(label.len()) else {
                return Line::default();
            };
            ui.span(label, text_ink) + ui.span(bar(*total as f64 / largest as f64, room), bar_ink)
        };
        let left_out = yardsticks.len().saturating_sub(area.height.into());
        Text::from_iter(yardsticks.iter().enumerate().skip(left_out).map(line)).render(area, buf);
    }
}
