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
    pub size: Size,
    /// Cells between neighbouring lanes.
    pub gap: usize,
    /// Cells from one level to the next.
    level: usize,
    /// Sideways, the widest label of an inner node.
    inner_width: usize,
    depth: usize,
    leaf_count: usize,
    lanes: Vec<Lane>,
}

impl Plan {
    /// The best style that fits in `room`, stretched to fill it, or else the best to pan over.
    pub fn fit(namer: Namer, folds: &Folds, direction: Option<Direction>, room: Size) -> Self {
        let fallback = Self::new(namer, folds, (direction.unwrap_or(Direction::Sideways), Labels::Full));
        let could_fit = |style: &(Direction, Labels)| match style.0 {
            Direction::Down => 2 * fallback.leaf_count <= room.width + 1,
            Direction::Sideways => fallback.leaf_count <= room.height,
        };
        let styles = STYLES.into_iter().filter(|style| direction.is_none_or(|wanted| wanted == style.0));
        match styles.filter(could_fit).map(|style| Self::new(namer, folds, style)).find(|plan| plan.fits(room)) {
            Some(plan) => plan.stretched(namer, room),
            None if fallback.direction == Direction::Sideways && fallback.size.width > room.width => {
                fallback.without_inner_weights()
            }
            None => fallback,
        }
    }

    /// Downwards with full labels, however large that is.
    pub fn unbounded(namer: Namer) -> Self {
        Self::new(namer, &Folds::new(), STYLES[0])
    }

    fn new(namer: Namer, folds: &Folds, (direction, labels): (Direction, Labels)) -> Self {
        let (size, inner_width, depth, leaf_count, lanes) = Default::default();
        let gap = usize::from(direction == Direction::Down);
        let folds = folds.clone();
        let mut plan = Self { direction, labels, folds, size, gap, level: 2, inner_width, depth, leaf_count, lanes };
        if direction == Direction::Sideways {
            let tree = namer.forest.tree;
            let inner = tree.walk().take(SAMPLE).filter(|&(node, _)| tree.is_inner(node));
            plan.inner_width = inner.map(|(node, _)| namer.weight(node).len() + 2).max().unwrap_or(0);
            plan.level = SIDEWAYS_EDGE + if labels == Labels::Full { plan.inner_width } else { 0 };
        }
        plan.assign_lanes(namer);
        plan
    }

    fn without_inner_weights(mut self) -> Self {
        self.size.width -= self.depth.saturating_sub(1) * self.inner_width;
        Self { labels: Labels::Bare, level: SIDEWAYS_EDGE, ..self }
    }

    pub fn fits(&self, room: Size) -> bool {
        self.size.width <= room.width && self.size.height <= room.height
    }

    fn stretched(mut self, namer: Namer, room: Size) -> Self {
        let spare_width = room.width - self.size.width;
        let (per_lane, per_level) = (self.leaf_count.max(1), self.depth.max(1));
        let spare_height = room.height - self.size.height;
        match self.direction {
            Direction::Down => {
                self.gap += (spare_width / per_lane).min(9);
                self.level += (spare_height / per_level).min(3);
            }
            Direction::Sideways => {
                self.gap += (spare_height / (per_lane - 1).max(1)).min(1);
                self.level += (spare_width / per_level).min(3);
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
        (self.depth, self.leaf_count) = (0, 0);
        let (mut next, mut leaf_width) = (0, 0);
        let mut pending: Vec<_> = tree.root().map(|root| Visit::Enter(root, 0)).into_iter().collect();
        while let Some(visit) = pending.pop() {
            match visit {
                Visit::Enter(node, depth) if self.is_tip(namer, node) => {
                    let breadth = self.breadth(namer, node);
                    self.lanes[node.index()] = Lane { start: next, centre: next + breadth / 2, end: next + breadth };
                    next += breadth + self.gap as u32;
                    self.depth = self.depth.max(depth);
                    self.leaf_count += 1;
                    if self.direction == Direction::Sideways && self.leaf_count <= SAMPLE {
                        leaf_width = leaf_width.max(width(&self.label(namer, node, depth).0));
                    }
                }
                Visit::Enter(node, depth) => {
                    self.lanes[node.index()].start = next;
                    pending.push(Visit::Leave(node));
                    let first = pending.len();
                    pending.extend(tree.children(node).map(|child| Visit::Enter(child, depth + 1)));
                    pending[first..].reverse();
                }
                Visit::Leave(node) => {
                    let mut centres = tree.children(node).map(|child| self.lanes[child.index()].centre);
                    let first = centres.next().unwrap_or(next);
                    let centre = first.midpoint(centres.last().unwrap_or(first));
                    let start = self.lanes[node.index()].start;
                    let end = (next - self.gap as u32).max(start + self.breadth(namer, node));
                    self.lanes[node.index()] = Lane { start, centre, end };
                    next = end + self.gap as u32;
                }
            }
        }
        let (across, along) = ((next as usize).saturating_sub(self.gap), self.offset(self.depth));
        self.size = match self.direction {
            Direction::Down => Size { width: across, height: along + 1 + usize::from(self.labels == Labels::Stacked) },
            Direction::Sideways => Size { width: along + leaf_width, height: across },
        };
    }

    fn breadth(&self, namer: Namer, node: NodeId) -> u32 {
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
        let name = || if self.folds.contains(&node) { format!("▸{}", namer.name(node)) } else { namer.name(node) };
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
        let roots_keep_weights = self.direction == Direction::Sideways && self.labels == Labels::Bare && depth > 0;
        depth * self.level + if roots_keep_weights { self.inner_width } else { 0 }
    }

    pub fn lane(&self, node: NodeId) -> Range<i64> {
        let lane = self.lanes[node.index()];
        lane.start.into()..lane.end.into()
    }

    pub fn centre(&self, node: NodeId) -> i64 {
        self.lanes[node.index()].centre.into()
    }
}
