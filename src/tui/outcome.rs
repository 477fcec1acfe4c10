//! Why an action could not be carried out. The app shows each of these as a note.

use std::io;

use super::action::{Action, Input, SelectionChange, ToolKind};
use super::keymap::{key_for, key_for_input};
use crate::huffman::lookup::LONGEST_LOOKED_UP;
use crate::huffman::{Arity, MAX_WORD_LENGTH, Refusal};
use crate::input::{self};
use crate::layout::quoted;
use crate::lesson::practice::by_hand;
use crate::lesson::practice::quiz::UnfitAnswer;
use crate::walkthrough::chapters::MOST_STEPPED;
use crate::wording::options;
use crate::wording::totals::digit_range;

pub type Outcome<T = ()> = Result<T, ActionError>;

#[derive(Debug, thiserror::Error)]
pub enum ActionError {
    #[error(transparent)]
    Source(#[from] input::Error),
    #[error("{}", options::explain(.0.clone()))]
    Recipe(Refusal),
    #[error("{0} is for binary codes. Set the arity back to 2 under {key}.", key = key_for(Action::Open(ToolKind::Settings)))]
    NotBinary(&'static str),
    #[error("There is nothing to undo.")]
    NothingToUndo,

    #[error("That would pass 1 MB, which is the limit for a field.")]
    FieldTooLong,
    #[error("Only {} go here, so {} was left out. {} leaves the field.", digit_range(*.arity), quoted(*.stray), key_for_input(Input::Close))]
    NotADigit { stray: char, arity: Arity },
    #[error("These bytes are not text, so no field can hold them.")]
    NotText,

    #[error("Select a symbol first, with {} and {}.", select_key(-1), select_key(1))]
    NothingSelected,
    #[error("That is the top of its tree.")]
    NoParent,
    #[error("A lone leaf cannot fold.")]
    LoneLeaf,

    #[error("Type a message first.")]
    NoMessage,
    #[error("A message may have up to {MOST_STEPPED} symbols here; the command encode takes more.")]
    MessageTooLong,
    #[error(
        "A message can follow only a text of up to {longest} symbols that does not end with EOF."
    )]
    CannotGoOn { longest: usize },
    #[error("There is no bit to flip yet.")]
    NoBitToFlip,
    #[error("Bits cannot be decoded, because {clash}.")]
    NotDecodable { clash: String },
    #[error("A look-up table is for binary codes.")]
    LookupNotBinary,
    #[error(
        "The longest code has {longest} bits, so the table would be too large: two levels reach {LONGEST_LOOKED_UP}. That is why real formats limit the length."
    )]
    LookupTooLarge { longest: usize },

    #[error(
        "Press {} first, and then type the code. Until then, 1 to 5 change the screen.",
        key_for_input(Input::Confirm)
    )]
    FieldNotOpen,
    #[error("There are no symbols to code.")]
    NoSymbols,
    #[error("A code word may have up to {MAX_WORD_LENGTH} bits.")]
    WordTooLong,
    #[error("Line {number} is {}, which is not a code word of up to {MAX_WORD_LENGTH} bits.", quoted(.line.as_str()))]
    LineNotAWord { number: usize, line: String },
    #[error("No symbol is left for line {0}.")]
    NoSymbolForLine(usize),
    #[error(
        "Swapping needs a whole prefix-free code. Type one, or press {} for Build's.",
        key_for_input(Input::CopyBuild)
    )]
    NoCodeToSwapIn,
    #[error(
        "Select a symbol, or with {} a subtree, and then press {}.",
        key_for(Action::Select(SelectionChange::ToParent)),
        key_for_input(Input::Swap)
    )]
    NothingToSwap,
    #[error("One of those holds the other, so they cannot be swapped.")]
    SwapWithinItself,
    #[error("Merging by hand is for 2 to {} symbols.", by_hand::MOST_SYMBOLS)]
    NotForAHand,
    #[error("That would show the finished tree, so it waits until the quiz is over.")]
    WouldGiveAway,
    #[error(transparent)]
    Answer(#[from] UnfitAnswer),

    #[error("{} was not opened: {cause}.", quoted(.name.as_str()))]
    NotOpened { name: String, cause: input::Error },
    #[error("{} has no symbols.", quoted(.name.as_str()))]
    EmptyFile { name: String },
    #[error("End the name with one of the extensions below.")]
    UnknownExtension,
    #[error("{} was not written: {cause}.", quoted(.name.as_str()))]
    NotWritten { name: String, cause: io::Error },

    #[error("No file is open. Start with huffscope inspect FILE to look inside one.")]
    NoFile,
    #[error("This file has no {0} to open.")]
    NoBlock(&'static str),
    #[error("The file cannot be read again: {0}.")]
    BlockUnreadable(io::Error),
    #[error("There is no {name} here to open.")]
    NoSuchCode { name: String },
    #[error("This file has no fault.")]
    NoFault,
    /// The fault lies outside every block, so all that can be done is to name it.
    #[error("{fault}")]
    FaultOutOfReach { fault: String },
}

fn select_key(by: isize) -> String {
    key_for(Action::Select(SelectionChange::Move(by)))
}
