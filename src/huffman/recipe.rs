//! The choices that decide which code is built, and which of them go together.

use std::num::NonZeroU32;

use strum::{Display, VariantArray};

use super::{Alphabet, Digit, SymbolId};

/// Which of two equal weights is taken first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Ties {
    /// The older; merged nodes are younger than every leaf.
    #[default]
    Oldest,
    /// Merged nodes, newest first; then leaves by age.
    MergedFirst,
    /// Whichever a heap that compares weights alone happens to hold on top.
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
    /// The used symbols, oldest first.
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
    /// The digit of the `nth` branch.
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

    /// The shortest length at which every one of `symbols` can have its own word.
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("--ties heap means \"as the heap happens to order them\", so it needs --queue heap")]
    TiesNeedHeap,
    #[error("--method {0} takes nothing from a queue, so --queue does not apply")]
    QueueNeedsHuffman(Method),
    #[error(
        "--max-length finds the optimal code within the limit, so it cannot go with --method {0}"
    )]
    LimitNeedsHuffman(Method),
    #[error("{0} is defined for binary codes only, so it cannot go with --arity above 2")]
    NeedsBinary(&'static str),
    #[error(
        "--max-length {limit} is too short for {symbols} symbols; the smallest limit that works is {smallest}"
    )]
    LimitTooShort {
        limit: NonZeroU32,
        symbols: usize,
        smallest: usize,
    },
    #[error(
        "--queue list is quadratic, and so limited to {MAX_LIST_SYMBOLS} symbols; the heap gives the same tree"
    )]
    ListTooLong,
}

impl Recipe {
    /// Plain Huffman coding under a convention.
    pub fn plain(convention: Convention) -> Self {
        Self {
            convention,
            ..Self::default()
        }
    }

    /// The choices that differ from the default, as they are asked for.
    pub fn options(self) -> Vec<String> {
        let Convention {
            ties,
            order,
            first_bit,
        } = self.convention;
        let usual = Self::default();
        let all = [
            (self.method != usual.method).then(|| format!("--method {}", self.method)),
            (self.arity != usual.arity).then(|| format!("--arity {}", self.arity.get())),
            self.max_length.map(|limit| format!("--max-length {limit}")),
            self.canonical.then(|| "--canonical".into()),
            (self.queue != usual.queue).then(|| format!("--queue {}", self.queue)),
            (ties != usual.convention.ties).then(|| format!("--ties {ties}")),
            (order != usual.convention.order).then(|| format!("--order {order}")),
            (first_bit != usual.convention.first_bit).then(|| format!("--first-bit {first_bit}")),
        ];
        all.into_iter().flatten().collect()
    }

    /// Whether the choices make sense together, for this many used symbols.
    pub fn validate(self, symbols: usize) -> Result<(), Refusal> {
        let is_huffman = self.method == Method::Huffman;
        if self.arity != Arity::BINARY {
            let binary_only = [
                (!is_huffman, "--method"),
                (self.canonical, "--canonical"),
                (self.max_length.is_some(), "--max-length"),
            ];
            if let Some((_, option)) = binary_only.into_iter().find(|&(is_set, _)| is_set) {
                return Err(Refusal::NeedsBinary(option));
            }
        }
        let smallest = Arity::BINARY.fixed_length(symbols);
        match (self.queue, self.max_length) {
            (QueueKind::List | QueueKind::TwoQueues, _) if !is_huffman => {
                Err(Refusal::QueueNeedsHuffman(self.method))
            }
            (QueueKind::List | QueueKind::TwoQueues, _) if self.convention.ties == Ties::Heap => {
                Err(Refusal::TiesNeedHeap)
            }
            (QueueKind::List, _) if symbols > MAX_LIST_SYMBOLS => Err(Refusal::ListTooLong),
            (_, Some(_)) if !is_huffman => Err(Refusal::LimitNeedsHuffman(self.method)),
            (_, Some(limit)) if (limit.get() as usize) < smallest => Err(Refusal::LimitTooShort {
                limit,
                symbols,
                smallest,
            }),
            _ => Ok(()),
        }
    }
}
