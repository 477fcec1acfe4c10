//! Choosing a style for a tree, and stretching it to its room.

use super::{Folds, GridSize, Namer, Orientation, Stretch, TreeLayout, TreeStyle};
use crate::huffman::{NodeId, Tree};

/// No terminal has room for more leaves than this, so a larger tree is not measured at all.
const MOST_LEAVES: usize = 500;
/// Beyond these a tree falls apart into lines.
const MOST_STRETCH_DOWN: Stretch = Stretch {
    across: 9,
    along: 3,
};
const MOST_STRETCH_FLAT: Stretch = Stretch {
    across: 9,
    along: 2,
};
const MOST_STRETCH_SIDEWAYS: Stretch = Stretch {
    across: 1,
    along: 3,
};
/// A tree that is printed without a screen may be this wide.
const WIDEST_PRINT: usize = 100;

/// The room that a tree needs in one style, at every step of its making.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Footprint {
    pub style: TreeStyle,
    pub size: GridSize,
}

/// What is to be drawn, apart from its style.
#[derive(Clone, Copy)]
pub struct Fitting<'a> {
    pub namer: Namer<'a>,
    pub folds: &'a Folds,
    /// With `None`, whichever direction fits better is used.
    pub direction: Option<Orientation>,
    /// No style that comes before this one is used, so that the steps of a story look alike.
    pub richest: TreeStyle,
    /// Room is left for this many levels, so that they stay put as the tree is changed.
    pub depth: usize,
}

impl Fitting<'_> {
    fn layout(self, style: TreeStyle, stretch: Stretch) -> TreeLayout {
        TreeLayout::whole(self.namer, self.folds.clone(), style, stretch)
    }

    /// Says whether any terminal could hold the tree. If not, its layout is the same in every room.
    pub fn may_fit(self) -> bool {
        let tree = self.namer.forest.tree;
        tree.len() < 2 * MOST_LEAVES || (!self.folds.is_empty() && tips_are_few(tree, self.folds))
    }

    fn styles(self) -> impl Iterator<Item = TreeStyle> {
        let may_fit = self.may_fit();
        let can_be_flat = may_fit && needs_no_digits(self.namer.forest.tree);
        let allowed = TreeStyle::RICHEST_FIRST
            .into_iter()
            .skip_while(move |&style| style != self.richest);
        allowed.filter(move |style| {
            may_fit
                && (can_be_flat || !style.is_flat())
                && self
                    .direction
                    .is_none_or(|wanted| wanted == style.direction())
        })
    }

    fn needs(self, layout: &TreeLayout) -> GridSize {
        let tree = self.namer.forest.tree;
        let depth = if self.folds.is_empty() { self.depth } else { 0 };
        layout.size(widest_forest(layout, tree), layout.depth().max(depth))
    }

    /// The richest style comes first. Empty for a tree that no terminal has room for.
    pub fn footprints(self) -> Vec<Footprint> {
        let footprint = |style| Footprint {
            style,
            size: self.needs(&self.layout(style, Stretch::default())),
        };
        self.styles().map(footprint).collect()
    }

    /// Returns the richest style that fits, stretched to fill the room.
    pub fn best_for(self, room: GridSize) -> Option<TreeLayout> {
        let mut layouts = self
            .styles()
            .map(|style| self.layout(style, Stretch::default()));
        let layout = layouts.find(|layout| self.needs(layout).fits(room))?;
        Some(self.stretched(layout, room))
    }

    /// Returns the layout that is best to pan over, for a tree that does not fit.
    pub fn for_panning(self, room: GridSize) -> TreeLayout {
        let layout = |style| self.layout(style, Stretch::default());
        if self.direction == Some(Orientation::Down) {
            return layout(TreeStyle::RoomyStacked);
        }
        let with_weights = self.may_fit().then(|| layout(TreeStyle::Sideways));
        with_weights
            .filter(|layout| layout.size(0, layout.depth()).width <= room.width)
            .unwrap_or_else(|| layout(TreeStyle::SidewaysBare))
    }

    fn stretched(self, mut layout: TreeLayout, room: GridSize) -> TreeLayout {
        let most = match layout.style.direction() {
            Orientation::Down if layout.style.is_flat() => MOST_STRETCH_FLAT,
            Orientation::Down => MOST_STRETCH_DOWN,
            Orientation::Sideways => MOST_STRETCH_SIDEWAYS,
        };
        // A cell stays free on each side.
        let room = GridSize {
            width: room.width.saturating_sub(2),
            ..room
        };
        let mut stretch = Stretch::default();
        let wider = |stretch: Stretch| Stretch {
            across: stretch.across + 1,
            ..stretch
        };
        let longer = |stretch: Stretch| Stretch {
            along: stretch.along + 1,
            ..stretch
        };
        for grow in [wider, longer] {
            while let next = grow(stretch)
                && next.across <= most.across
                && next.along <= most.along
                && let larger = self.layout(layout.style, next)
                && self.needs(&larger).fits(room)
            {
                layout = larger;
                stretch = next;
            }
        }
        layout
    }
}

