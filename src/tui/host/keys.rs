//! From crossterm's key events, which differ between systems, to keys that do not.

use crossterm::event::{KeyCode as Sent, KeyEvent, KeyEventKind, KeyModifiers};

use crate::tui::event::{Key, KeyCode};

#[derive(Default)]
pub struct KeyTranslator {
    last_pressed: Option<Sent>,
}

impl KeyTranslator {
    /// Returns `None` for an event that presses no key that the explorer knows.
    pub fn translate(&mut self, event: KeyEvent) -> Option<Key> {
        if event.kind == KeyEventKind::Release {
            return None;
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
            (KeyCode::Char('j'), true, _) => Key::Plain(KeyCode::Enter),
            // Some terminals send Ctrl-H for Backspace.
            (KeyCode::Char('h'), true, _) => Key::Plain(KeyCode::Backspace),
            (_, true, _) => Key::Ctrl(code),
            (_, false, true) => Key::Alt(code),
            (_, false, false) => Key::Plain(code),
        })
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
    fn a_line_break_is_one_enter_however_it_is_sent() {
        let carriage_return = KeyEvent::from(Sent::Enter);
        let line_feed = KeyEvent::new(Sent::Char('j'), KeyModifiers::CONTROL);
        for sent in [
            &[carriage_return][..],
            &[line_feed],
            &[carriage_return, line_feed],
        ] {
            assert_eq!(translated(sent), [Key::Plain(KeyCode::Enter)]);
        }
    }
}
