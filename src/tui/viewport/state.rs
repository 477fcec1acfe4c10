//! How the stage is looked at: the focused pane, the orders, the folds and the windows.
//!
//! Whatever takes time in proportion to the alphabet is worked out here, and only when it has
//! changed, so that a frame costs what is visible.

use std::sync::Arc;

use ratatui::layout::Rect;
use strum::VariantArray;

use crate::huffman::{NodeId, SymbolId};
use crate::layout::{Charset, Direction, Fitting, Folds, Size};
use crate::tui::action::{Pane, Selection, ViewChange};
use crate::tui::areas::{Areas, Needs, inside};
use crate::tui::panes::drawing::Drawing;
use crate::tui::panes::rows::{RowOrder, Rows};
use crate::tui::scroll::{Scroll, cycled};
use crate::walkthrough::{Lineup, Stage, Words};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TreeStyle {
    /// Whichever direction fits better.
    #[default]
    Fitted,
    Drawn(Direction),
    Arrays,
}

#[derive(Clone, Default)]
pub struct Viewport {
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
    pub rows: Option<Arc<Rows>>,
    pub drawing: Option<Drawing>,
}

impl Viewport {
    pub fn change(&mut self, change: ViewChange) {
        match change {
            ViewChange::Focus(pane) => self.focus = pane,
            ViewChange::NextPane => self.focus = cycled(Pane::VARIANTS, self.focus, 1),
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

    /// The other direction, the arrays, and back to the fitted drawing.
    fn next_tree_style(&self) -> TreeStyle {
        match (
            self.tree_style,
            self.drawing
                .as_ref()
                .map(|drawing| drawing.plan.style.direction()),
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

    /// Brings the areas and the windows up to date with what is to be shown.
    pub fn settle(&mut self, area: Rect, needs: Needs, stage: Option<Stage>, charset: Charset) {
        self.areas = Areas::new(area, needs, self.focus, self.is_zoomed);
        self.side.settle(needs.table_rows, 1, 0);
        if self
            .drawing
            .take_if(|drawing| stage.as_ref().is_none_or(|stage| !drawing.is_of(stage)))
            .is_some()
        {
            // These name nodes of another tree.
            self.folds.clear();
            self.selection
                .take_if(|selection| matches!(selection, Selection::Node(_)));
        }
        let Some(stage) = stage else {
            let under_heading = usize::from(inside(self.areas.table).height).saturating_sub(1);
            self.table.settle(needs.table_rows, under_heading, 0);
            return;
        };
        let stage = self.shown(stage);
        self.settle_table(&stage, self.selected_symbol(&stage), charset);
        self.settle_tree(&stage, charset);
    }

    /// The stage as it is shown: with the selection lit, and the trees in the places asked for.
    pub fn shown<'a>(&self, mut stage: Stage<'a>) -> Stage<'a> {
        // Where the words are hidden, the final places would give them away.
        if self.has_final_places && stage.words != Words::Hidden {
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

    fn settle_table(&mut self, stage: &Stage, selected: Option<SymbolId>, charset: Charset) {
        let areas = self.areas;
        let rows = self
            .rows
            .take()
            .filter(|rows| rows.is_for(stage.forest.tree.revision(), self.row_order));
        let rows = self.rows.insert(
            rows.unwrap_or_else(|| Arc::new(Rows::new(stage.namer(charset), self.row_order))),
        );
        let acting = stage
            .focus
            .and_then(|node| stage.forest.tree.symbols_under(node).next());
        let focus = if self.follows_selection {
            selected.or(acting)
        } else {
            acting.or(selected)
        };
        self.table.settle(
            rows.len(),
            rows.room(areas.table),
            focus.map_or(0, |symbol| rows.place_of(symbol)),
        );
    }

    fn settle_tree(&mut self, stage: &Stage, charset: Charset) {
        let areas = self.areas;
        let pane = inside(areas.main);
        let columns = usize::from(pane.width);
        let rows = usize::from(pane.height);
        // With nothing happening, the commonest symbols are the most worth seeing.
        let heaviest = self
            .rows
            .as_ref()
            .and_then(|rows| stage.forest.leaf(rows.heaviest?));
        let focus = stage.focus.or(heaviest);
        let direction = match self.tree_style {
            TreeStyle::Fitted => None,
            TreeStyle::Drawn(direction) => Some(direction),
            TreeStyle::Arrays => {
                let focus = stage.focus.map_or(0, |node| node.index());
                return self
                    .tree_rows
                    .settle(stage.forest.size, rows.saturating_sub(1), focus);
            }
        };
        let mut folds = self.folds.clone();
        folds.retain(|&node| stage.forest.contains(node));
        let fitting = Fitting {
            namer: stage.namer(charset),
            folds: &folds,
            direction,
            depth: stage.longest,
        };
        let drawing = Drawing::updated(
            self.drawing.take(),
            stage,
            fitting,
            Size {
                width: columns,
                height: rows,
            },
        );
        let place =
            focus.and_then(|node| drawing.scene.place_of(&drawing.plan, stage.forest, node));
        let (x, y) = place.map_or((0, 0), |place| (place.x, place.y));
        let size = drawing.scene.size;
        self.tree_columns.settle(size.width, columns, x as usize);
        self.tree_rows.settle(size.height, rows, y as usize);
        self.drawing = Some(drawing);
    }
}
