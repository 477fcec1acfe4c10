//! Taking the terminal over, and giving it back on every way out.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::terminal::{self, BeginSynchronizedUpdate, EndSynchronizedUpdate};
use crossterm::{cursor, event, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};

/// Clicks, drags and the wheel. The library's own command also reports every idle movement.
const MOUSE_ON: &str = "\x1b[?1000h\x1b[?1002h\x1b[?1006h";
const MOUSE_OFF: &str = "\x1b[?1006l\x1b[?1002l\x1b[?1000l";

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

pub struct Terminal {
    has_mouse: bool,
    /// What is on the screen, and the frame to be drawn next.
    shown: Buffer,
    next: Buffer,
}

impl Terminal {
    pub fn open(has_mouse: bool) -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        crate::system::ending::restore_terminal_with(restore)?;
        // The theme has already settled whether there is colour.
        style::force_color_output(true);
        let mut terminal = Self {
            has_mouse,
            shown: Buffer::default(),
            next: Buffer::default(),
        };
        terminal.take()?;
        Ok(terminal)
    }

    /// Also after a stop, during which the shell has put its own modes back.
    pub fn take(&mut self) -> io::Result<()> {
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        self.invalidate();
        if IS_TAKEN.swap(true, Ordering::SeqCst) {
            return Ok(());
        }
        let mut out = io::stdout().lock();
        queue!(
            out,
            terminal::EnterAlternateScreen,
            cursor::Hide,
            event::EnableBracketedPaste
        )?;
        write!(out, "{}", if self.has_mouse { MOUSE_ON } else { "" })?;
        out.flush()
    }

    pub fn area() -> io::Result<Rect> {
        let size = terminal::window_size()?;
        Ok(Rect::new(0, 0, size.columns, size.rows))
    }

    /// Makes the next frame a whole one.
    pub fn invalidate(&mut self) {
        self.shown = Buffer::default();
    }

    /// Sends what has changed in one piece, so that it cannot tear.
    pub fn draw<T>(&mut self, area: Rect, paint: impl FnOnce(&mut Buffer) -> T) -> io::Result<T> {
        let mut frame = Vec::new();
        queue!(frame, BeginSynchronizedUpdate)?;
        if self.shown.area != area {
            self.shown = Buffer::empty(area);
            self.next = Buffer::empty(area);
            queue!(frame, terminal::Clear(terminal::ClearType::All))?;
        }
        let result = paint(&mut self.next);
        CrosstermBackend::new(&mut frame).draw(self.shown.diff(&self.next).into_iter())?;
        queue!(frame, EndSynchronizedUpdate)?;
        let mut out = io::stdout().lock();
        out.write_all(&frame)?;
        out.flush()?;
        std::mem::swap(&mut self.shown, &mut self.next);
        self.next.reset();
        Ok(result)
    }

    /// Returns when the job is continued.
    pub fn suspend(&mut self) -> io::Result<()> {
        // In the session's first group there is no shell above us to say `fg`.
        if getsid(None)? == getpgrp() {
            return Ok(());
        }
        restore();
        kill_current_process_group(Signal::STOP)?;
        self.take()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

/// Errors are ignored: the terminal may be gone, and each part is worth trying regardless.
fn restore() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        let mut out = io::stdout().lock();
        _ = write!(out, "{MOUSE_OFF}");
        _ = queue!(
            out,
            event::DisableBracketedPaste,
            style::ResetColor,
            terminal::LeaveAlternateScreen,
            cursor::Show
        );
        _ = out.flush();
        _ = terminal::disable_raw_mode();
    }
}
