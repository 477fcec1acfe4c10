//! File: the blocks of a compressed file, and any one of them to step through.

mod bit_counts;
mod block;
mod list;
mod map;
mod state;

use ratatui::prelude::*;

use self::map::MapChoice;
use self::state::FileActivity;
use crate::formats::Output;
use crate::huffman::Coding;
use crate::layout::count_of;
use crate::tui::action::{Action, Edit, Input, ScreenKind};
use crate::tui::frame::Places;
use crate::tui::keymap::{Context, key_for};
use crate::tui::outcome::Outcome;
use crate::tui::panes::{CostMapPane, Narration};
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
            FileActivity::Choosing(_) => Context::Map,
            FileActivity::Stepping(_) => Context::Block,
        }
    }

    fn follow_source(&mut self, _workspace: &mut Workspace) -> Outcome {
        Ok(())
    }

    /// A block's frame is that of its first code, which is the largest.
    fn body<'a>(&'a self, _workspace: &'a Workspace) -> Body<'a> {
        match &self.activity {
            FileActivity::Stepping(walk) => {
                match (walk.output(), &walk.block.codes()[0].solution) {
                    (Output::Grid(_), solution) => Body::CodeAndGrid(solution),
                    (_, solution) => Body::Code(solution),
                }
            }
            FileActivity::Choosing(_) => Body::Page,
            FileActivity::Listing | FileActivity::Searching(_) => {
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
        let view = &workspace.view;
        match &self.activity {
            FileActivity::Stepping(walk) => {
                let name = self.file.legend().block_name;
                block::render_panes(ui, walk, name, view, places, buf)
            }
            FileActivity::Choosing(MapChoice { picture, tile }) => CostMapPane {
                ui,
                picture,
                chosen: Some(*tile),
            }
            .render(places.main, buf),
            FileActivity::Listing | FileActivity::Searching(_) => {
                list::render_panes(ui, self, view, places, buf)
            }
        }
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, workspace: &'a Workspace) -> Narration<'a> {
        match &self.activity {
            FileActivity::Listing => list::narration(ui, self),
            FileActivity::Searching(field) => list::search(ui, self, field),
            FileActivity::Choosing(choice) => {
                choice.narration(ui, self.file.blocks[self.place].is_whole)
            }
            FileActivity::Stepping(walk) => block::narration(ui, walk, &workspace.player),
        }
    }

    fn coding(&self, workspace: &Workspace) -> Coding {
        match self.open_block() {
            Some(walk) => Coding::Static(walk.code().solution.clone()),
            None => workspace.coded.coding.clone(),
        }
    }

    fn shows_source(&self) -> bool {
        false
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        match &mut self.activity {
            FileActivity::Stepping(block) => Some(block),
            _ => None,
        }
    }

    fn status(&self) -> Vec<String> {
        let name = self.file.legend().block_name;
        let chosen = format!("{name} {}", self.place + 1);
        match &self.activity {
            FileActivity::Stepping(block) => vec![chosen, block.status()],
            FileActivity::Choosing(_) => vec![chosen],
            FileActivity::Listing | FileActivity::Searching(_) => {
                vec![count_of(self.file.blocks.len(), name)]
            }
        }
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        self.search(edits).map(|()| Reply::Stay)
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.selection = None;
        let reply = self.input(input)?;
        if let Reply::Explore(_) = reply {
            let key = key_for(Action::Show(ScreenKind::File));
            workspace.notes.push(format!(
                "This is the file's code. {key} returns to the file."
            ));
        }
        Ok(reply)
    }
}
