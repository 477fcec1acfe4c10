//! The layout of the forest on show, of which each part is kept until what it depends on changes.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::huffman::{Arity, NodeId, Revision};
use crate::layout::{
    Charset, Fitting, Folding, Folds, ForestLayout, GridSize, NARROWEST_TIP, Orientation, Subtrees,
    TreeLayout, TreeStyle, VisiblePart,
};
use crate::tui::widgets::scroll::in_view_around;
use crate::walkthrough::{Lineup, Stage};

/// How a tree is to be drawn.
#[derive(Clone, PartialEq, Eq)]
pub struct DrawingOptions {
    pub room: GridSize,
    pub charset: Charset,
    /// No richer style is used, so that the steps of a story look alike.
    pub richest: TreeStyle,
    /// A tree that is turned this way by hand is never folded to fit. It is panned over.
    pub direction: Option<Orientation>,
    /// The user has folded these nodes.
    pub folded: BTreeSet<NodeId>,
}

#[derive(Clone)]
pub struct Drawing {
    pub layout: Arc<TreeLayout>,
    pub forest_layout: Arc<ForestLayout>,
    /// A forest that is folded to fit has this.
    top: Option<Top>,
    tree: Revision,
    longest: usize,
    options: DrawingOptions,
    moment: Moment,
}

/// What it takes to fold the forest again for another selection.
#[derive(Clone)]
struct Top {
    subtrees: Arc<Subtrees>,
    roots: Arc<[NodeId]>,
    unfolded: Vec<NodeId>,
}

/// What the order of the roots depends on, within one arena.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    FinalPlaces {
        nodes: usize,
    },
    InputOrder {
        nodes: usize,
    },
    HeaviestFirst {
        nodes: usize,
    },
    Lightest {
        nodes: usize,
        in_hand: Option<NodeId>,
    },
}

impl Moment {
    fn of(stage: &Stage) -> Self {
        let nodes = stage.forest.size;
        match stage.lineup {
            Lineup::FinalPlaces => Self::FinalPlaces { nodes },
            Lineup::InputOrder => Self::InputOrder { nodes },
            Lineup::HeaviestFirst => Self::HeaviestFirst { nodes },
            Lineup::Lightest { in_hand, .. } => Self::Lightest { nodes, in_hand },
        }
    }
}

impl Drawing {
    pub fn updated(old: Option<Self>, stage: &Stage, options: DrawingOptions) -> Self {
        let tree = stage.forest.tree.revision();
        let old = old.filter(|old| old.tree == tree);
        let is_current = |old: &&Self| old.options == options && old.longest == stage.longest;
        let whole = match old.as_ref().filter(is_current) {
            Some(old) if old.top.is_some() => None,
            Some(old) if old.moment == Moment::of(stage) => return old.clone(),
            Some(old) => Some(old.layout.clone()),
            None => whole_layout(stage, &options).map(Arc::new),
        };
        // A cell stays free on each side of trees that are spread out.
        let spread = options.room.width.saturating_sub(2);
        let (layout, forest_layout, top) = match whole {
            Some(layout) => {
                let forest_layout = stage.lineup.lay_out(&layout, stage.forest, spread);
                (layout, forest_layout, None)
            }
            None => {
                let top = Top::updated(old.as_ref(), stage);
                let is_unchanged = |old: &&Self| {
                    old.moment == Moment::of(stage)
                        && old
                            .top
                            .as_ref()
                            .is_some_and(|old| old.unfolded == top.unfolded)
                };
                if let Some(old) = old.as_ref().filter(is_current).filter(is_unchanged) {
                    return old.clone();
                }
                let layout = top.layout(stage, &options);
                let forest_layout = ForestLayout::lined_up(&layout, &layout.roots, spread);
                (Arc::new(layout), forest_layout, Some(top))
            }
        };
        Self {
            layout,
            forest_layout: Arc::new(forest_layout),
            top,
            tree,
            longest: stage.longest,
            options,
            moment: Moment::of(stage),
        }
    }

    pub fn is_of(&self, stage: &Stage) -> bool {
        self.tree.has_same_nodes(stage.forest.tree.revision())
    }

    pub fn is_folded_to_fit(&self) -> bool {
        self.top.is_some()
    }

    /// Returns the part of the drawing that is in the pane, when that is scrolled to this column and
    /// row. A drawing that fits is centred.
    pub fn visible_part(&self, room: GridSize, (column, row): (usize, usize)) -> VisiblePart {
        let range = |start: usize, room: usize, needed: usize| {
            let first = start as i64 - (room.saturating_sub(needed) / 2) as i64;
            first..first + room as i64
        };
        VisiblePart {
            columns: range(column, room.width, self.forest_layout.size.width),
            rows: range(row, room.height, self.forest_layout.size.height),
        }
    }
}

/// Returns `None` for a tree that must be folded to fit.
fn whole_layout(stage: &Stage, options: &DrawingOptions) -> Option<TreeLayout> {
    let tree = stage.forest.tree;
    let count = |&node: &NodeId| (node, tree.symbols_under(node).count());
    let fitting = Fitting {
        namer: stage.namer(options.charset),
        folds: &Folds::from_iter(options.folded.iter().map(count)),
        direction: options.direction,
        richest: options.richest,
        depth: stage.longest,
    };
    let panned = || options.direction.map(|_| fitting.for_panning(options.room));
    fitting.best_for(options.room).or_else(panned)
}

impl Top {
    /// `old` is a drawing of the same tree.
    fn updated(old: Option<&Drawing>, stage: &Stage) -> Self {
        let old_top = old.and_then(|old| old.top.as_ref());
        let is_same_moment = old.is_some_and(|old| old.moment == Moment::of(stage));
        let marked = stage.marks.iter().map(|&(node, _)| node);
        Self {
            subtrees: old_top.map_or_else(
                || Subtrees::of(stage.forest.tree).into(),
                |top| top.subtrees.clone(),
            ),
            roots: old_top.filter(|_| is_same_moment).map_or_else(
                || stage.lineup.roots(stage.forest).into(),
                |top| top.roots.clone(),
            ),
            unfolded: marked
                .chain(stage.paths.iter().copied())
                .chain(stage.focus)
                .collect(),
        }
    }

    /// Of a long row of trees, only as many as could be in view are laid out, around the focus.
    fn layout(&self, stage: &Stage, options: &DrawingOptions) -> TreeLayout {
        let followed = stage
            .focus
            .and_then(|node| stage.forest.upwards(node).last());
        let place =
            followed.and_then(|followed| self.roots.iter().position(|&root| root == followed));
        let most = (options.room.width / NARROWEST_TIP).max(1);
        let folding = Folding {
            namer: stage.namer(options.charset),
            subtrees: &self.subtrees,
            style: folded_style(stage.arity),
            roots: &self.roots[in_view_around(self.roots.len(), most, place.unwrap_or(0))],
            unfolded: &self.unfolded,
            folded: &options.folded,
        };
        folding.layout_for(options.room)
    }
}

/// Returns the style of a tree that is folded to fit. Only a binary one can do without its digits.
pub fn folded_style(arity: Arity) -> TreeStyle {
    if arity == Arity::BINARY {
        TreeStyle::FlatStacked
    } else {
        TreeStyle::RoomyStacked
    }
}
