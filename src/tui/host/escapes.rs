//! From the bytes that a Unix terminal sends to events.

use ratatui::layout::Position;
use terminput::{KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind, ScrollDirection};

use crate::tui::event::{Event, Gesture, Key, KeyCode, Modifiers};

const ESC: u8 = 0x1b;
const CTRL_C: u8 = 0x03;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
/// No key or mouse report is as long.
const LONGEST_SEQUENCE: usize = 64;
/// Well over what a field takes, so that the field still sees a paste which is too long.
const MOST_PASTED: usize = 4 << 20;

#[derive(Default)]
pub struct Parser {
    /// An escape sequence or a character that is not whole yet.
    unfinished: Vec<u8>,
    /// From the mark at the start of a paste to the one at its end.
    pasted: Option<Vec<u8>>,
    last_byte: u8,
    pub events: Vec<Event>,
}

impl Parser {
    /// Takes the bytes of one read.
    pub fn feed(&mut self, bytes: &[u8]) {
        // A paste may never end. Ctrl-C in a read of its own was pressed, not pasted.
        if bytes.iter().all(|&byte| byte == CTRL_C) {
            self.pasted = None;
        }
        for &byte in bytes {
            if self.pasted.is_some() {
                self.add_to_paste(byte);
            } else if (self.last_byte, byte) != (b'\r', b'\n') {
                self.add_to_sequence(byte);
            }
            self.last_byte = byte;
        }
    }

    /// Whether the last byte is `Esc`, or the start of a sequence whose rest is yet to be read.
    pub fn ends_in_escape(&self) -> bool {
        self.unfinished == [ESC]
    }

    /// Nothing more is coming for now.
    pub fn finish(&mut self) -> Vec<Event> {
        if self.ends_in_escape() {
            self.unfinished.clear();
            self.events.push(Event::Key(Key::Plain(KeyCode::Esc)));
        }
        std::mem::take(&mut self.events)
    }

    fn add_to_paste(&mut self, byte: u8) {
        let Some(pasted) = &mut self.pasted else {
            return;
        };
        if pasted.len() >= MOST_PASTED {
            // Only the last few bytes are kept moving, to see the mark at the end.
            pasted.remove(pasted.len() - PASTE_END.len());
        }
        pasted.push(byte);
        if let Some(text) = pasted.strip_suffix(PASTE_END) {
            self.events
                .push(Event::paste(&String::from_utf8_lossy(text)));
            self.pasted = None;
        }
    }

    fn add_to_sequence(&mut self, byte: u8) {
        // Neither can be part of a sequence, so whatever came before has ended.
        if byte == ESC || byte == CTRL_C {
            self.events = self.finish();
            self.unfinished.clear();
        }
        self.unfinished.push(byte);
        if self.unfinished == PASTE_START {
            self.unfinished.clear();
            self.pasted = Some(Vec::new());
        } else if !self.ends_in_escape() {
            match terminput::Event::parse_from(&self.unfinished) {
                Ok(None) if self.unfinished.len() < LONGEST_SEQUENCE => return,
                Ok(Some(event)) => self.events.extend(translate(event)),
                Ok(None) | Err(_) => {}
            }
            self.unfinished.clear();
        }
    }
}

fn translate(event: terminput::Event) -> Option<Event> {
    if let Some(mouse) = event.as_mouse() {
        return pointer(mouse);
    }
    key(event.as_key_press(terminput::Repeats::Include)?).map(Event::Key)
}

fn key(event: KeyEvent) -> Option<Key> {
    use terminput::KeyCode as Sent;
    let code = match event.code {
        Sent::Char(character) if !character.is_control() => KeyCode::Char(character),
        Sent::Enter => KeyCode::Enter,
        Sent::Esc => KeyCode::Esc,
        Sent::Tab if event.modifiers.contains(KeyModifiers::SHIFT) => KeyCode::BackTab,
        Sent::Tab => KeyCode::Tab,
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
    };
    let ctrl = event.modifiers.contains(KeyModifiers::CTRL);
    // With both, this is `Esc` just before a control key, and never AltGr.
    let alt = event.modifiers.contains(KeyModifiers::ALT) && !ctrl;
    Some(Key::new(code, Modifiers { ctrl, alt }))
}

fn pointer(event: MouseEvent) -> Option<Event> {
    let wheel = |columns, rows| Gesture::Wheel { columns, rows };
    let gesture = match event.kind {
        MouseEventKind::Down(MouseButton::Left) => Gesture::Press,
        MouseEventKind::Drag(MouseButton::Left) => Gesture::Drag,
        MouseEventKind::Scroll(ScrollDirection::Up) => wheel(0, -1),
        MouseEventKind::Scroll(ScrollDirection::Down) => wheel(0, 1),
        MouseEventKind::Scroll(ScrollDirection::Left) => wheel(-1, 0),
        MouseEventKind::Scroll(ScrollDirection::Right) => wheel(1, 0),
        _ => return None,
    };
    Some(Event::Pointer(
        gesture,
        Position::new(event.column, event.row),
    ))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::seeded;

    fn parse(reads: &[&[u8]]) -> Vec<Event> {
        let mut parser = Parser::default();
        for bytes in reads {
            parser.feed(bytes);
        }
        parser.finish()
    }

    fn plain(code: KeyCode) -> Event {
        Event::Key(Key::Plain(code))
    }

    #[test]
    fn a_sequence_may_be_cut_between_any_two_reads() {
        let bytes = "\x1b[C山\r\n\x1bb\x1b[200~a\r\nb\x1b[201~\x1b[<0;3;2M\x1b\x1b".as_bytes();
        let expected = [
            plain(KeyCode::Right),
            plain(KeyCode::Char('山')),
            plain(KeyCode::Enter),
            Event::Key(Key::Alt(KeyCode::Char('b'))),
            Event::Paste("a\nb".into()),
            Event::Pointer(Gesture::Press, Position::new(2, 1)),
            plain(KeyCode::Esc),
            plain(KeyCode::Esc),
        ];
        for cut in 1..bytes.len() {
            assert_eq!(parse(&[&bytes[..cut], &bytes[cut..]]), expected, "{cut}");
        }
    }

    #[test]
    fn a_paste_may_hold_ctrl_c_but_cannot_swallow_the_key() {
        assert_eq!(
            parse(&[b"\x1b[200~a\x03\x1b[201~"]),
            [Event::Paste("a\x03".into())]
        );
        assert_eq!(
            parse(&[b"\x1b[200~no end", b"\x03"]),
            [Event::Key(Key::CTRL_C)]
        );
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn no_noise_hides_ctrl_c(noise in "(\x1b\\[?<?[0-9;]{0,6}[A-Za-z~]?|.){0,12}") {
            let events = parse(&[noise.as_bytes(), b"\x03"]);
            prop_assert_eq!(events.last(), Some(&Event::Key(Key::CTRL_C)));
        }
    }
}
