//! Package-merge. A step lays a row of coins, makes a package, or opens an item that is bought.

mod moves;

use std::sync::Arc;

use self::moves::{CoinMove, Purchases};
use crate::huffman::methods::limiting::{ItemContents, Limiting, MOST_SYMBOLS_SHOWN, Priced};
use crate::huffman::{Forest, Solution, SymbolId, Weight};
use crate::layout::{Charset, Namer, Sentence, shorten, width};
use crate::walkthrough::method_pane::MethodPane;
use crate::walkthrough::pseudocode::Pseudocode;
use crate::walkthrough::stage::{Role, Stage};
use crate::walkthrough::walk::{Chapter, StepPosition, Stride, Walkthrough};
use crate::walkthrough::{CoinCell, CoinRow, CoinState, WordsShown};

const PSEUDO_CODE: &[&str] = &[
    "for each length, the longest first",
    "  lay out a coin for each symbol",
    "  add the row before, packed in pairs",
    "buy the last row's cheapest 2n − 2",
    "open them, and count the coins",
];
/// The symbols in a package are quoted up to this many cells.
const LONGEST_CONTENTS: usize = 12;

#[derive(Clone)]
pub struct Packaging {
    solution: Arc<Solution>,
    limiting: Arc<Limiting>,
    moves: Arc<[CoinMove]>,
    step: usize,
}

impl Packaging {
    pub fn new(solution: &Arc<Solution>, limiting: &Arc<Limiting>) -> Self {
        Self {
            solution: solution.clone(),
            limiting: limiting.clone(),
            moves: moves::of(limiting).into(),
            step: 0,
        }
    }

    fn purchases(&self) -> Purchases {
        Purchases::after(&self.moves[..=self.step], &self.limiting)
    }

    fn item(&self, row: usize, place: usize) -> &Priced {
        &self.limiting.rows[row][place]
    }

    fn namer(&self, charset: Charset) -> Namer<'_> {
        Namer::new(self.solution.forest(), charset)
    }

    /// Returns `a:1` for a coin, and `[ab]:3` for a package.
    fn name(&self, row: usize, place: usize, namer: Namer) -> String {
        let Priced {
            price,
            contents,
            symbols,
        } = self.item(row, place);
        let labels: Vec<_> = symbols
            .iter()
            .take(LONGEST_CONTENTS)
            .map(|&id| namer.symbol(id))
            .collect();
        let are_letters = labels.iter().all(|label| width(label) == 1);
        let held = labels.join(if are_letters { "" } else { "+" })
            + if symbols.len() > labels.len() {
                "…"
            } else {
                ""
            };
        match contents {
            ItemContents::Coin(_) => format!("{held}:{}", namer.amount(*price)),
            ItemContents::Package(_) => format!(
                "[{}]:{}",
                shorten(&held, LONGEST_CONTENTS),
                namer.amount(*price)
            ),
        }
    }

    fn role(&self, row: usize, place: usize) -> Option<Role> {
        let (own_role, own_row, own_place) = match self.moves[self.step] {
            CoinMove::Pack { row, place } => (Role::New, row, place),
            CoinMove::Open { row, place } => (Role::Selected, row, place),
            CoinMove::TooDeep | CoinMove::Idea | CoinMove::Lay(_) | CoinMove::Buy => return None,
        };
        match self.item(own_row, own_place).contents {
            _ if (row, place) == (own_row, own_place) => Some(own_role),
            ItemContents::Package(first) if row + 1 == own_row && place / 2 == first / 2 => {
                Some(Role::Compared)
            }
            ItemContents::Package(_) | ItemContents::Coin(_) => None,
        }
    }

    fn rows(&self, namer: Namer) -> Vec<CoinRow> {
        let Purchases { packed, bought, .. } = self.purchases();
        // Once the buying has reached a row, what it has not taken recedes.
        let cell = |row: usize, place: usize| {
            let is_package = matches!(self.item(row, place).contents, ItemContents::Package(_));
            let state = match packed.get(row) {
                None => CoinState::Unmade,
                Some(&packed) if is_package && place >= packed => CoinState::Unmade,
                Some(_) if place < bought[row] => CoinState::Bought,
                Some(_) if bought.last() > Some(&0) => CoinState::Passed,
                Some(_) => CoinState::Offered,
            };
            CoinCell {
                text: self.name(row, place, namer),
                state,
                role: self.role(row, place),
            }
        };
        let row = |(row, items): (usize, &Vec<Priced>)| CoinRow {
            length: self.limiting.limit - row,
            items: (0..items.len()).map(|place| cell(row, place)).collect(),
        };
        self.limiting.rows.iter().enumerate().map(row).collect()
    }

    fn tell_too_deep(&self) -> String {
        let Limiting {
            limit,
            unlimited,
            rows,
            ..
        } = &*self.limiting;
        let rest = if rows.is_empty() {
            format!("Its steps are shown for up to {MOST_SYMBOLS_SHOWN} symbols.")
        } else {
            "A code is a stack of coins, one for each bit. A bit costs its symbol's weight, so that is the coin's price.".into()
        };
        format!(
            "This tree is {} deep, past the limit of {limit}, so package-merge finds the lengths anew. {rest}",
            unlimited.longest
        )
    }

    fn tell_open(&self, row: usize, place: usize, namer: Namer) -> String {
        let name = self.name(row, place, namer);
        match self.item(row, place).contents {
            ItemContents::Coin(symbol) => format!(
                "The coin {name} is bought, so the code of {} gains a bit. Its length is now {}.",
                namer.symbol(symbol),
                self.purchases().lengths[symbol.index()]
            ),
            ItemContents::Package(first) => format!(
                "The package {name} is opened. That buys its two items, {} and {}, in the row before.",
                self.name(row - 1, first, namer),
                self.name(row - 1, first + 1, namer)
            ),
        }
    }
}

