//! The progress bar, with the chapters named on it. A click on it seeks.

use std::ops::Range;

use ratatui::prelude::*;

use crate::tui::widgets::{Ink, Target, Ui, to_u16};
use crate::walkthrough::{ChapterSteps, Walkthrough};

/// A step after the result counts for this much less.
const AFTERWORD_DISCOUNT: usize = 4;

/// The bar is drawn on a border, which shows through where the story has not been yet.
pub struct ProgressBar<'a> {
    pub ui: Ui<'a>,
    pub walk: &'a dyn Walkthrough,
}

impl ProgressBar<'_> {
    /// Shares `spare` cells among the chapters by their numbers of steps, so the merges get the most.
    fn shares(&self, chapters: &[ChapterSteps], spare: usize) -> Vec<usize> {
        let result = self.walk.result_step();
        let stops = |entry: &ChapterSteps| match entry.steps.end - 1 - entry.first_stop {
            stops if entry.steps.start > result => stops / AFTERWORD_DISCOUNT,
            stops => stops,
        };
        let all_stops = chapters.iter().map(stops).sum::<usize>().max(1);
        let mut stops_so_far = 0;
        let share = |entry| {
            let given = spare * stops_so_far / all_stops;
            stops_so_far += stops(entry);
            spare * stops_so_far / all_stops - given
        };
        chapters.iter().map(share).collect()
    }

    fn name(&self, entry: &ChapterSteps) -> Span<'static> {
        let ink = match self.walk.position().step {
            step if entry.steps.contains(&step) => Ink::Strong,
            step if step < entry.steps.start => Ink::Faint,
            _ => Ink::Accent,
        };
        self.ui.span(format!(" {} ", entry.chapter), ink)
    }

    fn bar(&self, steps: &Range<usize>, length: usize) -> Span<'static> {
        let bar = match self.walk.position().step {
            step if step < steps.start => String::new(),
            step if step >= steps.end => "━".repeat(length),
            step => "━".repeat((step + 1 - steps.start) * (length - 1) / steps.len()) + "●",
        };
        self.ui.span(bar, Ink::Accent)
    }
}

impl Widget for ProgressBar<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let chapters = self.walk.contents();
        // Every chapter has at least one cell of bar.
        let spare = usize::from(area.width).saturating_sub(chapters.len());
        let names_width: usize = chapters.iter().map(|entry| self.name(entry).width()).sum();
        let has_names = chapters.len() > 1 && names_width <= spare;
        let shares = self.shares(
            &chapters,
            if has_names {
                spare - names_width
            } else {
                spare
            },
        );
        let mut x = area.x;
        let mut add = |span: Span, length: usize, first: usize, last: usize| {
            let part = Rect {
                x,
                width: to_u16(length),
                ..area
            }
            .intersection(area);
            self.ui.hotspots.add(part, Target::Progress { first, last });
            span.render(part, buf);
            x = part.right();
        };
        for (entry, share) in chapters.iter().zip(shares) {
            let ChapterSteps {
                steps, first_stop, ..
            } = entry;
            if has_names {
                add(
                    self.name(entry),
                    self.name(entry).width(),
                    *first_stop,
                    *first_stop,
                );
            }
            add(
                self.bar(steps, share + 1),
                share + 1,
                steps.start,
                steps.end - 1,
            );
        }
    }
}
