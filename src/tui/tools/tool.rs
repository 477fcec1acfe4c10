//! What the app asks of a tool.

use dyn_clone::DynClone;
use ratatui::prelude::*;

use crate::tui::action::{Edit, Input, Outcome, Selection};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::panes::narration::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::widgets::Ui;
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::Stage;

/// A field or a dialog that opens over a screen and takes the keyboard. A clone must be cheap.
pub trait Tool: DynClone + Send {
    /// Which rows of the keymap apply now.
    fn context(&self) -> Context;

    fn draw(&self, _canvas: &mut Canvas, _workspace: &Workspace, _screen: &dyn Screen) {}

    /// A tool that has no narration of its own leaves the screen's in view.
    fn narration<'a>(
        &'a self,
        _ui: Ui<'a>,
        _workspace: &'a Workspace,
        _screen: &'a dyn Screen,
    ) -> Option<Narration<'a>> {
        None
    }

    /// Draws in front of the frame, which lies in `area`.
    fn render_dialog(&self, _ui: Ui, _screen: &dyn Screen, _area: Rect, _buf: &mut Buffer) {}

    /// A tool that has a stage of its own is drawn in place of the screen, not over it.
    fn showing<'a>(&'a self, _workspace: &'a Workspace) -> Option<(Needs, Stage<'a>)> {
        None
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        screen: &dyn Screen,
    ) -> Outcome<Reply>;

    /// Gets all the edits that have queued up, so that what follows from them is worked out once.
    fn edit(
        &mut self,
        _edits: &[Edit],
        _workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        Ok(Reply::Stay)
    }

    /// On a node or a symbol of its own stage.
    fn click(&mut self, _selection: Selection) {}

    /// Puts away whatever is to be there when it is opened again.
    fn save(&self, _drafts: &mut Drafts) {}
}

dyn_clone::clone_trait_object!(Tool);
