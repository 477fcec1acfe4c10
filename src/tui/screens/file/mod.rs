//! File: the blocks of a compressed file, and any one of them to step through.

mod bit_counts;
mod block;
mod list;
mod state;

use ratatui::prelude::*;

use self::bit_counts::{BitCountsPane, CodesPane};
use self::list::BlocksPane;
use self::state::FileActivity;
use crate::huffman::Coding;
use crate::layout::count_of;
use crate::tui::action::{Edit, Input};
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::view::Body;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Stage, Walkthrough};

pub use self::state::FileScreen;

/// The list has at least this many rows, so that a file of one block still has a pane worth the
/// name.
const FEWEST_LIST_ROWS: usize = 3;

impl Screen for FileScreen {
    fn context(&self) -> Context {
        match self.activity {
            FileActivity::Listing => Context::BlockList,
            FileActivity::Searching(_) => Context::FindField,
            FileActivity::Stepping(_) => Context::Block,
        }
    }

    fn follow_source(&mut self, _workspace: &mut Workspace) -> Outcome {
        Ok(())
    }

    /// A block's frame is that of its first code, which is the largest.
    fn body<'a>(&'a self, _workspace: &'a Workspace) -> Body<'a> {
        match self.open_block() {
            Some(walk) => Body::Code(&walk.block.codes()[0].solution),
            None => {
                let length = self.file.entries.len() + self.file.blocks.len();
                Body::Band {
                    rows: 1 + length.max(FEWEST_LIST_ROWS),
                }
            }
        }
    }

    fn stage(&self) -> Option<Stage<'_>> {
        self.open_block().map(Walkthrough::stage)
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        if let Some(walk) = self.open_block() {
            return block::render_panes(
                ui,
                walk,
                self.file.legend().block_name,
                &workspace.view,
                places,
                buf,
            );
        }
        BlocksPane { ui, screen: self }.render(places.main, buf);
        if self.file.blocks.is_empty() {
            return;
        }
        let view = &workspace.view;
        let block = &self.file.blocks[self.place];
        CodesPane {
            ui,
            block,
            legend: self.file.legend(),
            scroll: &view.scrolls.desk,
        }
        .render(places.desk, buf);
        BitCountsPane {
            ui,
            block: &block.bit_counts,
            file: &self.file.total,
            legend: self.file.legend(),
            scroll: &view.scrolls.table,
        }
        .render(places.table, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, workspace: &'a Workspace) -> Narration<'a> {
        match &self.activity {
            FileActivity::Listing => list::narration(ui, self),
            FileActivity::Searching(field) => list::search(ui, self, field),
            FileActivity::Stepping(walk) => block::narration(ui, walk, &workspace.player),
        }
    }

    fn coding(&self, workspace: &Workspace) -> Coding {
        match self.open_block() {
            Some(walk) => Coding::Static(walk.code().solution.clone()),
            None => workspace.coded.coding.clone(),
        }
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        match &mut self.activity {
            FileActivity::Stepping(block) => Some(block),
            FileActivity::Listing | FileActivity::Searching(_) => None,
        }
    }

    fn status(&self) -> Vec<String> {
        let name = self.file.legend().block_name;
        match self.open_block() {
            Some(block) => vec![format!("{name} {}", self.place + 1), block.status()],
            None => vec![count_of(self.file.blocks.len(), name)],
        }
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        self.search(edits).map(|()| Reply::Stay)
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.selection = None;
        self.input(input)
    }
}
