//! Whether Huffman's algorithm could have built a tree: for these weights, or for any.

use super::{Judgement, Verdict};

impl Judgement {
    /// Says whether some weights would give this tree. No branch is unused, but for the dummies of
    /// a first merge.
    pub fn is_full(&self) -> bool {
        let tree = self.answer.tree();
        let longest = self.answer.figures.longest;
        if matches!(self.verdict, Verdict::NotPrefixFree { .. }) {
            return false;
        }
        let branches = |node| tree.children(node).count();
        let mut short = tree.walk().filter(|&(node, _)| {
            tree.is_inner(node) && branches(node) < self.answer.recipe.arity.get()
        });
        match (short.next(), short.next()) {
            (None, _) => true,
            // The root of a lone symbol has one branch.
            (Some((node, depth)), None) => {
                depth + 1 == longest && (branches(node) > 1 || depth == 0)
            }
            (Some(_), Some(_)) => false,
        }
    }

    /// Says whether some run of the algorithm builds this tree, with the digits either way. That is
    /// so if the families of siblings can be lined up with no weight out of order (Gallager).
    pub fn huffman_builds(&self) -> bool {
        let tree = self.answer.tree();
        if !self.is_full()
            || self
                .answer
                .coded
                .iter()
                .any(|&id| self.answer.alphabet.weight(id) == 0)
        {
            return false;
        }
        let family = |(parent, _)| {
            let mut weights: Vec<_> = tree
                .children(parent)
                .map(|child| tree[child].weight)
                .collect();
            weights.resize(self.answer.recipe.arity.get(), 0);
            weights.sort_unstable();
            weights
        };
        let mut families: Vec<_> = tree
            .walk()
            .filter(|&(node, _)| tree.is_inner(node))
            .map(family)
            .collect();
        families.sort_unstable();
        families.iter().flatten().is_sorted()
    }

    /// Says whether the tree is full, for a code that came without weights.
    pub fn tell_whether_full(&self) -> &'static str {
        match self.verdict {
            Verdict::NotPrefixFree { .. } => "No weights would make it Huffman's code.",
            _ if self.is_full() => {
                "Some weights would make it Huffman's code, because no branch of its tree is unused."
            }
            _ => "No weights would make it Huffman's code, because a branch of its tree is unused.",
        }
    }
}
