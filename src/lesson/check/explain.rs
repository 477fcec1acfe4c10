//! A judgement in words, and the nodes that those words are about.

use super::diagnosis::WrongMerge;
use super::{Cause, Difference, Judgement, Verdict, relation};
use crate::huffman::{Convention, NodeId, Recipe, SymbolId};
use crate::layout::{Charset, Namer, count_of, list_of, shorten};
use crate::wording::options;
use crate::wording::totals::cost;

/// What a reason points at in the tree.
pub struct Pointing {
    pub in_question: Vec<NodeId>,
    pub set_against: Vec<NodeId>,
}

impl Judgement {
    pub fn headline(&self) -> String {
        let total = self.answer.figures.total;
        let theirs = cost(&self.answer, total);
        let best = cost(&self.answer, self.best);
        match self.verdict {
            Verdict::Identical => format!("Right: identical to ours, {theirs}."),
            Verdict::Optimal(_) => format!("Right: different from ours, but optimal, {theirs}."),
            Verdict::Suboptimal(_) => format!(
                "Not optimal: {} worse. It takes {theirs}; the best takes {best}.",
                cost(&self.answer, total - self.best)
            ),
            Verdict::TooLong(_) => "Wrong: a code word is longer than the limit.".into(),
            Verdict::NotPrefixFree { .. } => "Wrong: not prefix-free.".into(),
        }
    }

    pub fn reason(&self, charset: Charset) -> String {
        let namer = Namer::new(self.answer.forest(), charset);
        let tags = |nodes: &[NodeId]| list_of(nodes.iter().map(|&node| namer.tag(node)), 3);
        let wrong_merge = |merge: &WrongMerge| {
            format!(
                "its merge {} joins {}, when the two lightest are {}.",
                merge.number,
                tags(&merge.joined),
                tags(&merge.lightest)
            )
        };
        match &self.verdict {
            Verdict::Identical => {
                "Every code is the one that Huffman's algorithm gives under the current convention."
                    .into()
            }
            Verdict::Optimal(Difference::Convention(conventions)) => {
                conventions_in_words(conventions)
            }
            Verdict::Optimal(Difference::Unused(leaf)) => {
                format!(
                    "It has a code for {}, which ours leaves out. Here that costs nothing.",
                    namer.tag(*leaf)
                )
            }
            Verdict::Optimal(Difference::Mirrored(nodes)) => format!(
                "It is our tree with 0 and 1 swapped at {}: {}. Which branch is 0 changes no \
                 length.",
                count_of(nodes.len(), "node"),
                tags(nodes)
            ),
            Verdict::Optimal(Difference::Tie(node)) => format!(
                "It is a run of Huffman's algorithm with a tie broken otherwise: it joins {}, \
                 which ours does not.",
                tags(&namer.forest.children(*node).collect::<Vec<_>>())
            ),
            Verdict::Optimal(Difference::NotHuffman(merge)) => {
                format!(
                    "Its lengths are as good as ours, yet no run of Huffman's algorithm builds \
                     it: {}",
                    wrong_merge(merge)
                )
            }
            Verdict::Suboptimal(Cause::OneChild(node)) => format!(
                "The node above {} has only one child in use, so its bit tells nothing. Taking \
                 it out saves {}.",
                tags(
                    &namer
                        .forest
                        .children(*node)
                        .filter(|&child| namer.forest.tree[child].weight > 0)
                        .collect::<Vec<_>>()
                ),
                cost(&self.answer, namer.forest.tree[*node].weight)
            ),
            Verdict::Suboptimal(Cause::HeavyBelowLight(swap)) => format!(
                "{} is heavier than {} but has the longer code. Swapping them changes the total \
                 by {}.",
                namer.tag(swap.x),
                namer.tag(swap.y),
                swap.arithmetic(namer)
            ),
            Verdict::Optimal(Difference::Words) => {
                "Its codes differ from ours, but they cost the same.".into()
            }
            Verdict::Suboptimal(Cause::Length(leaf, length)) => format!(
                "It gives {} a code of length {}, where ours has {length}.",
                namer.tag(*leaf),
                namer.forest.tree.depth(*leaf)
            ),
            Verdict::TooLong(symbol) => format!(
                "The code of {} has length {}.",
                namer.symbol(*symbol),
                self.answer.code.length(*symbol)
            ),
            Verdict::Suboptimal(Cause::Merge(merge)) => {
                format!("It was not built greedily: {}", wrong_merge(merge))
            }
            Verdict::NotPrefixFree {
                prefix,
                longer,
                ambiguity,
            } => {
                let word = |symbol| {
                    format!(
                        "{} = {}",
                        namer.symbol(symbol),
                        self.answer
                            .code
                            .word(symbol)
                            .map_or("".into(), |word| shorten(word.as_str(), 24))
                    )
                };
                let reading = |symbols: &[SymbolId]| {
                    symbols
                        .iter()
                        .map(|&symbol| namer.symbol(symbol))
                        .collect::<Vec<_>>()
                        .join(" ")
                };
                let consequence = match ambiguity {
                    Some(ambiguity) => {
                        format!(
                            "The bits {} read both as \"{}\" and as \"{}\".",
                            ambiguity.bits,
                            reading(&ambiguity.readings[0]),
                            reading(&ambiguity.readings[1])
                        )
                    }
                    None => {
                        "A decoder could not stop at the first code that fits, and would have to \
                         look ahead. With that, it is uniquely decodable."
                            .into()
                    }
                };
                let relation = relation(&self.answer.code, *prefix, *longer);
                format!(
                    "{} is {relation} {}. {consequence}",
                    word(*prefix),
                    word(*longer)
                )
            }
        }
    }