impl Walkthrough for Packaging {
    fn chapter(&self) -> Chapter {
        Chapter::Coins
    }

    fn step_count(&self) -> usize {
        self.moves.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        match (self.moves[step], self.moves.get(step + 1)) {
            (_, Some(CoinMove::Pack { .. })) => Stride::Operation,
            (CoinMove::Open { row, .. }, Some(&CoinMove::Open { row: next, .. }))
                if row == next =>
            {
                Stride::Operation
            }
            _ => Stride::Merge,
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let solution = &self.solution;
        let mut stage = Stage {
            forest: Forest::whole(&solution.alphabet, solution.construction.tree()),
            total: Some(self.limiting.unlimited.total),
            ..Stage::finished(solution)
        };
        if self.step > 0 {
            let lengths = self.purchases().lengths;
            let cost = |id: SymbolId| solution.alphabet.weight(id) * lengths[id.index()] as Weight;
            stage.total = Some(solution.alphabet.ids().map(cost).sum());
            stage.words = WordsShown::Lengths(lengths);
        }
        if let CoinMove::Pack { row, place } | CoinMove::Open { row, place } = self.moves[self.step]
            && let Some(role) = self.role(row, place)
        {
            let forest = stage.forest;
            stage.mark(
                self.item(row, place)
                    .symbols
                    .iter()
                    .filter_map(|&id| forest.leaf(id)),
                role,
            );
        }
        stage
    }

    fn method_pane(&self, charset: Charset) -> MethodPane<'_> {
        if self.step == 0 {
            MethodPane::Nothing
        } else {
            MethodPane::Coins(self.rows(self.namer(charset)))
        }
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence {
        let namer = self.namer(charset);
        let length = |row| self.limiting.limit - row;
        let symbols = self.solution.coded.len();
        let is_whole_row = stride == Stride::Merge && self.longest_stride_at(self.step) == stride;
        let told = match self.moves[self.step] {
            CoinMove::TooDeep => self.tell_too_deep(),
            CoinMove::Idea => format!(
                "The coin for bit 1 is worth 1/2, that for bit 2 is worth 1/4, and so on. Codes fill a tree exactly when their coins are worth n − 1 = {} in all. So the cheapest coins of that worth are the best code.",
                symbols - 1
            ),
            CoinMove::Lay(0) => format!(
                "Start with the coins for bit {}, the last that is allowed: one for each symbol, the cheapest first.",
                length(0)
            ),
            CoinMove::Lay(row) => format!(
                "The coins for bit {} are worth twice as much. So two items of the row before, packed together, can stand in for one of them.",
                length(row)
            ),
            CoinMove::Pack { row, .. } if is_whole_row => format!(
                "The row for bit {} has a coin for each symbol, and the row before packed in pairs, all in order of price. An odd item is left out.",
                length(row)
            ),
            CoinMove::Pack { row, place } => {
                let first = 2 * self.limiting.rows[row][..place]
                    .iter()
                    .filter(|item| matches!(item.contents, ItemContents::Package(_)))
                    .count();
                format!(
                    "{} and {} are the cheapest that are not packed yet. They make the package {}, which takes its place by price.",
                    self.name(row - 1, first, namer),
                    self.name(row - 1, first + 1, namer),
                    self.name(row, place, namer)
                )
            }
            CoinMove::Buy => format!(
                "Every item of the last row is worth 1/2, and {} is needed in all. So its cheapest 2n − 2 = {} are bought.",
                symbols - 1,
                2 * symbols - 2
            ),
            CoinMove::Open { row, .. } if is_whole_row => format!(
                "What is bought in the row for bit {} is opened. Each coin makes its symbol's code one bit longer, and each package buys two items of the row before.",
                length(row)
            ),
            CoinMove::Open { row, place } => self.tell_open(row, place, namer),
        };
        told.into()
    }

    fn status(&self) -> String {
        match self.moves[self.step] {
            CoinMove::TooDeep | CoinMove::Idea => "coins".into(),
            CoinMove::Lay(row) | CoinMove::Pack { row, .. } => {
                format!("row {} of {}", row + 1, self.limiting.limit)
            }
            CoinMove::Buy | CoinMove::Open { .. } => "buying".into(),
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        let line = match self.moves[self.step] {
            CoinMove::TooDeep | CoinMove::Idea => None,
            CoinMove::Lay(_) => Some(1),
            CoinMove::Pack { .. } => Some(2),
            CoinMove::Buy => Some(3),
            CoinMove::Open { .. } => Some(4),
        };
        Some(Pseudocode::new(PSEUDO_CODE, line))
    }
}
