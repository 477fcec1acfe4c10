//! Encode: a message becomes bits as it is typed.

mod narration;
mod state;

use ratatui::prelude::*;

pub use self::state::Encoder;
use super::finished_code::message_as_source;
use crate::tui::action::{Edit, Input, ToolKind};
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::{EncodingPane, Narration, Reach};
use crate::tui::reply::Reply;
use crate::tui::text_field::TextField;
use crate::tui::tools::tool::Tool;
use crate::tui::widgets::Ui;
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::chapters::Encoding;
use crate::walkthrough::{Stage, Walkthrough};

impl Tool for Encoder {
    fn context(&self) -> Context {
        Context::MessageField
    }

    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(self.encoding.stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        workspace
            .view
            .tree_pane(ui, &self.encoding.stage(), "")
            .render_with_table(places, buf);
        let Encoding {
            solution,
            message,
            written,
            ..
        } = &self.encoding;
        EncodingPane {
            ui,
            solution,
            message,
            written: *written,
            reach: Reach::All,
        }
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        Some(narration::of_encoder(ui, self))
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::Switch => {
                workspace.drafts.bits = TextField::holding(self.encoding.message.bits.clone())?;
                Ok(Reply::OpenTool(ToolKind::Decode))
            }
            Input::MakeSource => {
                let coded = message_as_source(&self.field, &workspace.coded)?;
                Ok(Reply::ExploreWith(coded, ToolKind::Encode))
            }
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.follow_action();
        let edits = Vec::from_iter(
            edits
                .iter()
                .map(|edit| edit.folded(workspace.coded.framing)),
        );
        self.edit_message(&edits).map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.message = self.field.clone();
    }
}
