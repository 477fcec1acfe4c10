//! Changing the convention and the method, one setting at a time.

use std::num::NonZeroU32;

use strum::{Display, VariantArray};

use crate::huffman::{Arity, BlockSize, FirstBit, Method, Order, QueueKind, Recipe, Ties, Unit};
use crate::input::{Framing, LetterFolding};
use crate::lesson::compare::methods;
use crate::tui::action::Input;
use crate::tui::coded_source::CodedSource;
use crate::tui::widgets::scroll::{cycled, moved};

/// Each unit comes with whether the bytes that do not occur are added, which only bytes can be.
const UNITS: [(Unit, bool); 6] = [
    (Unit::Char, false),
    (Unit::Grapheme, false),
    (Unit::Byte, false),
    (Unit::Byte, true),
    (Unit::Word, false),
    (Unit::Token, false),
];

/// The settings are named as the options are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Setting {
    Ties,
    Order,
    FirstBit,
    Queue,
    Method,
    Arity,
    Canonical,
    MaxLength,
    Block,
    Eof,
    Case,
    Unit,
}

impl Setting {
    pub fn keeps_total(self) -> bool {
        matches!(
            self,
            Self::Ties | Self::Order | Self::FirstBit | Self::Queue | Self::Canonical
        )
    }
}

#[derive(Clone)]
pub struct Settings {
    pub rows: Vec<Setting>,
    pub place: usize,
    /// This is the recipe as set here, which is not the coded source's while there is a refusal.
    recipe: Recipe,
    framing: Framing,
    pub refusal: Option<String>,
}

impl Settings {
    pub fn new(coded: &CodedSource) -> Self {
        let has_text = coded.source.is_text();
        let rows = Setting::VARIANTS
            .iter()
            .copied()
            .filter(|&setting| has_text || setting != Setting::Unit)
            .collect();
        Self {
            rows,
            place: 0,
            recipe: coded.solution().recipe,
            framing: coded.framing,
            refusal: None,
        }
    }

    /// Returns the new coded source, if there is one.
    pub fn input(&mut self, input: Input, coded: &CodedSource) -> Option<CodedSource> {
        match input {
            Input::Move(movement) => self.place = movement.target(self.place, self.rows.len()),
            Input::Pick(place) if place != self.place => {
                self.place = moved(place, 0, self.rows.len())
            }
            Input::Pick(_) => return self.change(1, coded),
            Input::Change(by) => return self.change(by, coded),
            _ => {}
        }
        None
    }

    fn change(&mut self, by: isize, coded: &CodedSource) -> Option<CodedSource> {
        let Recipe {
            convention,
            queue,
            method,
            arity,
            canonical,
            max_length,
        } = &mut self.recipe;
        let Framing {
            cut,
            has_end,
            has_all_bytes,
            folding,
        } = &mut self.framing;
        match self.rows[self.place] {
            Setting::Ties => convention.ties = cycled(Ties::VARIANTS, convention.ties, by),
            Setting::Order => convention.order = cycled(Order::VARIANTS, convention.order, by),
            Setting::FirstBit => {
                convention.first_bit = cycled(FirstBit::VARIANTS, convention.first_bit, by)
            }
            Setting::Queue => *queue = cycled(QueueKind::VARIANTS, *queue, by),
            Setting::Method => *method = cycled(Method::VARIANTS, *method, by),
            Setting::Arity => {
                *arity = cycled(
                    &(2..=10).filter_map(Arity::new).collect::<Vec<_>>(),
                    *arity,
                    by,
                )
            }
            Setting::Canonical => *canonical ^= true,
            Setting::MaxLength => *max_length = cycled(&limits(coded), *max_length, by),
            Setting::Block => {
                let size = cut.block.get().saturating_add_signed(by);
                cut.block = BlockSize::new(size).unwrap_or(cut.block);
            }
            Setting::Eof => *has_end ^= true,
            Setting::Case => *folding = cycled(LetterFolding::VARIANTS, *folding, by),

            Setting::Unit => {
                (cut.unit, *has_all_bytes) = cycled(&UNITS, (cut.unit, *has_all_bytes), by)
            }
        }
        let changed = coded.with_settings(self.recipe, self.framing);
        self.refusal = changed.as_ref().err().map(ToString::to_string);
        changed.ok()
    }

