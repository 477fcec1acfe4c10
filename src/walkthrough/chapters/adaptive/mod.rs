//! An adaptive code. Step 0 is the empty tree, and each later step sends a symbol or changes the tree.

mod all_sent;
mod sentences;
mod transcript;

pub use self::all_sent::AllSent;
pub use self::transcript::{MOST_STEPPED, Transcript};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use self::sentences::Teller;
use self::transcript::SenderStep;
use crate::huffman::adaptive::{Change, Coder};
use crate::huffman::{Alphabet, Forest, Rule, Tree};
use crate::layout::{Charset, Namer, Sentence};
use crate::walkthrough::method_pane::{Heading, MethodPane, Worktable, WorktableRow};
use crate::walkthrough::pseudocode::Pseudocode;
use crate::walkthrough::stage::{Role, Stage};
use crate::walkthrough::tape::Tape;
use crate::walkthrough::walk::{Chapter, StepPosition, Stride, Walkthrough};

#[derive(Clone)]
pub struct Adapting {
    transcript: Arc<Transcript>,
    position: StepPosition,
    /// The tree after `done` operations. A step that is under way is not done.
    coder: Coder,
    done: usize,
    /// This takes time for every node, so it is made only for a step that is drawn.
    picture: OnceLock<Arc<Snapshot>>,
    /// The next picture has the nodes of this one, so that they can move.
    earlier: Option<Arc<Snapshot>>,
}

/// The coder's tree as a `Tree`, with the symbols that it has so far.
struct Snapshot {
    tree: Tree,
    alphabet: Alphabet,
}

impl Adapting {
    pub fn new(transcript: Arc<Transcript>) -> Self {
        Self {
            coder: Coder::new(transcript.rule),
            transcript,
            position: StepPosition::after(0),
            done: 0,
            picture: OnceLock::new(),
            earlier: None,
        }
    }

    /// Returns the walk of another text. Its nodes are the same ones, so that they can move.
    pub fn continued_as(&self, transcript: Arc<Transcript>) -> Self {
        Self {
            earlier: self.picture.get().or(self.earlier.as_ref()).cloned(),
            ..Self::new(transcript)
        }
    }

    fn forest(&self) -> Forest<'_> {
        let picture = self.picture.get_or_init(|| {
            let whole = &self.transcript.alphabet;
            let mut tree = self
                .earlier
                .as_ref()
                .map_or_else(|| Tree::new(whole), |earlier| earlier.tree.clone());
            self.coder.copy_into(&mut tree);
            let count = |id| {
                Some((
                    whole.symbol(id).clone(),
                    self.coder.weight(self.coder.leaf(id)?),
                ))
            };
            let mut alphabet = Alphabet::counted(whole.ids().map_while(count), whole.origin);
            alphabet.block = whole.block;
            Arc::new(Snapshot { tree, alphabet })
        });
        Forest::whole(&picture.alphabet, &picture.tree)
    }

    /// Goes to where this many symbols have been sent and counted.
    pub fn seek_symbol(&mut self, symbols: usize) {
        self.seek(StepPosition::after(self.transcript.operations_for(symbols)));
    }

    pub fn transcript(&self) -> &Transcript {
        &self.transcript
    }

    /// Returns this step's operation, whether it is done or under way.
    fn operation(&self) -> Option<SenderStep> {
        Some(self.transcript.operations[self.position.step.checked_sub(1)?])
    }

    /// Returns how many symbols have been sent.
    pub fn sent_count(&self) -> usize {
        self.transcript
            .starts
            .partition_point(|&start| start < self.position.step)
    }

    /// Returns the rank that this step's node has before the step, and how many nodes ahead of it
    /// are looked at first.
    fn search(&self) -> Option<(usize, usize)> {
        let before = self
            .position
            .step
            .checked_sub(2)
            .map(|nth| self.transcript.operations[nth]);
        let has_moved = match before {
            Some(SenderStep::Change(Change::Slide { .. })) => true,
            Some(SenderStep::Change(Change::Swap { .. })) => self.transcript.rule == Rule::Fgk,
            Some(_) | None => false,
        };
        match self.operation()? {
            SenderStep::Change(Change::Swap { from, to } | Change::Slide { from, to }) => {
                Some((from, from - to.saturating_sub(1)))
            }
            SenderStep::Change(Change::AddOne(rank)) if !has_moved => Some((rank, rank.min(1))),
            SenderStep::Change(Change::AddOne(_) | Change::Split) | SenderStep::Send => None,
        }
    }

    /// Returns the node in hand and the one that is looked at, while a step is under way.
    fn look(&self) -> Option<(usize, usize)> {
        let part = self.position.part?;
        let (rank, _) = self.search()?;
        Some((rank, rank - 1 - part))
    }

    /// Returns the ranks that this step's node has been compared with, and its own.
    fn marks(&self) -> (Range<usize>, Option<usize>) {
        if let Some((rank, other)) = self.look() {
            return (other..other + 1, Some(rank));
        }
        let nyt = self.coder.nyt();
        match self.operation().and_then(SenderStep::change) {
            None => (0..0, None),
            Some(Change::Split) => (nyt..nyt + 1, Some(nyt - 1)),
            Some(Change::Swap { from, to }) => (from..from + 1, Some(to)),
            Some(Change::Slide { from, to }) => (to + 1..from + 1, Some(to)),
            Some(Change::AddOne(rank)) => (0..0, Some(rank)),
        }
    }

    /// Returns the leaf whose path is lit: the one that is sent, and again once the tree is up to
    /// date.
    fn lit(&self) -> Option<usize> {
        let sent = &self.transcript.sent[self.sent_count().checked_sub(1)?];
        let is_shown = self.operation() == Some(SenderStep::Send)
            || self.position.part.is_none() && self.transcript.ends_a_symbol(self.position.step);
        is_shown.then(|| self.coder.leaf(sent.symbol).unwrap_or(self.coder.nyt()))
    }
}

