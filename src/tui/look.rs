//! What the terminal can show, and what the user wants of it.

use crate::layout::Charset;

#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub charset: Charset,
    pub has_colour: bool,
    pub has_mouse: bool,
    pub has_motion: bool,
}
