//! Where each node lies beside its parent, in one style.
//!
//! A subtree's shape depends on that subtree alone. So one layout serves every step of a
//! construction, and a tree can be moved as a whole. "Across" is the way that siblings lie apart:
//! columns, or rows when sideways.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::outline::{Outline, Reach};
use super::style::{Label, Orientation, TreeStyle};
use super::{Namer, width};
use crate::cancel::checkpoint;
use crate::huffman::{NodeId, Tree};

/// Each of these subtrees is drawn as one mark, which gives its number of symbols.
pub type Folds = BTreeMap<NodeId, usize>;

/// The cells of a sideways edge: the fork, the digit and a dash.
pub const SIDEWAYS_EDGE: usize = 3;

/// Sideways, labels are measured on this many nodes, which is more than any screen shows at once.
const SAMPLE: usize = 1024;

/// How far an only child lies from a roomy parent: enough for a corner and a digit.
const ONLY_CHILD_OFFSET: i32 = 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GridSize {
    pub width: usize,
    pub height: usize,
}

impl GridSize {
    pub fn fits(self, room: Self) -> bool {
        self.width <= room.width && self.height <= room.height
    }
}

/// Room beyond the least that a style needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stretch {
    pub across: usize,
    pub along: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Spot {
    /// The node lies this far across from its parent.
    pub offset: i32,
    /// The whole subtree reaches this far across from the node.
    pub reach: Reach,
    /// How many are drawn below the node.
    pub levels: u32,
}

#[derive(Debug)]
pub struct TreeLayout {
    pub style: TreeStyle,
    pub folds: Folds,
    pub roots: Vec<NodeId>,
    stretch: Stretch,
    /// Only the nodes that are drawn have a spot.
    spots: HashMap<NodeId, Spot>,
    /// In a sideways tree, the labels of inner nodes take this many cells before each level. The
    /// last entry stands for all deeper levels.
    label_cells: Vec<usize>,
    /// In a sideways tree, the widest label of a leaf takes this many cells.
    leaf_width: usize,
}

impl TreeLayout {
    /// Lays out all the trees of the arena, as they are once every node exists.
    pub fn whole(namer: Namer, folds: Folds, style: TreeStyle, stretch: Stretch) -> Self {
        Self::new(
            namer,
            &Vec::from_iter(namer.forest.tree.roots()),
            folds,
            style,
            stretch,
        )
    }

    pub fn new(
        namer: Namer,
        roots: &[NodeId],
        folds: Folds,
        style: TreeStyle,
        stretch: Stretch,
    ) -> Self {
        let mut layout = Self {
            style,
            folds,
            roots: roots.to_vec(),
            stretch,
            spots: HashMap::default(),
            label_cells: vec![0],
            leaf_width: 0,
        };
        for &root in roots {
            layout.pack(namer, root);
        }
        if style.direction() == Orientation::Sideways {
            layout.measure_labels(namer);
        }
        layout
    }

    /// Children are placed before parents, and with no recursion, because the user controls the
    /// depth.
    fn pack(&mut self, namer: Namer, root: NodeId) {
        enum Turn {
            Enter(NodeId),
            Leave(NodeId),
        }
        let tree = namer.forest.tree;
        let mut outlines = Vec::new();
        let mut pending = vec![Turn::Enter(root)];
        while let Some(visit) = pending.pop() {
            checkpoint();
            match visit {
                Turn::Enter(node) if self.is_tip(tree, node) => {
                    outlines.push(self.place_tip(namer, node))
                }
                Turn::Enter(node) => {
                    pending.push(Turn::Leave(node));
                    pending.extend(tree.children(node).map(Turn::Enter));
                }
                Turn::Leave(node) => {
                    let outline = self.place_children(namer, node, &mut outlines);
                    outlines.push(outline);
                }
            }
        }
    }

    fn place_tip(&mut self, namer: Namer, node: NodeId) -> Outline {
        let mut outline = Outline::default();
        let mut reach = Reach::of_text(1);
        if self.style.direction() == Orientation::Down {
            let Label { text, below } = self.label(namer, node);
            // With no weight below it, the row there still stays free. A neighbour's branch in it
            // would seem to hang from this leaf.
            for line in [below.as_ref().unwrap_or(&text), &text] {
                outline.add_above(Reach::of_text(width(line)));
                reach = reach.union(Reach::of_text(width(line)));
            }
        }
        self.spots.insert(
            node,
            Spot {
                offset: 0,
                reach,
                levels: 0,
            },
        );
        outline
    }

