//! The progress bar, with the chapters named on it. A click on it seeks.

use std::ops::Range;

use ratatui::layout::Rect;

use crate::tui::areas::cut_left;
use crate::tui::canvas::{Canvas, Ink, Target};
use crate::walkthrough::{ChapterSteps, Walkthrough};

/// The least bar after a chapter's name, which is all that a chapter of one stop has.
const SHORTEST_PART: usize = 1;
/// A step after the result counts for this much less.
const AFTERWORD_DISCOUNT: usize = 4;

/// `area` is one row.
pub fn draw(canvas: &mut Canvas, mut area: Rect, walk: &dyn Walkthrough) {
    let chapters = walk.contents();
    let step = walk.position().step;
    let named_width: usize = chapters
        .iter()
        .map(|entry| entry.chapter.to_string().len() + 2 + SHORTEST_PART)
        .sum();
    let has_names = chapters.len() > 1 && named_width <= area.width.into();
    let least = if has_names {
        named_width
    } else {
        chapters.len()
    };
    let spare = usize::from(area.width).saturating_sub(least);
    // The rest of the bar is shared by the number of operations, so the merges get the most.
    let result = walk.result_step();
    let stops = |entry: &ChapterSteps| match entry.steps.end - 1 - entry.first_stop {
        stops if entry.steps.start > result => stops / AFTERWORD_DISCOUNT,
        stops => stops,
    };
    let all_stops = chapters.iter().map(stops).sum::<usize>().max(1);

    let mut stops_before = 0;
    for entry in &chapters {
        let ChapterSteps {
            chapter,
            steps,
            first_stop,
        } = entry;
        let given = spare * stops_before / all_stops;
        stops_before += stops(entry);
        let length = spare * stops_before / all_stops - given + 1;
        if has_names {
            let name = format!(" {chapter} ");
            let label = cut_left(&mut area, name.len() as u16);
            let ink = match step {
                _ if steps.contains(&step) => Ink::Strong,
                _ if step < steps.start => Ink::Faint,
                _ => Ink::Accent,
            };
            canvas.put(label, (0, 0), &name, ink);
            canvas.hotspot(
                label,
                Target::Progress {
                    first: *first_stop,
                    last: *first_stop,
                },
            );
        }
        part(canvas, cut_left(&mut area, length as u16), steps, step);
    }
}

fn part(canvas: &mut Canvas, bar: Rect, steps: &Range<usize>, step: usize) {
    let length = usize::from(bar.width);
    if step >= steps.end {
        canvas.put(bar, (0, 0), &"━".repeat(length), Ink::Accent);
    } else if step >= steps.start {
        let done = (step + 1 - steps.start) * length.saturating_sub(1) / steps.len();
        canvas.put(bar, (0, 0), &("━".repeat(done) + "●"), Ink::Accent);
    }
    canvas.hotspot(
        bar,
        Target::Progress {
            first: steps.start,
            last: steps.end - 1,
        },
    );
}
