//! Settings: the convention and the method, with the tree following each change.

mod grid;
mod state;

use ratatui::prelude::*;

use self::grid::SettingsGrid;
pub use self::state::Settings;
use crate::huffman::Coding;
use crate::tui::action::Input;
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::tools::tool::Tool;
use crate::tui::widgets::{Ink, Ui, as_sentence};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;
use crate::wording::totals::cost;

impl Settings {
    fn remark(&self, coding: &Coding) -> &'static str {
        let solution = coding.solution();
        if solution.is_given() {
            "a change builds a code; the given one stays in Check"
        } else if solution.recipe.max_length.is_some() && solution.limiting.is_none() {
            "no code passes this limit, so it changes nothing"
        } else if let Coding::Adaptive(_) = coding {
            "this total includes spelling out each new symbol"
        } else if self.rows[self.place].keeps_total() {
            "whichever is chosen, the total stays the same"
        } else {
            ""
        }
    }
}

impl Tool for Settings {
    fn context(&self) -> Context {
        Context::Settings
    }

    fn stage<'a>(&'a self, workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(Stage::finished(workspace.coded.solution()))
    }

    fn edits_source(&self) -> bool {
        true
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let stage = Stage::finished(workspace.coded.solution());
        workspace
            .view
            .tree_pane(ui, &stage, "")
            .render_with_table(places, buf);
        SettingsGrid { ui, settings: self }.render_on(places, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, workspace: &'a Workspace) -> Option<Narration<'a>> {
        let coding = &workspace.coded.coding;
        let size = ui.faint("total ") + ui.strong(cost(coding.solution(), coding.size()));
        let narration = Narration::new(ui, self.rows[self.place])
            .captioned(|panel| panel.right(size).footnote(ui.faint(self.remark(coding))));
        Some(match &self.refusal {
            Some(refusal) => {
                narration.say(format!("Not applied: {}", as_sentence(refusal)), Ink::Bad)
            }
            None => narration.say(self.about(), Ink::Plain),
        })
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        if matches!(input, Input::Confirm | Input::Close) {
            return Ok(Reply::CloseTool);
        }
        let changed = self.input(input, &workspace.coded);
        Ok(changed.map_or(Reply::Stay, |coded| Reply::Adopt(coded.finished())))
    }
}
