//! Code tree: the forest in characters, or as the arrays that a program would keep.

mod arrays;
mod drawing;
mod picture;

pub use self::arrays::TreeArrays;
pub use self::drawing::{Drawing, DrawingOptions, folded_style};
pub use self::picture::TreePicture;
