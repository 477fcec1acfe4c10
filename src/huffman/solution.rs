//! A code together with the record of how it came about. Every screen, command and export reads
//! this.

use std::sync::Arc;

use super::cut::BlockSize;
use super::methods::limiting::Limiting;
use super::methods::{Dealing, Splitting};
use super::recipe::Arity;
use super::{
    Alphabet, Build, Code, Convention, Figures, Forest, Method, Piece, Recipe, Refusal, Symbol,
    SymbolId, Tree, Word,
};

/// How the first tree is made.
#[derive(Debug)]
pub enum Construction {
    Merging(Arc<Build>),
    Splitting(Arc<Splitting>),
    Shannon(Arc<Dealing>),
    Fixed(Arc<Dealing>),
    /// An adaptive code has ended with this tree.
    Adapted(Tree),
    Given(Tree),
}

impl Construction {
    pub fn tree(&self) -> &Tree {
        match self {
            Self::Merging(build) => &build.tree,
            Self::Splitting(splitting) => &splitting.tree,
            Self::Shannon(dealing) | Self::Fixed(dealing) => &dealing.tree,
            Self::Adapted(tree) | Self::Given(tree) => tree,
        }
    }
}

#[derive(Debug)]
pub struct Solution {
    pub alphabet: Arc<Alphabet>,
    pub recipe: Recipe,
    pub construction: Construction,
    pub limiting: Option<Arc<Limiting>>,
    /// A second tree, dealt from lengths: those of the first tree, or those of package-merge.
    pub canonical: Option<Arc<Dealing>>,
    pub code: Code,
    pub figures: Figures,
    /// The symbols that have a word, in input order.
    pub coded: Vec<SymbolId>,
}

impl Solution {
    /// An adaptive method is refused. [`Coding::new`](super::Coding::new) takes every method.
    pub fn new(alphabet: Arc<Alphabet>, recipe: Recipe) -> Result<Self, Refusal> {
        recipe.suits(&alphabet)?;
        let convention = recipe.convention;
        let construction = match recipe.method {
            Method::Huffman => Construction::Merging(Arc::new(Build::run(&alphabet, recipe))),
            Method::ShannonFano => {
                Construction::Splitting(Arc::new(Splitting::run(&alphabet, convention.first_bit)))
            }
            Method::Fgk | Method::Vitter => return Err(Refusal::NoOneCode(recipe.method)),
            Method::Shannon => Construction::Shannon(Arc::new(Dealing::shannon(&alphabet))),
            Method::Fixed => Construction::Fixed(Arc::new(Dealing::fixed(
                &alphabet,
                convention.order.by_age(&alphabet),
            ))),
        };
        let mut solution = Self::from_construction(alphabet, recipe, construction);
        match recipe.max_length.map(|limit| limit.get() as usize) {
            Some(limit) if solution.figures.longest > limit => solution.shorten_to(limit),
            _ if recipe.canonical => solution.adopt(Dealing::canonical(&solution.alphabet, |id| {
                solution.code.length(id)
            })),
            _ => {}
        }
        Ok(solution)
    }

    /// Builds the plain Huffman code, which no alphabet refuses.
    pub fn huffman(alphabet: Arc<Alphabet>, convention: Convention) -> Self {
        let recipe = Recipe::plain(convention);
        let build = Build::run(&alphabet, recipe);
        Self::from_construction(alphabet, recipe, Construction::Merging(Arc::new(build)))
    }

    /// Takes somebody else's code, in as few digits as its words need.
    pub fn given(alphabet: Arc<Alphabet>, code: &Code, convention: Convention) -> Self {
        Self::given_under(alphabet, code, Recipe::plain(convention))
    }

    /// Takes somebody else's code, in no fewer digits than the recipe's. If that is canonical, the
    /// code must be so already, and is shown being dealt.
    pub fn given_under(alphabet: Arc<Alphabet>, code: &Code, mut recipe: Recipe) -> Self {
        recipe.arity = Arity::new(code.digits_needed().max(recipe.arity.get())).unwrap_or_default();
        let tree = Tree::from_code(&alphabet, code);
        let mut solution = Self::from_construction(alphabet, recipe, Construction::Given(tree));
        if recipe.canonical {
            solution.adopt(Dealing::canonical(&solution.alphabet, |id| code.length(id)));
        }
        solution
    }

