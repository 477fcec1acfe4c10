//! Symbols into safe labels, and trees into grid positions. Knows nothing of terminals.

pub mod cell;
mod charset;
mod fitting;
mod folding;
mod forest_layout;
mod names;
mod outline;
mod sentence;
mod strokes;
mod style;
#[cfg(test)]
mod tests;
mod text;
mod tree_layout;

pub use charset::Charset;
pub use fitting::{Fitting, Footprint, layout_for_picture, layout_for_print, widest_forest};
pub use folding::{Folding, NARROWEST_TIP, Subtrees};
pub use forest_layout::{ForestLayout, Placed, VisiblePart};
pub use names::{Namer, brief, leaf_name, mention_symbol, merged_name, quoted};
pub(crate) use sentence::sentence;
pub use sentence::{Referent, Sentence, brief_word};
pub use strokes::{Stroke, StrokePart, strokes};
pub use style::{Orientation, TreeStyle};
pub use text::{bar, capitalised, count_of, list_of, pad, shorten, width};
pub use tree_layout::{Folds, GridSize, Stretch, TreeLayout};
