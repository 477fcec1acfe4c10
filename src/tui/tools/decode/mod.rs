//! Decode: bits become a message as they are typed.

mod lookup;
mod narration;
mod state;

use ratatui::prelude::*;

use self::lookup::LookupPane;
pub use self::state::Decoder;
use super::finished_code::field_of_text;
use crate::layout::count_of;
use crate::tui::action::{Edit, Input, ToolKind};
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::{DecodingPane, Narration};
use crate::tui::reply::Reply;
use crate::tui::tools::tool::Tool;
use crate::tui::widgets::Ui;
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::{Stage, Walkthrough};
use crate::wording::totals::digit_name;

impl Decoder {
    fn size(&self) -> String {
        let (lookups, steps) = self.lookups_and_steps;
        match self.table {
            None => count_of(
                self.decoding.message.digits.len(),
                digit_name(self.solution().recipe.arity),
            ),
            Some(_) => format!(
                "{}, against {} down the tree",
                count_of(lookups, "look-up"),
                count_of(steps, "step")
            ),
        }
    }
}

impl Tool for Decoder {
    fn context(&self) -> Context {
        Context::BitsField
    }

    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(self.decoding.stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let (view, stage) = (&workspace.view, self.decoding.stage());
        match &self.table {
            None => view.tree_pane(ui, &stage, "").render(places.main, buf),
            Some(table) => LookupPane {
                ui,
                decoder: self,
                table,
                scroll: &view.scrolls.main,
            }
            .render(places.main, buf),
        }
        view.table_pane(ui, &stage).render(places.table, buf);
        DecodingPane {
            caption: self.size(),
            cut: self.decoding.message.digits.len(),
            damaged: self.damaged(),
            ..DecodingPane::so_far(
                ui,
                self.solution(),
                &self.decoding.message,
                self.decoding.read,
            )
        }
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        Some(narration::of_decoder(ui, self))
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::FlipBit => self.flip().map(|()| Reply::Stay),
            Input::SwitchDecoder => self.switch().map(|()| Reply::Stay),
            Input::Switch => {
                workspace.drafts.message = field_of_text(&self.decoding.message.text)?;
                Ok(Reply::OpenTool(ToolKind::Encode))
            }
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.follow_action();
        self.edit_digits(edits).map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.bits = self.field.clone();
    }
}
