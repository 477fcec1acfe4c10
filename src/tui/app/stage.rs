//! What the table and the tree show, whichever screen is on. They stay in step by both reading this.

use std::sync::Arc;

use super::{App, Mode, Screen};
use crate::huffman::queue::Event;
use crate::huffman::{Build, Cursor, Forest, NodeId, Operation, Solution, Step, SymbolId, Weight};
use crate::lesson::proof::{Move, Proof};
use crate::tui::action::Selection;

/// Why a node stands out. A role looks the same in every pane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Taken,
    New,
    Compared,
    Selected,
    Wrong,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Words {
    Hidden,
    /// As far as they are settled at this step.
    AtStep(usize),
    Known,
}

pub struct Stage<'a> {
    pub solution: &'a Arc<Solution>,
    /// Tells apart the trees that one solution can lead to.
    pub revision: usize,
    pub forest: Forest<'a>,
    pub words: Words,
    /// The longest that a word gets on this screen.
    pub longest: usize,
    /// The sum of weight × length so far.
    pub total: Option<Weight>,
    /// Later marks cover earlier ones.
    pub marks: Vec<(NodeId, Role)>,
    /// The nodes whose paths are lit.
    pub paths: Vec<NodeId>,
    /// The node to keep in view.
    pub focus: Option<NodeId>,
}

impl<'a> Stage<'a> {
    pub fn finished(solution: &'a Arc<Solution>) -> Self {
        let forest = solution.forest();
        let total = Some(solution.figures.total);
        let (marks, paths, focus) = Default::default();
        let revision = usize::from(solution.canonical.is_some());
        Self {
            solution,
            revision,
            forest,
            words: Words::Known,
            longest: solution.deepest(),
            total,
            marks,
            paths,
            focus,
        }
    }

    pub fn at(cursor: &'a Cursor) -> Self {
        let solution = cursor.solution();
        let forest = cursor.forest();
        let mut stage = Self {
            revision: usize::from(!std::ptr::eq(forest.tree, solution.construction.tree())),
            forest,
            words: Words::AtStep(cursor.number()),
            total: solution.total_at(cursor.number()),
            ..Self::finished(solution)
        };
        match (cursor.step(), solution.build()) {
            (Step::Merging(operation), Some(build)) => {
                stage.mark_operation(cursor, build, operation)
            }
            (Step::Split(group), _) => {
                stage.mark(forest.children(group), Role::New);
                stage.mark([group], Role::Taken);
            }
            (Step::Read(symbol), _) => stage.light(forest.leaf(symbol)),
            (Step::Deal(_) | Step::Canonical(_), _) => {
                stage.light(Some(NodeId::new(forest.size - 1)))
            }
            _ => {}
        }
        stage
    }

    fn mark_operation(&mut self, cursor: &Cursor, build: &Build, operation: Operation) {
        match operation {
            Operation::Prepare(_) => self.mark(cursor.sifted(), Role::Compared),
            Operation::Take { merge, .. } => self.mark(
                build.taken_by(merge)[..cursor.taken_count()]
                    .iter()
                    .copied(),
                Role::Taken,
            ),
            Operation::Join { merge } => {
                self.mark(build.taken_by(merge).iter().copied(), Role::Taken);
                self.mark([build.merged(merge)], Role::New);
            }
            Operation::Insert { merge } => self.mark([build.merged(merge)], Role::New),
        }
        if let Some(
            Event::Compare {
                challenger: a,
                holder: b,
                ..
            }
            | Event::Swap {
                child: a,
                parent: b,
            },
        ) = cursor.event()
        {
            self.mark([b.entry.node, a.entry.node], Role::Compared);
        }
    }

    fn of_proof(proof: &'a Proof) -> Self {
        let revision = proof.number();
        let forest = proof.forest();
        let total = Some(proof.total());
        let mut stage = Self {
            revision,
            forest,
            total,
            longest: proof.deepest(),
            ..Self::finished(proof.start())
        };
        match proof.current() {
            Move::Bypass { child, .. } => stage.mark([child], Role::Compared),
            Move::Swap(swap) => {
                stage.mark([swap.y], Role::Compared);
                stage.mark([swap.x], Role::Taken);
            }
            Move::Fuse { node, .. } => {
                stage.mark(forest.children(node), Role::Taken);
                stage.mark([node], Role::New);
            }
            Move::Start | Move::End => {}
        }
        stage
    }

    /// The last of the nodes becomes the focus.
    pub fn mark(&mut self, nodes: impl IntoIterator<Item = NodeId>, role: Role) {
        for node in nodes {
            self.marks.push((node, role));
            self.focus = Some(node);
        }
    }

    pub fn light(&mut self, node: Option<NodeId>) {
        self.mark(node, Role::Selected);
        self.paths.extend(node);
    }

    pub fn role(&self, node: NodeId) -> Option<Role> {
        self.marks
            .iter()
            .rev()
            .find(|&&(marked, _)| marked == node)
            .map(|&(_, role)| role)
    }

    /// That of the nearest marked node at or above the symbol's leaf. A comparison is too brief to
    /// light all the symbols under it.
    pub fn role_of_symbol(&self, symbol: SymbolId) -> Option<Role> {
        let leaf = self.forest.leaf(symbol)?;
        self.forest.upwards(leaf).find_map(|node| {
            self.role(node)
                .filter(|&role| node == leaf || role != Role::Compared)
        })
    }

    pub fn is_word_known(&self, symbol: SymbolId) -> bool {
        match self.words {
            Words::Hidden => false,
            Words::AtStep(number) => self.solution.is_word_known(number, symbol),
            Words::Known => true,
        }
    }

    /// `None` for one that does not exist at this step.
    pub fn node(&self, selection: Selection) -> Option<NodeId> {
        match selection {
            Selection::Symbol(symbol) if symbol.index() < self.forest.alphabet.len() => {
                self.forest.leaf(symbol)
            }
            Selection::Symbol(_) => None,
            Selection::Node(node) => self.forest.contains(node).then_some(node),
        }
    }

    pub fn selection_of(&self, node: NodeId) -> Selection {
        self.forest
            .tree
            .symbol(node)
            .map_or(Selection::Node(node), Selection::Symbol)
    }
}

impl App {
    /// `None` on a screen that has no tree.
    pub fn stage(&self) -> Option<Stage<'_>> {
        let mut stage = match &self.screen {
            Screen::Build => Stage::at(&self.cursor),
            Screen::Check(check) => check.stage(),
            Screen::Proof(proof) => Stage::of_proof(proof),
            Screen::Quiz(quiz) => quiz.stage(),
            Screen::File(inspector) => inspector.block()?.stage(),
            Screen::Compare(_) => return None,
        };
        let action = stage.focus;
        match &self.mode {
            Mode::Encode(encoder) => stage.light(
                encoder
                    .current_symbol()
                    .and_then(|id| stage.forest.leaf(id)),
            ),
            Mode::Decode(decoder) => decoder.mark(&mut stage),
            _ => {
                stage.light(self.selection.and_then(|selection| stage.node(selection)));
                if !self.viewport.follows_selection {
                    stage.focus = action.or(stage.focus);
                }
            }
        }
        Some(stage)
    }
}
