//! Check: the user's own code, typed a word at a time, judged, and changed by swaps.

use std::sync::Arc;

use super::Screen;
use crate::huffman::decode::follow;
use crate::huffman::{Arity, Code, NodeId, Solution, Splitter, Symbol, SymbolId, Word};
use crate::layout::{Charset, Namer};
use crate::lesson::Swap;
use crate::lesson::check::{Judgement, Verdict};
use crate::tui::action::{Edit, Input, Selection};
use crate::tui::app::field::Field;
use crate::tui::app::{App, Outcome};
use crate::walkthrough::{Role, Stage};

pub struct Check {
    pub ours: Arc<Solution>,
    pub answer: Arc<Solution>,
    /// `None` until every symbol has a word.
    pub judgement: Option<Judgement>,
    /// The word that is being typed.
    pub field: Option<(SymbolId, Field)>,
    /// The first node of a swap.
    pub picked: Option<NodeId>,
    /// The swap that led to this answer, in words, and where its nodes now are.
    pub swapped: Option<(String, Vec<NodeId>)>,
    /// For each change, the words that it replaced.
    history: Vec<Vec<(SymbolId, Word)>>,
    /// WordList for symbols that the source lacks. While it is being retyped, they may come back.
    set_aside: WordList,
}

type WordList = Vec<(Symbol, Word)>;

pub fn words_of(solution: &Solution) -> WordList {
    solution
        .code
        .words()
        .map(|(id, word)| (solution.alphabet.symbol(id).clone(), word.clone()))
        .collect()
}

impl Check {
    /// Starts from words that were written for this source or another.
    pub fn new(ours: Arc<Solution>, words: WordList) -> Self {
        let mut code = Code::empty(ours.alphabet.len());
        let mut set_aside = WordList::new();
        let splitter = Splitter::new(&ours.alphabet);
        for (symbol, word) in words {
            match splitter.id(&symbol) {
                Some(id) => code.set(id, word),
                None => set_aside.push((symbol, word)),
            }
        }
        let (judgement, field, picked, swapped, history) = Default::default();
        let mut check = Self {
            answer: ours.clone(),
            ours,
            judgement,
            field,
            picked,
            swapped,
            history,
            set_aside,
        };
        check.judge(&code);
        check
    }

    pub fn into_words(self) -> WordList {
        [words_of(&self.answer), self.set_aside].concat()
    }

    pub fn is_for(&self, solution: &Solution) -> bool {
        Arc::ptr_eq(&self.ours.alphabet, &solution.alphabet)
            && self.ours.recipe.convention == solution.recipe.convention
    }

    fn judge(&mut self, code: &Code) {
        self.answer = Arc::new(Solution::given(
            self.ours.alphabet.clone(),
            code,
            self.ours.recipe.convention,
        ));
        let is_complete = !self.ours.coded.is_empty() && self.missing().next().is_none();
        self.judgement = is_complete.then(|| Judgement::new(self.answer.clone(), &self.ours));
        self.picked = None;
        self.swapped = None;
    }

    fn change_to(&mut self, code: &Code) {
        let old = &self.answer.code;
        let changed = self
            .ours
            .alphabet
            .ids()
            .filter(|&id| old.word(id) != code.word(id));
        self.history.push(
            changed
                .map(|id| (id, old.word(id).cloned().unwrap_or_default()))
                .collect(),
        );
        self.judge(code);
    }

    fn undo(&mut self) -> Outcome {
        let mut code = self.answer.code.clone();
        for (id, word) in self
            .history
            .pop()
            .ok_or("There is nothing to undo.")?
            .into_iter()
        {
            code.set(id, word);
        }
        self.judge(&code);
        Ok(())
    }

    pub fn missing(&self) -> impl Iterator<Item = SymbolId> {
        self.answer
            .alphabet
            .used()
            .filter(|&id| self.answer.code.word(id).is_none())
    }

    pub fn is_prefix_code(&self) -> bool {
        self.judgement
            .as_ref()
            .is_some_and(|judgement| !matches!(judgement.verdict, Verdict::NotPrefixFree { .. }))
    }

    fn edit(&mut self, symbol: SymbolId) {
        let word = self
            .answer
            .code
            .word(symbol)
            .map_or(String::new(), Word::to_string);
        self.field = Field::holding(word).ok().map(|field| (symbol, field));
        self.picked = None;
    }

