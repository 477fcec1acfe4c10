//! What can be wrong with a flattened tree.

/// Places count the characters of the text, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadFault {
    NoMark(usize),
    NoSymbol(usize),
    /// This inner node of a postorder has no two trees before it.
    NothingToJoin(usize),
    NoBracket(usize),
    /// The bracket at this place holds too few or too many.
    NotTwoBranches(usize),
    Unfinished,
    /// The tree is whole before this place.
    LeftOver(usize),
    TooDeep,
}
