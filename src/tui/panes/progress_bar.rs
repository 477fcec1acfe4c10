//! The progress bar, with the chapters named on it. A click on it seeks.

use std::ops::Range;

use ratatui::prelude::*;

use crate::tui::widgets::{Ink, Target, Ui, to_u16};
use crate::walkthrough::{Chapter, ChapterSteps, Walkthrough};

/// The chapter in which the tree is made is this many times as long as another.
const MAKING_SHARE: usize = 4;

/// The bar is drawn on a border, which shows through outside the current chapter.
pub struct ProgressBar<'a> {
    pub ui: Ui<'a>,
    pub walk: &'a dyn Walkthrough,
}

/// Shares `spare` cells among the chapters.
fn shares(chapters: &[ChapterSteps], spare: usize) -> Vec<usize> {
    let parts = |entry: &ChapterSteps| match entry.chapter {
        Chapter::Merge | Chapter::Cut | Chapter::Adapt | Chapter::Proof => MAKING_SHARE,
        _ => 1,
    };
    let all_parts: usize = chapters.iter().map(parts).sum();
    let mut parts_so_far = 0;
    let share = |entry| {
        let given = spare * parts_so_far / all_parts;
        parts_so_far += parts(entry);
        spare * parts_so_far / all_parts - given
    };
    chapters.iter().map(share).collect()
}

impl ProgressBar<'_> {
    /// Neighbours of one name are one chapter here.
    fn chapters(&self) -> Vec<ChapterSteps> {
        let mut chapters = self.walk.contents();
        chapters.dedup_by(|later, earlier| {
            let is_same = later.chapter == earlier.chapter;
            if is_same {
                earlier.steps.end = later.steps.end;
            }
            is_same
        });
        chapters
    }

    fn name(&self, entry: &ChapterSteps) -> Span<'static> {
        let ink = if entry.steps.contains(&self.walk.position().step) {
            Ink::Key
        } else {
            Ink::Faint
        };
        self.ui.span(format!(" {} ", entry.chapter), ink)
    }

    fn bar(&self, steps: &Range<usize>, length: usize) -> Span<'static> {
        let step = self.walk.position().step;
        let done = |step| "━".repeat((step + 1 - steps.start) * (length - 1) / steps.len()) + "●";
        let bar = if steps.contains(&step) {
            done(step)
        } else {
            String::new()
        };
        self.ui.span(bar, Ink::Accent)
    }
}

impl Widget for ProgressBar<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let chapters = self.chapters();
        // Every chapter has at least one cell of bar.
        let spare = usize::from(area.width).saturating_sub(chapters.len());
        let names_width: usize = chapters.iter().map(|entry| self.name(entry).width()).sum();
        let has_names = chapters.len() > 1 && names_width <= spare;
        let shares = shares(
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
