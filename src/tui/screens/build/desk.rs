//! What Build's desk holds in each chapter.

use ratatui::prelude::*;

use super::opening::OpeningPane;
use crate::huffman::Forest;
use crate::tui::action::Action;
use crate::tui::coded_source::CodedSource;
use crate::tui::panes::{CodedPane, Merge, MergesPane, PseudocodePane, ResultPanes, WorktablePane};
use crate::tui::view::View;
use crate::tui::widgets::{Ui, side_by_side};
use crate::walkthrough::{Chapter, MethodPane, Stage, Story, Travel, Walkthrough};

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

    /// Where only one of them fits, the text has the desk until it is counted, and then the queue.
    fn render_opening(&self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            coded,
            story,
            stage,
            ..
        } = *self;
        let opening = OpeningPane {
            ui,
            coded,
            counted: stage.counted.clone(),
            is_start: story.position().step == 0,
        };
        let Some(width) = self.method_width(area) else {
            return opening.render(area, buf);
        };
        let [first, second] = side_by_side(area, [width, OpeningPane::WIDTH]);
        if second.is_empty() && opening.is_counting() {
            return opening.render(area, buf);
        }
        opening.render(second, buf);
        self.render_method(first, buf);
    }

    fn render_construction(&self, area: Rect, buf: &mut Buffer) {
        let pseudocode = self.story.pseudocode().map(|pseudocode| PseudocodePane {
            ui: self.ui,
            pseudocode,
        });
        match (self.method_width(area), pseudocode) {
            (Some(width), Some(pseudocode)) if matches!(self.method_pane, MethodPane::Queue(_)) => {
                let [method, listing, merges] =
                    side_by_side(area, [width, PseudocodePane::WIDTH, MergesPane::WIDTH]);
                self.render_merges(merges, buf);
                pseudocode.render(listing, buf);
                self.render_method(method, buf);
            }
            (Some(width), Some(pseudocode)) => {
                let [method, listing] = side_by_side(area, [width, PseudocodePane::WIDTH]);
                pseudocode.render(listing, buf);
                self.render_method(method, buf);
            }
            (Some(_), None) => self.render_method(area, buf),
            (None, Some(pseudocode)) => pseudocode.render(area, buf),
            (None, None) => self.render_result(area, buf),
        }
    }

    fn render_merges(&self, area: Rect, buf: &mut Buffer) {
        let solution = self.coded.solution();
        let Some(build) = solution.build() else {
            return;
        };
        let merge = |nth| Merge {
            made: build.merged(nth),
            cost_so_far: build.cost_after(nth + 1),
            on_click: self
                .story
                .step_after_merges(nth + 1)
                .map(|step| Action::Step(Travel::ToStep(step))),
        };
        MergesPane {
            ui: self.ui,
            forest: Forest::whole(&solution.alphabet, &build.tree),
            count: self.stage.forest.size.saturating_sub(build.leaf_count),
            merge: &merge,
        }
        .render(area, buf);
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
        match self.story.chapter() {
            Chapter::Goal if self.coded.solution().is_given() => self.render_result(area, buf),
            Chapter::Goal | Chapter::Count => self.render_opening(area, buf),
            Chapter::Header | Chapter::Adapt => self.render_writing(area, buf),
            Chapter::Codes | Chapter::Text | Chapter::Total | Chapter::File => {
                self.render_result(area, buf)
            }
            Chapter::Heap
            | Chapter::Sort
            | Chapter::Merge
            | Chapter::Cut
            | Chapter::Words
            | Chapter::Coins
            | Chapter::Canonical
            | Chapter::Proof
            | Chapter::Block => self.render_construction(area, buf),
        }
    }
}
