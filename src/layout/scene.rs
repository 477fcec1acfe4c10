//! A forest drawn from a plan, one window at a time: the cost is that of what is visible.

use std::ops::Range;

use compact_str::{CompactString, ToCompactString};

use super::plan::SIDEWAYS_EDGE;
use super::{Direction, Namer, Plan, width};
use crate::huffman::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Window {
    pub columns: Range<i64>,
    pub rows: Range<i64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Label,
    /// Of the edge that leads down to the node.
    Line,
    Digit,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stroke {
    pub x: i64,
    pub y: i64,
    pub text: CompactString,
    pub node: NodeId,
    pub part: Part,
}

/// A node, with how far its tree is moved from its planned lanes.
#[derive(Clone, Copy)]
struct Placed {
    node: NodeId,
    shift: i64,
    depth: usize,
}

pub struct Scene<'a> {
    plan: &'a Plan,
    namer: Namer<'a>,
    /// Where drawing starts. A top that the forest does not hold yet stands for the roots under it.
    tops: Vec<Placed>,
}

impl<'a> Scene<'a> {
    /// Every tree in the place that it will have at the end.
    pub fn new(plan: &'a Plan, namer: Namer<'a>) -> Self {
        let tops = plan.roots.iter().map(|&node| Placed {
            node,
            shift: 0,
            depth: 0,
        });
        Self {
            plan,
            namer,
            tops: tops.collect(),
        }
    }

    /// The given roots side by side, in that order.
    pub fn in_order(plan: &'a Plan, namer: Namer<'a>, roots: &[NodeId]) -> Self {
        let mut next = 0;
        let place = |&node: &NodeId| {
            let lane = plan.lane(node);
            let shift = next - lane.start;
            next = lane.end + shift + plan.gap as i64;
            Placed {
                node,
                shift,
                depth: 0,
            }
        };
        Self {
            plan,
            namer,
            tops: roots.iter().map(place).collect(),
        }
    }

    /// The cell at which a node, or the fold that hides it, is anchored.
    pub fn position(&self, node: NodeId) -> (i64, i64) {
        let path: Vec<_> = self.namer.forest.upwards(node).collect();
        let shown = path
            .iter()
            .rposition(|node| self.plan.folds.contains(node))
            .unwrap_or(0);
        let shift = self
            .tops
            .iter()
            .find(|top| Some(&top.node) == path.last())
            .map_or(0, |top| top.shift);
        self.cell(
            self.plan.centre(path[shown]) + shift,
            self.plan.offset(path.len() - 1 - shown) as i64,
        )
    }

    /// Everything in the window, and perhaps a little beyond it. Later strokes cover earlier ones.
    pub fn strokes(&self, window: &Window) -> Vec<Stroke> {
        let plan = self.plan;
        let forest = self.namer.forest;
        let (across, along) = match plan.direction {
            Direction::Down => (&window.columns, &window.rows),
            Direction::Sideways => (&window.rows, &window.columns),
        };
        let mut strokes = Vec::new();
        let mut pending = self.tops.clone();
        while let Some(placed @ Placed { node, shift, depth }) = pending.pop() {
            let lane = plan.lane(node);
            if lane.end + shift <= across.start
                || lane.start + shift >= across.end
                || plan.offset(depth) as i64 >= along.end
            {
                continue;
            }
            if !forest.contains(node) {
                pending.extend(forest.tree.children(node).map(|node| Placed {
                    node,
                    shift,
                    depth: 0,
                }));
                continue;
            }
            if !plan.is_tip(self.namer, node) {
                self.draw_edges(placed, across, &mut strokes);
                pending.extend(forest.children(node).map(|node| Placed {
                    node,
                    shift,
                    depth: depth + 1,
                }));
            }
            self.draw_label(placed, &mut strokes);
        }
        strokes
    }

    fn cell(&self, across: i64, along: i64) -> (i64, i64) {
        if self.plan.direction == Direction::Down {
            (across, along)
        } else {
            (along, across)
        }
    }

    fn draw_label(&self, Placed { node, shift, depth }: Placed, strokes: &mut Vec<Stroke>) {
        let plan = self.plan;
        let (label, below) = plan.label(self.namer, node, depth);
        for (text, line) in [label]
            .into_iter()
            .chain(below)
            .zip(0..)
            .filter(|(text, _)| !text.is_empty())
        {
            let lane = plan.lane(node);
            let breadth = width(&text) as i64;
            let across = match plan.direction {
                Direction::Down => (plan.centre(node) - breadth / 2)
                    .min(lane.end - breadth)
                    .max(lane.start),
                Direction::Sideways => plan.centre(node),
            };
            let (x, y) = self.cell(across + shift, plan.offset(depth) as i64 + line);
            strokes.push(Stroke {
                x,
                y,
                text: text.into(),
                node,
                part: Part::Label,
            });
        }
    }

