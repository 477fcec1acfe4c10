//! Where each node of a finished tree goes.
//!
//! Every leaf gets a lane of its own (columns, or rows when sideways), and every node stays within
//! the lanes of its leaves. So no two nodes can collide at any depth, and a forest can be drawn
//! from the plan of the tree that it will become, with no leaf ever changing lanes.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Namer, width};
use crate::huffman::NodeId;

/// Subtrees that are drawn as one leaf.
pub type Folds = BTreeSet<NodeId>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Down,
    Sideways,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labels {
    Full,
    /// Downwards only: a leaf's weight goes under its symbol.
    Stacked,
    /// Downwards, no weights. Sideways, no weights on inner nodes but the roots.
    Bare,
}

/// From the best to the tightest.
const STYLES: [(Direction, Labels); 5] = [
    (Direction::Down, Labels::Full),
    (Direction::Down, Labels::Stacked),
    (Direction::Sideways, Labels::Full),
    (Direction::Sideways, Labels::Bare),
    (Direction::Down, Labels::Bare),
];

/// The cells of a sideways edge: the fork, the digit and a dash.
pub const SIDEWAYS_EDGE: usize = 3;

/// Label widths are measured on this many nodes, which is more than any screen shows at once.
const SAMPLE: usize = 1024;

#[derive(Clone, Copy, Debug, Default)]
struct Lane {
    start: u32,
    centre: u32,
    end: u32,
}

#[derive(Debug)]
pub struct Plan {
    pub direction: Direction,
    pub labels: Labels,
    pub folds: Folds,
    /// Cells between neighbouring lanes.
    pub gap: usize,
    /// Cells across all the lanes.
    breadth: usize,
    /// Cells from one level to the next, not counting labels.
    level: usize,
    /// Sideways, the cells that the labels of inner nodes take before each level. The last entry
    /// stands for all deeper levels.
    label_cells: Vec<usize>,
    /// Sideways, the widest label of a leaf.
    leaf_width: usize,
    depth: usize,
    leaf_count: usize,
    lanes: Vec<Lane>,
    pub roots: Vec<NodeId>,
}

impl Plan {
    /// The best style that fits in `room`, stretched to fill it, or else the best to pan over.
    /// Stretching leaves room for `depth` levels, so that they stay put as the tree is changed.
    pub fn fit(
        namer: Namer,
        folds: &Folds,
        direction: Option<Direction>,
        room: Size,
        depth: usize,
    ) -> Self {
        let fallback = Self::new(
            namer,
            folds,
            (direction.unwrap_or(Direction::Sideways), Labels::Full),
        );
        let could_fit = |style: &(Direction, Labels)| match style.0 {
            Direction::Down => 2 * fallback.leaf_count <= room.width + 1,
            Direction::Sideways => fallback.leaf_count <= room.height,
        };
        let styles = STYLES
            .into_iter()
            .filter(|style| direction.is_none_or(|wanted| wanted == style.0));
        match styles
            .filter(could_fit)
            .map(|style| Self::new(namer, folds, style))
            .find(|plan| plan.fits(room))
        {
            Some(plan) => plan.stretched(namer, room, depth),
            None if fallback.direction == Direction::Sideways
                && fallback.size().width > room.width =>
            {
                fallback.without_inner_weights()
            }
            None => fallback,
        }
    }

    /// For text without a screen: downwards if that fits in `width`, and otherwise sideways.
    pub fn for_print(namer: Namer, width: usize) -> Self {
        let down = Self::spaced(namer, Labels::Full, 2);
        if down.size().width <= width {
            down
        } else {
            Self::new(namer, &Folds::new(), (Direction::Sideways, Labels::Full))
        }
    }

    /// For a picture, whose nodes need room for their outlines.
    pub fn for_picture(namer: Namer) -> Self {
        Self::spaced(namer, Labels::Stacked, 4)
    }

    fn spaced(namer: Namer, labels: Labels, gap: usize) -> Self {
        let mut plan = Self {
            gap,
            ..Self::new(namer, &Folds::new(), (Direction::Down, labels))
        };
        plan.assign_lanes(namer);
        plan
    }

    fn new(namer: Namer, folds: &Folds, (direction, labels): (Direction, Labels)) -> Self {
        let (gap, level) = if direction == Direction::Down {
            (1, 2)
        } else {
            (0, SIDEWAYS_EDGE)
        };
        let folds = folds.clone();
        let label_cells = vec![0];

        let mut plan = Self {
            direction,
            labels,
            folds,
            gap,
            breadth: 0,
            level,
            label_cells,
            leaf_width: 0,
            depth: 0,
            leaf_count: 0,
            lanes: Vec::new(),
            roots: namer.forest.tree.roots().collect(),
        };
        plan.assign_lanes(namer);
        if direction == Direction::Sideways {
            plan.measure_inner_labels(namer);
        }
        if labels == Labels::Bare {
            plan.without_inner_weights()
        } else {
            plan
        }
    }

    /// A node passes through every level above its last, so each needs room for all the deeper
    /// labels.
    fn measure_inner_labels(&mut self, namer: Namer) {
        let tree = namer.forest.tree;
        let mut widest = vec![0; self.depth];
        for (node, depth) in tree
            .walk()
            .take(SAMPLE)
            .filter(|&(node, _)| tree.is_inner(node))
        {
            let deepest = if tree.len() > SAMPLE {
                self.depth
            } else {
                depth + 1
            };
            let label = namer.weight(node).len() + "()".len();
            for room in widest.iter_mut().take(deepest) {
                *room = label.max(*room);
            }
        }
        for room in widest {
            self.label_cells
                .push(self.label_cells[self.label_cells.len() - 1] + room);
        }
    }

