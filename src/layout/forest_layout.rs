//! A forest laid out: a place for each node, found a window at a time, so that the cost is that of
//! what is visible.

use std::ops::Range;

use super::{GridSize, Orientation, TreeLayout};
use crate::huffman::{Forest, NodeId};

/// Trees that are lined up stand no further apart than this many cells beyond the layout's gap.
const MOST_SPREAD: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VisiblePart {
    pub columns: Range<i64>,
    pub rows: Range<i64>,
}

impl VisiblePart {
    pub const EVERYTHING: Self = Self {
        columns: i64::MIN..i64::MAX,
        rows: i64::MIN..i64::MAX,
    };

    /// Returns the range across, and the one along.
    pub fn turned(&self, direction: Orientation) -> (&Range<i64>, &Range<i64>) {
        match direction {
            Orientation::Down => (&self.columns, &self.rows),
            Orientation::Sideways => (&self.rows, &self.columns),
        }
    }
}

/// The cell on which a node's label is centred, or sideways, at which it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placed {
    pub node: NodeId,
    pub x: i64,
    pub y: i64,
}

#[derive(Clone, Copy, Debug)]
struct Visit {
    node: NodeId,
    across: i64,
    level: usize,
}

#[derive(Debug)]
pub struct ForestLayout {
    /// Where drawing starts, in order. A top that the forest does not hold yet stands for the roots
    /// under it.
    tops: Vec<(NodeId, i64)>,
    pub size: GridSize,
}

impl ForestLayout {
    /// Puts every node in the place that it will have at the end.
    pub fn in_final_places(layout: &TreeLayout) -> Self {
        Self::lined_up(layout, &layout.roots, 0)
    }

    /// Puts the roots side by side, spread out if they leave some of `room` cells across free.
    pub fn lined_up(layout: &TreeLayout, roots: &[NodeId], room: usize) -> Self {
        let spare = room.saturating_sub(layout.breadth_of(roots.iter().copied()));
        let spread = match layout.style.direction() {
            Orientation::Down => (spare / roots.len().max(1)).min(MOST_SPREAD),
            Orientation::Sideways => 0,
        };
        let gap = layout.gap() + spread;
        let mut tops = Vec::with_capacity(roots.len());
        let mut next = 0;
        let mut levels = 0;
        for &root in roots {
            let spot = layout.spot(root);
            tops.push((root, next as i64 - i64::from(spot.reach.left)));
            next += spot.reach.width() + gap;
            levels = levels.max(spot.levels as usize);
        }
        Self {
            tops,
            size: layout.size(next.saturating_sub(gap), levels),
        }
    }

    /// Returns the place of a node, or of the fold that hides it.
    pub fn place_of(&self, layout: &TreeLayout, forest: Forest, node: NodeId) -> Option<Placed> {
        let path: Vec<_> = forest.tree.upwards(node).collect();
        let root = forest.upwards(node).last();
        let is_top = |top: NodeId| Some(top) == root || Some(&top) == path.last();
        let &(top, across) = self.tops.iter().find(|&&(top, _)| is_top(top))?;
        let mut visit = Visit {
            node: top,
            across,
            level: 0,
        };
        for &next in path.iter().rev().skip_while(|&&above| above != top).skip(1) {
            if layout.folds.contains_key(&visit.node) {
                break;
            }
            visit = visit.child(layout, next);
        }
        Some(visit.placed(layout))
    }

    /// Returns every node that shows in the window, with its parent and its children. Parents come
    /// first, and siblings in order.
    pub fn visible(
        &self,
        layout: &TreeLayout,
        forest: Forest,
        window: &VisiblePart,
    ) -> Vec<Placed> {
        let (across, along) = window.turned(layout.style.direction());
        let reach = |node, at: i64| {
            let reach = layout.spot(node).reach;
            at + i64::from(reach.left)..at + i64::from(reach.right) + 1
        };
        let first = self
            .tops
            .partition_point(|&(top, at)| reach(top, at).end <= across.start);
        let end = self
            .tops
            .partition_point(|&(top, at)| reach(top, at).start < across.end);
        let tops = self.tops[first..end.max(first)].iter().rev();
        let mut pending: Vec<_> = tops
            .map(|&(node, across)| Visit {
                node,
                across,
                level: 0,
            })
            .collect();
        let mut placed = Vec::new();
        while let Some(visit) = pending.pop() {
            if forest.contains(visit.node) {
                placed.push(visit.placed(layout));
            }
            let reach = reach(visit.node, visit.across);
            let shows = reach.end > across.start
                && reach.start < across.end
                && (layout.along(visit.level) as i64) < along.end;
            if shows && !layout.folds.contains_key(&visit.node) {
                let first_child = pending.len();
                pending.extend(
                    forest
                        .tree
                        .children(visit.node)
                        .map(|child| visit.child(layout, child)),
                );
                pending[first_child..].reverse();
            }
        }
        placed
    }
}

impl Visit {
    fn child(self, layout: &TreeLayout, node: NodeId) -> Self {
        Self {
            node,
            across: self.across + i64::from(layout.spot(node).offset),
            level: self.level + 1,
        }
    }

    fn placed(self, layout: &TreeLayout) -> Placed {
        let along = layout.along(self.level) as i64;
        let (x, y) = match layout.style.direction() {
            Orientation::Down => (self.across, along),
            Orientation::Sideways => (along, self.across),
        };
        Placed {
            node: self.node,
            x,
            y,
        }
    }
}
