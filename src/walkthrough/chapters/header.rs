//! Writing the tree as a file's header. Step 0 says why, and each later step is a node.

use std::sync::{Arc, OnceLock};

use crate::huffman::flat::{Form, FullTree, LeafMark};
use crate::huffman::{Digit, NodeId, Solution, Word};
use crate::layout::{Charset, Sentence, brief_word, count_of, sentence, shorten};
use crate::walkthrough::Role;
use crate::walkthrough::pseudocode::Pseudocode;
use crate::walkthrough::stage::Stage;
use crate::walkthrough::tape::{Tape, TapeCell};
use crate::walkthrough::walk::{Chapter, StepPosition, Stride, Walkthrough};

const PSEUDO_CODE: &[&str] = &[
    "write(node), from the root:",
    "  if it is a leaf",
    "    write 1, and spell its symbol",
    "  else",
    "    write 0, then its two branches",
];
/// The header is quoted as text up to this many cells.
const LONGEST_QUOTE: usize = 44;
/// A larger tree is not quoted, because flattening it would hold up every frame.
const MOST_SYMBOLS_QUOTED: usize = 10_000;

struct Written {
    node: NodeId,
    /// This is empty for an inner node.
    spelled: Word,
    /// The bits of the header up to here.
    end: usize,
}

#[derive(Clone)]
pub struct TreeHeader {
    solution: Arc<Solution>,

    /// The nodes are in preorder. Few step this far, so it is made when asked for.
    nodes: Arc<OnceLock<Vec<Written>>>,
    step: usize,
}

impl TreeHeader {
    /// Returns `None` for a tree that cannot be flattened.
    pub fn new(solution: &Arc<Solution>) -> Option<Self> {
        FullTree::of(solution).ok()?;
        Some(Self {
            solution: solution.clone(),
            nodes: Arc::default(),
            step: 0,
        })
    }

    fn written(&self) -> &[Written] {
        let mut end = 0;
        let mut write = |tree: FullTree, node| {
            let spelled = tree.spelled(node);
            end += 1 + spelled.len();
            Written { node, spelled, end }
        };
        let all = || match FullTree::of(&self.solution) {
            Ok(tree) => tree.preorder().map(|node| write(tree, node)).collect(),
            Err(_) => Vec::new(),
        };
        &self.nodes.get_or_init(all)[..self.step]
    }

    fn node(&self) -> Option<NodeId> {
        self.written().last().map(|written| written.node)
    }

    fn tell_whole(&self, charset: Charset) -> String {
        let tree = FullTree::of(&self.solution).ok();
        let text = tree
            .filter(|_| self.solution.coded.len() <= MOST_SYMBOLS_QUOTED)
            .and_then(|tree| tree.flatten(Form::Preorder, LeafMark::One).ok())
            .and_then(|text| String::from_utf8(text).ok());
        let quote = text.map_or(String::new(), |text| {
            format!(
                " As text: {}",
                shorten(&charset.label(&text.as_str().into()), LONGEST_QUOTE)
            )
        });
        format!("No branch is left open, so a decoder knows that the header ends here.{quote}")
    }
}

impl Walkthrough for TreeHeader {
    fn chapter(&self) -> Chapter {
        Chapter::Store
    }

    fn step_count(&self) -> usize {
        2 * self.solution.coded.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if step == 0 || step == self.last_step() {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        stage.paths.extend(self.node());
        stage.mark(self.node(), Role::New);
        stage
    }

    fn tape(&self, charset: Charset) -> Option<Tape<'_>> {
        let namer = self.stage().namer(charset);
        let written = self.written();
        let cell = move |nth: usize| {
            let node = written[nth].node;
            let symbol = namer.forest.tree.symbol(node);
            TapeCell {
                label: namer.name(node),
                word: Word::from_iter([Digit::from(symbol.is_some())]),
                spelling: written[nth].spelled.clone(),
            }
        };
        Some(Tape {
            caption: format!(
                "header {}",
                count_of(written.last().map_or(0, |last| last.end), "bit")
            ),
            length: written.len(),
            current: written.len().checked_sub(1),
            cell: Box::new(cell),
        })
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        let namer = self.stage().namer(charset);
        match self.node() {
            None => {
                "To store the text, a file must hold the tree too, or nobody could decode it. This \
                     header lists the nodes from the root, left branch before right."
                    .into()
            }
            Some(_) if self.is_at_end() => self.tell_whole(charset).into(),
            Some(node) if namer.forest.tree.is_inner(node) => sentence!(
                "{} is no leaf: write 0. Its weight is not needed. Its two branches follow.",
                namer.mention(node)
            ),
            Some(node) => sentence!(
                "{} is a leaf: write 1, and then spell its symbol out, {}.",
                namer.mention(node),
                brief_word(&self.written()[self.step - 1].spelled)
            ),
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        let line = |node| {
            if self.solution.tree().is_inner(node) {
                4
            } else {
                2
            }
        };
        Some(Pseudocode::new(PSEUDO_CODE, self.node().map(line)))
    }

    fn status(&self) -> String {
        format!("node {} of {}", self.step, self.last_step())
    }
}
