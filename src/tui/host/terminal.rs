//! Taking the terminal over, drawing on it, and giving it back on every way out.

use std::io::{self, Write};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::Duration;
use std::{env, panic, thread};

use anstyle::Style;
use compact_str::ToCompactString;
use crossterm::terminal::{self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate};
use crossterm::{cursor, queue, style};
use ratatui::layout::{Position, Rect, Size};

use super::platform;
use crate::system::ending;
use crate::tui::look::Look;
use crate::tui::widgets::Picture;

/// For a terminal that does not know its own size.
const USUAL_SIZE: Size = Size::new(80, 24);
/// Beyond any real screen. A larger window is drawn on in its top left corner.
const LARGEST_SIZE: Size = Size::new(1000, 300);
/// A terminal that takes no output for this long is not waited for at the end.
const PATIENCE: Duration = Duration::from_millis(100);

/// Locked while the terminal is written to, so that no frame can follow its restoration.
static IS_TAKEN: Mutex<bool> = Mutex::new(false);

pub struct Terminal {
    look: Look,
    /// What is on the screen.
    shown: Picture,
}

impl Terminal {
    pub fn open(look: Look) -> io::Result<Self> {
        ending::restore_terminal_with(restore_or_give_up)?;
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            ending::clean_up();
            report(panic);
        }));
        let mut terminal = Self {
            look,
            shown: Picture::default(),
        };
        terminal.take()?;
        Ok(terminal)
    }

    /// Also after a stop, during which the shell has put its own modes back.
    pub fn take(&mut self) -> io::Result<()> {
        self.invalidate();
        let mut is_taken = IS_TAKEN.lock().unwrap_or_else(PoisonError::into_inner);
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        if !*is_taken {
            *is_taken = true;
            let mut out = io::stdout().lock();
            queue!(out, terminal::EnterAlternateScreen, cursor::Hide)?;
            platform::start_reports(&mut out, self.look.has_mouse)?;
            out.flush()?;
        }
        Ok(())
    }

    pub fn area() -> Rect {
        let window = platform::window_size().unwrap_or_default();
        let side = |reported: u16, variable: &str, usual: u16| {
            let set = env::var(variable).ok().and_then(|value| value.parse().ok());
            [reported, set.unwrap_or(0)]
                .into_iter()
                .find(|&side| side > 0)
                .unwrap_or(usual)
        };
        let width = side(window.width, "COLUMNS", USUAL_SIZE.width);
        let height = side(window.height, "LINES", USUAL_SIZE.height);
        Rect::new(
            0,
            0,
            width.min(LARGEST_SIZE.width),
            height.min(LARGEST_SIZE.height),
        )
    }

    /// Makes the next frame a whole one.
    pub fn invalidate(&mut self) {
        self.shown = Picture::default();
    }

    pub fn shown(&self) -> &Picture {
        &self.shown
    }

    /// Sends what has changed in one piece, so that it cannot tear.
    pub fn show(&mut self, frame: Picture) -> io::Result<()> {
        let mut bytes = Vec::new();
        queue!(bytes, BeginSynchronizedUpdate)?;
        if self.shown.area != frame.area {
            self.shown = Picture::blank(frame.area);
            queue!(bytes, Clear(ClearType::All))?;
        }
        self.write_changes(&frame, &mut bytes)?;
        queue!(bytes, EndSynchronizedUpdate)?;

        let is_taken = IS_TAKEN.lock().unwrap_or_else(PoisonError::into_inner);
        if *is_taken {
            let mut out = io::stdout().lock();
            out.write_all(&bytes)?;
            out.flush()?;
        }
        self.shown = frame;
        Ok(())
    }

    /// The cursor is moved and the ink changed only where they must be.
    fn write_changes(&self, frame: &Picture, bytes: &mut Vec<u8>) -> io::Result<()> {
        let mut cursor_at = None;
        let mut style = Style::new();
        for (at, character, ink) in frame.changes_since(&self.shown) {
            if cursor_at != Some(at) {
                // Not crossterm's command, whose formatting costs a tenth of a busy frame.
                let [row, column] = [at.y, at.x].map(|place| (place + 1).to_compact_string());
                for part in ["\x1b[", &row, ";", &column, "H"] {
                    bytes.extend_from_slice(part.as_bytes());
                }
            }
            let wanted = ink.style(self.look.has_colour);
            if wanted != style {
                style.write_reset_to(bytes)?;
                wanted.write_to(bytes)?;
                style = wanted;
            }
            bytes.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
            // After a wide character the next place is never this one, so the cursor is set anew.
            cursor_at = Some(Position::new(at.x + 1, at.y));
        }
        style.write_reset_to(bytes)
    }

    /// Returns when the job is continued.
    pub fn suspend(&mut self) -> io::Result<()> {
        if platform::can_suspend() {
            restore();
            platform::suspend()?;
            self.take()?;
        }
        Ok(())
    }
}

/// The terminal may be gone, and each part is worth trying regardless, so errors are ignored.
fn restore() {
    let mut is_taken = IS_TAKEN.lock().unwrap_or_else(PoisonError::into_inner);
    if *is_taken {
        *is_taken = false;
        let mut out = io::stdout().lock();
        _ = platform::stop_reports(&mut out);
        _ = queue!(
            out,
            style::ResetColor,
            terminal::LeaveAlternateScreen,
            cursor::Show
        );
        _ = out.flush();
        _ = terminal::disable_raw_mode();
    }
}

/// A stalled terminal would hold up the end for ever. Its modes can be put back all the same.
fn restore_or_give_up() {
    let (done, wait) = mpsc::channel();
    thread::spawn(move || {
        restore();
        done.send(())
    });
    if wait.recv_timeout(PATIENCE).is_err() {
        _ = terminal::disable_raw_mode();
    }
}
