//! Bringing the view up to date. Whatever takes time in proportion to the source is worked out
//! here, and only when it has changed, so that a frame costs what is visible.

use std::sync::Arc;
use std::time::Instant;

use super::state::{MeasuredFor, TreeStyle, View};
use crate::huffman::{Forest, NodeId, Snapshot};
use crate::layout::{Charset, Direction, Fitting, Folds, Namer, Style, Window};
use crate::tui::action::{Pane, Selection};
use crate::tui::areas::{cells_of, inside, padded};
use crate::tui::arrangement::{self, Measures, Request};
use crate::tui::motion::{MOST_NODES, Motion, Pose};
use crate::tui::needs::{BodyNeeds, WordNeeds};
use crate::tui::panes::queue::TagWidths;
use crate::tui::panes::rows::{RowOrder, Rows};
use crate::tui::panes::table::Form;
use crate::tui::panes::tree::Drawing;
use crate::walkthrough::{Stage, WordsShown};

/// What a screen or a tool has on show.
pub struct Showing<'a> {
    pub stage: Stage<'a>,
    /// The finished tree that the panes are arranged for, so that they hold still on the way to it.
    pub model: Forest<'a>,
}

impl<'a> Showing<'a> {
    /// For a stage that is its own model.
    pub fn finished(stage: Stage<'a>) -> Self {
        Self {
            model: stage.forest,
            stage,
        }
    }
}

impl View {
    /// `moves_at` is the time, if what has changed may be shown in motion.
    pub fn settle(
        &mut self,
        request: Request,
        showing: Option<Showing>,
        charset: Charset,
        moves_at: Option<Instant>,
    ) {
        let stage = showing.as_ref().map(|showing| &showing.stage);
        if self
            .drawing
            .take_if(|drawing| stage.is_none_or(|stage| !drawing.is_of(stage)))
            .is_some()
        {
            // All of these name nodes of another tree.
            self.folds.clear();
            self.selection
                .take_if(|selection| matches!(selection, Selection::Node(_)));
            self.pose = None;
        }
        if self
            .arranged_for
            .is_some_and(|old| old.area != request.area || old.is_zoomed != request.is_zoomed)
        {
            self.pose = None;
        }
        match (request.needs.body, showing) {
            (BodyNeeds::Code(needs), Some(showing)) => {
                self.measure(&showing, needs.words, charset);
                self.arrange(request);
                let stage = self.shown(showing.stage);
                self.settle_table(&stage, needs.words);
                self.settle_tree(&stage, charset);
                self.settle_motion(&stage, moves_at);
                self.side.window(stage.forest.size, 1, 0);
            }
            (BodyNeeds::Band { table_rows, .. }, _) => {
                self.arrange(request);
                let under_heading = cells_of(inside(self.areas.table)).height.saturating_sub(1);
                self.table.window(table_rows, under_heading, 0);
                self.motion = None;
            }
            (BodyNeeds::Single { rows }, _) => {
                self.arrange(request);
                self.focus = Pane::Main;
                self.tree_rows.window(rows, 1, 0);
                self.motion = None;
            }
            (BodyNeeds::Code(_), None) => self.arrange(request),
        }
    }

    fn direction(&self) -> Option<Direction> {
        match self.tree_style {
            TreeStyle::Drawn(direction) => Some(direction),
            TreeStyle::Fitted | TreeStyle::Arrays => None,
        }
    }

    fn measure(&mut self, Showing { stage, model }: &Showing, words: WordNeeds, charset: Charset) {
        let changes_shape = matches!(words, WordNeeds::UpTo(_)) && stage.words == WordsShown::Known;
        let sorted_by = if self.row_order == RowOrder::Code && changes_shape {
            stage.forest.tree
        } else {
            model.tree
        };
        let wanted = MeasuredFor {
            model: model.tree.revision(),
            sorted_by: sorted_by.revision(),
            order: self.row_order,
            // Growing words take the room that they will have at the end.
            words: if words == WordNeeds::Growing {
                WordNeeds::Final
            } else {
                words
            },
            direction: self.direction(),
            depth: stage.longest,
        };
        if self
            .measured
            .as_ref()
            .is_some_and(|(measured_for, _)| *measured_for == wanted)
        {
            return;
        }
        let namer = Namer {
            forest: *model,
            charset,
        };
        let fitting = Fitting {
            namer,
            folds: &Folds::new(),
            direction: wanted.direction,
            richest: Style::Roomy,
            depth: wanted.depth,
        };
        let measures = Measures {
            footprints: fitting.footprints(),
            rows: Rows::new(namer, sorted_by, self.row_order, words),
            tags: TagWidths::of(namer),
        };
        self.measured = Some((wanted, Arc::new(measures)));
        self.arranged_for = None;
    }

