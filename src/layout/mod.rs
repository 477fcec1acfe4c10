//! Symbols into safe labels, and trees into grid positions. Knows nothing of terminals.

pub mod cell;
mod charset;
mod fitting;
mod names;
mod outline;
mod plan;
mod scene;
mod strokes;
mod style;
#[cfg(test)]
mod tests;
mod text;

pub use charset::Charset;
pub use fitting::{Fitting, Footprint, plan_for_picture, plan_for_print, widest_forest};
pub use names::{Namer, brief, brief_word};
pub use plan::{Folds, Plan, Size, Stretch};
pub use scene::{Placed, Scene, Window};
pub use strokes::{Part, Stroke, junction, strokes};
pub use style::{Direction, Style};
pub use text::{bar, count_of, list_of, pad, shorten, width};
