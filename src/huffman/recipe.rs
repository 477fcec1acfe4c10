//! The choices that decide which code is built, and which of them go together.

use std::num::NonZeroU32;

use strum::{Display, VariantArray};

use super::alphabet::KeptText;
use super::symbol::Symbol;
use super::{Alphabet, Digit, SymbolId};

/// Which of two equal weights is taken first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Ties {
    /// The older; merged nodes are younger than every leaf.
    #[default]
    Oldest,
    /// Merged nodes go first, the newest before the others, and then leaves by age.
    MergedFirst,
    /// The tie goes to whichever a heap that compares weights alone happens to hold on top.
    Heap,
}

/// The age of the leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Order {
    #[default]
    Input,
    Symbol,
    Reverse,
}

impl Order {
    /// Returns the used symbols, oldest first.
    pub fn by_age(self, alphabet: &Alphabet) -> Vec<SymbolId> {
        let mut ids: Vec<_> = alphabet.used().collect();
        match self {
            Self::Input => {}
            Self::Symbol => ids.sort_unstable_by_key(|&id| alphabet.symbol(id)),
            Self::Reverse => ids.reverse(),
        }
        ids
    }
}

/// The bit of the node that is taken first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
pub enum FirstBit {
    #[default]
    #[strum(serialize = "0")]
    Zero,
    #[strum(serialize = "1")]
    One,
}

impl FirstBit {
    /// Returns the digit of the `nth` branch.
    pub fn digit(self, nth: usize, arity: Arity) -> Digit {
        match self {
            Self::Zero => nth as Digit,
            Self::One => (arity.get() - 1 - nth) as Digit,
        }
    }
}

/// Why two right answers differ. No convention changes the total.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Convention {
    pub ties: Ties,
    pub order: Order,
    pub first_bit: FirstBit,
}

