//! What the app asks of a tool.

use dyn_clone::DynClone;
use ratatui::prelude::*;

use crate::tui::action::{Edit, Input, Selection};
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::widgets::Ui;
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::Stage;

/// A field or a dialog that opens over a screen and takes the keyboard. A clone must be cheap.
pub trait Tool: DynClone + Send {
    /// Returns which rows of the keymap apply now.
    fn context(&self) -> Context;

    /// A tool that has a stage of its own shows that in place of the screen's.
    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        None
    }

    /// Says whether its keys change the source or the method, during which the panes hold still.
    fn edits_source(&self) -> bool {
        false
    }

    /// Draws the panes of the tool's own stage, if it has one.
    fn render_panes(&self, _ui: Ui, _workspace: &Workspace, _places: &Places, _buf: &mut Buffer) {}

    /// A tool that has no narration leaves the screen's in view.
    fn narration<'a>(&'a self, _ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        None
    }

    /// Draws in front of the frame, which lies in `area`.
    fn render_dialog(&self, _ui: Ui, _area: Rect, _buf: &mut Buffer) {}

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply>;

    /// Gets all the edits that have queued up, so that what follows from them is worked out once.
    fn edit(&mut self, _edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        Ok(Reply::Stay)
    }

    /// Takes a click on a node or a symbol of the tool's own stage.
    fn click(&mut self, _selection: Selection) {}

    /// Puts away whatever is to be there when it is opened again.
    fn save(&self, _drafts: &mut Drafts) {}
}

dyn_clone::clone_trait_object!(Tool);
