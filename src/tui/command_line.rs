//! The command line that opens the explorer again as it is now.

use itertools::Itertools;

use super::coded_source::CodedSource;
use crate::huffman::quotes::quote;
use crate::huffman::{Recipe, Solution, Unit};
use crate::input::reader::write_weights;
use crate::input::{Framing, LetterFolding};
use crate::layout::Charset;
use crate::walkthrough::Walkthrough;
use crate::wording::options;

/// A longer source or code would not fit in a note, and is left for the user to name.
const LONGEST_SPELLED: usize = 120;

/// `merges` is how many have been made on the screen, if it shows a construction.
pub fn command_line(coded: &CodedSource, merges: Option<usize>) -> String {
    let solution = coded.solution();
    let recipe = if solution.is_given() {
        Recipe::plain(solution.recipe.convention)
    } else {
        solution.recipe
    };
    let mut words = vec!["huffscope".into(), source(coded)];
    words.extend(of_framing(coded.framing));
    words.extend(solution.is_given().then(|| code(solution)));
    words.extend(options::of_recipe(recipe));
    words.extend(merges.map(|merges| format!("--merge {merges}")));
    words.join(" ")
}

/// Returns how many merges are complete at the walkthrough's step, unless it is before them all.
pub fn merges_made(walk: &dyn Walkthrough, solution: &Solution) -> Option<usize> {
    let here = walk.position().step;
    let is_made = |&merges: &usize| {
        walk.step_after_merges(merges)
            .is_some_and(|step| step <= here)
    };
    let most = solution.merge_count().max(here);
    (0..=most)
        .take_while(is_made)
        .last()
        .filter(|_| here != walk.opening_step())
}

/// Returns the option with its value, if that can be copied from the screen.
fn spelled(option: &str, value: &str) -> Option<String> {
    let is_plain = value.len() <= LONGEST_SPELLED && Charset::Terminal.safe(value) == value;
    is_plain.then(|| format!("{option} {}", shell_words::quote(value)))
}

fn source(CodedSource { source, .. }: &CodedSource) -> String {
    if !source.is_text() {
        let is_short = source.unframed.len() <= LONGEST_SPELLED;
        let list = is_short.then(|| spelled("-w", &write_weights(&source.unframed)));
        return list.flatten().unwrap_or("-t TABLE".into());
    }
    let text = source.unfolded.as_deref().or(source.unframed.text.whole());
    let text = text.and_then(|text| spelled("--text", str::from_utf8(text).ok()?));
    text.unwrap_or("-f FILE".into())
}

fn code(solution: &Solution) -> String {
    let item =
        |(symbol, word)| format!("{}={word}", quote(&solution.alphabet.symbol(symbol).name()));
    let list = solution
        .code
        .words()
        .take(LONGEST_SPELLED)
        .map(item)
        .join(",");
    spelled("--code", &list).unwrap_or("--code-file CODE".into())
}

fn of_framing(
    Framing {
        cut,
        has_end,
        has_all_bytes,
        folding,
    }: Framing,
) -> impl Iterator<Item = String> {
    let options = [
        (cut.unit != Unit::default(), format!("--unit {}", cut.unit)),
        (cut.block.get() > 1, format!("--block {}", cut.block.get())),
        (has_end, "--eof".into()),
        (has_all_bytes, "--all-bytes".into()),
        (folding != LetterFolding::None, format!("--{folding}")),
    ];
    options
        .into_iter()
        .filter_map(|(is_set, option)| is_set.then_some(option))
}
