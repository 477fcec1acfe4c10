//! Reading the keyboard and the mouse, on a thread that sleeps until they have something to say.

use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, thread};

use crossterm::event::{self, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::keys::KeyTranslator;
use super::wake::Wake;
use crate::system::ending;
use crate::tui::event::{Event, Gesture, with_bursts};

/// The parts of one paste come closer together than this, and the repeats of a held key do not.
const BURST_GAP: Duration = Duration::from_millis(8);
/// With no time at all, crossterm would not even look at what it has already read.
const GLANCE: Duration = Duration::from_micros(20);

/// crossterm reads the terminal itself, even if standard input is the text.
pub fn require_keyboard() -> io::Result<()> {
    event::poll(Duration::ZERO).map(drop).map_err(|_| {
        io::Error::other(
            "there is no keyboard to read: standard input is not a terminal, and this process has \
             no terminal of its own",
        )
    })
}

/// The thread is never joined, because nothing can wake it but a key.
pub fn listen(wakes: Sender<Wake>) {
    thread::spawn(move || {
        let mut keys = KeyTranslator::default();
        while let Ok(events) = read_together(&mut keys, &wakes) {
            // A mouse that only moves, or a key that is let go, is not worth a frame.
            if !events.is_empty() {
                _ = wakes.send(Wake::Input(with_bursts(&events)));
            }
        }
        ending::hang_up();
    });
}

/// Waits for input, and reads on while more of the same burst may be coming.
fn read_together(keys: &mut KeyTranslator, wakes: &Sender<Wake>) -> io::Result<Vec<Event>> {
    let mut events = Vec::new();
    loop {
        match event::read()? {
            event::Event::Key(key) => events.extend(keys.translate(key).map(Event::Key)),
            event::Event::Mouse(mouse) => events.extend(pointer(mouse)),
            event::Event::Paste(text) => events.push(Event::paste(&text)),
            event::Event::Resize(..) => _ = wakes.send(Wake::Resized),
            event::Event::FocusGained | event::Event::FocusLost => {}
        }
        let mut last_characters = events.iter().rev().map(Event::character);
        let patience = match (
            last_characters.next().flatten(),
            last_characters.next().flatten(),
        ) {
            (None, _) => return Ok(events),
            // Windows hands a paste over a key at a time, so `Enter` alone may be the middle of one.
            (Some('\n'), _) | (Some(_), Some(_)) => BURST_GAP,
            (Some(_), None) => GLANCE,
        };
        if !event::poll(patience)? {
            return Ok(events);
        }
    }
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