    /// Returns the nodes that the reason is about.
    pub fn nodes(&self) -> Pointing {
        let tree = self.answer.tree();
        let leaf = |&symbol: &SymbolId| tree.leaf(symbol).into_iter().collect();
        let (in_question, set_against) = match &self.verdict {
            Verdict::Identical
            | Verdict::Optimal(Difference::Convention(_) | Difference::Words) => (vec![], vec![]),
            Verdict::TooLong(symbol) => (leaf(symbol), vec![]),
            Verdict::Optimal(Difference::Unused(leaf)) => (vec![], vec![*leaf]),
            Verdict::Optimal(Difference::Mirrored(nodes)) => (vec![], nodes.clone()),
            Verdict::Optimal(Difference::Tie(node)) => (vec![], tree.children(*node).collect()),
            Verdict::Optimal(Difference::NotHuffman(merge))
            | Verdict::Suboptimal(Cause::Merge(merge)) => {
                (merge.joined.into(), merge.lightest.into())
            }
            Verdict::Suboptimal(Cause::OneChild(node) | Cause::Length(node, _)) => {
                (vec![*node], vec![])
            }
            Verdict::Suboptimal(Cause::HeavyBelowLight(swap)) => (vec![swap.x], vec![swap.y]),
            Verdict::NotPrefixFree { prefix, longer, .. } => (leaf(prefix), leaf(longer)),
        };
        Pointing {
            in_question,
            set_against,
        }
    }
}

/// Returns the one that needs the fewest options, and how many more there are.
fn conventions_in_words(conventions: &[Convention]) -> String {
    let distance = |convention: &&Convention| options::of_recipe(Recipe::plain(**convention)).len();
    let nearest = conventions
        .iter()
        .min_by_key(distance)
        .copied()
        .unwrap_or_default();
    let named = Some(options::of_recipe(Recipe::plain(nearest)).join(" "))
        .filter(|options| !options.is_empty())
        .unwrap_or("the default convention".into());
    match conventions.len() - 1 {
        0 => format!("Huffman's algorithm gives exactly this code with {named}."),
        more => format!(
            "Huffman's algorithm gives exactly this code with {named}, and with {} of --ties, --order and --first-bit.",
            count_of(more, "other setting")
        ),
    }
}
