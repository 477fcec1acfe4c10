//! What the terminal can show, and what the user wants of it.

use crate::layout::Charset;

#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub charset: Charset,
    pub has_colour: bool,
    pub has_mouse: bool,
    pub has_motion: bool,
}

#[cfg(test)]
impl Look {
    /// This look has everything but motion, so that each key leaves a frame at rest.
    pub const STILL: Self = Self {
        charset: Charset::Terminal,
        has_colour: true,
        has_mouse: true,
        has_motion: false,
    };
}
