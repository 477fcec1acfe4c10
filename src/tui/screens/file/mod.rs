//! File: the blocks of a compressed file, and any one of them to step through.

mod bit_counts;
mod block;
mod list;
mod state;

use std::sync::Arc;

use ratatui::prelude::*;

use self::bit_counts::{BitCountsPane, CodesPane};
use self::list::BlocksPane;
use self::state::Activity;
use crate::huffman::Solution;
use crate::layout::count_of;
use crate::tui::action::{Edit, Input, Outcome};
use crate::tui::areas::Areas;
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::{BodyNeeds, CodeNeeds, LONG_TELLING, Needs, PanelNeeds, SideNeeds};
use crate::tui::panes::narration::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::view::Showing;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::Walkthrough;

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
        match self.activity {
            Activity::Listing => Context::BlockList,
            Activity::Searching(_) => Context::FindField,
            Activity::Stepping(_) => Context::Block,
        }
    }

    fn refresh(&mut self, _workspace: &mut Workspace) -> Outcome {
        Ok(())
    }

    fn needs(&self) -> Needs {
        // The output and what it copies; or a fault and what to press.
        let panel = PanelNeeds {
            rows: if self.open_block().is_some() { 2 } else { 1 },
            ..PanelNeeds::telling(LONG_TELLING)
        };
        match self.open_block() {
            Some(block) => {
                let side = SideNeeds::Bits(block.block.bytes().len());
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
                    main_rows: (self.file.entries().len() + self.file.block_count())
                        .max(FEWEST_LIST_ROWS),
                    table_rows: 0,
                    log_rows: 0,
                },
                panel,
            },
        }
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Areas, buf: &mut Buffer) {
        if let Some(block) = self.open_block() {
            return block::draw(&mut Canvas::new(buf, ui), block, workspace);
        }
        BlocksPane { ui, screen: self }.render(places.main, buf);
        if self.file.block_count() == 0 {
            return;
        }
        let view = &workspace.view;
        let block = &self.file.block(self.place);
        CodesPane {
            ui,
            block,
            scroll: &view.side,
        }
        .render(places.side, buf);
        BitCountsPane {
            ui,
            block: &block.bit_counts,
            file: &self.file.bit_counts(),
            scroll: &view.table,
        }
        .render(places.table, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        match &self.activity {
            Activity::Listing => Some(list::narration(ui, self)),
            Activity::Searching(field) => Some(list::search(ui, self, field)),
            Activity::Stepping(_) => None,
        }
    }

    fn code(&self, workspace: &Workspace) -> Arc<Solution> {
        self.open_block()
            .map_or(&workspace.coded.solution, |block| &block.code().solution)
            .clone()
    }

    fn showing(&self) -> Option<Showing<'_>> {
        self.open_block()
            .map(|block| Showing::finished(block.stage()))
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        match &mut self.activity {
            Activity::Stepping(block) => Some(block),
            Activity::Listing | Activity::Searching(_) => None,
        }
    }

    fn status(&self) -> String {
        match self.open_block() {
            Some(block) => format!("block {}  {}", self.place + 1, block.status()),
            None => count_of(self.file.block_count(), "block"),
        }
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome {
        self.search(edits)
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.selection = None;
        self.input(input)
    }
}
