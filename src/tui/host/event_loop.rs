//! The host's loop. It only passes things on, so it can always answer at once: events go to the
//! worker, and frames to the terminal.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};
use std::{io, mem, panic};

use super::backlog::{Backlog, Interruption};
use super::disk::Disk;
use super::platform::Keyboard;
use super::progress;
use super::terminal::Terminal;
use super::wake::{Done, Wake};
use super::worker::{Job, Worker};
use crate::system::ending;
use crate::tui::action::Effect;
use crate::tui::app::Explorer;
use crate::tui::coded_source::CodedSource;
use crate::tui::event::Event;
use crate::tui::look::Look;
use crate::tui::screens::Opening;
use crate::tui::widgets::Picture;
use crate::tui::workspace::Workspace;

/// A job that takes longer than this shows its progress.
const PATIENCE: Duration = Duration::from_millis(50);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(80);

struct Host {
    /// As it was after the last job that was finished.
    explorer: Explorer,
    terminal: Terminal,
    worker: Worker,
    sender: Sender<Wake>,
    backlog: Backlog,
    /// Whether a frame is owed, even if no event has come.
    is_stale: bool,
    running: Option<Running>,
}

struct Running {
    since: Instant,
    progress_due: Instant,
    /// The last frame before the job, once the progress has been drawn over it.
    behind_progress: Option<Picture>,
}

pub fn run(coded: CodedSource, opening: Opening, look: Look) -> io::Result<()> {
    let workspace = Workspace::new(coded, look, Arc::new(Disk::default()));
    let explorer = Explorer::new(workspace, opening, Terminal::area());
    let keyboard = Keyboard::open()?;
    let (sender, wakes) = mpsc::channel();
    let outcome = Terminal::open(look).and_then(|terminal| {
        keyboard.listen(&sender);
        let mut host = Host {
            explorer,
            terminal,
            worker: Worker::start(sender.clone()),
            sender,
            backlog: Backlog::default(),
            is_stale: true,
            running: None,
        };
        let outcome = host.run(&wakes);
        // Freeing a million symbols one by one would only delay the exit.
        mem::forget(host);
        outcome
    });
    ending::clean_up();
    outcome
}

impl Host {
    fn run(&mut self, wakes: &Receiver<Wake>) -> io::Result<()> {
        loop {
            self.start_job_if_due();
            let deadline = match &self.running {
                Some(running) => Some(running.progress_due),
                None => self.explorer.next_update(),
            };
            let wake = match deadline {
                Some(deadline) => wakes
                    .recv_timeout(deadline.saturating_duration_since(Instant::now()))
                    .ok(),
                None => wakes.recv().ok(),
            };
            let effect = match wake {
                Some(wake) => self.handle(wake)?,
                None => None,
            };
            match effect.or(self.show_progress_if_due()?) {
                Some(Effect::Quit) => return Ok(()),
                Some(Effect::Suspend) => {
                    self.terminal.suspend()?;
                    self.is_stale = true;
                }
                None => {}
            }
        }
    }

    fn start_job_if_due(&mut self) {
        let now = Instant::now();
        let is_time = self.explorer.next_update().is_some_and(|due| due <= now);
        if self.running.is_some() || !(self.is_stale || is_time || self.backlog.has_events()) {
            return;
        }
        let mut explorer = self.explorer.clone();
        if mem::take(&mut self.is_stale) {
            explorer.app.area = Terminal::area();
        }
        let events = self.backlog.start_job(explorer.app.context());
        self.worker.give(Job { explorer, events });
        self.running = Some(Running {
            since: now,
            progress_due: now + PATIENCE,
            behind_progress: None,
        });
    }

    fn handle(&mut self, wake: Wake) -> io::Result<Option<Effect>> {
        match wake {
            Wake::Input(events) => return Ok(self.receive(events)),
            Wake::Resized => {
                self.terminal.invalidate();
                self.is_stale = true;
            }
            Wake::Done(_, cancel) if cancel.is_requested() => {}
            Wake::Done(done, _) => {
                let Done {
                    explorer,
                    frame,
                    effect,
                } = *done;
                self.running = None;
                self.terminal.show(frame)?;
                self.explorer = explorer;
                return Ok(effect);
            }
            Wake::Panicked(panic) => panic::resume_unwind(panic),
            #[cfg(unix)]
            Wake::Stopped => return Ok(Some(Effect::Suspend)),
            #[cfg(unix)]
            Wake::Continued => {
                self.terminal.take()?;
                self.is_stale = true;
            }
        }
        Ok(None)
    }

    fn receive(&mut self, events: Vec<Event>) -> Option<Effect> {
        for event in events {
            let is_waiting = self
                .running
                .as_ref()
                .is_some_and(|running| running.behind_progress.is_some());
            match self.backlog.receive(event, is_waiting) {
                Some(Interruption::Effect(effect)) => return Some(effect),
                Some(Interruption::Cancel) => self.cancel(),
                None => {}
            }
        }
        None
    }

    fn cancel(&mut self) {
        self.worker = Worker::start(self.sender.clone());
        self.running = None;
        self.is_stale = true;
        self.explorer.note_cancellation();
    }

    fn show_progress_if_due(&mut self) -> io::Result<Option<Effect>> {
        let now = Instant::now();
        let Some(running) = self
            .running
            .as_mut()
            .filter(|running| running.progress_due <= now)
        else {
            return Ok(None);
        };
        if self.backlog.ends_in_quitting() {
            return Ok(Some(Effect::Quit));
        }
        running.progress_due = now + PROGRESS_INTERVAL;
        let behind = running
            .behind_progress
            .get_or_insert_with(|| self.terminal.shown().clone());
        if behind.area != Terminal::area() {
            *behind = Picture::blank(Terminal::area());
        }
        let mut frame = behind.clone();
        let charset = self.explorer.app.workspace.look.charset;
        progress::draw(
            &mut frame,
            charset,
            now - running.since,
            self.backlog.context(),
        );
        self.terminal.show(frame)?;
        Ok(None)
    }
}
