//! Styles, named by what they are for. A colour has one meaning, on every screen.
//!
//! | look | meaning |
//! | --- | --- |
//! | blue, magenta | the bit 0 and the bit 1, and in a merge the tree that gets that bit |
//! | reversed | what this step has made, or what is selected |
//! | underlined | what it is compared with |
//! | green, red | right or better; wrong |
//! | cyan | keys, bars, and the place in the story |
//! | bold, plain, faint | symbols; figures; lines |
//!
//! Only the terminal's own foreground, background and 16 colours are used, so that light and dark
//! themes both work. Every highlight also has a mark that survives without colour.

use ratatui::style::{Color, Style};

use crate::huffman::Digit;
use crate::walkthrough::Role;

/// A map is painted in these, from the least to the most.
pub const GREYS: [Color; 4] = [Color::Black, Color::DarkGray, Color::Gray, Color::White];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Plain,
    Faint,
    Strong,
    /// A bar, or the place in the story.
    Accent,
    Key,
    /// The current tab, line or row, and a field's cursor.
    Current,
    /// The title of the pane that has the focus.
    Focus,
    Good,
    Bad,
    Marked(Role),
    /// An edge of the tree, or a digit of a code word, that the step is about.
    Digit(Digit),
}

/// Returns `None` for a digit beyond 1, since the other colours have meanings of their own.
fn colour_of(digit: Digit) -> Option<Color> {
    [Color::LightBlue, Color::Magenta]
        .get(usize::from(digit))
        .copied()
}

impl Ink {
    /// Returns the role's ink, if there is a role.
    pub fn unless(self, role: Option<Role>) -> Self {
        role.map_or(self, Self::Marked)
    }

    pub fn current_if(self, is_current: bool) -> Self {
        if is_current { Self::Current } else { self }
    }

    /// Each style replaces the one under it, so that a title is not as faint as its border.
    pub fn style(self, has_colour: bool) -> Style {
        let plain = Style::reset();
        let bold = plain.bold();
        let either = |coloured, monochrome| if has_colour { coloured } else { monochrome };
        match self {
            Self::Plain => plain,
            Self::Faint => plain.dim(),
            Self::Strong => bold,
            Self::Accent => either(plain.cyan(), plain),
            Self::Key => either(bold.cyan(), bold),
            Self::Current => plain.reversed(),
            Self::Focus | Self::Marked(Role::Compared) => bold.underlined(),
            Self::Good => either(bold.green(), bold),
            Self::Bad => either(bold.red(), bold.underlined()),
            Self::Digit(digit) => match colour_of(digit) {
                Some(colour) if has_colour => plain.fg(colour),
                Some(_) | None => plain,
            },
            Self::Marked(Role::Branch(digit)) => match colour_of(digit) {
                Some(colour) if has_colour => bold.fg(colour),
                Some(_) | None => plain.underlined(),
            },
            Self::Marked(Role::New) => plain.reversed(),
            Self::Marked(Role::Selected) => bold.reversed(),
            Self::Marked(Role::Wrong) => {
                either(bold.red().reversed(), bold.reversed().underlined())
            }
        }
    }
}
