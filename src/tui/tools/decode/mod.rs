//! Decode: bits become a message as they are typed.

mod lookup;
mod state;
mod view;

pub use self::state::Decoder;
use super::coding::{CODING_ROWS, changing_needs, coding_needs, draw_code, field_of_text};
use crate::tui::action::{Edit, Input, Outcome, ToolKind};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::tools::tool::Tool;
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::Stage;

impl Tool for Decoder {
    fn context(&self) -> Context {
        Context::BitsField
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        let view = &workspace.view;
        match &self.table {
            None => draw_code(canvas, view, &self.lit_stage(), &self.solution),
            Some(table) => {
                view.draw_table(canvas, &self.lit_stage(), None);
                lookup::draw(canvas, view.areas.main, self, table);
            }
        }
        view::draw(canvas, workspace.areas().panel, self);
    }

    fn showing<'a>(&'a self, _workspace: &'a Workspace) -> Option<(Needs, Stage<'a>)> {
        let needs = if self.table.is_some() {
            changing_needs(CODING_ROWS)
        } else {
            coding_needs()
        };
        Some((needs, self.lit_stage()))
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        match input {
            Input::FlipBit => self.flip().map(|()| Reply::Stay),
            Input::SwitchDecoder => self.switch().map(|()| Reply::Stay),
            Input::Switch => {
                workspace.drafts.message = field_of_text(&self.decoded.text)?;
                Ok(Reply::OpenTool(ToolKind::Encode))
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
        self.edit_digits(edits).map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.bits = self.field.clone();
    }
}
