//! Settings: the convention and the method, with the tree following each change.

mod state;
mod view;

pub use self::state::Settings;
use crate::tui::action::{Input, Outcome};
use crate::tui::keymap::Context;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::tools::tool::Tool;
use crate::tui::widgets::Canvas;
use crate::tui::workspace::Workspace;

impl Tool for Settings {
    fn context(&self) -> Context {
        Context::Settings
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        view::draw(canvas, workspace, self);
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        if matches!(input, Input::Confirm | Input::Close) {
            return Ok(Reply::CloseTool);
        }
        let changed = self.input(input, &workspace.subject);
        Ok(changed.map_or(Reply::Stay, |subject| Reply::Adopt(subject.finished())))
    }
}
