//! The room that the table and the figure share, in pixels of a slide of 1920 by 1080. The style
//! sheet leaves the same.

pub const MAIN_WIDTH: f64 = 1790.0;
pub const MAIN_HEIGHT: f64 = 660.0;
/// A character is so wide, as a share of the font's size.
pub const CHARACTER: f64 = 0.6;
