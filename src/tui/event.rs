//! What reaches the explorer from the keyboard and the mouse, in terms that no terminal owns.

use std::fmt;

use ratatui::layout::Position;

/// Fewer characters than this may well be typed at the same moment.
const SHORTEST_BURST: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Key(Key),
    /// Text that the terminal has marked as pasted.
    Paste(String),
    /// Characters that came faster than anyone types: an unmarked paste, or keys over a slow line.
    /// `Enter` and `Tab` are a newline and a tab here.
    Burst(String),
    Pointer(Gesture, Position),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Ctrl(KeyCode),
    Alt(KeyCode),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyCode {
    Char(char),
    Enter,
    Esc,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Press,
    Drag,
    /// The wheel has turned this many notches to the right and down.
    Wheel {
        columns: i64,
        rows: i64,
    },
}

impl Key {
    /// A line feed arrives as this key.
    pub const CTRL_J: Self = Self::Ctrl(KeyCode::Char('j'));
    pub const CTRL_C: Self = Self::Ctrl(KeyCode::Char('c'));

    pub fn typing(character: char) -> Self {
        Self::Plain(match character {
            '\n' => KeyCode::Enter,
            '\t' => KeyCode::Tab,
            _ => KeyCode::Char(character),
        })
    }

    /// This is the inverse of [`Self::typing`].
    fn character(self) -> Option<char> {
        match self {
            Self::Plain(KeyCode::Char(character)) => Some(character),
            Self::Plain(KeyCode::Enter) | Self::CTRL_J => Some('\n'),
            Self::Plain(KeyCode::Tab) => Some('\t'),
            _ => None,
        }
    }
}

impl Event {
    /// A pasted newline arrives as a carriage return, with or without a line feed.
    pub fn paste(text: &str) -> Self {
        Self::Paste(text.replace("\r\n", "\n").replace('\r', "\n"))
    }

    pub fn character(&self) -> Option<char> {
        match self {
            Self::Key(key) => key.character(),
            Self::Paste(_) | Self::Burst(_) | Self::Pointer(..) => None,
        }
    }
}

/// Joins the runs of characters among events that came together.
pub fn with_bursts(events: &[Event]) -> Vec<Event> {
    let mut joined = Vec::new();
    for run in events.chunk_by(|a, b| a.character().is_some() && b.character().is_some()) {
        if run.len() >= SHORTEST_BURST {
            joined.push(Event::Burst(
                run.iter().filter_map(Event::character).collect(),
            ));
        } else {
            joined.extend_from_slice(run);
        }
    }
    joined
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (Self::Plain(code) | Self::Ctrl(code) | Self::Alt(code)) = *self;
        let name = match code {
            KeyCode::Char(' ') => "Space".into(),
            KeyCode::Char(character) => character.to_string(),
            KeyCode::Left => "←".into(),
            KeyCode::Right => "→".into(),
            KeyCode::Up => "↑".into(),
            KeyCode::Down => "↓".into(),
            named => format!("{named:?}"),
        };
        match self {
            Self::Plain(_) => write!(formatter, "{name}"),
            Self::Ctrl(_) => write!(formatter, "Ctrl-{}", name.to_uppercase()),
            Self::Alt(_) => write!(formatter, "Alt-{}", name.to_uppercase()),
        }
    }
}
