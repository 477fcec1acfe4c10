//! The user's own code, typed a word at a time, judged, and changed by swaps.

use std::sync::Arc;

use crate::huffman::decode::follow;
use crate::huffman::{Arity, Code, MAX_WORD_LENGTH, NodeId, Solution, SymbolId, Word};
use crate::layout::{Charset, Namer};
use crate::lesson::Swap;
use crate::lesson::check::{Judgement, Verdict};
use crate::tui::action::Edit;
use crate::tui::answer::Answer;
use crate::tui::coded_source::CodedSource;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::text_field::TextField;
use crate::walkthrough::{Role, Stage};

/// The words that one change replaced.
type ReplacedWords = Arc<[(SymbolId, Word)]>;

#[derive(Clone)]
pub struct CheckScreen {
    pub ours: Arc<Solution>,
    pub answer: Answer,
    /// This is `None` until every symbol has a word, or two words clash.
    pub judgement: Option<Arc<Judgement>>,
    pub activity: CheckActivity,
    history: Vec<ReplacedWords>,
}

#[derive(Clone)]
pub enum CheckActivity {
    Looking,
    Typing(SymbolId, TextField),
    /// The first node of a swap.
    Picked(NodeId),
    /// The swap that led to this answer, in words, and where its nodes now are.
    Swapped(String, Vec<NodeId>),
}

impl CheckScreen {
    pub fn new(coded: &CodedSource, answer: Answer) -> Self {
        let mut check = Self {
            // Under a limit on length, the best is the best within it.
            ours: if coded.solution().recipe.max_length.is_some() {
                coded.solution().clone()
            } else {
                coded.huffman()
            },
            answer,
            judgement: None,
            activity: CheckActivity::Looking,
            history: Vec::new(),
        };
        check.judge();
        check
    }

    fn code(&self) -> &Code {
        &self.answer.solution.code
    }

    fn judge(&mut self) {
        let judge = || Arc::new(Judgement::new(self.answer.solution.clone(), &self.ours));
        let is_decided = self.answer.is_complete() || self.code().clash().is_some();
        self.judgement = is_decided.then(judge);
    }

    pub fn change_to(&mut self, code: &Code) {
        let old = self.code();
        let changed = self
            .ours
            .alphabet
            .ids()
            .filter(|&id| old.word(id) != code.word(id));
        let change: ReplacedWords = changed
            .map(|id| (id, old.word(id).cloned().unwrap_or_default()))
            .collect();
        if !change.is_empty() {
            self.history.push(change);
            self.answer = self.answer.with_code(code);
            self.judge();
        }
    }

    pub fn undo(&mut self) -> Outcome {
        let change = self.history.pop().ok_or(ActionError::NothingToUndo)?;
        let mut code = self.code().clone();
        for (id, word) in change.iter() {
            code.set(*id, word.clone());
        }
        self.answer = self.answer.with_code(&code);
        self.activity = CheckActivity::Looking;
        self.judge();
        Ok(())
    }

    pub fn has_clash(&self) -> bool {
        self.judgement
            .as_ref()
            .is_some_and(|judgement| matches!(judgement.verdict, Verdict::NotPrefixFree { .. }))
    }

    pub fn is_prefix_code(&self) -> bool {
        self.judgement.is_some() && !self.has_clash()
    }

    pub fn typing(&self) -> Option<(SymbolId, &TextField)> {
        match &self.activity {
            CheckActivity::Typing(symbol, field) => Some((*symbol, field)),
            CheckActivity::Looking | CheckActivity::Picked(_) | CheckActivity::Swapped(..) => None,
        }
    }

    /// Opens the field on a symbol's word or, with no symbol, closes it.
    pub fn type_word_of(&mut self, symbol: Option<SymbolId>) {
        let field = |symbol| {
            let word = self.code().word(symbol).map_or("", Word::as_str);
            Some(CheckActivity::Typing(
                symbol,
                TextField::holding(word.into()).ok()?,
            ))
        };
        self.activity = symbol.and_then(field).unwrap_or(CheckActivity::Looking);
    }

    /// Returns the next symbol after this one that lacks a word, going round in the table's order.
    pub fn next_missing(&self, after: Option<SymbolId>) -> Option<SymbolId> {
        let turn_of = |symbol| self.ours.alphabet.table_order(symbol);
        let passed = after.map(turn_of);
        let others = self
            .answer
            .missing()
            .filter(|&symbol| Some(symbol) != after);
        others.min_by_key(|&symbol| (Some(turn_of(symbol)) < passed, turn_of(symbol)))
    }

