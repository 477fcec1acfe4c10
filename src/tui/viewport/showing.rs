//! Handing the three main panes their data. Each stage here has its selection lit already.

use ratatui::layout::Rect;

use super::state::{TreeStyle, Viewport};
use crate::huffman::SymbolId;
use crate::tui::action::{Pane, Selection};
use crate::tui::areas::inside;
use crate::tui::field::Field;
use crate::tui::panes::table::{self, TableView};
use crate::tui::panes::tree::{self, TreeView};
use crate::tui::panes::{arrays, working};
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, span};
use crate::walkthrough::{Stage, Working};

impl Viewport {
    pub fn draw_table(
        &self,
        canvas: &mut Canvas,
        stage: &Stage,
        typing: Option<(SymbolId, &Field)>,
    ) {
        let Some(rows) = &self.rows else {
            return;
        };
        let selected = match self.selection {
            Some(Selection::Symbol(symbol)) => Some(symbol),
            Some(Selection::Node(_)) | None => None,
        };
        let view = TableView {
            rows,
            start: self.table.start,
            selected,
            typing,
        };
        table::draw(canvas, self.areas.table, stage, &view);
    }

    /// Returns the part of the pane that the forest has not grown into.
    pub fn draw_tree(&self, canvas: &mut Canvas, stage: &Stage, caption: &str) -> Rect {
        let pane = self.areas.main;
        let mut frame = Frame::pane(canvas, pane, "Code tree", Pane::Main);
        frame.caption(canvas, Corner::TopLeft, &[span(caption, Ink::Accent)]);
        match &self.drawing {
            Some(drawing) if self.tree_style != TreeStyle::Arrays => {
                let window = drawing.window((self.tree_columns.start, self.tree_rows.start));
                let placed = &drawing.scene.visible(&drawing.plan, stage.forest, &window);
                tree::draw(
                    canvas,
                    &mut frame,
                    pane,
                    stage,
                    &TreeView {
                        drawing,
                        window,
                        placed,
                    },
                );
                if stage.forest.size == 0 {
                    inside(pane)
                } else {
                    Rect::ZERO
                }
            }
            Some(_) | None => {
                arrays::draw(canvas, &mut frame, pane, stage, self.tree_rows.start);
                Rect::ZERO
            }
        }
    }

    pub fn draw_working(&self, canvas: &mut Canvas, stage: &Stage, working: &Working) {
        working::draw(canvas, self.areas.side, working, stage, self.side.pinned());
    }
}