    pub fn value(&self, setting: Setting) -> String {
        let Recipe {
            convention,
            queue,
            method,
            arity,
            canonical,
            max_length,
        } = self.recipe;
        match setting {
            Setting::Ties => convention.ties.to_string(),
            Setting::Order => convention.order.to_string(),
            Setting::FirstBit => convention.first_bit.to_string(),
            Setting::Queue => queue.to_string(),
            Setting::Method => method.to_string(),
            Setting::Arity => arity.get().to_string(),
            Setting::Canonical => yes_or_no(canonical),
            Setting::MaxLength => max_length.map_or("none".into(), |limit| limit.to_string()),
            Setting::Block => self.framing.cut.block.get().to_string(),
            Setting::Eof => yes_or_no(self.framing.has_end),
            Setting::Case => match self.framing.folding {
                LetterFolding::None => "kept".into(),
                folding => folding.to_string(),
            },
            Setting::Unit if self.framing.has_all_bytes => "all-bytes".into(),
            Setting::Unit => self.framing.cut.unit.to_string(),
        }
    }

    /// Returns what the chosen setting does, as it is now set.
    pub fn about(&self) -> &'static str {
        let Recipe {
            convention,
            queue,
            method,
            ..
        } = self.recipe;
        match self.rows[self.place] {
            Setting::Ties => match convention.ties {
                Ties::Oldest => {
                    "Of equal weights the older goes first, and merged trees are younger than \
                     every leaf."
                }
                Ties::MergedFirst => {
                    "Of equal weights a merged tree goes first, the newest before the others."
                }
                Ties::Heap => {
                    "The heap compares weights alone, as most programs do, and is built by \
                     inserting one by one."
                }
            },
            Setting::Order => {
                "Which leaves count as older at a tie: as given, by code point, or as given but \
                 reversed."
            }
            Setting::FirstBit => {
                "The bit of the tree that is taken first, which is the lighter one."
            }
            Setting::Queue => methods::about_queue(queue),
            Setting::Method => methods::about(method),
            Setting::Arity => {
                "How many digits the code has, and so how many trees each merge joins."
            }
            Setting::Canonical => {
                "Keeps the lengths and deals the codes out in order, so that a file need store \
                 only lengths."
            }
            Setting::MaxLength => {
                "The best code with no code word longer than this, found by package-merge."
            }
            Setting::Block => {
                "Codes so many symbols at a time, so that a code's spare part of a bit is shared among them."
            }
            Setting::Eof => {
                "Adds the symbol EOF, which tells a decoder where the message ends and the padding begins."
            }
            Setting::Case => match self.framing.folding {
                LetterFolding::None => {
                    "A small letter and its capital are two symbols. Many exercises count them as one."
                }
                LetterFolding::IgnoreCase => "Each letter counts as its capital.",
                LetterFolding::Letters => {
                    "Each letter counts as its capital, and all that is no letter is left out."
                }
            },
            Setting::Unit if self.framing.has_all_bytes => {
                "Bytes, with the weight 1 for each that does not occur, so that any file can be coded."
            }
            Setting::Unit => {
                "What one symbol of the text is. Tokens are words whose spaces are not coded."
            }
        }
    }
}

/// Returns no limit, then ever tighter ones, from the tree's own depth down to the smallest that
/// works.
fn limits(coded: &CodedSource) -> Vec<Option<NonZeroU32>> {
    let depth = coded.solution().deepest();
    let smallest = Arity::BINARY
        .fixed_length(coded.solution().coded.len())
        .max(1);
    [None]
        .into_iter()
        .chain(
            (smallest..=depth.max(smallest))
                .rev()
                .map(|limit| NonZeroU32::new(limit as u32)),
        )
        .collect()
}

fn yes_or_no(is_set: bool) -> String {
    if is_set { "yes" } else { "no" }.into()
}
