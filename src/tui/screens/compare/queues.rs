//! The comparisons that each of the three queues makes, here and as the symbols grow in number.

use ratatui::prelude::*;
use ratatui::symbols::Marker;
use ratatui::widgets::{Axis, Chart, Dataset};

use super::state::CompareScreen;
use crate::layout::{GridSize, bar};
use crate::lesson::compare::methods::{GROWTH_SIZES, about_queue};
use crate::tui::action::{Action, Pane, ViewChange};
use crate::tui::keymap::key_for;
use crate::tui::widgets::{Ink, Panel, Prose, Ui, grid_size, split_top};

/// Each queue has a shape, which tells it apart without colour.
const MARKS: [(char, Ink); 3] = [('●', Ink::Accent), ('×', Ink::Plain), ('■', Ink::Faint)];

/// Below this size the three curves cannot be told apart.
const SMALLEST_CHART: GridSize = GridSize {
    width: 40,
    height: 10,
};

pub struct QueuesPane<'a> {
    pub ui: Ui<'a>,
    pub compare: &'a CompareScreen,
}

impl QueuesPane<'_> {
    /// Where there is a chart, these lines are also its legend.
    fn counts(&self, room: usize, has_chart: bool) -> Text<'static> {
        let ui = self.ui;
        let queues = &self.compare.comparison.queues;
        let most = queues
            .iter()
            .filter_map(|&(_, count)| count)
            .fold(1, u64::max);
        let digits = most.to_string().len();
        let line = |(&(queue, count), (mark, ink)): (&(_, Option<u64>), _)| {
            let figure = count.map_or("too slow".into(), |count| count.to_string());
            let (mark, ink) = if has_chart {
                (format!("{mark} "), ink)
            } else {
                (String::new(), Ink::Accent)
            };
            let label = ui.span(mark, ink) + ui.plain(format!("{queue:10} {figure:>digits$} "));
            let share = count.unwrap_or(0) as f64 / most as f64;
            let length = bar(share, room.saturating_sub(label.width()));
            label + ui.span(length, ink)
        };
        queues.iter().zip(MARKS).map(line).collect()
    }

    fn explanation(&self) -> Prose<'_> {
        let mut prose = Prose::new(self.ui);
        for (&(queue, _), (mark, ink)) in self.compare.comparison.queues.iter().zip(MARKS) {
            prose.add_line(
                self.ui.span(mark, ink) + self.ui.plain(format!(" {}", about_queue(queue))),
            );
        }
        prose
    }

    fn render_chart(&self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let growth = &self.compare.growth;
        let most = growth.iter().flatten().copied().fold(1, u64::max);
        // The curves take turns at the columns, so that none hides another.
        let stride = MARKS.len() * GROWTH_SIZES.div_ceil(usize::from(area.width) / 2);
        let points = |(nth, counts): (usize, &Vec<u64>)| {
            let all = counts
                .iter()
                .enumerate()
                .map(|(n, &count)| ((n + 1) as f64, count as f64));
            Vec::from_iter(all.rev().skip(nth * stride / MARKS.len()).step_by(stride))
        };
        let curves = Vec::from_iter(growth.iter().enumerate().map(points));
        let datasets = curves.iter().zip(MARKS).map(|(curve, (mark, ink))| {
            Dataset::default()
                .marker(Marker::Custom(mark))
                .style(ui.style(ink))
                .data(curve)
        });
        let axis = |end: u64, label: String| {
            Axis::default()
                .bounds([0.0, end as f64])
                .labels([ui.faint("0"), ui.faint(label)])
                .style(ui.style(Ink::Faint))
        };
        Chart::new(datasets.collect())
            .x_axis(axis(
                GROWTH_SIZES as u64,
                format!("{GROWTH_SIZES} random weights"),
            ))
            .y_axis(axis(most, most.to_string()))
            .render(area, buf);
    }
}

impl Widget for QueuesPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        Panel::new(ui, "Comparisons to find the lightest")
            .focusable(Pane::Desk)
            .render(area, buf);
        let [counts, rest] = split_top(Panel::inner(area), MARKS.len() + 1);
        let has_chart = SMALLEST_CHART.fits(grid_size(rest));
        self.counts(counts.width.into(), has_chart)
            .render(counts, buf);
        if !has_chart {
            let [next, zoom] = [ViewChange::NextPane, ViewChange::Zoom]
                .map(|change| key_for(Action::View(change)));
            let mut hint = Prose::new(ui);
            hint.add(&format!("The trees can wait in any of these queues, and the code is the same. For a chart, {next} here and press {zoom}."), Ink::Faint);
            return hint.render(rest, buf);
        }
        let explanation = self.explanation();
        let chart_rows = usize::from(rest.height).saturating_sub(explanation.rows(rest.width));
        if chart_rows < SMALLEST_CHART.height {
            return self.render_chart(rest, buf);
        }
        let [chart, below] = split_top(rest, chart_rows);
        self.render_chart(chart, buf);
        explanation.render(below, buf);
    }
}
