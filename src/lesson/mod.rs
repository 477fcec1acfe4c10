//! The teaching: judging a code, the proof, exercises and comparisons.

pub mod answers;
pub mod blocks;
pub mod by_hand;
pub mod check;
pub mod compare;
pub mod corruption;
pub mod exercise;

pub mod grading;
pub mod options;
pub mod proof;

pub mod quiz;
pub mod storage;
mod swap;
pub mod task;
pub mod terms;
pub mod totals;

pub use swap::Swap;
