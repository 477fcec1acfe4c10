//! The one frame that every screen is drawn in.
//!
//! The table and the tree have places that follow from the source and the window alone, so no step,
//! field or tool moves them. Under them is the desk, which holds whatever the moment needs, and whose
//! last rows are the narration.
//!
//! ```text
//!  beside                stacked
//! ╭ table ┬ tree ────╮  ╭ tree ────────────╮
//! │       │          │  ├ table ───────────┤
//! ├ desk ─┴──────────┤  ├ desk ────────────┤
//! ├ narration ───────┤  ├ narration ───────┤
//! ╰──────────────────╯  ╰──────────────────╯
//! ```

mod places;
mod shape;
mod source_size;
mod window;

pub use self::places::Places;
pub use self::shape::Shape;
pub use self::source_size::SourceSize;
