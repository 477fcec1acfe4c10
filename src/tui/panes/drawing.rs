//! The plan of the tree on show, kept until the tree, the folds or the room change.

use std::sync::Arc;

use crate::huffman::{Forest, NodeId, Revision};
use crate::layout::{Charset, Direction, Folds, Namer, Plan, Scene, Size};
use crate::walkthrough::Stage;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ForestOrder {
    /// Every tree where it will end up, so that no leaf ever moves.
    #[default]
    Final,
    Weight,
    /// By their first symbols, so that the order does not hint at the answers of a quiz.
    Input,
}

#[derive(Clone)]
pub struct Drawing {
    pub plan: Arc<Plan>,
    revision: Revision,
    wanted: (Option<Direction>, Size),
    /// `None` in the final order.
    roots: Option<Arc<[NodeId]>>,
    /// What `roots` were sorted for.
    sorted: (ForestOrder, usize),
}

impl Drawing {
    pub fn updated(
        old: Option<Self>,
        stage: &Stage,
        folds: &Folds,
        (direction, order): (Option<Direction>, ForestOrder),
        room: Size,
        charset: Charset,
    ) -> Self {
        let forest = stage.forest;
        let wanted = (direction, room);
        let folds: Folds = folds
            .iter()
            .copied()
            .filter(|&node| forest.contains(node))
            .collect();
        let mut drawing = old
            .filter(|old| {
                old.revision == forest.tree.revision()
                    && old.wanted == wanted
                    && old.plan.folds == folds
            })
            .unwrap_or_else(|| Self {
                plan: Arc::new(Plan::fit(
                    Namer { forest, charset },
                    &folds,
                    direction,
                    room,
                    stage.longest,
                )),
                revision: forest.tree.revision(),
                wanted,
                roots: None,
                sorted: (ForestOrder::Final, 0),
            });
        if drawing.sorted != (order, forest.size) {
            drawing.roots = sorted_roots(forest, order).map(Arc::from);
            drawing.sorted = (order, forest.size);
        }
        drawing
    }

    pub fn order(&self) -> ForestOrder {
        self.sorted.0
    }

    pub fn is_of(&self, stage: &Stage) -> bool {
        self.revision.has_same_nodes(stage.forest.tree.revision())
    }

    /// The cells to leave free to the left and above, which centre a tree that fits.
    pub fn margins(&self) -> (usize, usize) {
        let room = self.wanted.1;
        let size = self.plan.size();
        let spare_rows = room.height.saturating_sub(size.height);
        let above = if self.plan.direction == Direction::Down {
            spare_rows.min(1)
        } else {
            spare_rows / 2
        };
        (room.width.saturating_sub(size.width) / 2, above)
    }

    pub fn scene<'a>(&'a self, namer: Namer<'a>) -> Scene<'a> {
        match &self.roots {
            Some(roots) => Scene::in_order(&self.plan, namer, roots),
            None => Scene::new(&self.plan, namer),
        }
    }
}

fn sorted_roots(forest: Forest, order: ForestOrder) -> Option<Vec<NodeId>> {
    let mut roots = (order != ForestOrder::Final).then(|| forest.roots())?;
    match order {
        ForestOrder::Input => {
            roots.sort_by_cached_key(|&root| forest.tree.symbols_under(root).min())
        }
        ForestOrder::Final | ForestOrder::Weight => {
            roots.sort_unstable_by_key(|&root| (forest.tree[root].weight, root))
        }
    }
    Some(roots)
}
