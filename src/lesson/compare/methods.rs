//! The methods and the queues side by side, on one alphabet.

use std::sync::Arc;

use strum::VariantArray;

use crate::formats::storage::StoredSize;
use crate::huffman::adaptive::AdaptiveCode;
use crate::huffman::{
    Alphabet, Arity, Build, Convention, Figures, Method, QueueKind, Recipe, Solution, SymbolId,
    Ties, Weight, ideal_length,
};
use crate::lesson::practice::exercise::Rng;

pub struct MethodResult {
    pub name: String,
    /// This is `None` for a code that was given.
    pub recipe: Option<Recipe>,
    pub figures: Figures,
    /// The list is indexed by symbol.
    pub lengths: Vec<u32>,
}

/// All that a receiver who knows nothing must be sent, in bits.
pub struct Transmission {
    pub name: String,
    /// This is `None` for the text as it is.
    pub recipe: Option<Recipe>,
    pub words: Weight,
    /// A header, or spellings.
    pub rest: Weight,
}

impl Transmission {
    pub fn total(&self) -> Weight {
        self.words + self.rest
    }

    fn all(alphabet: &Arc<Alphabet>, plain: Recipe, size: StoredSize) -> Vec<Self> {
        let adaptive = [Method::Fgk, Method::Vitter]
            .into_iter()
            .filter_map(|method| {
                let recipe = Recipe { method, ..plain };
                let AdaptiveCode {
                    word_bits,
                    spelling_bits,
                    ..
                } = AdaptiveCode::run(alphabet.clone(), recipe, method.adaptive_rule()?).ok()?;
                Some(Self {
                    name: method.to_string(),
                    recipe: Some(recipe),
                    words: word_bits,
                    rest: spelling_bits,
                })
            });
        let unchanging = [
            Self {
                name: "as it is".into(),
                recipe: None,
                words: 0,
                rest: size.original,
            },
            Self {
                name: "huffman".into(),
                recipe: Some(plain),
                words: size.payload,
                rest: size.header,
            },
        ];
        unchanging.into_iter().chain(adaptive).collect()
    }
}

pub const ABOUT_TRANSMISSIONS: &str = "Huffman's code reads the text twice, and must send its tree as a header. An adaptive code reads it once and sends no tree, but spells each symbol out the first time. No count or padding is included.";

pub struct Comparison {
    pub alphabet: Arc<Alphabet>,
    pub arity: Arity,
    /// Huffman's method comes first.
    pub methods: Vec<MethodResult>,
    /// This is `None` where counting would take too long.
    pub queues: Vec<(QueueKind, Option<u64>)>,
    /// Huffman's code has a stored size if the source is a text.
    pub size: Option<StoredSize>,
    /// A text is sent as it is, by Huffman's code with its header, and by each adaptive method.
    pub transmissions: Vec<Transmission>,
}

impl Comparison {
    /// Returns every method that the solution's arity allows; and the solution itself, if it is
    /// none of them.
    pub fn new(solution: &Solution) -> Self {
        let alphabet = &solution.alphabet;
        let arity = solution.recipe.arity;
        let plain = Recipe {
            arity,
            ..Recipe::plain(solution.recipe.convention)
        };
        let result = |name: String, solution: &Solution| MethodResult {
            name,
            recipe: (!solution.is_given()).then_some(solution.recipe),
            figures: solution.figures.clone(),
            lengths: alphabet
                .ids()
                .map(|id| solution.code.length(id) as u32)
                .collect(),
        };
        let mut size = None;
        let rival = |&method: &Method| {
            let rival = Solution::new(alphabet.clone(), Recipe { method, ..plain }).ok()?;
            if method == Method::Huffman {
                size = StoredSize::of(&rival);
            }
            Some(result(method.to_string(), &rival))
        };
        let mut methods: Vec<_> = Method::VARIANTS
            .iter()
            .filter(|method| method.adaptive_rule().is_none())
            .filter_map(rival)
            .collect();
        match solution.recipe.max_length {
            Some(limit) => methods.push(result(format!("max-length {limit}"), solution)),
            None if solution.is_given() => methods.push(result("given".into(), solution)),
            None => {}
        }
        let queues = QueueKind::VARIANTS
            .iter()
            .map(|&queue| (queue, comparisons(alphabet, Recipe { queue, ..plain })))
            .collect();

        Self {
            alphabet: alphabet.clone(),
            arity,
            methods,
            queues,
            size,
            transmissions: size.map_or(Vec::new(), |size| Transmission::all(alphabet, plain, size)),
        }
    }

    /// Returns −log p, in the code's own base.
    pub fn ideal_length(&self, symbol: SymbolId) -> f64 {
        ideal_length(self.alphabet.share(self.alphabet.weight(symbol)))
            / (self.arity.get() as f64).log2()
    }

    pub fn entropy(&self) -> f64 {
        self.methods[0].figures.entropy
    }
}

fn comparisons(alphabet: &Alphabet, mut recipe: Recipe) -> Option<u64> {
    if recipe.queue != QueueKind::Heap && recipe.convention.ties == Ties::Heap {
        recipe.convention = Convention {
            ties: Ties::Oldest,
            ..recipe.convention
        };
    }
    recipe.validate(alphabet.used().count()).ok()?;
    let build = Build::run(alphabet, recipe);
    Some(build.comparisons_after(build.operation_count()))
}

pub const GROWTH_SIZES: usize = 32;

/// Counts the comparisons for 1 to [`GROWTH_SIZES`] random weights.
pub fn growth(queue: QueueKind) -> Vec<u64> {
    let mut rng = Rng(0);
    let weights: Vec<_> = (0..GROWTH_SIZES)
        .map(|_| 1 + rng.next_u64() % 1000)
        .collect();
    let count = |n| {
        comparisons(
            &Alphabet::lettered(&weights[..n]),
            Recipe {
                queue,
                ..Recipe::default()
            },
        )
    };
    (1..=GROWTH_SIZES).filter_map(count).collect()
}

pub fn about(method: Method) -> &'static str {
    match method {
        Method::Huffman => {
            "Huffman merges the two lightest, from the bottom up. No prefix-free code does better."
        }
        Method::ShannonFano => {
            "Shannon–Fano cuts the symbols into even halves, from the top down. It is often close."
        }
        Method::Shannon => {
            "Shannon's code rounds each ideal length up, which wastes under a bit a symbol."
        }
        Method::Fgk => {
            "FGK updates the tree after each symbol of a text, by swapping nodes of equal weight."
        }
        Method::Vitter => {
            "Vitter's method updates the tree after each symbol too, and keeps it as shallow as it can be."
        }
        Method::Fixed => {
            "A fixed-length code gives every symbol the same length, whatever its weight."
        }
    }
}

pub fn about_queue(queue: QueueKind) -> &'static str {
    match queue {
        QueueKind::Heap => {
            "A binary min-heap sifts along one path for each take and insert: O(n log n) in all."
        }
        QueueKind::List => {
            "An unsorted list is scanned from end to end for every take: O(n²) in all."
        }
        QueueKind::TwoQueues => {
            "The leaves are sorted once. After that a take needs one comparison: O(n) more."
        }
    }
}
