//! Styles, named by what they are for.
//!
//! Only the terminal's own foreground, background and 16 colours are used, so that light and dark
//! themes both work. Every highlight also has a mark that survives without colour.

use ratatui::style::{Color, Style};

use crate::huffman::{Digit, NodeId, SymbolId};
use crate::walkthrough::{Role, Stage};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Plain,
    Faint,
    Strong,
    /// Bits and bars.
    Accent,
    /// The current tab, line or row, and a field's cursor.
    Current,
    Path,
    Key,
    /// The title of the pane that has the focus.
    Focus,
    Good,
    Bad,
    Marked(Role),
    /// A branch of the tree, or a digit of a word.
    Digit(Digit),
    /// A symbol has one hue wherever it stands.
    Hue(u8),
}

/// Of the terminal's 16 colours, these can be read on black and on white.
const HUES: [Color; 5] = [
    Color::Green,
    Color::LightRed,
    Color::LightBlue,
    Color::Magenta,
    Color::Cyan,
];
const DIGIT_COLOURS: [Color; 3] = [Color::LightBlue, Color::Magenta, Color::Green];

impl Ink {
    pub fn of_symbol(symbol: SymbolId) -> Self {
        Self::Hue((symbol.index() % HUES.len()) as u8)
    }

    /// Returns the ink of a node's name, wherever it stands.
    pub fn of_node(node: NodeId, stage: &Stage) -> Self {
        let own = stage
            .forest
            .tree
            .symbol(node)
            .map_or(Self::Plain, Self::of_symbol);
        own.unless(stage.role(node))
    }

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
        // Black on a bright colour reads the same on any background.
        let on = |colour| plain.fg(Color::Black).bg(colour);
        let (coloured, monochrome) = match self {
            Self::Plain => (plain, plain),
            Self::Faint => (plain.dim(), plain.dim()),
            Self::Strong => (bold, bold),
            Self::Accent => (plain.light_blue(), plain),
            Self::Digit(digit) => (
                plain.fg(DIGIT_COLOURS[usize::from(digit) % DIGIT_COLOURS.len()]),
                plain,
            ),
            Self::Hue(hue) => (bold.fg(HUES[usize::from(hue)]), bold),
            Self::Current => (plain.reversed(), plain.reversed()),
            Self::Path | Self::Key => (bold.cyan(), bold),
            Self::Focus => (bold.underlined(), bold.underlined()),
            Self::Good => (bold.green(), bold),
            Self::Bad => (bold.red(), bold.underlined()),
            Self::Marked(Role::Taken) => (on(Color::LightMagenta), plain.reversed()),
            Self::Marked(Role::New) => (on(Color::LightGreen), bold.reversed()),
            Self::Marked(Role::Compared) => (on(Color::LightYellow), bold.underlined()),
            Self::Marked(Role::Selected) => (on(Color::LightCyan), bold.reversed().underlined()),
            Self::Marked(Role::Wrong) => (on(Color::LightRed), plain.reversed().underlined()),
        };
        if has_colour { coloured } else { monochrome }
    }
}
