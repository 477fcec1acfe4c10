//! Questions that ask for a prediction, and the marking of typed answers.

mod marking;
mod questions;

pub use self::marking::{Asked, Marking, UnfitAnswer};
pub use self::questions::{Prediction, questions};
