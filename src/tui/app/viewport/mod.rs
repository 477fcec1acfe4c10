//! How the stage is looked at: the focused pane, the orders, the folds and the windows.
//!
//! Whatever takes time in proportion to the alphabet is worked out here, and only when it has
//! changed, so that a frame costs what is visible.

mod drawing;
mod rows;

use strum::VariantArray;

pub use self::drawing::{Drawing, ForestOrder};
pub use self::rows::{RowOrder, Rows};
use super::scroll::{Scroll, cycled};
use super::{App, Screen};
use crate::huffman::SymbolId;
use crate::layout::{Charset, Direction, Folds, Namer, Size};
use crate::tui::action::{Pane, Selection, ViewChange};
use crate::tui::areas::{Areas, TALL_PANEL, inside};
use crate::walkthrough::Stage;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TreeStyle {
    /// Whichever direction fits better.
    #[default]
    Fitted,
    Drawn(Direction),
    Arrays,
}

#[derive(Default)]
pub struct Viewport {
    pub focus: Pane,
    pub is_zoomed: bool,
    pub tree_style: TreeStyle,
    pub forest_order: ForestOrder,
    pub row_order: RowOrder,
    pub folds: Folds,
    /// Rather than the step's action.
    pub follows_selection: bool,
    pub table: Scroll,
    pub side: Scroll,
    pub tree_columns: Scroll,
    pub tree_rows: Scroll,
    pub rows: Option<Rows>,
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
            ViewChange::ForestOrder if self.forest_order == ForestOrder::Final => {
                self.forest_order = ForestOrder::Weight
            }
            ViewChange::ForestOrder => self.forest_order = ForestOrder::Final,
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
            self.drawing.as_ref().map(|drawing| drawing.plan.direction),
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

    fn settle_table(
        &mut self,
        stage: &Stage,
        selected: Option<SymbolId>,
        areas: &Areas,
        charset: Charset,
    ) {
        let rows = self
            .rows
            .take()
            .filter(|rows| rows.is_for(stage.forest.tree.revision(), self.row_order));
        let rows = self
            .rows
            .insert(rows.unwrap_or_else(|| Rows::new(stage.namer(charset), self.row_order)));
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

    fn settle_tree(&mut self, stage: &Stage, order: ForestOrder, areas: &Areas, charset: Charset) {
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
        // Fitted as if the panel were tall, so that opening a field moves no node.
        let spare = if areas.panel.is_empty() {
            0
        } else {
            TALL_PANEL.saturating_sub(areas.panel.height)
        };
        let room = Size {
            width: columns,
            height: rows.saturating_sub(spare.into()),
        };
        let drawing = Drawing::updated(
            self.drawing.take(),
            stage,
            &self.folds,
            (direction, order),
            room,
            charset,
        );
        let scene = drawing.scene(Namer {
            forest: stage.forest,
            charset,
        });
        let (x, y) = focus.map_or((0, 0), |node| scene.position(node));
        let size = drawing.plan.size();
        self.tree_columns.settle(size.width, columns, x as usize);
        self.tree_rows.settle(size.height, rows, y as usize);
        self.drawing = Some(drawing);
    }
}

impl App {
    /// Brings the areas and the windows up to date with the rest of the state.
    pub(super) fn settle(&mut self) {
        let is_another_tree =
            |drawing: &Drawing| self.stage().is_none_or(|stage| !drawing.is_of(&stage));
        if self.viewport.drawing.as_ref().is_some_and(is_another_tree) {
            self.viewport.drawing = None;
            self.viewport.folds.clear();
            self.selection
                .take_if(|selection| matches!(selection, Selection::Node(_)));
        }
        self.areas = Areas::new(
            self.area,
            self.needs(),
            self.viewport.focus,
            self.viewport.is_zoomed,
        );

        let fresh = Viewport {
            follows_selection: self.viewport.follows_selection,
            ..Viewport::default()
        };
        let mut viewport = std::mem::replace(&mut self.viewport, fresh);
        if let Some(stage) = self.stage() {
            let order = if matches!(self.screen, Screen::Quiz(_)) {
                ForestOrder::Input
            } else {
                viewport.forest_order
            };
            viewport.settle_table(
                &stage,
                self.selected_symbol(),
                &self.areas,
                self.look.charset,
            );
            viewport.settle_tree(&stage, order, &self.areas, self.look.charset);
        } else {
            let room = usize::from(inside(self.areas.table).height).saturating_sub(1);
            viewport
                .table
                .settle(self.subject.solution.alphabet.len(), room, 0);
        }
        let slots = self
            .queue_cursor()
            .map(|cursor| cursor.queue())
            .map_or(0, |queue| queue.len());
        viewport.side.settle(slots, 1, 0);
        self.viewport = viewport;
    }
}