    /// Returns what is to be selected.
    pub fn edit_first_missing(&mut self) -> Option<Selection> {
        self.field = None;
        let symbol = self.missing().next()?;
        self.edit(symbol);
        Some(Selection::Symbol(symbol))
    }

    pub fn move_field_to(&mut self, symbol: SymbolId) {
        if self.field.is_some() {
            self.edit(symbol);
        }
    }

    fn type_into_word(&mut self, edit: Edit) -> Outcome {
        let Some((symbol, field)) = &mut self.field else {
            return Ok(());
        };
        if field.edit_digits(edit, Arity::BINARY)? {
            let mut code = self.answer.code.clone();
            code.set(*symbol, Word::from_bits(field.text()).unwrap_or_default());
            self.change_to(&code);
        }
        Ok(())
    }

    fn pick(&mut self, node: NodeId, charset: Charset) -> Outcome {
        let Some(first) = self.picked.take() else {
            self.picked = Some(node);
            return Ok(());
        };
        // Picking it again puts it back.
        if first == node {
            return Ok(());
        }
        let mut tree = self.answer.tree().clone();
        let namer = Namer {
            forest: self.answer.forest(),
            charset,
        };
        let swap = Swap::new(&tree, first, node)
            .ok_or("One of those holds the other, so they cannot be swapped.")?;
        let story = format!(
            "x is {} and y is {}. Swapping them changed the total by\n(weight x − weight y) × (depth y − depth x) = {}.",
            namer.tag(first),
            namer.tag(node),
            swap.arithmetic(namer)
        );
        let paths = [first, node].map(|node| tree.word(node).digits().collect::<Vec<_>>());
        tree.swap(first, node);
        self.change_to(&tree.code());
        self.swapped = Some((
            story,
            paths
                .iter()
                .filter_map(|path| follow(self.answer.tree(), path))
                .collect(),
        ));
        Ok(())
    }

    pub fn stage(&self) -> Stage<'_> {
        let longest = self.answer.figures.longest.max(self.ours.figures.longest);
        let mut stage = Stage {
            longest,
            ..Stage::finished(&self.answer)
        };
        match (self.picked, &self.swapped, &self.judgement) {
            (Some(picked), ..) => stage.mark([picked], Role::Taken),
            (_, Some((_, nodes)), _) => stage.mark(nodes.iter().copied(), Role::Taken),
            (.., Some(judgement)) => {
                let (in_question, set_against) = judgement.nodes();
                stage.mark(set_against, Role::Compared);
                stage.mark(
                    in_question,
                    if judgement.verdict.is_right() {
                        Role::Taken
                    } else {
                        Role::Wrong
                    },
                );
            }
            _ => {}
        }
        stage
    }
}

impl App {
    pub(super) fn input_to_check(&mut self, input: Input) -> Outcome {
        if let Input::Move(by) = input {
            self.move_selection(by);
        }
        let symbol = self.selected_symbol();
        let node = self.selected_node();
        let Screen::Check(check) = &mut self.screen else {
            return Ok(());
        };
        match input {
            Input::Edit(edit) => check.type_into_word(edit)?,
            Input::Move(_) => symbol
                .into_iter()
                .for_each(|symbol| check.move_field_to(symbol)),
            Input::Confirm if let Some((typed, _)) = check.field.take() => {
                let next = check
                    .missing()
                    .find(|&id| id > typed)
                    .or(check.missing().find(|&id| id != typed));
                if let Some(next) = next {
                    check.edit(next);
                }
                self.selection = next.map(Selection::Symbol);
                self.viewport.follow_selection();
            }
            Input::Confirm => {
                let symbol = symbol
                    .or(check.ours.coded.first().copied())
                    .ok_or("There are no symbols. Press i.")?;
                check.edit(symbol);
                self.select(Selection::Symbol(symbol));
            }
            Input::Close => (check.field, check.picked, self.selection) = (None, None, None),
            Input::Swap if !check.is_prefix_code() => {
                return Err(
                    "Swapping needs a whole prefix-free code. Type one, or press b for Build's."
                        .into(),
                );
            }
            Input::Swap => {
                check.pick(
                    node.ok_or("Select a symbol with ↑ and ↓, or a subtree with p, then press s.")?,
                    self.look.charset,
                )?;
                // The second node is looked for from the first.
                self.selection = self.selection.filter(|_| check.picked.is_some());
            }
            Input::Undo => check.undo()?,
            Input::CopyBuild => check.change_to(&self.subject.solution.code),
            _ => {}
        }
        Ok(())
    }
}
