//! A line on a terminal that says how far a long job has got.

use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::paths::is_dash;

/// This is also the wait before the first line, so that a short job shows none.
const INTERVAL: Duration = Duration::from_millis(150);

const MEGABYTE: u64 = 1_000_000;

pub struct Progress {
    verb: &'static str,
    total: Option<u64>,
    /// This is `None` off a terminal.
    state: Option<Mutex<State>>,
}

struct State {
    done: u64,
    due: Instant,
    shown_length: usize,
}

impl Progress {
    pub fn new(verb: &'static str, path: &Path) -> Self {
        let total = path
            .metadata()
            .ok()
            .map(|file| file.len())
            .filter(|&length| length > 0 && !is_dash(path));
        let is_typed = is_dash(path) && io::stdin().is_terminal();
        let state = State {
            done: 0,
            due: Instant::now() + INTERVAL,
            shown_length: 0,
        };
        Self {
            verb,
            total,
            state: (io::stderr().is_terminal() && !is_typed).then(|| Mutex::new(state)),
        }
    }

    pub fn advance(&self, bytes: u64) {
        let Some(Ok(mut state)) = self.state.as_ref().map(Mutex::lock) else {
            return;
        };
        state.done += bytes;
        if Instant::now() < state.due {
            return;
        }
        state.due = Instant::now() + INTERVAL;
        let share = match self.total {
            Some(total) => format!(" of {} MB, {}%", total / MEGABYTE, state.done * 100 / total),
            None => String::new(),
        };
        let line = format!(
            "{}: {} MB{share} (Ctrl-C stops)",
            self.verb,
            state.done / MEGABYTE
        );
        state.show(&line);
    }

    pub fn watch<R: Read>(&self, input: R) -> Watched<'_, R> {
        Watched(input, self)
    }
}

impl State {
    /// Spaces wipe the last line, because an old Windows console knows no escape sequence for that.
    fn show(&mut self, line: &str) {
        let wipe = " ".repeat(self.shown_length);
        // The work matters more than its progress, so a failure here is passed over.
        _ = write!(io::stderr(), "\r{wipe}\r{line}");
        self.shown_length = line.len();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(Ok(mut state)) = self.state.as_ref().map(Mutex::lock)
            && state.shown_length > 0
        {
            state.show("");
        }
    }
}

pub struct Watched<'a, R>(R, &'a Progress);

impl<R: Read> Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0
            .read(buffer)
            .inspect(|&read| self.1.advance(read as u64))
    }
}
