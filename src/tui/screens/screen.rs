//! What the app asks of a screen.

use std::sync::Arc;

use dyn_clone::DynClone;
use ratatui::prelude::*;

use crate::huffman::{Solution, SymbolId};
use crate::lesson::compare::Comparison;
use crate::tui::action::{Edit, Input, Outcome};
use crate::tui::areas::Areas;
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::panes::narration::Narration;
use crate::tui::reply::Reply;
use crate::tui::view::Showing;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Stage, Walkthrough};

/// A screen owns its state, its input and its view. A clone must be cheap, so whatever is large is
/// shared.
pub trait Screen: DynClone + Send + Sync {
    /// Which rows of the keymap apply now.
    fn context(&self) -> Context;

    /// Called whenever it is shown, and when the coded source changes under it. An error means that it
    /// cannot show this coded source.
    fn refresh(&mut self, workspace: &mut Workspace) -> Outcome;

    /// Called after [`Self::refresh`] when the user has come from another screen.
    fn arrive(&mut self, _workspace: &mut Workspace) {}

    fn needs(&self) -> Needs;

    fn draw(&self, _canvas: &mut Canvas, _workspace: &Workspace) {}

    /// Draws all but the narration. Panes share their borders, so they go from the top down.
    fn render_panes(&self, ui: Ui, workspace: &Workspace, _places: &Areas, buf: &mut Buffer) {
        self.draw(&mut Canvas::new(buf, ui), workspace);
    }

    fn narration<'a>(&'a self, _ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        None
    }

    /// The code that it is about, for encoding, decoding and writing.
    fn code(&self, workspace: &Workspace) -> Arc<Solution>;

    /// `None` on a screen that has no tree.
    fn showing(&self) -> Option<Showing<'_>>;

    fn stage(&self) -> Option<Stage<'_>> {
        self.showing().map(|showing| showing.stage)
    }

    /// What the stepping keys move.
    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        None
    }

    /// For the header. Two spaces part what may be dropped.
    fn status(&self) -> String {
        String::new()
    }

    /// What the longest stride is here, if that is not what the keymap calls it.
    fn stride_name(&self) -> Option<&'static str> {
        None
    }

    /// What is written to a file in place of the code.
    fn comparison(&self) -> Option<&Comparison> {
        None
    }

    fn handle(&mut self, _input: Input, _workspace: &mut Workspace) -> Outcome<Reply> {
        Ok(Reply::Stay)
    }

    /// Gets all the edits that have queued up, so that what follows from them is worked out once.
    fn edit(&mut self, _edits: &[Edit], _workspace: &mut Workspace) -> Outcome {
        Ok(())
    }

    fn symbol_selected(&mut self, _symbol: SymbolId) {}
}

dyn_clone::clone_trait_object!(Screen);

type Open = fn(&mut Workspace) -> Outcome<Box<dyn Screen>>;

/// A screen's entry in the list of screens.
pub struct Tab {
    pub name: &'static str,
    pub open: Open,
    /// Otherwise it is in the header only once it is open.
    pub is_always_offered: bool,
}
