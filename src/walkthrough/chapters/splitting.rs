//! Shannon–Fano coding. Step 0 is the start, and each later step is one cut.

use std::sync::Arc;

use crate::huffman::methods::Splitting;
use crate::huffman::{Forest, NodeId, Solution};
use crate::layout::{Charset, Sentence, sentence};
use crate::walkthrough::{
    Chapter, Heading, MethodPane, Pseudocode, Role, Stage, StepPosition, Stride, Walkthrough,
    WordsShown, Worktable, WorktableRow,
};

const PSEUDO_CODE: &[&str] = &[
    "sort the symbols, heaviest first",
    "while a group has several symbols",
    "  cut it where the halves are closest",
    "  mark the halves 0 and 1",
];

#[derive(Clone)]
pub struct Cutting {
    solution: Arc<Solution>,
    splitting: Arc<Splitting>,
    step: usize,
}

impl Cutting {
    pub fn new(solution: &Arc<Solution>, splitting: &Arc<Splitting>) -> Self {
        Self {
            solution: solution.clone(),
            splitting: splitting.clone(),
            step: 0,
        }
    }

    /// Returns the group that has just been cut.
    fn group(&self) -> Option<NodeId> {
        Some(self.splitting.cuts[self.step.checked_sub(1)?])
    }
}

impl Walkthrough for Cutting {
    fn chapter(&self) -> Chapter {
        Chapter::Cut
    }

    fn step_count(&self) -> usize {
        1 + self.splitting.cuts.len()
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        // The root, and two halves for each cut.
        let size = 1 + 2 * self.step;
        let forest = Forest {
            alphabet: &self.solution.alphabet,
            tree: &self.splitting.tree,
            size,
        };
        let mut stage = Stage {
            forest,
            words: WordsShown::GrowingRight,
            total: None,
            ..Stage::finished(&self.solution)
        };
        if let Some(group) = self.group() {
            stage.mark_branches(forest.children(group));
            stage.mark([group], Role::New);
        }
        stage
    }

    fn method_pane(&self, charset: Charset) -> MethodPane<'_> {
        let namer = self.stage().namer(charset);
        let row = move |nth: usize| {
            let group = self.splitting.cuts[nth];
            let nodes = [group].into_iter().chain(namer.forest.children(group));
            WorktableRow {
                cells: nodes.map(|node| namer.tag(node)).collect(),
                ..WorktableRow::default()
            }
        };
        MethodPane::Worktable(Worktable {
            title: "Cuts",
            headings: ["group", "0", "1"].map(Heading::Text).into(),
            length: self.step,
            current: self.step.checked_sub(1),
            row: Box::new(row),
        })
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        let Some(group) = self.group() else {
            return "Shannon–Fano works from the top down. All the symbols start in one group, \
                    heaviest first."
                .into();
        };
        let namer = self.stage().namer(charset);
        let tree = namer.forest.tree;
        let weights: Vec<_> = tree.children(group).map(|half| tree[half].weight).collect();
        sentence!(
            "The group {} is cut into {}. The halves differ by {}, and no other cut brings them \
             closer.",
            namer.mention(group),
            Sentence::list(tree.children(group).map(|half| namer.mention(half))),
            namer.amount(weights[0].abs_diff(weights[1])),
        )
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        let line = if self.step == 0 { 0 } else { 2 };
        Some(Pseudocode::new(PSEUDO_CODE, Some(line)))
    }

    fn status(&self) -> String {
        format!("cut {} of {}", self.step, self.last_step())
    }

    fn step_after_merges(&self, merges: usize) -> Option<usize> {
        (merges < self.step_count()).then_some(merges)
    }
}
