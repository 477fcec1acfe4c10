//! What a student works at, and how it is marked.

pub mod by_hand;
pub mod exercise;
pub mod grading;
pub mod marking;
pub mod quiz;
pub mod task;
