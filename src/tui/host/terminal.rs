//! Taking the terminal over, drawing on it, and giving it back on every way out.

use std::io::{self, BufWriter, Write};
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};
use std::time::Duration;
use std::{env, mem, panic, thread};

use crossterm::terminal::{self, BeginSynchronizedUpdate, EndSynchronizedUpdate};
use crossterm::{cursor, event, execute, queue, style};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::{Rect, Size};
use ratatui::{Frame, TerminalOptions, Viewport};

use super::platform;
use crate::system::ending;

/// This size is assumed for a terminal that does not know its own.
const USUAL_SIZE: Size = Size::new(80, 24);
/// This size is beyond any real screen. A larger window is drawn on in its top left corner.
const LARGEST_SIZE: Size = Size::new(1000, 300);
/// A terminal that takes no output for this long is not waited for at the end.
const PATIENCE: Duration = Duration::from_millis(100);

/// This many bytes hold a whole frame of any usual window, so that it is sent in one piece.
const FRAME_BYTES: usize = 1 << 16;

/// The terminal is written to under this lock, so that no frame can follow its restoration.
static IS_TAKEN: Mutex<bool> = Mutex::new(false);

fn lock() -> MutexGuard<'static, bool> {
    IS_TAKEN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// This writer is standard output while the terminal is ours, and drops what comes after that.
struct FrameOutput;

impl Write for FrameOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let is_taken = lock();
        if *is_taken {
            let mut out = io::stdout().lock();
            out.write_all(bytes)?;
            out.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub struct Tui {
    terminal: ratatui::Terminal<CrosstermBackend<BufWriter<FrameOutput>>>,
    has_mouse: bool,
    pub window: Rect,
    /// The screen may hold something other than the last frame, so the next one is drawn whole.
    needs_redraw: bool,
}

impl Tui {
    pub fn open(has_mouse: bool, on_ctrl_c: impl Fn() + Send + 'static) -> io::Result<Self> {
        ending::hold_terminal(restore_or_give_up, Box::new(on_ctrl_c))?;
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            ending::clean_up();
            report(panic);
        }));
        // The theme has already obeyed NO_COLOR, or `--color always`.
        style::force_color_output(true);
        // The viewport is fixed because the size that a terminal reports may be nothing, or vast.
        let backend = CrosstermBackend::new(BufWriter::with_capacity(FRAME_BYTES, FrameOutput));
        let options = TerminalOptions {
            viewport: Viewport::Fixed(Rect::ZERO),
        };
        let mut tui = Self {
            terminal: ratatui::Terminal::with_options(backend, options)?,
            has_mouse,
            window: Rect::ZERO,
            needs_redraw: true,
        };
        tui.take()?;
        Ok(tui)
    }

    /// Sets the terminal's modes. A shell puts its own back during a stop, so this also follows one.
    pub fn take(&mut self) -> io::Result<()> {
        self.remeasure();
        let mut is_taken = lock();
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        platform::keep_signal_keys()?;
        if !*is_taken {
            *is_taken = true;
            let mut out = io::stdout().lock();
            queue!(out, terminal::EnterAlternateScreen, cursor::Hide)?;
            // An old Windows console cannot mark a paste, which then comes as a burst of keys.
            _ = queue!(out, event::EnableBracketedPaste);
            if self.has_mouse {
                queue!(out, event::EnableMouseCapture)?;
            }
            out.flush()?;
        }
        Ok(())
    }

    /// Measures the window again, and makes the next frame a whole one.
    pub fn remeasure(&mut self) {
        self.window = measure_window();
        self.needs_redraw = true;
    }

    /// The update is synchronized, so that a frame cannot tear.
    pub fn draw(&mut self, render: impl FnOnce(&mut Frame)) -> io::Result<()> {
        queue!(self.terminal.backend_mut(), BeginSynchronizedUpdate)?;
        if mem::take(&mut self.needs_redraw) {
            // `Terminal::clear` would ask for the cursor's place, and the reader would take the answer.
            self.terminal.resize(self.window)?;
        }
        self.terminal.draw(render)?;
        execute!(self.terminal.backend_mut(), EndSynchronizedUpdate)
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

fn measure_window() -> Rect {
    let (columns, rows) = terminal::size().unwrap_or_default();
    let side = |reported: u16, variable: &str, usual: u16| {
        let set = env::var(variable).ok().and_then(|value| value.parse().ok());
        let mut sides = [reported].into_iter().chain(set);
        sides.find(|&side| side > 0).unwrap_or(usual)
    };
    let width = side(columns, "COLUMNS", USUAL_SIZE.width).min(LARGEST_SIZE.width);
    let height = side(rows, "LINES", USUAL_SIZE.height).min(LARGEST_SIZE.height);
    Rect::new(0, 0, width, height)
}

/// The terminal may be gone, and each part is worth trying regardless, so errors are ignored.
fn restore() {
    let mut is_taken = lock();
    if *is_taken {
        *is_taken = false;
        let mut out = io::stdout().lock();
        _ = queue!(out, event::DisableMouseCapture);
        _ = queue!(out, event::DisableBracketedPaste);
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
