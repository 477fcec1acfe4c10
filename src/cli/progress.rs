//! A line on a terminal that says how far a long job has got.

use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::paths::is_dash;

/// Also the wait before the first line, so that a short job shows none.
const INTERVAL: Duration = Duration::from_millis(150);

pub struct Progress {
    verb: &'static str,
    total: Option<u64>,
    /// `None` off a terminal.
    state: Option<Mutex<State>>,
}

struct State {
    done: u64,
    due: Instant,
    is_shown: bool,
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
            is_shown: false,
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
        if Instant::now() >= state.due {
            state.due = Instant::now() + INTERVAL;
            state.is_shown = true;
            let share = self.total.map_or(String::new(), |total| {
                format!(
                    " of {} MB, {}%",
                    total / 1_000_000,
                    state.done * 100 / total
                )
            });
            _ = write!(
                io::stderr(),
                "\r{}: {} MB{share} (Ctrl-C stops)\x1b[K",
                self.verb,
                state.done / 1_000_000
            );
        }
    }

    pub fn watch<R: Read>(&self, input: R) -> Watched<'_, R> {
        Watched(input, self)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self
            .state
            .as_ref()
            .is_some_and(|state| state.lock().is_ok_and(|state| state.is_shown))
        {
            _ = write!(io::stderr(), "\r\x1b[K");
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