    /// A bar across the children, then a stem to each. Each child's edge includes its part of the
    /// bar.
    fn draw_edges(
        &self,
        Placed { node, shift, depth }: Placed,
        visible: &Range<i64>,
        strokes: &mut Vec<Stroke>,
    ) {
        let plan = self.plan;
        let forest = self.namer.forest;
        let is_down = plan.direction == Direction::Down;
        let own = plan.centre(node) + shift;
        let stems: Vec<_> = forest
            .children(node)
            .map(|child| (child, plan.centre(child) + shift))
            .collect();
        let (low, high) = stems.iter().fold((own, own), |(low, high), &(_, at)| {
            (low.min(at), high.max(at))
        });
        let here = plan.offset(depth) as i64;
        let there = plan.offset(depth + 1) as i64;
        let bar = if is_down {
            here + 1
        } else {
            there - SIDEWAYS_EDGE as i64
        };
        let mut put = |across, along, glyph: char, node| {
            let (x, y) = self.cell(across, along);
            let part = if glyph.is_ascii_digit() {
                Part::Digit
            } else {
                Part::Line
            };
            strokes.push(Stroke {
                x,
                y,
                text: glyph.to_compact_string(),
                node,
                part,
            });
        };
        let digit = |child: NodeId| {
            forest.tree[child]
                .digit
                .map(|digit| char::from(b'0' + digit))
        };
        // With no row for stems, a digit goes on the bar: beside the corner if there is room.
        let digit_on_bar = |at: i64| {
            let place = |stem: i64| {
                if (stem == low || stem == high) && (stem - own).abs() > 1 {
                    stem + (own - stem).signum()
                } else {
                    stem
                }
            };
            stems
                .iter()
                .find(|&&(_, stem)| there == bar + 1 && place(stem) == at)
                .and_then(|&(child, _)| digit(child))
        };
        for &(child, stem) in &stems {
            for at in own.min(stem).max(visible.start)..(own.max(stem) + 1).min(visible.end) {
                let arms = [
                    at == own,
                    stems.iter().any(|&(_, stem)| stem == at),
                    at > low,
                    at < high,
                ];
                put(
                    at,
                    bar,
                    digit_on_bar(at).unwrap_or(junction(plan.direction, arms)),
                    child,
                );
            }
            let line = if is_down { '│' } else { '─' };
            for along in here + 1..bar {
                put(own, along, line, child);
            }
            if !is_down && bar > here {
                put(own, here, line, child);
            }
            for along in bar + 1..there {
                put(
                    stem,
                    along,
                    digit(child).filter(|_| along == bar + 1).unwrap_or(line),
                    child,
                );
            }
        }
    }
}

/// The arms lead to the parent, to a child, and to the earlier and the later side of the bar.
fn junction(direction: Direction, [parent, child, earlier, later]: [bool; 4]) -> char {
    let (up, down, left, right) = match direction {
        Direction::Down => (parent, child, earlier, later),
        Direction::Sideways => (earlier, later, parent, child),
    };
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::{recipes, seeded, solve, weights};
    use crate::layout::{Charset, Folds, Size};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn labels_never_touch_and_stay_within_the_plan(
            weights in weights(14),
            recipe in recipes(),
            step in 0..14usize,
            (columns, rows) in (0..100usize, 0..30usize),
        ) {
            let solution = solve(&weights, recipe);
            let mut forest = solution.forest();
            if solution.build().is_some() && solution.canonical.is_none() {
                forest.size = forest.size.min(solution.build().unwrap().leaf_count + step);
            }
            let namer = Namer {
                forest,
                charset: Charset::Terminal,
            };
            let plan = Plan::fit(
                namer,
                &Folds::new(),
                None,
                Size {
                    width: columns,
                    height: rows,
                },
                0,
            );
            let strokes = Scene::new(&plan, namer).strokes(&Window {
                columns: -9..999,
                rows: -9..999,
            });
            let mut taken = std::collections::HashSet::new();
            for stroke in strokes.iter().filter(|stroke| stroke.part == Part::Label) {
                let end = stroke.x + width(&stroke.text) as i64;
                prop_assert!(
                    stroke.x >= 0
                        && end <= plan.size().width as i64
                        && stroke.y < plan.size().height as i64
                );
                prop_assert!((stroke.x..=end).all(|x| taken.insert((x, stroke.y))));
            }
            for leaf in solution
                .alphabet
                .ids()
                .filter_map(|symbol| namer.forest.leaf(symbol))
            {
                prop_assert!(
                    strokes
                        .iter()
                        .any(|stroke| stroke.node == leaf && stroke.part == Part::Label)
                );
            }
        }
    }
}
