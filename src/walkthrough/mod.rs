//! Whatever is shown step by step. The explorer and the commands walk the same ones.
//!
//! Start at [`Walkthrough`]. Each kind is one file in `chapters/`, and [`Story`] strings them
//! together.

pub mod chapters;
mod lineup;
mod listing;
mod stage;
mod story;
mod tape;
#[cfg(test)]
mod tests;
mod walk;
mod working;

pub use self::lineup::Lineup;
pub use self::listing::Listing;
pub use self::stage::{Role, Stage, WordSoFar, Words};
pub use self::story::Story;
pub use self::tape::{Tape, TapeCell};
pub use self::walk::{Chapter, ChapterSteps, Position, Stride, Travel, Walkthrough};
pub use self::working::{Bits, CoinCell, CoinRow, CoinState, Heading, Ledger, LedgerRow, Working};