    /// Sideways, the roots keep theirs.
    fn without_inner_weights(mut self) -> Self {
        self.label_cells.truncate(2);
        Self {
            labels: Labels::Bare,
            ..self
        }
    }

    pub fn size(&self) -> Size {
        let along = self.offset(self.depth);
        match self.direction {
            Direction::Down => Size {
                width: self.breadth,
                height: along + 1 + usize::from(self.labels == Labels::Stacked),
            },
            Direction::Sideways => Size {
                width: along + self.leaf_width,
                height: self.breadth,
            },
        }
    }

    pub fn fits(&self, room: Size) -> bool {
        self.size().width <= room.width && self.size().height <= room.height
    }

    fn stretched(mut self, namer: Namer, room: Size, depth: usize) -> Self {
        let spare_width = room.width - self.size().width;
        let per_lane = self.leaf_count.max(1);
        let per_level = self.depth.max(depth).max(1);
        let spare_height = room.height - self.size().height;
        match self.direction {
            Direction::Down => {
                self.gap += (spare_width / per_lane).min(9);
                self.level += (spare_height.saturating_sub(self.level * (per_level - self.depth))
                    / per_level)
                    .min(3);
            }
            Direction::Sideways => {
                self.gap += (spare_height / (per_lane - 1).max(1)).min(1);
                // A column stays free on each side.
                self.level += (spare_width.saturating_sub(2) / per_level).min(3);
            }
        }
        self.assign_lanes(namer);
        self
    }

    fn assign_lanes(&mut self, namer: Namer) {
        enum Visit {
            Enter(NodeId, usize),
            Leave(NodeId),
        }
        let tree = namer.forest.tree;
        self.lanes = vec![Lane::default(); tree.len()];
        self.depth = 0;
        self.leaf_count = 0;
        let mut next = 0;
        let mut pending: Vec<_> = self
            .roots
            .iter()
            .rev()
            .map(|&root| Visit::Enter(root, 0))
            .collect();
        while let Some(visit) = pending.pop() {
            match visit {
                Visit::Enter(node, depth) if self.is_tip(namer, node) => {
                    let breadth = self.breadth_of(namer, node);
                    self.lanes[node.index()] = Lane {
                        start: next,
                        centre: next + breadth / 2,
                        end: next + breadth,
                    };
                    next += breadth + self.gap as u32;
                    self.depth = self.depth.max(depth);
                    self.leaf_count += 1;
                    if self.direction == Direction::Sideways && self.leaf_count <= SAMPLE {
                        self.leaf_width = self
                            .leaf_width
                            .max(width(&self.label(namer, node, depth).0));
                    }
                }
                Visit::Enter(node, depth) => {
                    self.lanes[node.index()].start = next;
                    pending.push(Visit::Leave(node));
                    let first = pending.len();
                    pending.extend(
                        tree.children(node)
                            .map(|child| Visit::Enter(child, depth + 1)),
                    );
                    pending[first..].reverse();
                }
                Visit::Leave(node) => {
                    let mut centres = tree
                        .children(node)
                        .map(|child| self.lanes[child.index()].centre);
                    let first = centres.next().unwrap_or(next);
                    let centre = first.midpoint(centres.last().unwrap_or(first));
                    let start = self.lanes[node.index()].start;
                    let end = (next - self.gap as u32).max(start + self.breadth_of(namer, node));
                    self.lanes[node.index()] = Lane { start, centre, end };
                    next = end + self.gap as u32;
                }
            }
        }
        self.breadth = (next as usize).saturating_sub(self.gap);
    }

    fn breadth_of(&self, namer: Namer, node: NodeId) -> u32 {
        if self.direction == Direction::Sideways {
            return 1;
        }
        let (label, below) = self.label(namer, node, 0);
        width(&label).max(below.map_or(0, |below| below.len())) as u32
    }

    /// Whether nothing is ever drawn below the node.
    pub fn is_tip(&self, namer: Namer, node: NodeId) -> bool {
        namer.forest.tree.children(node).next().is_none() || self.folds.contains(&node)
    }

    /// A node's text, and a second line if it has one.
    pub fn label(&self, namer: Namer, node: NodeId, depth: usize) -> (String, Option<String>) {
        let name = || {
            if self.folds.contains(&node) {
                format!("▸{}", namer.name(node))
            } else {
                namer.name(node)
            }
        };
        match (self.is_tip(namer, node), self.direction, self.labels) {
            (true, Direction::Down, Labels::Stacked) => (name(), Some(namer.weight(node))),
            (true, Direction::Down, Labels::Bare) => (name(), None),
            (true, ..) => (format!("{}:{}", name(), namer.weight(node)), None),
            (false, Direction::Down, Labels::Bare) => ("●".into(), None),
            (false, Direction::Sideways, Labels::Bare) if depth > 0 => (String::new(), None),
            (false, ..) => (format!("({})", namer.weight(node)), None),
        }
    }

    /// How far from the roots a level is drawn.
    pub fn offset(&self, depth: usize) -> usize {
        depth * self.level + self.label_cells[depth.min(self.label_cells.len() - 1)]
    }

    pub fn lane(&self, node: NodeId) -> Range<i64> {
        let lane = self.lanes[node.index()];
        lane.start.into()..lane.end.into()
    }

    pub fn centre(&self, node: NodeId) -> i64 {
        self.lanes[node.index()].centre.into()
    }
}
