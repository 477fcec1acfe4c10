//! One or two sentences for every step, with the numbers that are on screen.

mod dealing;
mod events;
mod merging;

use super::totals::{cost, digit_name, rounded, saving};
use crate::huffman::{Construction, Cursor, Solution, Step, SymbolId};
use crate::layout::{Charset, Namer, count_of, shorten};

pub struct Narrator<'a> {
    cursor: &'a Cursor,
    solution: &'a Solution,
    namer: Namer<'a>,
}

impl<'a> Narrator<'a> {
    pub fn new(cursor: &'a Cursor, charset: Charset) -> Self {
        Self {
            cursor,
            solution: cursor.solution(),
            namer: Namer {
                forest: cursor.forest(),
                charset,
            },
        }
    }

    pub fn tell(&self) -> String {
        if let Some(event) = self.cursor.event() {
            return self.event(event);
        }
        match (self.cursor.step(), &self.solution.construction) {
            _ if self.solution.coded.is_empty() => "There are no symbols, so there is nothing to code: 0 bits.".into(),
            (Step::Merging(operation), Construction::Merging(build)) => self.operation(build, operation),
            (Step::Split(node), _) => self.split(node),
            (Step::Deal(nth), Construction::Dealing(dealing)) => self.deal(dealing, nth),
            (Step::Read(symbol), _) => self.read(symbol),
            (Step::Package(row), _) => self.package(row),
            (Step::KeepLengths, _) => self.keep_lengths(),
            (Step::Canonical(nth), _) => self.canonical(nth),
            (Step::Done, _) => self.summary(),
            (_, Construction::Merging(build)) => self.start_merging(build),
            (_, Construction::Splitting(_)) => {
                "Shannon–Fano works from the top down. All the symbols start in one group, heaviest first.".into()
            }
            (_, Construction::Dealing(dealing)) => self.start_dealing(dealing),
            (_, Construction::Given(_)) => {
                "This code was given, not built. Each of its words is a path from the root to a leaf.".into()
            }
        }
    }

    fn digit(&self) -> &'static str {
        digit_name(self.solution.recipe.arity)
    }

    fn word(&self, symbol: SymbolId) -> String {
        shorten(self.namer.forest.digits_so_far(symbol).as_str(), 32)
    }

    fn read(&self, symbol: SymbolId) -> String {
        let weight = self.solution.alphabet.weight(symbol);
        let length = self.solution.code.length(symbol);
        format!(
            "The path from the root down to {} reads {}, so that is its code. It costs {} × {length} = {}.",
            self.namer
                .forest
                .leaf(symbol)
                .map_or_else(String::new, |leaf| self.namer.tag(leaf)),
            self.word(symbol),
            self.namer.amount(weight),
            cost(self.solution, weight * length as u128),
        )
    }

    fn summary(&self) -> String {
        let solution = self.solution;
        let figures = &self.solution.figures;
        let afterword = match (&solution.limiting, &solution.canonical) {
            (Some(limiting), _) => {
                format!(
                    " The limit costs {}.",
                    cost(solution, figures.total - limiting.unlimited.total)
                )
            }
            (None, Some(_)) => {
                " The lengths alone rebuilt it, so they are all that a file must store.".into()
            }
            (None, None) => String::new(),
        };
        // Where the weights add up to 1, the total is the average.
        let in_all = if solution.alphabet.show(solution.alphabet.sum()) == "1" {
            String::new()
        } else {
            format!("{} in all, ", cost(solution, figures.total))
        };
        format!(
            "Done: {in_all}{} per symbol, against an entropy of {}. A fixed-length code takes {}, so this one {}.{afterword}",
            count_of(rounded(figures.average, 3), self.digit()),
            rounded(figures.entropy, 3),
            self.namer.amount(figures.fixed),
            saving(solution),
        )
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::{recipes, seeded, solve, weights};
    use crate::huffman::{Recipe, Stride};

    fn story(weights: &[u64], recipe: Recipe, stride: Stride) -> Vec<String> {
        let mut cursor = Cursor::at_start(solve(weights, recipe));
        let mut story = vec![Narrator::new(&cursor, Charset::Terminal).tell()];
        while !cursor.is_at_end() {
            cursor.forward(stride);
            story.push(Narrator::new(&cursor, Charset::Terminal).tell());
        }
        story
    }

    #[test]
    fn a_tie_is_told_with_its_rival_and_its_rule() {
        let ties: Vec<_> = story(&[2, 3, 5, 20], Recipe::default(), Stride::Operation)
            .into_iter()
            .filter(|step| step.contains("tie"))
            .collect();
        assert!(
            matches!(&ties[..], [tie] if tie.contains("c:5") && tie.contains("ab:5") && tie.contains("older")),
            "{ties:?}"
        );
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_step_fits_the_small_screen_and_can_be_spelled_in_ascii(weights in weights(9), recipe in recipes()) {
            for step in story(&weights, recipe, Stride::Comparison) {
                prop_assert!(textwrap::wrap(&step, 76).len() <= 3 && !Charset::Ascii.spell(&step).contains("U+"), "{step}");
            }
        }
    }
}