/// Lays a tree out for text without a screen: downwards if that fits on a page, and otherwise
/// sideways.
pub fn layout_for_print(namer: Namer) -> TreeLayout {
    let fitting = Fitting {
        namer,
        folds: &Folds::new(),
        direction: Some(Orientation::Down),
        richest: TreeStyle::Roomy,
        depth: 0,
    };
    let stretches = [1, 0].map(|across| Stretch { across, along: 0 });
    let with_weights = fitting.styles().filter(|style| !style.is_bare());
    let mut layouts =
        with_weights.flat_map(|style| stretches.map(|stretch| fitting.layout(style, stretch)));
    layouts
        .find(|layout| fitting.needs(layout).width <= WIDEST_PRINT)
        .unwrap_or_else(|| fitting.layout(TreeStyle::Sideways, Stretch::default()))
}

/// Lays a tree out for a picture, whose nodes need `gap` cells between them for their frames and
/// words.
pub fn layout_for_picture(namer: Namer, gap: usize) -> TreeLayout {
    TreeLayout::whole(
        namer,
        Folds::new(),
        TreeStyle::RoomyStacked,
        Stretch {
            across: gap.saturating_sub(1),
            along: 0,
        },
    )
}

/// Says whether folds hide all but a few leaves of a large tree.
fn tips_are_few(tree: &Tree, folds: &Folds) -> bool {
    let mut pending: Vec<_> = tree.root().into_iter().collect();
    for _ in 0..2 * MOST_LEAVES {
        match pending.pop() {
            Some(node) if folds.contains_key(&node) => {}
            Some(node) => pending.extend(tree.children(node)),
            None => return true,
        }
    }
    false
}

/// Says whether left and right say all that the digits would.
fn needs_no_digits(tree: &Tree) -> bool {
    let mut nodes = (0..tree.len()).map(|index| &tree[NodeId::new(index)]);
    nodes.all(|node| node.parent.is_none() || matches!(node.digit, Some(0 | 1)))
}

/// Trees side by side do not tuck under each other, so a forest may be wider than its final tree.
pub fn widest_forest(layout: &TreeLayout, tree: &Tree) -> usize {
    let finished = layout.breadth_of(layout.roots.iter().copied());
    let grows_down = tree.root().is_none_or(|root| root.index() == 0);
    if grows_down || !layout.folds.is_empty() {
        return finished;
    }
    let with_gap = |node| layout.spot(node).reach.width() + layout.gap();
    let mut breadth = 0;
    let mut widest = 0;
    for node in (0..tree.len()).map(NodeId::new) {
        breadth += with_gap(node);
        breadth -= tree.children(node).map(with_gap).sum::<usize>();
        widest = widest.max(breadth);
    }
    finished.max(widest.saturating_sub(layout.gap()))
}
