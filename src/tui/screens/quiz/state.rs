//! The questions, the answers so far, and the place in the build.

use std::sync::Arc;

use crate::huffman::{Cursor, NodeId, Solution};
use crate::layout::{Charset, Namer};
use crate::lesson::practice::exercise::{Rng, SYMBOLS};
use crate::lesson::practice::quiz::{Asked, Marking, Prediction, questions};
use crate::tui::action::Input;
use crate::tui::coded_source::CodedSource;
use crate::tui::outcome::Outcome;
use crate::tui::text_field::TextField;
use crate::tui::widgets::scroll::cycled;
use crate::walkthrough::chapters::queue;
use crate::walkthrough::{Lineup, Role, Stage, WordsShown};

/// A random exercise has this many symbols when it follows a source of the user's, which may be
/// huge.
const USUAL_SYMBOLS: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phase {
    /// The user has just come to the screen. A letter starts the answer, and a screen's number still
    /// leaves.
    Arrived,
    Typing,
    /// The field was left, to look around.
    Looking,
    Marked(Marking),
    Finished,
}

#[derive(Clone)]
pub struct QuizScreen {
    /// The coded source when the quiz began. A random exercise is not about it, but ends with it.
    pub began_with: Arc<Solution>,
    pub solution: Arc<Solution>,
    pub cursor: Cursor,
    pub seed: u64,
    /// This says whether the seed made the source too, and not just the questions.
    pub is_random: bool,
    pub questions: Vec<Prediction>,
    /// This says whether each answer so far was right.
    pub results: Vec<bool>,
    pub prompt: String,
    pub field: TextField,
    pub phase: Phase,
    /// Until something is typed, two trees can be picked instead. The arrows are on this one.
    pointed: Option<NodeId>,
    picked: Option<NodeId>,
}

impl QuizScreen {
    pub fn new(coded: &CodedSource, seed: u64, is_random: bool) -> Self {
        Self::about(coded.huffman(), coded.solution().clone(), seed, is_random)
    }

    /// The solution must be plain binary Huffman coding with the heap.
    fn about(
        solution: Arc<Solution>,
        began_with: Arc<Solution>,
        seed: u64,
        is_random: bool,
    ) -> Self {
        let build = solution.build().expect("Huffman coding has a build");
        let mut quiz = Self {
            cursor: Cursor::at_start(build.clone()),
            questions: questions(&solution, &mut Rng(seed)),
            solution,
            began_with,
            seed,
            is_random,
            results: Vec::new(),
            prompt: String::new(),
            field: TextField::default(),
            phase: Phase::Typing,
            pointed: None,
            picked: None,
        };
        quiz.ask_next();
        quiz
    }