    /// Ends the typing if a whole code is pasted, which is shown as it is read before it counts.
    pub fn take_pasted_code(&mut self, edits: &[Edit]) -> Option<String> {
        let is_bare = |text: &&str| {
            text.lines()
                .all(|line| Word::from_bits(line.trim()).is_some())
        };
        let text = several_words(edits).filter(|text| !is_bare(text) && self.typing().is_some())?;
        self.type_word_of(None);
        Some(text.into())
    }

    pub fn edit_word(&mut self, edits: &[Edit]) -> Outcome {
        let CheckActivity::Typing(symbol, field) = &mut self.activity else {
            return Ok(());
        };
        let mut code = self.answer.solution.code.clone();
        if let Some(text) = several_words(edits) {
            let (alphabet, first) = (&self.ours.alphabet, *symbol);
            let mut symbols = Vec::from_iter(alphabet.used());
            symbols.retain(|&id| alphabet.table_order(id) >= alphabet.table_order(first));
            symbols.sort_by_key(|&id| alphabet.table_order(id));
            paste_words(text, symbols.into_iter(), &mut code)?;
            self.change_to(&code);
            let next = self.next_missing(None);
            self.type_word_of(next);
            return Ok(());
        }
        let before = field.clone();
        let outcome = field.edit_digits(edits, Arity::BINARY);
        if field.text().len() > MAX_WORD_LENGTH {
            *field = before;
            return Err(ActionError::WordTooLong);
        }
        code.set(*symbol, Word::from_bits(field.text()).unwrap_or_default());
        self.change_to(&code);
        outcome
    }

    /// The second node that is picked is swapped with the first.
    pub fn pick(&mut self, node: NodeId, charset: Charset) -> Outcome {
        let CheckActivity::Picked(first) = self.activity else {
            self.activity = CheckActivity::Picked(node);
            return Ok(());
        };
        self.activity = CheckActivity::Looking;
        if first == node {
            return Ok(());
        }
        let namer = Namer::new(self.answer.solution.forest(), charset);
        let mut tree = namer.forest.tree.clone();
        let swap = Swap::new(&tree, first, node).ok_or(ActionError::SwapWithinItself)?;
        let story = format!(
            "Swapping {} and {} changed the total by the difference in weight times that in \
             depth: {}.",
            namer.tag(first),
            namer.tag(node),
            swap.arithmetic(namer)
        );
        let paths = [first, node].map(|node| tree.word(node).digits().collect::<Vec<_>>());
        tree.swap(first, node);
        self.change_to(&tree.code());
        let nodes = paths
            .iter()
            .filter_map(|path| follow(self.answer.solution.tree(), path));
        self.activity = CheckActivity::Swapped(story, nodes.collect());
        Ok(())
    }

    pub fn marked_stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.answer.solution);
        stage.longest = stage.longest.max(self.ours.figures.longest);
        match (&self.activity, &self.judgement) {
            (CheckActivity::Picked(node), _) => stage.mark([*node], Role::Compared),
            (CheckActivity::Swapped(_, nodes), _) => {
                stage.mark(nodes.iter().copied(), Role::Compared)
            }
            (CheckActivity::Looking | CheckActivity::Typing(..), Some(judgement)) => {
                let nodes = judgement.nodes();
                let role = if judgement.verdict.is_right() {
                    Role::Compared
                } else {
                    Role::Wrong
                };
                stage.mark(nodes.set_against, Role::Compared);
                stage.mark(nodes.in_question, role);
            }
            (CheckActivity::Looking | CheckActivity::Typing(..), None) => {}
        }
        stage
    }
}

/// Returns a paste that holds more than one code word.
fn several_words(edits: &[Edit]) -> Option<&str> {
    let [Edit::Insert(text)] = edits else {
        return None;
    };
    let is_divided = text.trim().contains(['\n', '\t', ' ', ',', ':', '=']);
    (is_divided && text.contains(['0', '1'])).then_some(text)
}

/// Each line is the word of the next symbol, as if each had been typed and entered.
fn paste_words(
    text: &str,
    mut symbols: impl Iterator<Item = SymbolId>,
    code: &mut Code,
) -> Outcome {
    for (number, line) in (1..).zip(text.trim().lines()) {
        let word = Word::from_bits(line.trim())
            .filter(|word| word.len() <= MAX_WORD_LENGTH)
            .ok_or_else(|| ActionError::LineNotAWord {
                number,
                line: line.into(),
            })?;
        let symbol = symbols.next().ok_or(ActionError::NoSymbolForLine(number))?;
        code.set(symbol, word);
    }
    Ok(())
}
