//! Check: the user's own code, judged beside ours.

mod figures;
mod state;
mod verdict;

use std::sync::Arc;

use ratatui::prelude::*;

use self::figures::{BesideOursPane, FiguresPane};
use self::state::CheckActivity;
pub use self::state::CheckScreen;
use crate::huffman::{Coding, SymbolId};
use crate::tui::action::{Edit, Input, Selection, ToolKind};
use crate::tui::answer::Answer;
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::{Narration, TablePane};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::widgets::{Ui, side_by_side};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;

pub fn open(workspace: &mut Workspace) -> Outcome<CheckScreen> {
    let coded = &workspace.coded;
    coded.require_binary("Check")?;
    let answer = match &workspace.answer {
        Some(answer) => answer.carried_to(coded),
        None => Answer::blank(coded),
    };
    Ok(CheckScreen::new(coded, answer))
}

impl CheckScreen {
    /// Keeps the selection on the word that is being typed.
    fn type_and_select(&mut self, symbol: Option<SymbolId>, workspace: &mut Workspace) {
        self.type_word_of(symbol);
        workspace.view.select(symbol.map(Selection::Symbol));
    }

    fn confirm(&mut self, workspace: &mut Workspace) -> Outcome {
        let symbol = match self.typing() {
            Some((typed, _)) => self.next_missing(Some(typed)),
            None => {
                let selected = workspace.view.selected_symbol(&self.marked_stage());
                let symbol =
                    selected
                        .or(self.next_missing(None))
                        .or(self.ours.coded.first().copied());
                Some(symbol.ok_or(ActionError::NoSymbols)?)
            }
        };
        self.type_and_select(symbol, workspace);
        Ok(())
    }

    fn swap(&mut self, workspace: &mut Workspace) -> Outcome {
        if !self.is_prefix_code() {
            return Err(ActionError::NoCodeToSwapIn);
        }
        let selected = workspace.view.selected_node(&self.marked_stage());
        let node = selected.ok_or(ActionError::NothingToSwap)?;
        self.pick(node, workspace.look.charset)?;
        // The second node is looked for from the first.
        if !matches!(self.activity, CheckActivity::Picked(_)) {
            workspace.view.selection = None;
        }
        Ok(())
    }
}

impl Screen for CheckScreen {
    fn context(&self) -> Context {
        if self.typing().is_some() {
            Context::WordField
        } else {
            Context::Check
        }
    }

    fn follow_source(&mut self, workspace: &mut Workspace) -> Outcome {
        workspace.coded.require_binary("Check")?;
        let latest = workspace
            .answer
            .as_ref()
            .unwrap_or(&self.answer)
            .carried_to(&workspace.coded);
        if !Arc::ptr_eq(&latest.solution, &self.answer.solution) {
            *self = Self::new(&workspace.coded, latest);
        }
        workspace.answer = Some(self.answer.clone());
        Ok(())
    }

    /// It does not arrive in a field, where the number of a screen would be taken for a bit.
    fn arrive(&mut self, workspace: &mut Workspace) {
        self.activity = CheckActivity::Looking;
        let first = self.next_missing(None);
        workspace.view.select(first.map(Selection::Symbol));
    }

    fn stage(&self) -> Option<Stage<'_>> {
        Some(self.marked_stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let view = &workspace.view;
        let stage = view.shown(self.marked_stage());
        view.tree_pane(ui, &stage, "yours")
            .if_empty("Your tree grows here as you type the codes.")
            .render(places.main, buf);
        TablePane {
            typing: self.typing(),
            ..view.table_pane(ui, &stage)
        }
        .render(places.table, buf);
        let [figures, beside] = side_by_side(
            places.desk,
            [FiguresPane::width(places.desk), BesideOursPane::WIDTH],
        );
        BesideOursPane {
            ui,
            check: self,
            rows: &view.rows,
            selected: view.selected_symbol(&stage),
        }
        .render(beside, buf);
        FiguresPane { ui, check: self }.render(figures, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Narration<'a> {
        verdict::narration(ui, self)
    }

    /// It is Build's, until the user has typed a word.
    fn coding(&self, workspace: &Workspace) -> Coding {
        if self.answer.solution.coded.is_empty() {
            workspace.coded.coding.clone()
        } else {
            Coding::Static(self.answer.solution.clone())
        }
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::Confirm => self.confirm(workspace)?,
            Input::Close => self.activity = CheckActivity::Looking,
            Input::EarlyBit => return Err(ActionError::FieldNotOpen),
            Input::Swap => self.swap(workspace)?,
            Input::Undo => self.undo()?,
            Input::CopyBuild => {
                self.activity = CheckActivity::Looking;
                self.change_to(&workspace.coded.solution().code);
            }
            _ => {}
        }
        workspace.answer = Some(self.answer.clone());
        Ok(Reply::Stay)
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        if let Some(code) = self.take_pasted_code(edits) {
            return Ok(Reply::PasteInto(ToolKind::WholeCode, code));
        }
        let outcome = self.edit_word(edits).map(|()| Reply::Stay);
        workspace.view.selection = self.typing().map(|(symbol, _)| Selection::Symbol(symbol));
        workspace.answer = Some(self.answer.clone());
        outcome
    }

    fn symbol_selected(&mut self, symbol: SymbolId) {
        if self.typing().is_some() {
            self.type_word_of(Some(symbol));
        }
    }
}