    pub(super) fn adapted(alphabet: Arc<Alphabet>, recipe: Recipe, tree: Tree) -> Self {
        Self::from_construction(alphabet, recipe, Construction::Adapted(tree))
    }

    fn from_construction(
        alphabet: Arc<Alphabet>,
        recipe: Recipe,
        construction: Construction,
    ) -> Self {
        let code = construction.tree().code();
        let figures = Figures::of(&alphabet, &code, recipe.arity);
        let coded = code.words().map(|(symbol, _)| symbol).collect();
        Self {
            alphabet,
            recipe,
            construction,
            limiting: None,
            canonical: None,
            code,
            figures,
            coded,
        }
    }

    fn shorten_to(&mut self, limit: usize) {
        let limiting = Limiting::run(&self.alphabet, limit, self.figures.clone());
        self.adopt(Dealing::canonical(&self.alphabet, |id| {
            limiting.lengths[id.index()].into()
        }));
        self.limiting = Some(Arc::new(limiting));
    }

    fn adopt(&mut self, canonical: Dealing) {
        self.code = canonical.tree.code();
        self.figures = Figures::of(&self.alphabet, &self.code, self.recipe.arity);
        self.canonical = Some(Arc::new(canonical));
    }

    /// Returns the tree of the final code.
    pub fn tree(&self) -> &Tree {
        self.canonical
            .as_ref()
            .map_or(self.construction.tree(), |canonical| &canonical.tree)
    }

    /// Returns the depth of the deepest tree on the way to the code.
    pub fn deepest(&self) -> usize {
        self.limiting
            .as_ref()
            .map_or(&self.figures, |limiting| &limiting.unlimited)
            .longest
    }

    /// Returns the digits for each single symbol, where `figures.average` is for each block.
    pub fn per_symbol(&self) -> f64 {
        let alphabet = &self.alphabet;
        let Some(cut) = alphabet.cut().filter(|cut| cut.block > BlockSize::ONE) else {
            return self.figures.average / alphabet.block.get() as f64;
        };
        // The last block of a text may be short.
        let singles =
            |id| alphabet.weight(id) as f64 * cut.unit.count(alphabet.symbol(id).bytes()) as f64;
        self.figures.total as f64 / alphabet.used().map(singles).sum::<f64>().max(1.0)
    }

    /// Returns the word for a piece of a message, or else the symbol that has none.
    pub fn word_of(&self, piece: Piece) -> Result<&Word, Symbol> {
        let id = piece.symbol?;
        self.code
            .word(id)
            .ok_or_else(|| self.alphabet.symbol(id).clone())
    }

    pub fn forest(&self) -> Forest<'_> {
        Forest::whole(&self.alphabet, self.tree())
    }

    pub fn build(&self) -> Option<&Arc<Build>> {
        match &self.construction {
            Construction::Merging(build) => Some(build),
            Construction::Splitting(_)
            | Construction::Shannon(_)
            | Construction::Fixed(_)
            | Construction::Adapted(_)
            | Construction::Given(_) => None,
        }
    }

    /// Returns how many merges, or Shannon–Fano cuts, there are in all.
    pub fn merge_count(&self) -> usize {
        match &self.construction {
            Construction::Merging(build) => build.merges(),
            Construction::Splitting(splitting) => splitting.cuts.len(),
            Construction::Shannon(_)
            | Construction::Fixed(_)
            | Construction::Adapted(_)
            | Construction::Given(_) => 0,
        }
    }

    /// Says whether the words have the lengths that Huffman's algorithm gave them.
    pub fn is_huffman(&self) -> bool {
        self.build().is_some() && self.limiting.is_none()
    }

    pub fn is_given(&self) -> bool {
        matches!(self.construction, Construction::Given(_))
    }

    /// Returns two symbols of which the first's word begins the second's. Only a given code is
    /// searched, since one that was built is prefix-free.
    pub fn clash(&self) -> Option<(SymbolId, SymbolId)> {
        self.is_given().then(|| self.code.clash()).flatten()
    }
}
