//! The methods that do not merge: Shannon–Fano, Shannon, fixed-length, package-merge and canonical.

use super::Narrator;
use crate::huffman::methods::package_merge::Item;
use crate::huffman::methods::{Dealing, Rule};
use crate::huffman::{NodeId, ideal_length};
use crate::layout::{count_of, list_of, shorten};
use crate::lesson::totals::rounded;

impl Narrator<'_> {
    pub(super) fn split(&self, node: NodeId) -> String {
        let tree = self.namer.forest.tree;
        let weights: Vec<_> = tree.children(node).map(|half| tree[half].weight).collect();
        format!(
            "The group {} is cut into {}. The halves differ by {}, and no other cut brings them closer.",
            self.namer.tag(node),
            list_of(tree.children(node).map(|half| self.namer.tag(half)), 2),
            self.namer.amount(weights[0].abs_diff(weights[1])),
        )
    }

    pub(super) fn start_dealing(&self, dealing: &Dealing) -> String {
        match dealing.rule {
            Rule::Shannon => "Shannon's code settles each length first: a symbol of probability p gets ⌈−log₂ p⌉ bits. The heaviest goes first.".into(),
            Rule::Fixed | Rule::Canonical => format!(
                "A fixed-length code ignores the weights. To tell {} apart, every word has {}.",
                count_of(dealing.order.len(), "symbol"),
                count_of(self.solution.figures.fixed_length, "bit"),
            ),
        }
    }

    pub(super) fn deal(&self, dealing: &Dealing, nth: usize) -> String {
        let symbol = dealing.order[nth];
        let alphabet = &self.solution.alphabet;
        let name = self.namer.symbol(symbol);
        let word = self.word(symbol);
        match dealing.rule {
            Rule::Fixed | Rule::Canonical => {
                return format!("{name} is symbol number {nth}, which in binary is {word}.");
            }
            Rule::Shannon => {}
        }
        let share = alphabet.share(alphabet.weight(symbol));
        format!(
            "{name} has p = {}, and −log₂ p = {} rounds up to {}. The probability before it is 0.{word}… in binary, so its word is {word}.",
            rounded(share, 4),
            rounded(ideal_length(share), 2),
            count_of(self.namer.forest.digits_so_far(symbol).len(), "bit"),
        )
    }

    pub(super) fn package(&self, row: usize) -> String {
        let Some(limiting) = &self.solution.limiting else {
            return String::new();
        };
        let limit = limiting.rows.len();
        let items = &limiting.rows[row];
        if row == 0 {
            return format!(
                "This tree is {} deep, past the limit of {limit}, so package-merge finds the lengths anew. \
                 At length {limit} every symbol has a coin, priced at its weight.",
                limiting.unlimited.longest,
            );
        }
        let packages = items
            .cheapest
            .iter()
            .filter(|(_, item)| *item == Item::Package)
            .map(|&(price, _)| self.namer.amount(price));
        format!(
            "Length {}: the items of the last row are paired into {}, priced from {}. They are sorted in among a new coin for each symbol.",
            limit - row,
            count_of(limiting.rows[row - 1].len / 2, "package"),
            packages.take(1).collect::<String>(),
        )
    }

    pub(super) fn keep_lengths(&self) -> String {
        let order = self
            .solution
            .canonical
            .iter()
            .flat_map(|canonical| &canonical.order);
        let lengths: Vec<_> = order
            .take(12)
            .map(|&symbol| {
                format!(
                    "{} {}",
                    self.namer.symbol(symbol),
                    self.solution.code.length(symbol)
                )
            })
            .collect();
        let opening = match self.solution.limiting {
            Some(_) => format!(
                "The cheapest 2n − 2 = {} items are bought, and a symbol's length is the number of its coins in them.",
                2 * self.solution.coded.len() - 2
            ),
            None => "The tree is thrown away, and only the lengths are kept.".into(),
        };
        format!(
            "{opening} Sorted by length, then by symbol: {}.",
            shorten(&lengths.join(", "), 56)
        )
    }

    pub(super) fn canonical(&self, nth: usize) -> String {
        let Some(canonical) = &self.solution.canonical else {
            return String::new();
        };
        let symbol = canonical.order[nth];
        let name = self.namer.symbol(symbol);
        let word = self.word(symbol);
        let length = self.solution.code.length(symbol);
        let Some(before) = nth.checked_sub(1).map(|before| canonical.order[before]) else {
            return format!(
                "{name} comes first, with length {length}, so its word is all zeros: {word}."
            );
        };
        let last = self.word(before);
        let last_length = self.solution.code.length(before);
        match length - last_length {
            0 => format!("{name} has length {length} too, so just count up: {last} + 1 = {word}."),
            shift => format!(
                "{name} has length {length}. Count up, {last} + 1 = {}, and shift in {}: {word}.",
                shorten(word.get(..last_length).unwrap_or(&word), 32),
                count_of(shift, "zero")
            ),
        }
    }
}
