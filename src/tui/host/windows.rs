//! The keyboard and the window's size on Windows, where the console reports events, not bytes.

use std::io::{self, Write};
use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;

use crossterm::event::{
    self as console, DisableMouseCapture, EnableMouseCapture, KeyEvent, KeyEventKind, KeyModifiers,
    MouseButton, MouseEvent, MouseEventKind,
};
use crossterm::queue;
use ratatui::layout::Position;

use super::wake::{BURST_GAP, Wake};
use crate::system::ending;
use crate::tui::event::{Event, Gesture, Key, KeyCode, Modifiers, ends_in_burst, with_bursts};

/// A paste is never marked here: it comes as a burst of keys.
pub fn start_reports(out: &mut impl Write, has_mouse: bool) -> io::Result<()> {
    if has_mouse {
        queue!(out, EnableMouseCapture)?;
    }
    Ok(())
}

/// Fails, harmlessly, if the mouse was never captured.
pub fn stop_reports(out: &mut impl Write) -> io::Result<()> {
    queue!(out, DisableMouseCapture)
}

/// Windows has no job control.
pub fn can_suspend() -> bool {
    false
}

pub fn suspend() -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

pub struct Keyboard;

impl Keyboard {
    /// The console itself, even if standard input is the text.
    pub fn open() -> io::Result<Self> {
        match console::poll(Duration::ZERO) {
            Ok(_) => Ok(Self),
            Err(_) => Err(io::Error::other(
                "there is no keyboard to read: this process has no console",
            )),
        }
    }

    /// Its thread is never joined: it sleeps in the system until the process ends.
    pub fn listen(self, sender: &Sender<Wake>) {
        let sender = sender.clone();
        thread::spawn(move || {
            while let Ok(events) = read_together(&sender) {
                // Letting go of a key is an event too, and is not worth a frame.
                if !events.is_empty() {
                    _ = sender.send(Wake::Input(with_bursts(&events)));
                }
            }
            ending::hang_up();
        });
    }
}

/// Waits for input, and reads on while more of the same burst is likely.
fn read_together(sender: &Sender<Wake>) -> io::Result<Vec<Event>> {
    let mut events = Vec::new();
    loop {
        match console::read()? {
            console::Event::Key(event) => events.extend(key(event).map(Event::Key)),
            console::Event::Mouse(event) => events.extend(pointer(event)),
            console::Event::Resize(..) => _ = sender.send(Wake::Resized),
            _ => {}
        }
        // The console hands a paste over a key at a time, so `Enter` alone may be the middle of
        // one.
        let is_enter = events.last() == Some(&Event::Key(Key::Plain(KeyCode::Enter)));
        let patience = if is_enter || ends_in_burst(&events) {
            BURST_GAP
        } else {
            Duration::ZERO
        };
        if !console::poll(patience)? {
            return Ok(events);
        }
    }
}

fn key(event: KeyEvent) -> Option<Key> {
    use console::KeyCode as Sent;
    let code = match event.code {
        _ if event.kind == KeyEventKind::Release => return None,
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
    };
    let modifiers = Modifiers {
        ctrl: event.modifiers.contains(KeyModifiers::CONTROL),
        alt: event.modifiers.contains(KeyModifiers::ALT),
    };
    Some(Key::new(code, modifiers))
}

fn pointer(event: MouseEvent) -> Option<Event> {
    let wheel = |columns, rows| Gesture::Wheel { columns, rows };
    let gesture = match event.kind {
        MouseEventKind::Down(MouseButton::Left) => Gesture::Press,
        MouseEventKind::Drag(MouseButton::Left) => Gesture::Drag,
        MouseEventKind::ScrollUp => wheel(0, -1),
        MouseEventKind::ScrollDown => wheel(0, 1),
        MouseEventKind::ScrollLeft => wheel(-1, 0),
        MouseEventKind::ScrollRight => wheel(1, 0),
        _ => return None,
    };
    Some(Event::Pointer(
        gesture,
        Position::new(event.column, event.row),
    ))
}
