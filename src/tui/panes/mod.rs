//! The panes that several screens share. Each draws the data that it is handed, on whatever screen.

mod bits;
pub mod coins;
pub mod dump;
pub mod merges;
pub mod method_pane;
#[allow(dead_code, reason = "the screens are yet to use it")]
pub mod narration;
pub mod pairs;
mod progress_bar;
pub mod pseudocode;
pub mod queue;
pub mod rows;
pub mod step;
pub mod table;
pub mod tape;
pub mod totals;
pub mod tree;
mod worktable;
