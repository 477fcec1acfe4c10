//! What the app asks of a screen.

use dyn_clone::DynClone;
use ratatui::prelude::*;

use crate::huffman::{Coding, SymbolId};
use crate::lesson::compare::methods::Comparison;
use crate::tui::action::{Edit, Input, Selection};
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::view::Body;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::ProofWalk;
use crate::walkthrough::{Stage, Walkthrough};

/// A screen owns its state, its input and its view. A clone must be cheap, so whatever is large is
/// shared.
pub trait Screen: DynClone + Send + Sync {
    /// Returns which rows of the keymap apply now.
    fn context(&self) -> Context;

    /// The app calls this whenever the screen is shown, and when the coded source changes under it.
    /// An error means that it cannot show this coded source.
    fn follow_source(&mut self, workspace: &mut Workspace) -> Outcome;

    /// The app calls this after [`Self::follow_source`] when the user has come from another screen.
    fn arrive(&mut self, _workspace: &mut Workspace) {}

    fn body<'a>(&'a self, workspace: &'a Workspace) -> Body<'a> {
        Body::Code(workspace.coded.solution())
    }

    /// Returns what the table and the tree show, on a screen that has them.
    fn stage(&self) -> Option<Stage<'_>>;

    /// Draws all but the narration. A pane's title lies on the bottom border of the one above it, so
    /// the main pane goes first, then the table, and then the desk.
    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer);

    fn narration<'a>(&'a self, ui: Ui<'a>, workspace: &'a Workspace) -> Narration<'a>;

    /// Returns the coding that it is about, for encoding, decoding and writing.
    fn coding(&self, workspace: &Workspace) -> Coding {
        workspace.coded.coding.clone()
    }

    /// Says whether that coding is the source's, so that a command line can open it again.
    fn shows_source(&self) -> bool {
        true
    }

    /// Returns what the stepping keys move.
    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        None
    }

    /// Returns what the header says of it. A narrow window leaves out the first parts.
    fn status(&self) -> Vec<String> {
        Vec::new()
    }

    /// Returns what is written to a file in place of the code.
    fn comparison(&self) -> Option<&Comparison> {
        None
    }

    /// Returns what slides are made of in place of the code's story.
    fn proof(&self) -> Option<&ProofWalk> {
        None
    }

    fn handle(&mut self, _input: Input, _workspace: &mut Workspace) -> Outcome<Reply> {
        Ok(Reply::Stay)
    }

    /// Gets all the edits that have queued up, so that what follows from them is worked out once.
    fn edit(&mut self, _edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        Ok(Reply::Stay)
    }

    /// Says whether the finished code must not be shown over it.
    fn hides_the_code(&self) -> bool {
        false
    }

    /// The app calls this after a click has selected a node or a symbol.
    fn clicked(&mut self, _selection: Selection, _workspace: &mut Workspace) -> Outcome {
        Ok(())
    }

    fn symbol_selected(&mut self, _symbol: SymbolId) {}
}

dyn_clone::clone_trait_object!(Screen);
