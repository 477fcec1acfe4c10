//! The parts that panes are made of.

mod borders;
mod canvas;
mod excerpt;
mod frame;
mod hotspot;
mod prose;
pub mod sheet;
mod theme;

pub use self::borders::draw_borders;
pub use self::canvas::{Canvas, Span, below, span, top};
pub use self::excerpt::{Excerpt, text_field};
pub use self::frame::{Corner, Frame};
pub use self::hotspot::{Hotspot, Target};
pub use self::prose::{placeholder, sentence};
pub use self::theme::Ink;