    fn arrange(&mut self, request: Request) {
        if self.arranged_for != Some(request) {
            self.areas = arrangement::arrange(request, self.measures());
            self.arranged_for = Some(request);
        }
    }

    fn settle_table(&mut self, stage: &Stage, words: WordNeeds) {
        let Some((_, measures)) = self.measured.clone() else {
            return;
        };
        let rows = &measures.rows;
        self.table_form = Form::best(rows, cells_of(padded(self.areas.table)), words);
        let selected = self.selected_symbol(stage);
        let acting = stage
            .focus
            .and_then(|node| stage.forest.tree.symbols_under(node).next());
        let focus = if self.follows_selection {
            selected.or(acting)
        } else {
            acting.or(selected)
        };
        let place = focus.map_or(0, |symbol| rows.place_of(symbol));
        self.table
            .window(rows.len(), self.table_form.capacity(), place);
    }

    fn settle_tree(&mut self, stage: &Stage, charset: Charset) {
        let room = cells_of(inside(self.areas.main));
        let mut folds = self.folds.clone();
        folds.retain(|&node| stage.forest.contains(node));
        let chosen = self.areas.tree_style.filter(|_| folds.is_empty());
        let fitting = Fitting {
            namer: stage.namer(charset),
            folds: &folds,
            direction: self.direction(),
            richest: chosen.unwrap_or(Style::Roomy),
            depth: stage.longest,
        };
        let drawing = Drawing::updated(self.drawing.take(), stage, fitting, self.areas.tree_room);
        if stage.words == WordsShown::Lengths {
            // Coins stand in the tree's pane, and keep to their own height.
            self.tree_rows
                .window(stage.forest.size * stage.longest, 1, 0);
        } else if self.tree_style == TreeStyle::Arrays {
            let focus = stage.focus.map_or(0, NodeId::index);
            self.tree_rows
                .window(stage.forest.size, room.height.saturating_sub(1), focus);
        } else {
            // With nothing happening in a finished tree, its commonest symbols are the most worth
            // seeing.
            let heaviest = self.rows().and_then(|rows| rows.heaviest_symbol);
            let resting = heaviest
                .filter(|_| stage.words == WordsShown::Known)
                .and_then(|id| stage.forest.leaf(id));
            let place = stage.focus.or(resting).and_then(|node| {
                drawing
                    .forest_layout
                    .place_of(&drawing.layout, stage.forest, node)
            });
            let (x, y) = place.map_or((0, 0), |place| (place.x as usize, place.y as usize));
            self.tree_columns
                .window(drawing.forest_layout.size.width, room.width, x);
            self.tree_rows
                .window(drawing.forest_layout.size.height, room.height, y);
        }
        self.drawing = Some(drawing);
    }

    /// The part of the scene that is in the tree's pane, and where the scene's origin is on screen.
    pub(super) fn tree_window(&self, drawing: &Drawing) -> (Window, (i64, i64)) {
        let pane = inside(self.areas.main);
        let window = drawing.window(
            cells_of(pane),
            (self.tree_columns.start(), self.tree_rows.start()),
        );
        let origin = (
            i64::from(pane.x) - window.columns.start,
            i64::from(pane.y) - window.rows.start,
        );
        (window, origin)
    }

    fn settle_motion(&mut self, stage: &Stage, moves_at: Option<Instant>) {
        let earlier = self.pose.take();
        let motion = self.motion.take();
        // A window that is moved by hand follows the hand at once.
        let can_move = stage.forest.size <= MOST_NODES && !self.tree_rows.is_pinned;
        let (Some(now), Some(drawing), true) = (moves_at, &self.drawing, can_move) else {
            return;
        };
        let (_, origin) = self.tree_window(drawing);
        let placed =
            drawing
                .forest_layout
                .visible(&drawing.layout, stage.forest, &Window::EVERYTHING);
        let entries = stage.queue.into_iter().flat_map(Snapshot::entries);
        let pose = Pose {
            nodes: placed
                .iter()
                .map(|placed| (placed.node, (origin.0 + placed.x, origin.1 + placed.y)))
                .collect(),
            slots: entries
                .enumerate()
                .map(|(slot, entry)| (entry.node, slot))
                .collect(),
        };
        self.motion = match earlier {
            Some(earlier) if *earlier == pose => motion.and_then(|motion| motion.at(now)),
            Some(earlier) => Some(Motion::new(earlier, now)),
            None => None,
        };
        self.pose = Some(Arc::new(pose));
    }
}