impl Walkthrough for Adapting {
    fn chapter(&self) -> Chapter {
        Chapter::Adapt
    }

    fn step_count(&self) -> usize {
        1 + self.transcript.operations.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if self.transcript.ends_a_symbol(step) {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn part_count(&self) -> usize {
        self.search().map_or(0, |(_, looks)| looks)
    }

    fn position(&self) -> StepPosition {
        self.position
    }

    fn seek(&mut self, to: StepPosition) {
        self.position = to;
        let target = to.step - usize::from(to.part.is_some());
        let changes = |range: Range<usize>| {
            self.transcript.operations[range]
                .iter()
                .filter_map(|operation| operation.change())
        };
        if target < self.done {
            changes(target..self.done)
                .rev()
                .for_each(|change| self.coder.undo(change));
        } else {
            changes(self.done..target).for_each(|change| self.coder.apply(change));
        }
        self.done = target;
        self.earlier = self.picture.take().or(self.earlier.take());
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::of(self.forest());
        stage.light(self.lit().map(|rank| self.coder.id(rank)));
        let (compared, new) = self.marks();
        stage.mark(compared.map(|rank| self.coder.id(rank)), Role::Compared);
        stage.mark(new.map(|rank| self.coder.id(rank)), Role::New);
        stage
    }

    fn method_pane(&self, charset: Charset) -> MethodPane<'_> {
        let number = |rank| self.transcript.number(rank).to_string();
        let row = move |rank: usize| {
            let (node, namer) = (self.coder.id(rank), Namer::new(self.forest(), charset));
            WorktableRow {
                cells: vec![
                    number(rank),
                    namer.name(node),
                    namer.weight(node),
                    self.coder.parent(rank).map_or("-".into(), number),
                ],
                node: Some(node),
                share: None,
            }
        };
        MethodPane::Worktable(Worktable {
            title: "Nodes by number",
            headings: vec![
                Heading::Number("no."),
                Heading::Text("node"),
                Heading::Number("weight"),
                Heading::Number("parent"),
            ],
            length: self.coder.nyt() + 1,
            current: self
                .look()
                .map(|(_, other)| other)
                .or(self.marks().1)
                .or(self.lit()),
            row: Box::new(row),
        })
    }

    fn tape(&self, charset: Charset) -> Option<Tape<'_>> {
        let count = self.sent_count();
        Some(Tape {
            current: count.checked_sub(1),
            ..self.transcript.tape(0..count, charset)
        })
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence {
        let teller = Teller {
            coder: &self.coder,
            transcript: &self.transcript,
            charset,
        };
        let is_whole_symbol =
            stride == Stride::Merge && self.transcript.ends_a_symbol(self.position.step);
        match (self.operation(), self.look()) {
            (None, _) => teller.opening(),
            (_, Some((rank, other))) => teller.look(rank, other),
            (Some(_), None) if is_whole_symbol => teller.whole_symbol(self.sent_count() - 1),
            (Some(SenderStep::Send), None) => teller.send(self.sent_count() - 1),
            (Some(SenderStep::Change(change)), None) => teller.change(change),
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        Some(sentences::pseudocode(
            self.transcript.rule,
            self.operation(),
        ))
    }

    fn status(&self) -> String {
        format!(
            "symbol {} of {}",
            self.sent_count(),
            self.transcript.sent.len()
        )
    }

    fn step_after_merges(&self, symbols: usize) -> Option<usize> {
        (symbols <= self.transcript.sent.len()).then(|| self.transcript.operations_for(symbols))
    }
}
