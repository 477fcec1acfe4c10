//! The words that the commands, the explorer and the documents share.

pub mod options;
pub mod terms;
pub mod totals;
