//! The focused pane, the orders, the folds and the windows.

use std::collections::BTreeSet;
use std::sync::Arc;

use strum::VariantArray;

use ratatui::layout::Rect;

use crate::huffman::{NodeId, Revision, Solution, SymbolId, Weight};
use crate::layout::Orientation;
use crate::tui::action::{Pane, Selection, ViewChange};
use crate::tui::frame::{Shape, SourceSize};
use crate::tui::panes::{CellWidths, Drawing, Motion, Pose, RowOrder, Rows, TableForm};
use crate::tui::widgets::scroll::{Scroll, cycled};
use crate::walkthrough::{Lineup, Stage, WordsShown};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TreeChoice {
    /// Whichever direction fits better.
    #[default]
    Fitted,
    Drawn(Orientation),
    Arrays,
}

#[derive(Clone, Default)]
pub struct Scrolls {
    pub table: Scroll,
    pub desk: Scroll,
    /// This one is for whatever stands in the tree's place.
    pub main: Scroll,
    pub tree_columns: Scroll,
    pub tree_rows: Scroll,
}

#[derive(Clone, Default)]
pub struct View {
    pub selection: Option<Selection>,
    pub focus: Pane,
    pub is_zoomed: bool,
    pub scrolls: Scrolls,
    pub motion: Option<Motion>,
    pub(super) tree_style: TreeChoice,
    has_final_places: bool,
    /// Until an order is chosen, a text, or a table that is not whole, has its heaviest rows first.
    pub(super) row_order: Option<RowOrder>,
    pub(super) folded: BTreeSet<NodeId>,
    /// The panes keep the selection in view, and not the step's action.
    pub(super) follows_selection: bool,

    // The rest is worked out from the above, the source and the window, and kept while those stay.
    pub window: Rect,
    pub shape: Shape,
    pub rows: Arc<Rows>,
    pub(super) sorted_for: Option<SortedFor>,
    pub(super) source_size: Arc<SourceSize>,
    pub(super) measured: Option<Arc<Solution>>,
    pub(super) table_form: TableForm,
    pub(super) drawing: Option<Drawing>,
    pub(super) pose: Option<Arc<Pose>>,
}

/// The rows were sorted for this tree, whose symbols had this weight in all and these widths.
#[derive(Clone, Copy)]
pub(super) struct SortedFor {
    pub tree: Revision,
    pub sum: Weight,
    pub cells: CellWidths,
}

impl View {
    pub fn change(&mut self, change: ViewChange) {
        match change {
            ViewChange::Focus(pane) => self.focus = pane,
            ViewChange::NextPane => self.focus = cycled(Pane::VARIANTS, self.focus, 1),
            ViewChange::Zoom => self.is_zoomed ^= true,
            ViewChange::Pan(columns, rows) => self.scroll(self.focus, columns, rows),
            ViewChange::Scroll(pane, columns, rows) => self.scroll(pane, columns, rows),
            ViewChange::TreeStyle => self.tree_style = self.next_tree_style(),
            ViewChange::ForestOrder => self.has_final_places = !self.has_final_places,
            ViewChange::RowOrder => {
                self.row_order = Some(cycled(RowOrder::VARIANTS, self.rows.order, 1))
            }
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

    /// The styles come round in turn: the other direction, the arrays, and the fitted drawing.
    fn next_tree_style(&self) -> TreeChoice {
        match (
            self.tree_style,
            self.drawing
                .as_ref()
                .map(|drawing| drawing.layout.style.direction()),
        ) {
            (TreeChoice::Fitted, Some(Orientation::Sideways)) => {
                TreeChoice::Drawn(Orientation::Down)
            }
            (TreeChoice::Fitted, _) => TreeChoice::Drawn(Orientation::Sideways),
            (TreeChoice::Drawn(_), _) => TreeChoice::Arrays,
            (TreeChoice::Arrays, _) => TreeChoice::Fitted,
        }
    }

    fn scroll(&mut self, pane: Pane, columns: i64, rows: i64) {
        let scrolls = &mut self.scrolls;
        match pane {
            Pane::Table => scrolls.table.shift(rows),
            Pane::Desk => scrolls.desk.shift(rows + columns / 2),
            Pane::Main => {
                scrolls.main.shift(rows);
                scrolls.tree_columns.shift(columns);
                scrolls.tree_rows.shift(rows);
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

    /// Holds the focused pane still, which a click has just chosen, while the others come to the
    /// selection.
    pub fn pin(&mut self) {
        self.follow_selection();
        self.scroll(self.focus, 0, 0);
    }

    fn unpin(&mut self) {
        let Scrolls {
            table,
            desk,
            main,
            tree_columns,
            tree_rows,
        } = &mut self.scrolls;
        for scroll in [table, desk, main, tree_columns, tree_rows] {
            scroll.is_pinned = false;
        }
    }

    /// Returns the stage as it is shown: with the selection lit, and the trees in the places asked
    /// for.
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
