//! File: the blocks of a compressed file, and any one of them to step through.

mod block;
mod list;
mod state;

use std::sync::Arc;

pub use self::state::FileScreen;
use crate::huffman::Solution;
use crate::layout::count_of;
use crate::tui::action::{Input, Outcome};
use crate::tui::areas::{MainNeeds, Needs};
use crate::tui::keymap::Context;
use crate::tui::panes::step;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::widgets::Canvas;
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::BlockWalk;
use crate::walkthrough::{Stage, Walkthrough};

/// So that a file of one block still has a pane worth the name.
const FEWEST_LIST_ROWS: usize = 3;

pub const TAB: Tab = Tab {
    name: "File",
    open: |_| Err("No file is open. Start with huffscope inspect FILE to look inside one.".into()),
    is_always_offered: false,
};

impl Screen for FileScreen {
    fn context(&self) -> Context {
        if self.open_block.is_some() {
            Context::Block
        } else {
            Context::BlockList
        }
    }

    fn refresh(&mut self, _workspace: &mut Workspace) -> Outcome {
        Ok(())
    }

    fn needs(&self) -> Needs {
        let needs = Needs {
            has_tall_panel: true,
            ..Needs::default()
        };
        match &self.open_block {
            Some(block) => Needs {
                table_rows: block.code().alphabet.len(),
                ..needs
            },
            None => Needs {
                main: MainNeeds::Band(self.survey.rows.len().max(FEWEST_LIST_ROWS)),
                ..needs
            },
        }
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace) {
        match &self.open_block {
            Some(block) => block::draw(canvas, block, workspace),
            None => list::draw(canvas, workspace.areas(), self),
        }
    }

    fn code(&self, workspace: &Workspace) -> Arc<Solution> {
        self.open_block
            .as_ref()
            .map_or(&workspace.subject.solution, BlockWalk::code)
            .clone()
    }

    fn stage(&self) -> Option<Stage<'_>> {
        self.open_block.as_ref().map(BlockWalk::stage)
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        Some(self.open_block.as_mut()?)
    }

    fn status(&self) -> String {
        match &self.open_block {
            Some(block) => format!("block {}{}", self.place + 1, step::status(block)),
            None => count_of(self.survey.blocks.len(), "block"),
        }
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.viewport.selection = None;
        self.input(input, workspace)
    }
}
