//! Selecting symbols and nodes, and folding the selected subtree.

use super::scroll::moved;
use super::{App, Outcome, Screen};
use crate::huffman::{NodeId, SymbolId};
use crate::tui::action::Selection;

impl App {
    pub(super) fn select(&mut self, selection: Selection) {
        self.selection = Some(selection);
        self.viewport.follow_selection();
    }

    /// What was clicked is in view already, so no window moves.
    pub(super) fn click(&mut self, selection: Selection) {
        self.selection = Some(selection);
        self.viewport.pin();
        if let (Screen::Check(check), Selection::Symbol(symbol)) = (&mut self.screen, selection) {
            check.move_field_to(symbol);
        }
    }

    /// An inner node stands for its first symbol.
    pub fn selected_symbol(&self) -> Option<SymbolId> {
        match self.selection? {
            Selection::Symbol(symbol) => Some(symbol),
            Selection::Node(_) => self
                .stage()?
                .forest
                .tree
                .symbols_under(self.selected_node()?)
                .next(),
        }
    }

    pub(super) fn selected_node(&self) -> Option<NodeId> {
        self.selection?.node(&self.stage()?)
    }

    /// The first press selects the top row in view.
    pub(super) fn move_selection(&mut self, by: isize) {
        let Some(rows) = self.viewport.rows.as_ref().filter(|rows| rows.len() > 0) else {
            return;
        };
        let row = match self.selected_symbol() {
            Some(symbol) => moved(rows.place_of(symbol), by, rows.len()),
            None => self.viewport.table.start.min(rows.len() - 1),
        };
        self.select(Selection::Symbol(rows.symbol_at(row)));
    }

    pub(super) fn select_parent(&mut self) -> Outcome {
        let node = self
            .selected_node()
            .ok_or("Select a symbol first, with ↑ and ↓.")?;
        let parent = self
            .stage()
            .and_then(|stage| stage.forest.parent(node))
            .ok_or("That is the top of its tree.")?;
        self.select(Selection::Node(parent));
        Ok(())
    }

    /// Opens the fold that the selection is in; or else folds it, or a leaf's parent.
    pub(super) fn fold(&mut self) -> Outcome {
        let (Some(forest), Some(node)) =
            (self.stage().map(|stage| stage.forest), self.selected_node())
        else {
            let had_folds = !std::mem::take(&mut self.viewport.folds).is_empty();
            return if had_folds {
                Ok(())
            } else {
                Err("Select what to fold first, with ↑, ↓ and p.".into())
            };
        };

        if let Some(fold) = forest
            .upwards(node)
            .filter(|node| self.viewport.folds.contains(node))
            .last()
        {
            self.viewport.folds.remove(&fold);
        } else {
            let top = forest
                .upwards(node)
                .find(|&node| forest.tree.is_inner(node))
                .ok_or("A lone leaf cannot fold.")?;
            self.viewport.folds.insert(top);
            self.selection = Some(Selection::Node(top));
        }
        self.viewport.follow_selection();
        Ok(())
    }
}
