//! The panes that several screens share, one file each.

mod arrays;
mod heap;
pub mod listing;
pub mod merges;
pub mod queue;
mod slots;
pub mod table;
pub mod totals;
pub mod tree;
pub mod working;
