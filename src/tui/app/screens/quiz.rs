//! Quiz: predict, then see.

use std::sync::Arc;

use crate::huffman::{Cursor, Solution};
use crate::layout::Charset;
use crate::lesson::exercise::{Rng, SYMBOLS};
use crate::lesson::quiz::{Marking, Question, questions};
use crate::tui::action::Input;
use crate::tui::app::Outcome;
use crate::tui::app::field::Field;
use crate::tui::app::stage::{Role, Stage, Words};

/// For a random exercise after a source of the user's, which may be huge.
const USUAL_SYMBOLS: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phase {
    Typing,
    /// The field was left, to look around.
    Waiting,
    Marked(Marking),
    Finished,
}

pub struct Quiz {
    pub cursor: Cursor,
    pub seed: u64,
    /// Whether the seed made the source too, and not just the questions.
    pub is_random: bool,
    pub questions: Vec<Question>,
    /// Whether each answer so far was right.
    pub results: Vec<bool>,
    pub prompt: String,
    pub field: Field,
    pub phase: Phase,
}

impl Quiz {
    pub fn new(solution: Arc<Solution>, seed: u64, is_random: bool) -> Self {
        let questions = questions(&solution, &mut Rng(seed));
        let cursor = Cursor::at_start(solution);
        let (results, prompt, field) = Default::default();
        let mut quiz = Self {
            cursor,
            seed,
            is_random,
            questions,
            results,
            prompt,
            field,
            phase: Phase::Typing,
        };
        quiz.ask_next();
        quiz
    }

    /// The place of the question on show.
    pub fn place(&self) -> usize {
        self.results.len() - usize::from(matches!(self.phase, Phase::Marked(_)))
    }

    pub fn score(&self) -> usize {
        self.results.iter().filter(|&&is_right| is_right).count()
    }

    fn ask_next(&mut self) {
        let Some(question) = self.questions.get(self.results.len()) else {
            return self.phase = Phase::Finished;
        };
        self.cursor.seek(question.steps(self.cursor.solution()).0);
        self.field = Field::default();
        self.phase = Phase::Typing;
    }

    pub fn prompt(&self, charset: Charset) -> String {
        match self.phase {
            Phase::Typing | Phase::Waiting => {
                self.questions[self.place()].ask(&self.cursor, charset)
            }
            Phase::Marked(_) | Phase::Finished => self.prompt.clone(),
        }
    }

    fn answer(&mut self, charset: Charset) -> Outcome {
        let question = &self.questions[self.place()];
        let marking = question.mark(self.field.text(), &self.cursor, charset)?;
        self.prompt = self.prompt(charset);
        self.cursor.seek(question.steps(self.cursor.solution()).1);
        self.results.push(marking.is_right);
        self.phase = Phase::Marked(marking);
        Ok(())
    }

    fn next_exercise(&self) -> Self {
        let solution = self.cursor.solution();
        let seed = self.seed.wrapping_add(1);
        let symbols =
            Some(solution.coded.len()).filter(|count| self.is_random && SYMBOLS.contains(count));
        let alphabet = Arc::new(Rng(seed).exercise(symbols.unwrap_or(USUAL_SYMBOLS)));
        Self::new(
            Arc::new(Solution::huffman(alphabet, solution.recipe.convention)),
            seed,
            true,
        )
    }

    pub fn input(&mut self, input: Input, charset: Charset) -> Outcome {
        match (input, &self.phase) {
            (Input::Edit(edit), Phase::Typing) => _ = self.field.edit(edit)?,
            (Input::Confirm, Phase::Typing) => self.answer(charset)?,
            (Input::Close, Phase::Typing) => self.phase = Phase::Waiting,
            (Input::Confirm, Phase::Waiting) => self.phase = Phase::Typing,
            (Input::Confirm, Phase::Marked(_)) => self.ask_next(),
            (Input::Confirm, Phase::Finished) | (Input::NewExercise, _) => {
                *self = self.next_exercise()
            }
            _ => {}
        }
        Ok(())
    }

    pub fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::at(&self.cursor);
        if !self.cursor.is_at_end() {
            stage.words = Words::Hidden;
            stage.total = None;
        }
        match (self.questions.get(self.place()), &self.phase) {
            (Some(Question::Take { .. }), Phase::Marked(marking)) => {
                let mistaken: Vec<_> = marking
                    .named
                    .iter()
                    .copied()
                    .filter(|&node| stage.role(node).is_none())
                    .collect();
                stage.mark(mistaken, Role::Wrong);
            }
            (Some(Question::Land { .. }), _) => {}
            (question, phase) => {
                stage.marks.clear();
                let symbols = match (question, phase) {
                    (Some(Question::Word(symbol)), Phase::Marked(_)) => {
                        std::slice::from_ref(symbol)
                    }
                    (Some(Question::Decode(symbols)), Phase::Marked(_)) => symbols,
                    _ => &[],
                };
                for &symbol in symbols.iter() {
                    stage.light(stage.forest.leaf(symbol));
                }
                if let Some(&Question::Word(symbol)) = question {
                    stage.mark(stage.forest.leaf(symbol), Role::Selected);
                }
            }
        }
        stage
    }
}