impl Convention {
    pub fn all() -> impl Iterator<Item = Self> {
        Ties::VARIANTS.iter().flat_map(|&ties| {
            Order::VARIANTS.iter().flat_map(move |&order| {
                FirstBit::VARIANTS.iter().map(move |&first_bit| Self {
                    ties,
                    order,
                    first_bit,
                })
            })
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum QueueKind {
    #[default]
    Heap,
    List,
    TwoQueues,
}

/// The list is really scanned, n² comparisons in all, which takes about a second at this size.
pub const MAX_LIST_SYMBOLS: usize = 20_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Method {
    #[default]
    Huffman,
    ShannonFano,
    Shannon,
    Fixed,
    Fgk,
    Vitter,
}

/// How an adaptive code keeps its tree a Huffman tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// This is the algorithm of Faller, Gallager and Knuth.
    Fgk,
    /// Vitter's algorithm Λ, in which leaves are numbered before inner nodes of their weight.
    Vitter,
}

/// A node may pass all the others, one at a time, so the work for a symbol grows with this.
pub const MAX_ADAPTIVE_SYMBOLS: usize = 20_000;

impl Method {
    /// Returns `None` for a method whose code stays the same throughout a text.
    pub fn adaptive_rule(self) -> Option<Rule> {
        match self {
            Self::Fgk => Some(Rule::Fgk),
            Self::Vitter => Some(Rule::Vitter),
            Self::Huffman | Self::ShannonFano | Self::Shannon | Self::Fixed => None,
        }
    }
}

/// How many digits a code has: 2 to 10.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arity(u8);

impl Arity {
    pub const BINARY: Self = Self(2);

    pub fn new(digits: usize) -> Option<Self> {
        (2..=10).contains(&digits).then_some(Self(digits as u8))
    }

    pub fn get(self) -> usize {
        self.0.into()
    }

    /// Returns the shortest length at which every one of `symbols` can have its own word.
    pub fn fixed_length(self, symbols: usize) -> usize {
        match symbols {
            0 | 1 => symbols,
            _ => (symbols - 1).ilog(self.get()) as usize + 1,
        }
    }
}

impl Default for Arity {
    fn default() -> Self {
        Self::BINARY
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Recipe {
    pub convention: Convention,
    pub queue: QueueKind,
    pub method: Method,
    pub arity: Arity,
    pub canonical: bool,
    pub max_length: Option<NonZeroU32>,
}

/// Why some choices cannot go together, or do not suit the alphabet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    TiesNeedHeap,
    QueueNeedsHuffman(Method),
    LimitNeedsHuffman(Method),
    MethodNeedsBinary,
    CanonicalNeedsBinary,
    LimitNeedsBinary,
    LimitTooShort {
        limit: NonZeroU32,
        symbols: usize,
        smallest: usize,
    },
    ListTooLong,
    CanonicalNeedsOneCode(Method),
    /// One table of words was asked of an adaptive method.
    NoOneCode(Method),
    NeedsText(Method),
    NeedsWholeText(Method),
    TooManyToAdapt(Method),
    NotAgreed(Symbol),
}

impl Recipe {
    /// Chooses the queue for a result whose steps are not shown. Two queues give the heap's tree,
    /// and unlike a large heap they stay in the cache.
    pub fn with_quickest_queue(self) -> Self {
        let may_differ = self.method != Method::Huffman || self.convention.ties == Ties::Heap;
        match self.queue {
            QueueKind::Heap if !may_differ => Self {
                queue: QueueKind::TwoQueues,
                ..self
            },
            QueueKind::Heap | QueueKind::List | QueueKind::TwoQueues => self,
        }
    }

    /// Returns plain Huffman coding under a convention.
    pub fn plain(convention: Convention) -> Self {
        Self {
            convention,
            ..Self::default()
        }
    }

    /// Refuses choices that make no sense together, or for this alphabet.
    pub fn suits(self, alphabet: &Alphabet) -> Result<(), Refusal> {
        self.validate(alphabet.used().count())?;
        if self.method.adaptive_rule().is_none() {
            return Ok(());
        }
        match alphabet.text {
            KeptText::None | KeptText::Labels => return Err(Refusal::NeedsText(self.method)),
            KeptText::Start(_) => return Err(Refusal::NeedsWholeText(self.method)),
            KeptText::Whole(_) if alphabet.len() > MAX_ADAPTIVE_SYMBOLS => {
                return Err(Refusal::TooManyToAdapt(self.method));
            }
            KeptText::Whole(_) => {}
        }
        let is_outside = |symbol: &&Symbol| {
            alphabet
                .repertoire
                .as_ref()
                .is_some_and(|agreed| agreed.write(symbol).is_none())
        };
        let outsider = alphabet
            .used()
            .map(|id| alphabet.symbol(id))
            .find(is_outside);
        outsider.map_or(Ok(()), |symbol| Err(Refusal::NotAgreed(symbol.clone())))
    }

    /// Refuses choices that make no sense together, or for this many used symbols.
    pub fn validate(self, symbols: usize) -> Result<(), Refusal> {
        let is_huffman = self.method == Method::Huffman;
        if self.arity != Arity::BINARY {
            if !is_huffman {
                return Err(Refusal::MethodNeedsBinary);
            }
            if self.canonical {
                return Err(Refusal::CanonicalNeedsBinary);
            }
            if self.max_length.is_some() {
                return Err(Refusal::LimitNeedsBinary);
            }
        }
        if self.queue != QueueKind::Heap {
            if !is_huffman {
                return Err(Refusal::QueueNeedsHuffman(self.method));
            }
            if self.convention.ties == Ties::Heap {
                return Err(Refusal::TiesNeedHeap);
            }
        }
        if self.canonical && self.method.adaptive_rule().is_some() {
            return Err(Refusal::CanonicalNeedsOneCode(self.method));
        }
        if self.queue == QueueKind::List && symbols > MAX_LIST_SYMBOLS {
            return Err(Refusal::ListTooLong);
        }
        if let Some(limit) = self.max_length {
            let smallest = Arity::BINARY.fixed_length(symbols);
            if !is_huffman {
                return Err(Refusal::LimitNeedsHuffman(self.method));
            }
            if (limit.get() as usize) < smallest {
                return Err(Refusal::LimitTooShort {
                    limit,
                    symbols,
                    smallest,
                });
            }
        }
        Ok(())
    }
}
