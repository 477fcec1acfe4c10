//! From crossterm's key events, which differ between systems, to keys that do not.

use crossterm::event::{KeyCode as Sent, KeyEvent, KeyEventKind, KeyModifiers};

use crate::tui::event::{Key, KeyCode};

#[derive(Default)]
pub struct KeyTranslator {
    last_pressed: Option<Sent>,
    /// These characters have been pressed and not yet let go. Only Windows reports a release.
    held: Vec<char>,
}

impl KeyTranslator {
    /// Returns `None` for an event that presses no key that the explorer knows.
    pub fn translate(&mut self, event: KeyEvent) -> Option<Key> {
        match (event.kind, event.code) {
            (KeyEventKind::Release, Sent::Char(character)) if self.is_alt_code(character) => {
                return key_code(event.code).map(Key::Plain);
            }
            (KeyEventKind::Release, _) => return None,
            (_, Sent::Char(character)) if !self.held.contains(&character) => {
                self.held.push(character)
            }
            _ => {}
        }
        let before = self.last_pressed.replace(event.code);
        let code = key_code(event.code)?;
        let has_ctrl = event.modifiers.contains(KeyModifiers::CONTROL);
        let has_alt = event.modifiers.contains(KeyModifiers::ALT);
        Some(match (code, has_ctrl, has_alt) {
            // Windows reports AltGr as Ctrl and Alt, with the character that it types.
            (_, true, true) if cfg!(windows) => Key::Plain(code),
            // A line feed arrives as Ctrl-J. After a carriage return it is the same line break.
            (KeyCode::Char('j'), true, _) if before == Some(Sent::Enter) => return None,
            // Some terminals send Ctrl-H for Backspace.
            (KeyCode::Char('h'), true, _) => Key::Plain(KeyCode::Backspace),
            (_, true, _) => Key::Ctrl(code),
            (_, false, true) => Key::Alt(code),
            (_, false, false) => Key::Plain(code),
        })
    }

    /// Takes note of a release. A character that is typed by its number comes as a release alone.
    fn is_alt_code(&mut self, released: char) -> bool {
        if self.held.is_empty() {
            // Before any press, it is a key of the command that started the program.
            return self.last_pressed.is_some();
        }
        // With Shift let go first, a key is released as another character than it was pressed as.
        let place = self.held.iter().position(|&held| held == released);
        self.held.remove(place.unwrap_or(0));
        false
    }
}

fn key_code(sent: Sent) -> Option<KeyCode> {
    Some(match sent {
        Sent::Char(character) if !character.is_control() => KeyCode::Char(character),
        Sent::Enter => KeyCode::Enter,
        Sent::Esc => KeyCode::Esc,
        Sent::Tab => KeyCode::Tab,
        Sent::BackTab => KeyCode::BackTab,
        Sent::Backspace => KeyCode::Backspace,
        Sent::Delete => KeyCode::Delete,
        Sent::Left => KeyCode::Left,
        Sent::Right => KeyCode::Right,
        Sent::Up => KeyCode::Up,
        Sent::Down => KeyCode::Down,
        Sent::Home => KeyCode::Home,
        Sent::End => KeyCode::End,
        Sent::PageUp => KeyCode::PageUp,
        Sent::PageDown => KeyCode::PageDown,

        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn translated(events: &[KeyEvent]) -> Vec<Key> {
        let mut keys = KeyTranslator::default();
        events
            .iter()
            .filter_map(|&event| keys.translate(event))
            .collect()
    }

    #[test]
    fn a_release_types_a_character_only_if_no_key_was_down() {
        let down = |character| KeyEvent::from(Sent::Char(character));
        let up = |character| KeyEvent {
            kind: KeyEventKind::Release,
            ..down(character)
        };
        let sent = [
            up('e'),
            down('i'),
            down('!'),
            down('!'),
            up('i'),
            up('1'),
            up('é'),
        ];
        assert_eq!(translated(&sent), ['i', '!', '!', 'é'].map(Key::typing));
    }

    #[test]
    fn a_line_break_is_one_key_however_it_is_sent() {
        let carriage_return = KeyEvent::from(Sent::Enter);
        let line_feed = KeyEvent::new(Sent::Char('j'), KeyModifiers::CONTROL);
        let enter = [Key::Plain(KeyCode::Enter)];
        assert_eq!(translated(&[carriage_return]), enter);
        assert_eq!(translated(&[carriage_return, line_feed]), enter);
        assert_eq!(translated(&[line_feed]), [Key::CTRL_J]);
    }
}
