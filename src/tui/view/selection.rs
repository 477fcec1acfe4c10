//! Selecting symbols and nodes, and folding the selected subtree.

use super::state::View;
use crate::tui::action::{Selection, SelectionChange};
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::widgets::scroll::moved;
use crate::walkthrough::Stage;

impl View {
    pub fn change_selection(&mut self, change: SelectionChange, stage: &Stage) -> Outcome {
        match change {
            SelectionChange::Click(selection) => {
                self.selection = Some(selection);
                // What was clicked is in view already, so its window stays.
                self.pin();
            }
            SelectionChange::Move(by) => self.move_selection(by, stage),
            SelectionChange::ToParent => {
                let node = self
                    .selected_node(stage)
                    .ok_or(ActionError::NothingSelected)?;
                let parent = stage.forest.parent(node).ok_or(ActionError::NoParent)?;
                self.select(Some(Selection::Node(parent)));
            }
            SelectionChange::Fold => self.fold(stage)?,
        }
        Ok(())
    }

    /// The first press selects the top row in view.
    fn move_selection(&mut self, by: isize, stage: &Stage) {
        let rows = &self.rows;
        if rows.len() == 0 {
            return;
        }
        let place = match self.selected_symbol(stage) {
            Some(symbol) => moved(rows.place_of(symbol), by, rows.len()),
            None => self.scrolls.table.start().min(rows.len() - 1),
        };
        self.select(Some(Selection::Symbol(rows.symbol_at(place))));
    }

    /// Opens the fold that the selection is in; or else folds it, or a leaf's parent. With nothing
    /// selected, opens every fold.
    fn fold(&mut self, stage: &Stage) -> Outcome {
        let Some(node) = self.selected_node(stage) else {
            if self.folded.is_empty() {
                return Err(ActionError::NothingSelected);
            }
            self.folded.clear();
            return Ok(());
        };
        let forest = stage.forest;
        if let Some(fold) = forest
            .upwards(node)
            .filter(|node| self.folded.contains(node))
            .last()
        {
            self.folded.remove(&fold);
        } else {
            let top = forest
                .upwards(node)
                .find(|&node| forest.tree.is_inner(node));
            let top = top.ok_or(ActionError::LoneLeaf)?;
            self.folded.insert(top);
            self.selection = Some(Selection::Node(top));
        }
        self.follow_selection();
        Ok(())
    }
}
