//! Settings: the convention and the method, with the tree following each change.

mod state;
mod view;

pub use self::state::Settings;
use super::coding::{changing_needs, draw_code};
use crate::tui::action::{Input, Outcome};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::tools::tool::Tool;
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;

impl Tool for Settings {
    fn context(&self) -> Context {
        Context::Settings
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        let solution = &workspace.coded.solution;
        draw_code(
            canvas,
            &workspace.view,
            &Stage::finished(solution),
            solution,
        );
        view::draw(canvas, workspace.areas().panel, self, solution);
    }

    fn showing<'a>(&'a self, workspace: &'a Workspace) -> Option<(Needs, Stage<'a>)> {
        Some((
            changing_needs(view::PANEL_ROWS),
            Stage::finished(&workspace.coded.solution),
        ))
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
        let changed = self.input(input, &workspace.coded);
        Ok(changed.map_or(Reply::Stay, |coded| Reply::Adopt(coded.finished())))
    }
}
