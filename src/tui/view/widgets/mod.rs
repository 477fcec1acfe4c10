//! The parts that panes are made of.

mod excerpt;
mod frame;
pub mod sheet;

pub use self::excerpt::{Excerpt, field};
pub use self::frame::{Corner, Frame};
