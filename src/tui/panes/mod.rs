//! The panes that several screens share. Each is a widget that draws the data that it is handed.

pub mod bits;
pub mod coded;
pub mod coins;
pub mod dump;
pub mod merges;
pub mod motion;
pub mod narration;
mod progress_bar;
pub mod pseudocode;
pub mod queue;
pub mod result;
pub mod size_bars;
pub mod table;
pub mod totals;
pub mod tree;
pub mod worktable;
