//! One source under several methods, block sizes and equally right answers.

pub mod answers;
pub mod blocks;
pub mod methods;
