//! The table, the tree and the method's pane, made from a stage and the view of it.

use std::collections::BTreeSet;

use ratatui::prelude::*;

use super::state::{TreeChoice, View};
use crate::huffman::{Cursor, QueueKind};
use crate::layout::VisiblePart;
use crate::tui::action::{Pane, Selection};
use crate::tui::frame::{Places, SourceSize};
use crate::tui::panes::{Entries, QueuePane, TablePane, TreeArrays, TreePicture, WorktablePane};
use crate::tui::widgets::{Panel, Placeholder, Ui};
use crate::walkthrough::{Stage, Worktable};

impl View {
    pub fn table_pane<'a>(&'a self, ui: Ui<'a>, stage: &'a Stage) -> TablePane<'a> {
        let selected = self.selected_symbol(stage);
        TablePane {
            ui,
            stage,
            rows: &self.rows,
            form: self.table_form,
            shown: self.rows_in_view(stage),
            chosen_order: self.row_order,
            selected: selected.filter(|_| matches!(self.selection, Some(Selection::Symbol(_)))),
            typing: None,
        }
    }

    /// A table that is not whole keeps its first rows, and gives its last ones to the symbols that
    /// the step touches. Only the user scrolls it, by hand or by moving the selection.
    fn rows_in_view(&self, stage: &Stage) -> Vec<usize> {
        let (length, room) = (self.rows.len(), self.table_form.capacity());
        let selected = self
            .selected_symbol(stage)
            .filter(|_| self.follows_selection);
        let window = self.scrolls.table.in_view(
            length,
            room,
            selected.map_or(0, |symbol| self.rows.place_of(symbol)),
        );
        if selected.is_some() || self.scrolls.table.is_pinned {
            return window.collect();
        }
        let under_marks = stage
            .marks
            .iter()
            .flat_map(|&(node, _)| stage.forest.tree.symbols_under(node).take(room));
        let touched = under_marks.filter(|&symbol| stage.role_of_symbol(symbol).is_some());
        let touched = BTreeSet::from_iter(touched.map(|symbol| self.rows.place_of(symbol)));
        let mut places = BTreeSet::from_iter(touched.into_iter().take(room.div_ceil(2)));
        for place in window {
            if places.len() < room {
                places.insert(place);
            }
        }
        places.into_iter().collect()
    }

    pub fn tree_pane<'a>(&'a self, ui: Ui<'a>, stage: &'a Stage, caption: &str) -> TreePane<'a> {
        let panel = Panel::new(ui, "Code tree")
            .focusable(Pane::Main)
            .left(ui.plain(caption));
        TreePane {
            ui,
            view: self,
            stage,
            panel,
            if_empty: "There are no symbols.",
        }
    }

    /// With no cursor, the queue holds the stage's leaves and is not in order yet.
    pub fn queue_pane<'a>(
        &'a self,
        ui: Ui<'a>,
        stage: &'a Stage,
        kind: QueueKind,
        cursor: Option<&'a Cursor>,
    ) -> QueuePane<'a> {
        let entries = Entries {
            ui,
            stage,
            cursor,
            tag_widths: self.source_size.tags,
            motion: self.motion.as_ref(),
        };
        QueuePane {
            kind,
            entries,
            scroll: &self.scrolls.desk,
        }
    }

    /// Returns the width that the source's queue asks of this desk, at every step.
    pub fn queue_width(&self, desk: Rect) -> usize {
        QueuePane::width(self.source_size.symbols, self.source_size.tags, desk)
    }

    /// Returns the width that it asks before it is in order, when it is only a row of leaves.
    pub fn leaves_width(&self, desk: Rect) -> usize {
        let SourceSize { symbols, cells, .. } = *self.source_size;
        QueuePane::unordered_width(symbols, cells.label + ":".len() + cells.weight, desk)
    }

    pub fn worktable_pane<'a>(
        &'a self,
        ui: Ui<'a>,
        stage: &'a Stage,
        worktable: &'a Worktable,
    ) -> WorktablePane<'a> {
        WorktablePane {
            ui,
            worktable,
            stage,
            scroll: &self.scrolls.desk,
        }
    }
}

/// The tree's pane holds the picture of the forest, or its arrays.
pub struct TreePane<'a> {
    ui: Ui<'a>,
    view: &'a View,
    stage: &'a Stage<'a>,
    panel: Panel<'a>,
    if_empty: &'a str,
}

impl<'a> TreePane<'a> {
    /// Says what will be in the pane, while there are no nodes.
    pub fn if_empty(self, if_empty: &'a str) -> Self {
        Self { if_empty, ..self }
    }

    /// The tree goes first, because the table's title may lie on its bottom border.
    pub fn render_with_table(self, places: &Places, buf: &mut Buffer) {
        let table = self.view.table_pane(self.ui, self.stage);
        self.render(places.main, buf);
        table.render(places.table, buf);
    }
}

impl Widget for TreePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            view,
            stage,
            panel,
            if_empty,
        } = self;
        match &view.drawing {
            _ if stage.forest.size == 0 => {
                panel.render(area, buf);
                Placeholder(ui, if_empty).render(Panel::inner(area), buf);
            }
            Some(drawing) if view.tree_style != TreeChoice::Arrays => {
                let (window, origin) = view.visible_tree(drawing, TreePicture::inner(area));
                // What is out of the window may be passing through it.
                let reach = if view.motion.is_some() {
                    &VisiblePart::EVERYTHING
                } else {
                    &window
                };
                let mut placed =
                    drawing
                        .forest_layout
                        .visible(&drawing.layout, stage.forest, reach);
                if let Some(motion) = &view.motion {
                    motion.hold_back(&mut placed, stage.forest, origin);
                }
                TreePicture {
                    ui,
                    panel,
                    stage,
                    drawing,
                    window,
                    placed,
                }
                .render(area, buf);
            }
            Some(_) | None => TreeArrays {
                ui,
                panel,
                stage,
                scroll: &view.scrolls.main,
            }
            .render(area, buf),
        }
    }
}
