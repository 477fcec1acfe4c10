//! The explorer's colours, as red, green and blue for a white page. Each has the same meaning.

use crate::huffman::Digit;
use crate::walkthrough::Role;

pub const INK: &str = "1b1f27";
pub const FAINT: &str = "697180";
/// These are the colours of the bits 0 and 1.
pub const BITS: [&str; 2] = ["1660d6", "b5179e"];
const PALE_BITS: [&str; 2] = ["dce9fd", "f9dff5"];
pub const ACCENT: &str = "0b8793";
pub const GOOD: &str = "1a8a3c";
pub const BAD: &str = "c62828";
const PAPER: &str = "ffffff";

/// How a node is painted.
pub struct Paint {
    pub fill: &'static str,
    pub text: &'static str,
    pub frame: &'static str,
}

/// A digit beyond 1 has no colour of its own.
pub fn of_digit(digit: Digit) -> &'static str {
    BITS.get(usize::from(digit)).unwrap_or(&INK)
}

pub fn of_role(role: Option<Role>) -> Paint {
    let (fill, text, frame) = match role {
        None => (PAPER, INK, FAINT),
        Some(Role::Branch(digit)) => {
            let fill = *PALE_BITS.get(usize::from(digit)).unwrap_or(&PAPER);
            (fill, of_digit(digit), of_digit(digit))
        }
        Some(Role::New | Role::Selected) => (INK, PAPER, INK),
        Some(Role::Compared) => (PAPER, INK, INK),
        Some(Role::Wrong) => (BAD, PAPER, BAD),
    };
    Paint { fill, text, frame }
}
