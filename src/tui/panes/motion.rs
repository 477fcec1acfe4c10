//! Things on their way from where they were to where they are.
//!
//! The state is always that of the arrival. Motion is only the places between two poses, so a key
//! never waits for it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use foldhash::HashMap;

use crate::huffman::{Forest, NodeId};
use crate::layout::Placed;

const DURATION: Duration = Duration::from_millis(220);
const FRAME: Duration = Duration::from_millis(20);
/// A larger forest is mostly out of sight, and does not move.
pub const MOST_NODES: usize = 512;

/// A column and a row, which may lie outside the window.
pub type Point = (i64, i64);

/// Where everything that can move is, at rest.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Pose {
    /// Each node has this place on the screen.
    pub nodes: HashMap<NodeId, Point>,
    /// Each waiting tree has this slot in the queue.
    pub slots: HashMap<NodeId, usize>,
}

#[derive(Clone)]
pub struct Motion {
    from: Arc<Pose>,
    began: Instant,
    now: Instant,
}

impl Motion {
    pub fn takes_longer_than(pause: Duration) -> bool {
        DURATION > pause
    }

    /// Its first frame has already moved, so that the key is seen to work.
    pub fn new(from: Arc<Pose>, now: Instant) -> Self {
        Self {
            from,
            began: now.checked_sub(FRAME).unwrap_or(now),
            now,
        }
    }

    /// Returns `None` once it is over.
    pub fn at(self, now: Instant) -> Option<Self> {
        (now < self.began + DURATION).then_some(Self { now, ..self })
    }

    pub fn next_frame(&self) -> Instant {
        self.now + FRAME
    }

    /// Returns the place on the way now. The motion is quick at first, and gentle on arrival.
    pub fn between(&self, from: Point, to: Point) -> Point {
        let left = 1.0 - (self.now - self.began).div_duration_f64(DURATION);
        let along = |from: i64, to: i64| to + ((from - to) as f64 * left * left).round() as i64;
        (along(from.0, to.0), along(from.1, to.1))
    }

    pub fn earlier_slot(&self, node: NodeId) -> Option<usize> {
        self.from.slots.get(&node).copied()
    }

    /// Moves the nodes back towards where they were. `origin` is the place on the screen of the
    /// layout's column 0 and row 0. Parents must come before their children.
    pub fn hold_back(&self, placed: &mut [Placed], forest: Forest, origin: Point) {
        // How far each has to go. A new node goes with its children, or else with its parent.
        let mut journeys: HashMap<NodeId, Point> = HashMap::default();
        for &Placed { node, x, y } in placed.iter().rev() {
            let own = self
                .from
                .nodes
                .get(&node)
                .map(|from| (from.0 - origin.0 - x, from.1 - origin.1 - y));
            let of_children = forest
                .children(node)
                .filter_map(|child| journeys.get(&child).copied());
            let shared = of_children.reduce(|a, b| (a.0.midpoint(b.0), a.1.midpoint(b.1)));
            journeys.extend(own.or(shared).map(|journey| (node, journey)));
        }
        for placed in placed {
            let journey = forest
                .upwards(placed.node)
                .find_map(|node| journeys.get(&node));
            let (x, y) = self.between(journey.copied().unwrap_or_default(), (0, 0));
            placed.x += x;
            placed.y += y;
        }
    }
}
