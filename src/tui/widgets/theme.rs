//! Styles, named by what they are for.
//!
//! Only the terminal's own foreground, background and 16 colours are used, so that light and dark
//! themes both work. Every highlight also has a mark that survives without colour.

use anstyle::{AnsiColor, Style};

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

/// Those of the 16 colours that can be read on black and on white.
const HUES: [AnsiColor; 5] = [
    AnsiColor::Green,
    AnsiColor::BrightRed,
    AnsiColor::BrightBlue,
    AnsiColor::Magenta,
    AnsiColor::Cyan,
];
const DIGIT_COLOURS: [AnsiColor; 3] = [AnsiColor::BrightBlue, AnsiColor::Magenta, AnsiColor::Green];

impl Ink {
    pub fn of_symbol(symbol: SymbolId) -> Self {
        Self::Hue((symbol.index() % HUES.len()) as u8)
    }

    /// For a node's name, wherever it stands.
    pub fn of_node(node: NodeId, stage: &Stage) -> Self {
        let own = stage
            .forest
            .tree
            .symbol(node)
            .map_or(Self::Plain, Self::of_symbol);
        own.unless(stage.role(node))
    }

    /// The role's, if there is one.
    pub fn unless(self, role: Option<Role>) -> Self {
        role.map_or(self, Self::Marked)
    }

    pub fn current_if(self, is_current: bool) -> Self {
        if is_current { Self::Current } else { self }
    }

    pub fn style(self, has_colour: bool) -> Style {
        let plain = Style::new();
        let bold = Style::new().bold();
        let (coloured, monochrome) = match self {
            Self::Plain => (plain, plain),
            Self::Faint => (plain.dimmed(), plain.dimmed()),
            Self::Strong => (bold, bold),
            Self::Accent => (AnsiColor::BrightBlue.on_default(), plain),
            Self::Digit(digit) => (
                DIGIT_COLOURS[usize::from(digit) % DIGIT_COLOURS.len()].on_default(),
                plain,
            ),
            Self::Hue(hue) => (HUES[usize::from(hue)].on_default().bold(), bold),
            Self::Current => (plain.invert(), plain.invert()),
            Self::Path => (AnsiColor::Cyan.on_default().bold(), bold),
            Self::Focus => (bold.underline(), bold.underline()),
            Self::Good => (AnsiColor::Green.on_default().bold(), bold),
            Self::Bad => (AnsiColor::Red.on_default().bold(), bold.underline()),
            Self::Marked(Role::Taken) => (on(AnsiColor::BrightMagenta), plain.invert()),
            Self::Marked(Role::New) => (on(AnsiColor::BrightGreen), bold.invert()),
            Self::Marked(Role::Compared) => (on(AnsiColor::BrightYellow), bold.underline()),
            Self::Marked(Role::Selected) => (on(AnsiColor::BrightCyan), bold.invert().underline()),
            Self::Marked(Role::Wrong) => (on(AnsiColor::BrightRed), plain.invert().underline()),
        };
        if has_colour { coloured } else { monochrome }
    }
}

/// Black on a bright colour reads the same on any background.
fn on(colour: AnsiColor) -> Style {
    AnsiColor::Black.on(colour)
}
