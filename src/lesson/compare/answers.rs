//! Every right answer: each optimal list of lengths, and how Huffman's algorithm comes to it.

use std::sync::Arc;

use crate::huffman::optimal::optimal_lengths;
use crate::huffman::{Alphabet, Convention, FirstBit, Recipe, Solution, variance};
use crate::wording::options;

pub const MOST_LISTS: usize = 1000;
/// A thousand lists of this length are already 30 MB of text.
const MOST_SYMBOLS: usize = 10_000;

pub struct RightAnswer {
    /// The list is indexed by symbol.
    pub lengths: Vec<usize>,
    pub variance: f64,
    /// The first of our conventions that gives these lengths.
    pub convention: Option<Convention>,
}

pub struct RightAnswers {
    pub alphabet: Arc<Alphabet>,
    pub lists: Vec<RightAnswer>,
    /// This says whether there are more than [`MOST_LISTS`].
    pub has_more: bool,
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum NotSearched {
    #[error(
        "every optimal list of lengths is found for up to {MOST_SYMBOLS} symbols, and this source has {0}"
    )]
    TooManySymbols(usize),
    #[error("these are found for binary codes only")]
    NotBinary,
}

impl RightAnswers {
    pub fn of(alphabet: &Arc<Alphabet>) -> Result<Self, NotSearched> {
        if alphabet.len() > MOST_SYMBOLS {
            return Err(NotSearched::TooManySymbols(alphabet.len()));
        }
        let lengths_by = |convention| {
            let code = Solution::huffman(alphabet.clone(), convention).code;
            (
                Vec::from_iter(alphabet.ids().map(|id| code.length(id))),
                convention,
            )
        };
        let ours: Vec<_> = Convention::all()
            .filter(|it| it.first_bit == FirstBit::Zero)
            .map(lengths_by)
            .collect();
        let answer = |lengths: Vec<usize>| RightAnswer {
            variance: variance(alphabet, |id| lengths[id.index()]),
            convention: ours
                .iter()
                .find(|(built, _)| *built == lengths)
                .map(|&(_, convention)| convention),
            lengths,
        };
        let mut lists = optimal_lengths(alphabet, MOST_LISTS + 1);
        let has_more = lists.len() > MOST_LISTS;
        lists.truncate(MOST_LISTS);
        Ok(Self {
            alphabet: alphabet.clone(),
            lists: lists.into_iter().map(answer).collect(),
            has_more,
        })
    }

    pub fn tell(&self) -> String {
        match (self.lists.len(), self.has_more) {
            (1, _) => {
                "One list of code lengths gives the least total, so every right answer has these lengths."
                    .into()
            }
            (count, has_more) => format!(
                "{}{count} lists of code lengths give the least total{}. Huffman's algorithm can build each, since they differ only in how ties are broken.",
                if has_more { "More than " } else { "" },
                if has_more {
                    "; these are the first"
                } else {
                    ""
                },
            ),
        }
    }
}

impl RightAnswer {
    /// Every optimal list can be built: its two lightest symbols are deepest, and may be merged.
    pub fn built_by(&self) -> String {
        match self
            .convention
            .map(|convention| options::of_recipe(Recipe::plain(convention)).join(" "))
        {
            None => "other ties".into(),
            Some(options) if options.is_empty() => "the defaults".into(),
            Some(options) => options,
        }
    }
}
