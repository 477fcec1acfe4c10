//! Handing the three main panes their data. Each stage here has its selection lit already.

use super::state::{TreeStyle, View};
use crate::huffman::SymbolId;
use crate::layout::Window;
use crate::tui::action::{Pane, Selection};
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Ink};
use crate::tui::panes::method_pane;
use crate::tui::panes::queue::Entries;
use crate::tui::panes::table::{self, TableView};
use crate::tui::panes::tree::{TreeArrays, TreePicture};
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Panel, Placeholder};
use crate::walkthrough::{MethodPane, Stage};

impl View {
    pub fn draw_table(
        &self,
        canvas: &mut Canvas,
        stage: &Stage,
        typing: Option<(SymbolId, &TextField)>,
    ) {
        let Some(rows) = self.rows() else {
            return;
        };
        let selected = match self.selection {
            Some(Selection::Symbol(symbol)) => Some(symbol),
            Some(Selection::Node(_)) | None => None,
        };
        let view = TableView {
            stage,
            rows,
            form: &self.table_form,
            start: self.table.start(),
            selected,
            typing,
        };
        table::draw(canvas, self.areas.table, &view);
    }

    /// `if_empty` says what will be in the pane, while there are no nodes.
    pub fn draw_tree(&self, canvas: &mut Canvas, stage: &Stage, caption: &str, if_empty: &str) {
        let pane = self.areas.main;
        let ui = canvas.ui;
        let panel = Panel::new(ui, "Code tree")
            .focusable(Pane::Main)
            .left(ui.span(caption, Ink::Accent));
        match &self.drawing {
            _ if stage.forest.size == 0 => {
                canvas.render(panel, pane);
                canvas.render(Placeholder(ui, if_empty), padded(pane));
            }
            Some(drawing) if self.tree_style != TreeStyle::Arrays => {
                let (window, origin) = self.tree_window(drawing);
                // What is out of the window may be passing through it.
                let reach = if self.motion.is_some() {
                    &Window::EVERYTHING
                } else {
                    &window
                };
                let mut placed =
                    drawing
                        .forest_layout
                        .visible(&drawing.layout, stage.forest, reach);
                if let Some(motion) = &self.motion {
                    motion.hold_back(&mut placed, stage.forest, origin);
                }
                canvas.render(
                    TreePicture {
                        ui,
                        panel,
                        stage,
                        drawing,
                        window,
                        placed,
                    },
                    pane,
                );
            }
            Some(_) | None => canvas.render(
                TreeArrays {
                    ui,
                    panel,
                    stage,
                    scroll: &self.tree_rows,
                },
                pane,
            ),
        }
    }

    pub fn draw_working(&self, canvas: &mut Canvas, stage: &Stage, method_pane: &MethodPane) {
        if let Some(measures) = self.measures().filter(|_| !self.areas.side.is_empty()) {
            let entries = Entries {
                ui: canvas.ui,
                stage,
                cursor: None,
                tag_widths: measures.tags,
                motion: self.motion.as_ref(),
            };
            method_pane::draw(canvas, self.areas.side, method_pane, entries, &self.side);
        }
    }
}
