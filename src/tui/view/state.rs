//! The focused pane, the orders, the folds and the windows.

use std::sync::Arc;

use strum::VariantArray;

use crate::huffman::{NodeId, Revision, SymbolId};
use crate::layout::{Direction, Folds};
use crate::tui::action::{Pane, Selection, ViewChange};
use crate::tui::areas::Areas;
use crate::tui::arrangement::{Measures, Request};
use crate::tui::motion::{Motion, Pose};
use crate::tui::needs::{BodyNeeds, CodeNeeds, SideNeeds, WordNeeds};
use crate::tui::panes::rows::{RowOrder, Rows};
use crate::tui::panes::table::Form;
use crate::tui::panes::tree::Drawing;
use crate::tui::widgets::scroll::{Scroll, cycled};
use crate::walkthrough::{Lineup, Stage, WordsShown};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TreeStyle {
    /// Whichever direction fits better.
    #[default]
    Fitted,
    Drawn(Direction),
    Arrays,
}

#[derive(Clone, Default)]
pub struct View {
    pub areas: Areas,
    pub selection: Option<Selection>,
    pub focus: Pane,
    pub is_zoomed: bool,
    pub tree_style: TreeStyle,
    pub has_final_places: bool,
    pub row_order: RowOrder,
    pub folds: Folds,
    /// Rather than the step's action.
    pub follows_selection: bool,
    pub table: Scroll,
    pub side: Scroll,
    pub tree_columns: Scroll,
    pub tree_rows: Scroll,
    pub motion: Option<Motion>,
    /// The rest is worked out from the above and from the source, and kept while those stay.
    pub(super) measured: Option<(MeasuredFor, Arc<Measures>)>,
    pub(super) arranged_for: Option<Request>,
    pub(super) table_form: Form,
    pub(super) drawing: Option<Drawing>,
    pub(super) pose: Option<Arc<Pose>>,
}

/// What the measures of a source depend on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct MeasuredFor {
    pub model: Revision,
    /// The tree whose words give the order of the rows.
    pub sorted_by: Revision,
    pub order: RowOrder,
    pub words: WordNeeds,
    pub direction: Option<Direction>,
    pub depth: usize,
}

impl View {
    pub(super) fn measures(&self) -> Option<&Measures> {
        self.measured
            .as_ref()
            .map(|(_, measures)| measures.as_ref())
    }

    pub fn rows(&self) -> Option<&Rows> {
        self.measures().map(|measures| &measures.rows)
    }

    pub fn change(&mut self, change: ViewChange) {
        match change {
            ViewChange::Focus(pane) => self.focus = pane,
            ViewChange::NextPane => self.focus = self.next_pane(),
            ViewChange::Zoom => self.is_zoomed ^= true,
            ViewChange::Pan(columns, rows) => self.scroll(self.focus, columns, rows),
            ViewChange::Scroll(pane, columns, rows) => self.scroll(pane, columns, rows),
            ViewChange::TreeStyle => self.tree_style = self.next_tree_style(),
            ViewChange::ForestOrder => self.has_final_places = !self.has_final_places,
            ViewChange::RowOrder => self.row_order = cycled(RowOrder::VARIANTS, self.row_order, 1),
        }
        if !matches!(
            change,
            ViewChange::Pan(..)
                | ViewChange::Scroll(..)
                | ViewChange::Focus(_)
                | ViewChange::NextPane
        ) {
            self.unpin();
        }
    }

    /// A side pane that is left out can still be zoomed to, but one that does not exist cannot.
    fn next_pane(&self) -> Pane {
        let body = self.arranged_for.map(|request| request.needs.body);
        let has_no_side = matches!(
            body,
            Some(BodyNeeds::Code(CodeNeeds {
                side: SideNeeds::Nothing,
                ..
            }))
        );
        match cycled(Pane::VARIANTS, self.focus, 1) {
            Pane::Side if has_no_side => Pane::Main,
            next => next,
        }
    }

    /// The other direction, the arrays, and back to the fitted drawing.
    fn next_tree_style(&self) -> TreeStyle {
        match (
            self.tree_style,
            self.drawing
                .as_ref()
                .map(|drawing| drawing.layout.style.direction()),
        ) {
            (TreeStyle::Fitted, Some(Direction::Sideways)) => TreeStyle::Drawn(Direction::Down),
            (TreeStyle::Fitted, _) => TreeStyle::Drawn(Direction::Sideways),
            (TreeStyle::Drawn(_), _) => TreeStyle::Arrays,
            (TreeStyle::Arrays, _) => TreeStyle::Fitted,
        }
    }

    fn scroll(&mut self, pane: Pane, columns: i64, rows: i64) {
        match pane {
            Pane::Table => self.table.shift(rows),
            Pane::Side => self.side.shift(rows + columns / 2),
            Pane::Main => {
                self.tree_columns.shift(columns);
                self.tree_rows.shift(rows);
            }
        }
    }

    pub fn follow_action(&mut self) {
        self.follows_selection = false;
        self.unpin();
    }

    pub fn follow_selection(&mut self) {
        self.follows_selection = true;
        self.unpin();
    }

    /// Holds still whichever window has the mouse in it, while the others come to the selection.
    pub fn pin(&mut self) {
        self.follow_selection();
        self.scroll(self.focus, 0, 0);
    }

    fn unpin(&mut self) {
        for scroll in [
            &mut self.table,
            &mut self.side,
            &mut self.tree_columns,
            &mut self.tree_rows,
        ] {
            scroll.is_pinned = false;
        }
    }

    /// The stage as it is shown: with the selection lit, and the trees in the places asked for.
    pub fn shown<'a>(&self, mut stage: Stage<'a>) -> Stage<'a> {
        // Where the words are hidden, the final places would give them away.
        if self.has_final_places && stage.words != WordsShown::Hidden {
            stage.lineup = Lineup::FinalPlaces;
        }
        let action = stage.focus;
        stage.light(self.selected_node(&stage));
        if !self.follows_selection {
            stage.focus = action.or(stage.focus);
        }
        stage
    }

    pub fn selected_node(&self, stage: &Stage) -> Option<NodeId> {
        self.selection?.node(stage)
    }

    /// An inner node stands for its first symbol.
    pub fn selected_symbol(&self, stage: &Stage) -> Option<SymbolId> {
        match self.selection? {
            Selection::Symbol(symbol) => {
                (symbol.index() < stage.forest.alphabet.len()).then_some(symbol)
            }
            Selection::Node(_) => stage
                .forest
                .tree
                .symbols_under(self.selected_node(stage)?)
                .next(),
        }
    }

    pub fn select(&mut self, selection: Option<Selection>) {
        self.selection = selection;
        self.follow_selection();
    }
}
