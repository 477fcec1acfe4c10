//! From the places of nodes to characters. Any places will do, such as those between two layouts.

use std::ops::Range;

use compact_str::{CompactString, ToCompactString};
use foldhash::HashMap;

use super::outline::Reach;
use super::style::Label;
use super::tree_layout::SIDEWAYS_EDGE;
use super::{Namer, Orientation, Placed, TreeLayout, TreeStyle, VisiblePart, width};
use crate::huffman::NodeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StrokePart {
    Label,
    /// A leaf's weight, under its symbol.
    Weight,
    /// A line belongs to the edge that leads down to the node.
    Line,
    Digit,
    /// The trunk lies between a parent and its fork, and so on the way to each child.
    Trunk,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stroke {
    pub x: i64,
    pub y: i64,
    pub text: CompactString,
    pub node: NodeId,
    pub part: StrokePart,
}

/// A node's place in terms that suit both directions.
#[derive(Clone, Copy)]
struct TurnedPlace {
    node: NodeId,
    across: i64,
    along: i64,
}

struct Pen<'a> {
    layout: &'a TreeLayout,
    namer: Namer<'a>,
    /// A bar is drawn only here, for it may be a million cells long.
    visible: &'a Range<i64>,
    strokes: Vec<Stroke>,
}

/// Returns all the edges, and then the labels. Later strokes cover earlier ones.
pub fn strokes(
    layout: &TreeLayout,
    namer: Namer,
    placed: &[Placed],
    window: &VisiblePart,
) -> Vec<Stroke> {
    let direction = layout.style.direction();
    let point = |&Placed { node, x, y }: &Placed| match direction {
        Orientation::Down => TurnedPlace {
            node,
            across: x,
            along: y,
        },
        Orientation::Sideways => TurnedPlace {
            node,
            across: y,
            along: x,
        },
    };
    let points: HashMap<_, _> = placed
        .iter()
        .map(|placed| (placed.node, point(placed)))
        .collect();
    let mut pen = Pen {
        layout,
        namer,
        visible: window.turned(direction).0,
        strokes: Vec::new(),
    };
    for parent in placed.iter().map(point) {
        let children = namer
            .forest
            .children(parent.node)
            .filter_map(|child| points.get(&child).copied());
        pen.edges(parent, &children.collect::<Vec<_>>());
    }
    for node in placed.iter().map(point) {
        pen.label(node);
    }
    pen.strokes
}

impl Pen<'_> {
    fn put(&mut self, at: TurnedPlace, text: impl ToCompactString, part: StrokePart) {
        let (x, y) = match self.layout.style.direction() {
            Orientation::Down => (at.across, at.along),
            Orientation::Sideways => (at.along, at.across),
        };
        self.strokes.push(Stroke {
            x,
            y,
            text: text.to_compact_string(),
            node: at.node,
            part,
        });
    }

    fn label(&mut self, at: TurnedPlace) {
        // This style has room for an inner node's weight only on the first level.
        if self.layout.style == TreeStyle::SidewaysBare
            && at.along > 0
            && !self.layout.is_tip(self.namer.forest.tree, at.node)
        {
            return;
        }
        let Label { text, below } = self.layout.label(self.namer, at.node);
        let lines = [(Some(text), StrokePart::Label), (below, StrokePart::Weight)];
        for (along, (text, part)) in (at.along..).zip(lines) {
            let Some(text) = text.filter(|text| !text.is_empty()) else {
                continue;
            };
            let across = match self.layout.style.direction() {
                Orientation::Down => at.across + i64::from(Reach::of_text(width(&text)).left),
                Orientation::Sideways => at.across,
            };
            self.put(
                TurnedPlace {
                    across,
                    along,
                    ..at
                },
                text,
                part,
            );
        }
    }

    /// Draws a bar across the children, then a stem to each. Each child's edge includes its part of
    /// the bar.
    fn edges(&mut self, parent: TurnedPlace, children: &[TurnedPlace]) {
        let style = self.layout.style;
        let direction = style.direction();
        let Some(nearest) = children.iter().map(|child| child.along).min() else {
            return;
        };
        let (bar, line) = match direction {
            Orientation::Down => (parent.along + i64::from(!style.is_flat()), '│'),
            Orientation::Sideways => (nearest - SIDEWAYS_EDGE as i64, '─'),
        };
        let ends = children.iter().chain([&parent]).map(|point| point.across);
        let low = ends.clone().min().unwrap_or(parent.across);
        let high = ends.max().unwrap_or(parent.across);
        // In motion, a child may not be below its parent yet.
        for &child in children.iter().filter(|child| child.along > bar) {
            let from = parent.across.min(child.across).max(self.visible.start);
            let to = parent.across.max(child.across).min(self.visible.end);
            for across in from..=to {
                let arms = Arms {
                    parent: across == parent.across && !style.is_flat(),
                    child: children.iter().any(|other| other.across == across),
                    earlier: across > low,
                    later: across < high,
                };
                let part = if across == parent.across {
                    StrokePart::Trunk
                } else {
                    StrokePart::Line
                };
                self.put(
                    TurnedPlace {
                        across,
                        along: bar,
                        ..child
                    },
                    arms.glyph(direction),
                    part,
                );
            }
            // Downwards, the label sits right on the fork.
            for along in (parent.along..bar).filter(|_| direction == Orientation::Sideways) {
                self.put(
                    TurnedPlace {
                        across: parent.across,
                        along,
                        ..child
                    },
                    line,
                    StrokePart::Trunk,
                );
            }
            for along in bar + 1..child.along {
                self.put(TurnedPlace { along, ..child }, line, StrokePart::Line);
            }
        }
        let has_room_inside = low + 1 != parent.across && high - 1 != parent.across;
        for &child in children
            .iter()
            .filter(|child| child.along > bar && !style.is_flat())
        {
            // With no room for a stem, a digit goes on the bar: beside the corner, if it can.
            let inwards = parent.across - child.across;
            let is_corner = child.across == low || child.across == high;
            let at = match child.along - bar {
                1 if is_corner && has_room_inside => TurnedPlace {
                    across: child.across + inwards.signum(),
                    along: bar,
                    ..child
                },
                1 => TurnedPlace {
                    along: bar,
                    ..child
                },
                _ => TurnedPlace {
                    along: bar + 1,
                    ..child
                },
            };
            if let Some(digit) = self.namer.forest.tree[child.node].digit {
                self.put(at, digit, StrokePart::Digit);
            }
        }
    }
}

/// The lines that meet in one cell of a bar.
struct Arms {
    parent: bool,
    child: bool,
    earlier: bool,
    later: bool,
}

impl Arms {
    fn glyph(self, direction: Orientation) -> char {
        let Self {
            parent,
            child,
            earlier,
            later,
        } = self;
        match direction {
            Orientation::Down => junction([parent, child, earlier, later]),
            Orientation::Sideways => junction([earlier, later, parent, child]),
        }
    }
}

/// Returns the line-drawing character with these arms.
fn junction([up, down, left, right]: [bool; 4]) -> char {
    match (up, down, left, right) {
        (false, false, ..) => '─',
        (.., false, false) => '│',
        (false, true, false, true) => '┌',
        (false, true, true, false) => '┐',
        (true, false, false, true) => '└',
        (true, false, true, false) => '┘',
        (true, false, true, true) => '┴',
        (false, true, true, true) => '┬',
        (true, true, false, true) => '├',
        (true, true, true, false) => '┤',
        (true, true, true, true) => '┼',
    }
}
