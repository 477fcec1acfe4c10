//! The exchange argument. A step is one move, made on a tree whose nodes stay the same.

use std::sync::Arc;

use crate::huffman::{Forest, NodeId, Solution, Tree, Weight};
use crate::layout::{Charset, Namer, Sentence, sentence};
use crate::lesson::proof::{Move, Proof};
use crate::walkthrough::{
    Chapter, Heading, MethodPane, Pseudocode, Role, Stage, StepPosition, Stride, Walkthrough,
    Worktable, WorktableRow,
};
use crate::wording::totals::cost;

const PSEUDO_CODE: &[&str] = &[
    "remove forks that have one branch",
    "until one leaf is left",
    "  put the two lightest at the bottom",
    "  count them as one leaf",
];

#[derive(Clone)]
pub struct ProofWalk {
    proof: Arc<Proof>,
    tree: Arc<Tree>,
    step: usize,
}

impl ProofWalk {
    pub fn new(proof: Proof) -> Self {
        Self {
            tree: Arc::new(proof.start.tree().clone()),
            proof: Arc::new(proof),
            step: 0,
        }
    }

    pub fn proof(&self) -> &Proof {
        &self.proof
    }

    /// Returns the code that the moves end at.
    pub fn outcome(&self) -> Solution {
        let mut tree = self.proof.start.tree().clone();
        self.proof
            .steps
            .iter()
            .for_each(|(made, _)| made.apply(&mut tree));
        let start = &self.proof.start;
        Solution::given(
            start.alphabet.clone(),
            &tree.code(),
            start.recipe.convention,
        )
    }

    pub fn total(&self) -> Weight {
        self.proof.steps[self.step].1
    }

    fn current(&self) -> Move {
        self.proof.steps[self.step].0
    }

    fn forest(&self) -> Forest<'_> {
        Forest::whole(&self.proof.start.alphabet, &self.tree)
    }

    /// Says whether the node has vanished into a leaf of the smaller tree.
    fn is_fused_away(&self, node: NodeId) -> bool {
        let parent = self.tree[node].parent;
        // The last step shows the result, whole.
        !self.is_at_end()
            && parent.is_some_and(|parent| self.proof.is_fused_before(parent, self.step))
    }

    fn step_back(&mut self) {
        match self.current() {
            // A swap undoes itself.
            Move::Swap(_) => self.current().apply(Arc::make_mut(&mut self.tree)),
            // These come before all other moves, so starting again is quick.
            Move::Bypass { .. } => {
                self.tree = Arc::new(self.proof.start.tree().clone());
                self.step = 0;
                return;
            }
            Move::Start | Move::Fuse { .. } | Move::End => {}
        }
        self.step -= 1;
    }
}

impl Walkthrough for ProofWalk {
    fn chapter(&self) -> Chapter {
        Chapter::Proof
    }

    fn step_count(&self) -> usize {
        self.proof.steps.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        match self.proof.steps[step].0 {
            Move::Start | Move::Fuse { .. } | Move::End => Stride::Merge,
            Move::Bypass { .. } | Move::Swap(_) => Stride::Operation,
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        while self.step > to.step {
            self.step_back();
        }
        while self.step < to.step {
            self.step += 1;
            if self.current().changes_shape() {
                self.current().apply(Arc::make_mut(&mut self.tree));
            }
        }
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage {
            forest: self.forest(),
            total: Some(self.total()),
            longest: self.proof.deepest,
            is_spent: Box::new(|node| self.is_fused_away(node)),
            ..Stage::finished(&self.proof.start)
        };
        match self.current() {
            Move::Bypass { child, .. } => stage.mark([child], Role::New),
            Move::Swap(swap) => {
                stage.mark([swap.y], Role::Compared);
                stage.mark([swap.x], Role::New);
            }
            Move::Fuse { node, .. } => {
                stage.mark_branches(self.tree.children(node));
                stage.mark([node], Role::New);
            }
            Move::Start | Move::End => {}
        }
        stage
    }

    fn method_pane(&self, charset: Charset) -> MethodPane<'_> {
        let namer = self.stage().namer(charset);
        let first_total = self.proof.steps[0].1.max(1);
        let row = move |step: usize| {
            let (made, total) = self.proof.steps[step];
            let name = match made {
                Move::Start => "start".into(),
                Move::Bypass { .. } => "remove a fork".into(),
                Move::Swap(swap) => format!("swap {}, {}", namer.name(swap.x), namer.name(swap.y)),
                Move::Fuse { node, .. } => format!("one leaf {}", namer.tag(node)),
                Move::End => "a Huffman tree".into(),
            };
            WorktableRow {
                cells: vec![name, namer.amount(total)],
                node: None,
                share: Some(total as f64 / first_total as f64),
            }
        };
        MethodPane::Worktable(Worktable {
            title: "Moves",
            headings: vec![Heading::Text("move"), Heading::Number("total")],
            length: self.step + 1,
            current: Some(self.step),
            row: Box::new(row),
        })
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        let namer = Namer::new(self.forest(), charset);
        let first = cost(&self.proof.start, self.proof.steps[0].1);
        let total = cost(&self.proof.start, self.total());
        match self.current() {
            Move::Start => sentence!(
                "Could another tree beat Huffman's? Take any: this one needs {}. We will turn it \
                 into a Huffman tree, and no move will make the total larger.",
                total
            ),
            Move::Bypass { node, child } => sentence!(
                "The fork above {} had only one branch, so its bit told nothing. Without it, each \
                 code below is a bit shorter, which saves {}.",
                namer.mention(child),
                cost(&self.proof.start, self.tree[node].weight),
            ),
            Move::Swap(swap) if swap.change(&self.tree) == 0 => sentence!(
                "{} is one of the two lightest, so it moves into the deepest pair, in place of {}. \
                 Their depths or weights are equal, so the total stays.",
                namer.mention(swap.x),
                namer.mention(swap.y),
            ),
            Move::Swap(swap) => sentence!(
                "{} is one of the two lightest, so it goes to the bottom, in place of {}. The rarer \
                 now has the longer code, which saves {}.",
                namer.mention(swap.x),
                namer.mention(swap.y),
                cost(&self.proof.start, swap.change(&self.tree).unsigned_abs()),
            ),
            Move::Fuse { node, .. } => sentence!(
                "The two lightest, {}, hang side by side, as Huffman would have them. From now on \
                 they count as one leaf, {}, and a smaller tree is left.",
                Sentence::list(self.tree.children(node).map(|child| namer.mention(child))),
                namer.mention(node),
            ),
            Move::End => sentence!(
                "This is a Huffman tree. The total went from {} to {} and never rose. That works \
                 from any tree, so none beats Huffman's.",
                first,
                total
            ),
        }
    }

    fn status(&self) -> String {
        format!("step {} of {}", self.step, self.last_step())
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        let line = match self.current() {
            Move::Bypass { .. } => Some(0),
            Move::Swap(_) => Some(2),
            Move::Fuse { .. } => Some(3),
            Move::Start | Move::End => None,
        };
        Some(Pseudocode::new(PSEUDO_CODE, line))
    }
}
