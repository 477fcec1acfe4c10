//! The panes that several screens share. Each draws the data that it is handed, on whatever screen.

mod bits;
pub mod coins;
pub mod dump;
pub mod merges;
pub mod pairs;
mod progress;
pub mod pseudocode;
pub mod queue;
pub mod rows;
pub mod side_pane;
pub mod step;
pub mod table;
pub mod tape;
pub mod totals;
pub mod tree;
mod worktable;
