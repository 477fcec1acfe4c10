//! The teaching: judging a code, the proof, comparisons and practice.

pub mod check;
pub mod compare;
pub mod knapsack;
pub mod practice;
pub mod proof;
mod swap;

pub use swap::Swap;
