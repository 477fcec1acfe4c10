//! The layout of the forest on show, kept until the forest, the folds or the room change.

use std::sync::Arc;

use crate::huffman::{NodeId, Revision};
use crate::layout::{Direction, Fitting, ForestLayout, Size, Style, TreeLayout, Window};
use crate::walkthrough::{Lineup, Stage};

#[derive(Clone)]
pub struct Drawing {
    pub layout: Arc<TreeLayout>,
    pub forest_layout: Arc<ForestLayout>,
    planned_for: PlannedFor,
    lined_up_for: LinedUpFor,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct PlannedFor {
    revision: Revision,
    direction: Option<Direction>,
    richest: Style,
    /// With the levels to leave room for. `None` for a tree that fits in no room.
    room: Option<(Size, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum LinedUpFor {
    FinalPlaces,
    InputOrder {
        nodes: usize,
    },
    Lightest {
        nodes: usize,
        in_hand: Option<NodeId>,
    },
}

impl Drawing {
    pub fn updated(old: Option<Self>, stage: &Stage, fitting: Fitting, room: Size) -> Self {
        let nodes = stage.forest.size;
        let planned_for = PlannedFor {
            revision: stage.forest.tree.revision(),
            direction: fitting.direction,
            richest: fitting.richest,
            room: fitting.may_fit().then_some((room, fitting.depth)),
        };
        let lined_up_for = match stage.lineup {
            Lineup::FinalPlaces => LinedUpFor::FinalPlaces,
            Lineup::InputOrder => LinedUpFor::InputOrder { nodes },
            Lineup::Lightest { in_hand, .. } => LinedUpFor::Lightest { nodes, in_hand },
        };
        let layout = match old
            .filter(|old| old.planned_for == planned_for && old.layout.folds == *fitting.folds)
        {
            Some(old) if old.lined_up_for == lined_up_for => return old,
            Some(old) => old.layout,
            None => Arc::new(fitting.best_for(room)),
        };
        let forest_layout = Arc::new(stage.lineup.lay_out(&layout, stage.forest, room.width));
        Self {
            layout,
            forest_layout,
            planned_for,
            lined_up_for,
        }
    }

    pub fn is_of(&self, stage: &Stage) -> bool {
        self.planned_for
            .revision
            .has_same_nodes(stage.forest.tree.revision())
    }

    /// The part of the scene that is in the pane, when it is scrolled to `start`. A scene that fits
    /// is centred.
    pub fn window(&self, room: Size, (column, row): (usize, usize)) -> Window {
        let range = |start: usize, room: usize, needed: usize| {
            let first = start as i64 - (room.saturating_sub(needed) / 2) as i64;
            first..first + room as i64
        };
        Window {
            columns: range(column, room.width, self.forest_layout.size.width),
            rows: range(row, room.height, self.forest_layout.size.height),
        }
    }
}
