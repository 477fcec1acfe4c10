//! Drawing a cell at a time, for the panes that are not widgets yet.
#![allow(dead_code, unused_imports, reason = "its users are leaving one by one")]

mod borders;
mod cells;
mod excerpt;
mod frame;
mod prose;
pub mod sheet;

pub use self::borders::draw_borders;
pub use self::cells::{Canvas, Span, below, span, top};
pub use self::excerpt::{Excerpt, text_field};
pub use self::frame::{Corner, Frame};
pub use self::prose::placeholder;
pub use crate::tui::widgets::{Ink, Target, sentence};