    fn asked(&self, charset: Charset) -> Asked<'_> {
        Asked {
            question: &self.questions[self.place()],
            solution: &self.solution,
            cursor: &self.cursor,
            charset,
        }
    }

    /// The place of the question on show.
    pub fn place(&self) -> usize {
        self.results.len() - usize::from(matches!(self.phase, Phase::Marked(_)))
    }

    /// Returns `None` once the quiz is over.
    pub fn question(&self) -> Option<&Prediction> {
        self.questions.get(self.place())
    }

    pub fn score(&self) -> usize {
        self.results.iter().filter(|&&is_right| is_right).count()
    }

    fn ask_next(&mut self) {
        let Some(question) = self.questions.get(self.results.len()) else {
            self.phase = Phase::Finished;
            return;
        };
        self.cursor.seek(question.asked_after(self.cursor.build()));
        self.field = TextField::default();
        self.phase = Phase::Typing;
        let asks_for_trees = matches!(question, Prediction::Take { .. });
        self.pointed = asks_for_trees.then(|| self.trees()[0]);
        self.picked = None;
    }

    /// The trees stand in an order that gives nothing away.
    fn trees(&self) -> Vec<NodeId> {
        Lineup::InputOrder.roots(self.cursor.forest(&self.solution.alphabet))
    }

    /// Returns the tree that the arrows are on, while trees can be picked.
    pub fn pointed(&self) -> Option<NodeId> {
        let is_open = matches!(self.phase, Phase::Arrived | Phase::Typing);
        self.pointed
            .filter(|_| is_open && self.field.text().is_empty())
    }

    /// The second tree that is picked completes the answer. Picking the first again lets go of it.
    pub fn pick(&mut self, tree: NodeId, charset: Charset) -> Outcome {
        match self.picked.take() {
            None => {
                self.picked = Some(tree);
                self.pointed = Some(cycled(&self.trees(), tree, 1));
            }
            Some(first) if first == tree => {}
            Some(first) => {
                let namer = Namer::new(self.cursor.forest(&self.solution.alphabet), charset);
                self.field =
                    TextField::holding(format!("{} {}", namer.tag(first), namer.tag(tree)))?;
                self.record(self.asked(charset).mark_pair([first, tree]), charset);
            }
        }
        Ok(())
    }

    pub fn prompt(&self, charset: Charset) -> String {
        match self.phase {
            Phase::Arrived | Phase::Typing | Phase::Looking => self.asked(charset).prompt(),
            Phase::Marked(_) | Phase::Finished => self.prompt.clone(),
        }
    }

    fn record(&mut self, marking: Marking, charset: Charset) {
        let operations = self.questions[self.place()].answering_operations();
        self.prompt = self.prompt(charset);
        self.cursor.seek(self.cursor.done() + operations);
        self.results.push(marking.is_right);
        self.phase = Phase::Marked(marking);
    }

    fn next_exercise(&self) -> Self {
        let solution = &self.solution;
        let seed = self.seed.wrapping_add(1);
        let symbols =
            Some(solution.coded.len()).filter(|count| self.is_random && SYMBOLS.contains(count));
        let alphabet = Arc::new(Rng(seed).exercise(symbols.unwrap_or(USUAL_SYMBOLS)));
        let exercise = Arc::new(Solution::huffman(alphabet, solution.recipe.convention));
        Self::about(exercise, self.began_with.clone(), seed, true)
    }

    pub fn input(&mut self, input: Input, charset: Charset) -> Outcome {
        match (input, &self.phase) {
            (Input::Confirm, _) if let Some(tree) = self.pointed() => self.pick(tree, charset)?,
            (Input::Change(by), _) => {
                self.pointed = self.pointed.map(|tree| cycled(&self.trees(), tree, by))
            }
            (Input::Confirm, Phase::Typing) => {
                self.record(self.asked(charset).mark(self.field.text())?, charset)
            }
            (Input::Close, Phase::Arrived | Phase::Typing) => self.phase = Phase::Looking,
            (Input::Confirm, Phase::Arrived | Phase::Looking) => self.phase = Phase::Typing,
            (Input::Confirm, Phase::Marked(_)) => self.ask_next(),
            (Input::Confirm, Phase::Finished) | (Input::Restart, _) => *self = self.next_exercise(),
            _ => {}
        }
        Ok(())
    }

    /// The words and the total are hidden until the quiz is over.
    pub fn marked_stage(&self) -> Stage<'_> {
        let mut stage = queue::stage(&self.solution, &self.cursor);
        if self.phase == Phase::Finished {
            return Stage::finished(&self.solution);
        }
        stage.words = WordsShown::Hidden;
        stage.lineup = Lineup::InputOrder;
        stage.total = None;
        let marking = match &self.phase {
            Phase::Marked(marking) => Some(marking),
            Phase::Arrived | Phase::Typing | Phase::Looking | Phase::Finished => None,
        };
        match (&self.questions[self.place()], marking) {
            (Prediction::Take { .. }, Some(marking)) => {
                let mut mistaken = marking.named.clone();
                mistaken.retain(|&node| stage.role(node).is_none());
                stage.mark(mistaken, Role::Wrong);
            }
            (Prediction::Land { .. }, _) => {}
            (Prediction::Take { .. }, None) => {
                stage.marks.clear();
                stage.mark(
                    self.picked.filter(|_| self.pointed().is_some()),
                    Role::Branch(0),
                );
                stage.mark(self.pointed(), Role::Selected);
            }
            (Prediction::Decode(_), None) | (Prediction::Total, _) => stage.marks.clear(),
            (Prediction::Word(symbol), _) => {
                let leaf = stage.forest.leaf(*symbol);
                stage.marks.clear();
                stage.mark(leaf, Role::Selected);
                stage.paths.extend(leaf.filter(|_| marking.is_some()));
            }
            (Prediction::Decode(symbols), Some(_)) => {
                stage.marks.clear();
                for &symbol in symbols {
                    stage.light(stage.forest.leaf(symbol));
                }
            }
        }
        stage
    }
}
