//! Encode: a message becomes bits as it is typed.

mod state;
mod view;

pub use self::state::Encoder;
use super::coding::{coding_needs, draw_code, message_as_source};
use crate::tui::action::{Edit, Input, Outcome, ToolKind};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::text_field::TextField;
use crate::tui::tools::tool::Tool;
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::Stage;

impl Tool for Encoder {
    fn context(&self) -> Context {
        Context::MessageField
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        draw_code(canvas, &workspace.view, &self.lit_stage(), &self.solution);
        view::draw(canvas, workspace.areas().panel, self);
    }

    fn showing<'a>(&'a self, _workspace: &'a Workspace) -> Option<(Needs, Stage<'a>)> {
        Some((coding_needs(), self.lit_stage()))
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        match input {
            Input::Switch => {
                workspace.drafts.bits = TextField::holding(self.encoded.bits.clone())?;
                Ok(Reply::OpenTool(ToolKind::Decode))
            }
            Input::MakeSource => {
                let coded = message_as_source(&self.field, &workspace.coded)?;
                *self = Self::new(coded.solution.clone(), self.field.clone());
                Ok(Reply::Explore(coded))
            }
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(
        &mut self,
        edits: &[Edit],
        workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        workspace.view.follow_action();
        let outcome = self.field.edit(edits);
        if edits.iter().any(Edit::changes_text) {
            self.encode();
        }
        outcome.map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.message = self.field.clone();
    }
}
