//! Which words a code leaves free.

use num_bigint::BigUint;

use super::{Judgement, Verdict};
use crate::huffman::free::FreeBranches;
use crate::huffman::{MAX_WORD_LENGTH, Solution, Symbol};
use crate::layout::{brief_word, list_of, shorten};
use crate::wording::totals::digit_name;

const MOST_LISTED: usize = 12;
/// A tree with more leaves is too large to draw in a verdict.
const MOST_DRAWN: usize = 40;

impl Judgement {
    /// Returns `None` for a code that is not prefix-free.
    pub fn free(&self) -> Option<FreeBranches> {
        let has_clash = matches!(self.verdict, Verdict::NotPrefixFree { .. });
        (!has_clash).then(|| FreeBranches::of(self.answer.tree(), self.answer.recipe.arity))
    }

    /// Returns how many more words fit within `--max-length`, if that is given.
    pub fn room(&self) -> Option<BigUint> {
        let limit = self
            .recipe
            .max_length
            .filter(|limit| limit.get() as usize <= MAX_WORD_LENGTH)?;
        Some(self.free()?.room(limit.get()))
    }

    pub fn tell_free(&self) -> Option<String> {
        let free = self.free().filter(|free| !free.words.is_empty())?;
        let words = list_of(free.words.iter().map(brief_word), MOST_LISTED);
        let room = self
            .room()
            .zip(self.recipe.max_length)
            .map(|(room, limit)| {
                let (room, digit) = (
                    shorten(&room.to_string(), 60),
                    digit_name(self.recipe.arity),
                );
                format!(" Within {limit} {digit}s there is room for {room} more.")
            });
        Some(format!(
            "These branches are free for further code words: {words}.{}",
            room.unwrap_or_default()
        ))
    }

    /// Returns the code with a leaf called "free" on each unused branch, if it has any.
    pub fn with_free_leaves(&self) -> Option<Solution> {
        let words = self.free()?.words;
        if words.is_empty() || words.len() + self.answer.coded.len() > MOST_DRAWN {
            return None;
        }
        let alphabet = self
            .answer
            .alphabet
            .with_unused(words.iter().map(|_| Symbol::from("free")));
        let mut code = self.answer.code.clone();
        code.extend(words);
        Some(Solution::given_under(
            alphabet.into(),
            &code,
            self.answer.recipe,
        ))
    }
}
