//! The panes that several screens share, one file each.

mod arrays;
mod bits;
mod coins;
mod ledger;
pub mod listing;
pub mod merges;
pub mod queue;

pub mod table;
pub mod totals;
pub mod tree;
pub mod working;
