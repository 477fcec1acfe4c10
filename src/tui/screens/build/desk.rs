//! What Build's desk holds in each chapter.

use ratatui::prelude::*;

use super::text::TextPane;
use crate::huffman::Sample;
use crate::tui::coded_source::CodedSource;
use crate::tui::panes::{
    CodedPane, DecodingPane, EncodingPane, PseudocodePane, Reach, ResultPanes, WorktablePane,
};
use crate::tui::view::View;
use crate::tui::widgets::{Ui, side_by_side};
use crate::walkthrough::{Chapter, MethodPane, Stage, Story, Walkthrough};

const TAPE_WIDTH: usize = 40;

pub struct Desk<'a> {
    pub ui: Ui<'a>,
    pub view: &'a View,
    pub coded: &'a CodedSource,
    pub story: &'a Story,
    pub stage: &'a Stage<'a>,
    pub method_pane: &'a MethodPane<'a>,
}

impl Desk<'_> {
    /// Returns the width that the method's pane asks for, if the desk is its place.
    fn method_width(&self, area: Rect) -> Option<usize> {
        match self.method_pane {
            MethodPane::Unordered(_) | MethodPane::Queue(_) => Some(self.view.queue_width(area)),
            MethodPane::Worktable(_) => Some(WorktablePane::WIDTH),
            _ => None,
        }
    }

    fn render_method(&self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui, view, stage, ..
        } = *self;
        match self.method_pane {
            &MethodPane::Unordered(kind) => {
                view.queue_pane(ui, stage, kind, None).render(area, buf)
            }
            MethodPane::Queue(cursor) => {
                let kind = cursor.build().recipe.queue;
                view.queue_pane(ui, stage, kind, Some(cursor))
                    .render(area, buf);
            }
            MethodPane::Worktable(worktable) => {
                view.worktable_pane(ui, stage, worktable).render(area, buf)
            }
            _ => {}
        }
    }

    /// Where only one of them fits, the text has the desk while it is counted, and then the queue.
    fn render_counting(&self, sample: &Sample, area: Rect, buf: &mut Buffer) {
        let Self {
            ui, coded, stage, ..
        } = *self;
        let text = TextPane {
            ui,
            coded,
            sample,
            counted: stage.counted.clone(),
        };
        if self.method_width(area).is_none() {
            return text.render(area, buf);
        }
        let width = self.view.leaves_width(area);
        let [first, second] = side_by_side(area, [width, TextPane::WIDTH]);
        if second.is_empty() && text.counted.is_some() {
            return text.render(area, buf);
        }
        text.render(second, buf);
        self.render_method(first, buf);
    }

    fn render_construction(&self, area: Rect, buf: &mut Buffer) {
        let listing = self.story.pseudocode().map(|pseudocode| PseudocodePane {
            ui: self.ui,
            pseudocode,
        });
        match (self.method_width(area), listing) {
            (Some(width), Some(listing)) => {
                let [method, beside] = listing.beside(area, width);
                listing.render(beside, buf);
                self.render_method(method, buf);
            }
            (Some(_), None) => self.render_method(area, buf),
            (None, Some(listing)) => listing.render(area, buf),
            (None, None) => self.render_result(area, buf),
        }
    }

    fn render_writing(&self, mut area: Rect, buf: &mut Buffer) {
        if let Some(width) = self.method_width(area) {
            let [first, second] = side_by_side(area, [TAPE_WIDTH, width]);
            self.render_method(second, buf);
            area = first;
        }
        let tape = self.story.tape(self.ui.look.charset);
        tape.map(|tape| CodedPane::of_tape(self.ui, tape))
            .render(area, buf);
    }

    fn render_result(&self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui, coded, stage, ..
        } = *self;
        let sent = self.story.tape(ui.look.charset);
        ResultPanes {
            ui,
            coded,
            stage,
            sent,
        }
        .render(area, buf);
    }
}

impl Widget for Desk<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui, coded, story, ..
        } = self;
        let solution = coded.solution();
        match (self.method_pane, story.chapter(), &coded.sample) {
            _ if story.is_at_result() => self.render_result(area, buf),
            (&MethodPane::Encoding { message, written }, ..) => EncodingPane {
                ui,
                solution,
                message,
                written,
                reach: Reach::SoFar,
            }
            .render(area, buf),
            (&MethodPane::Decoding { message, read }, ..) => {
                DecodingPane::so_far(ui, solution, message, read).render(area, buf)
            }
            (MethodPane::Decoded(message), ..) => {
                let whole = DecodingPane::so_far(ui, solution, message, message.digits.len());
                DecodingPane {
                    current: None,
                    ..whole
                }
                .render(area, buf)
            }
            (_, Chapter::Count, Some(sample)) => self.render_counting(sample, area, buf),
            _ if story.tape(ui.look.charset).is_some() => self.render_writing(area, buf),
            _ => self.render_construction(area, buf),
        }
    }
}
