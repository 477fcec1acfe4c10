//! What ordering the queue and merging have in common. The quiz shows the same.

mod pseudocode;
pub(super) mod sentences;
mod stage;

pub use self::pseudocode::{ListingLine, listing, pseudocode};
pub use self::stage::stage;
