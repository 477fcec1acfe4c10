//! File: the blocks of a compressed file, and any one of them to step through.

mod block;
mod list;
mod state;

use std::sync::Arc;

use crate::huffman::Solution;
use crate::layout::{Charset, count_of};
use crate::tui::action::{Input, Outcome};
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::needs::{BodyNeeds, CodeNeeds, LONG_TELLING, PanelNeeds};
use crate::tui::panes::working;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::viewport::Showing;
use crate::tui::widgets::Canvas;
use crate::tui::workspace::Workspace;
use crate::walkthrough::Walkthrough;
use crate::walkthrough::chapters::BlockWalk;

pub use self::state::FileScreen;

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
        let panel = PanelNeeds {
            rows: 1,
            ..PanelNeeds::telling(LONG_TELLING)
        };
        match &self.open_block {
            Some(block) => {
                let side = working::needs(&block.working(Charset::Terminal), 0);
                Needs::code(
                    CodeNeeds {
                        side,
                        ..CodeNeeds::default()
                    },
                    panel,
                )
            }
            None => Needs {
                body: BodyNeeds::Band {
                    main_rows: self.survey.rows.len().max(FEWEST_LIST_ROWS),
                    table_rows: 0,
                    log_rows: 0,
                },
                panel,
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

    fn showing(&self) -> Option<Showing<'_>> {
        self.open_block
            .as_ref()
            .map(|block| Showing::finished(block.stage()))
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        Some(self.open_block.as_mut()?)
    }

    fn status(&self) -> String {
        match &self.open_block {
            Some(block) => format!("block {}  {}", self.place + 1, block.status()),
            None => count_of(self.survey.blocks.len(), "block"),
        }
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.viewport.selection = None;
        self.input(input, workspace)
    }
}