    /// The children's outlines are on the stack, the first on top. Returns the node's own.
    fn place_children(
        &mut self,
        namer: Namer,
        node: NodeId,
        outlines: &mut Vec<Outline>,
    ) -> Outline {
        let tree = namer.forest.tree;
        let is_down = self.style.direction() == Orientation::Down;
        let label = match self.style.direction() {
            Orientation::Down => Reach::of_text(width(&self.style.inner_label(namer, node).text)),
            Orientation::Sideways => Reach::of_text(1),
        };
        let least_apart = if self.style.is_flat() {
            label.width() as i32 + 1
        } else {
            1
        };
        let gap = self.gap() as i32;

        // First from the first child,
        let mut packed = Outline::default();
        let mut previous: Option<Spot> = None;
        for child in tree.children(node) {
            let mut outline = outlines.pop().unwrap_or_default();
            let mut spot = self.spot(child);
            if let Some(previous) = previous {
                spot.offset = if is_down {
                    packed
                        .clearance(&outline, gap)
                        .max(previous.offset + least_apart)
                } else {
                    previous.offset + previous.reach.right + gap + 1 - spot.reach.left
                };
            }
            outline.move_by(spot.offset);
            packed = packed.union(outline);
            previous = Some(spot);
            self.spots.insert(child, spot);
        }

        // and then from the parent.
        let span = previous.map_or(0, |last| last.offset);
        let centre = self.centre_over(tree, node, span, label);
        let mut own = Spot {
            offset: 0,
            reach: label,
            levels: 0,
        };
        for child in tree.children(node) {
            let mut spot = self.spot(child);
            spot.offset -= centre;
            self.spots.insert(child, spot);
            own.reach = own.reach.union(spot.reach.moved(spot.offset));
            own.levels = own.levels.max(spot.levels + 1);
        }
        self.spots.insert(node, own);

        let bar = Reach {
            left: 0,
            right: span,
        }
        .moved(-centre);
        packed.move_by(-centre);
        if self.style.is_flat() {
            packed.add_above(bar.union(label));
        } else if is_down {
            packed.add_above(bar.union(Reach::of_text(1)));
            packed.add_above(label);
        }
        packed
    }

    /// Returns where a parent lies from its first child, when its last child lies at `span`.
    fn centre_over(&self, tree: &Tree, node: NodeId, span: i32, label: Reach) -> i32 {
        let is_flat = self.style.is_flat();
        if span > 0 || self.style.direction() == Orientation::Sideways {
            return if is_flat {
                (span - label.left - label.right) / 2
            } else {
                span / 2
            };
        }
        // An only child lies on the side of its digit.
        let is_zero = tree
            .children(node)
            .all(|child| tree[child].digit == Some(0));
        match (is_zero, is_flat) {
            (true, true) => 1 - label.left,
            (false, true) => -1 - label.right,
            (true, false) => ONLY_CHILD_OFFSET,
            (false, false) => -ONLY_CHILD_OFFSET,
        }
    }

    /// A node passes through every level above its last, so each needs room for all the deeper
    /// labels.
    fn measure_labels(&mut self, namer: Namer) {
        let tree = namer.forest.tree;
        let depth = self.depth();
        let mut widest = vec![
            0;
            if self.style == TreeStyle::SidewaysBare {
                depth.min(1)
            } else {
                depth
            }
        ];
        let nodes = self.roots.iter().flat_map(|&root| tree.preorder(root));
        for (node, level) in nodes.take(SAMPLE) {
            if self.is_tip(tree, node) {
                self.leaf_width = self.leaf_width.max(width(&self.label(namer, node).text));
            } else {
                let deepest = if tree.len() > SAMPLE {
                    depth
                } else {
                    level + 1
                };
                let label = width(&self.style.inner_label(namer, node).text);
                for room in widest.iter_mut().take(deepest) {
                    *room = label.max(*room);
                }
            }
        }
        let mut total = 0;
        for room in widest {
            total += room;
            self.label_cells.push(total);
        }
    }

    pub fn spot(&self, node: NodeId) -> Spot {
        self.spots[&node]
    }

    /// Says whether nothing is ever drawn below the node.
    pub fn is_tip(&self, tree: &Tree, node: NodeId) -> bool {
        tree.children(node).next().is_none() || self.folds.contains_key(&node)
    }

    pub fn label(&self, namer: Namer, node: NodeId) -> Label {
        match self.folds.get(&node) {
            Some(&symbols) => self.style.fold_label(namer, node, symbols),
            None if self.is_tip(namer.forest.tree, node) => self.style.leaf_label(namer, node),
            None => self.style.inner_label(namer, node),
        }
    }

    /// Returns the free cells between neighbours.
    pub fn gap(&self) -> usize {
        match self.style.direction() {
            Orientation::Down => 1 + self.stretch.across,
            Orientation::Sideways => self.stretch.across,
        }
    }

    pub fn depth(&self) -> usize {
        self.roots
            .iter()
            .map(|&root| self.spot(root).levels as usize)
            .max()
            .unwrap_or(0)
    }

    /// Returns how far from the roots a level is drawn.
    pub fn along(&self, level: usize) -> usize {
        let least = match self.style.direction() {
            Orientation::Down if self.style.is_flat() => 1,
            Orientation::Down => 2,
            Orientation::Sideways => SIDEWAYS_EDGE,
        };
        level * (least + self.stretch.along)
            + self.label_cells[level.min(self.label_cells.len() - 1)]
    }

    /// Returns the size of a forest that has this many levels under its roots, and takes `across`
    /// cells.
    pub fn size(&self, across: usize, levels: usize) -> GridSize {
        let along = self.along(levels);
        match self.style.direction() {
            Orientation::Down => GridSize {
                width: across,
                height: along + 1 + usize::from(self.style.is_stacked()),
            },
            Orientation::Sideways => GridSize {
                width: along + self.leaf_width,
                height: across,
            },
        }
    }

    /// Returns the cells across these trees, side by side.
    pub fn breadth_of(&self, roots: impl IntoIterator<Item = NodeId>) -> usize {
        let with_gaps = roots
            .into_iter()
            .map(|root| self.spot(root).reach.width() + self.gap());
        with_gaps.sum::<usize>().saturating_sub(self.gap())
    }
}
