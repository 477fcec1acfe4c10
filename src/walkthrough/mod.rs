//! Whatever is shown step by step. The explorer and the commands walk the same ones.
//!
//! Start at [`Walkthrough`]. Each kind is one file in `chapters/`, and [`Story`] strings them
//! together.

pub mod chapters;
mod decoded;
mod encoded;
mod lineup;
mod method_pane;
mod pseudocode;
mod stage;
mod story;
mod tape;
#[cfg(test)]
mod tests;
mod walk;

pub use self::chapters::Messages;
pub use self::decoded::DecodedMessage;
pub use self::encoded::{EncodedMessage, EncodedPiece};
pub use self::lineup::Lineup;
pub use self::method_pane::{
    Bits, CoinCell, CoinRow, CoinState, Heading, LoadBar, MethodPane, Worktable, WorktableRow,
};
pub use self::pseudocode::Pseudocode;
pub use self::stage::{Role, Stage, WordSoFar, WordsShown};
pub use self::story::Story;
pub use self::tape::{Tape, TapeCell};
pub use self::walk::{Chapter, ChapterSteps, StepPosition, Stride, Travel, Walkthrough};
