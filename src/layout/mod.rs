//! Symbols into safe labels, and trees into grid positions. Knows nothing of terminals.

pub mod cell;
mod charset;
mod names;
mod plan;
mod scene;
mod text;

pub use charset::Charset;
pub use names::{Namer, brief, brief_word};
pub use plan::{Direction, Folds, Plan, Size};
pub use scene::{Part, Scene, Stroke, Window};
pub use text::{bar, count_of, list_of, pad, shorten, width};
