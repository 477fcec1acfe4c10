//! The host's loop. It only passes things on, so it can always answer at once: events go to the
//! worker, and frames to the terminal.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};
use std::{io, mem, panic};

use super::backlog::{Backlog, Interruption};
use super::busy_notice::BusyNotice;
use super::disk::Disk;
use super::terminal::Tui;
use super::wake::{Done, Wake};
use super::worker::{Job, Worker};
use super::{input, platform};
use crate::system::ending;
use crate::tui::action::Effect;
use crate::tui::app::App;
use crate::tui::coded_source::CodedSource;
use crate::tui::event::Event;
use crate::tui::look::Look;
use crate::tui::screens::Opening;
use crate::tui::workspace::Workspace;

/// A job that takes longer than this shows its progress.
const PATIENCE: Duration = Duration::from_millis(50);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(80);

struct Host {
    /// This is the app as it was after the last job that was finished.
    app: App,
    tui: Tui,
    worker: Worker,
    sender: Sender<Wake>,
    backlog: Backlog,
    /// This says whether a frame is owed, even if no event has come.
    is_stale: bool,
    running: Option<Running>,
}

struct Running {
    since: Instant,
    progress_due: Instant,
    is_on_show: bool,
}

pub fn run(coded: CodedSource, opening: Opening, look: Look) -> io::Result<()> {
    let workspace = Workspace::new(coded, look, Arc::new(Disk));
    let app = App::new(workspace, opening);
    input::require_keyboard()?;
    let (sender, wakes) = mpsc::channel();
    platform::watch(sender.clone())?;
    let on_ctrl_c = sender.clone();
    let quit = move || _ = on_ctrl_c.send(Wake::Signal(Effect::Quit));
    let outcome = Tui::open(look.has_mouse, quit).and_then(|tui| {
        input::listen(sender.clone());
        let mut host = Host {
            app,
            tui,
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
                None => self.app.next_update(),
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
                    self.tui.suspend()?;
                    self.is_stale = true;
                }
                Some(Effect::Redraw) => {
                    self.tui.remeasure();
                    self.is_stale = true;
                }
                None => {}
            }
        }
    }

    fn start_job_if_due(&mut self) {
        let now = Instant::now();
        let is_time = self.app.next_update().is_some_and(|due| due <= now);
        if self.running.is_some() || !(self.is_stale || is_time || self.backlog.has_events()) {
            return;
        }
        self.is_stale = false;
        self.worker.give(Job {
            app: self.app.clone(),
            events: self.backlog.start_job(self.app.context()),
            window: self.tui.window,
        });
        self.running = Some(Running {
            since: now,
            progress_due: now + PATIENCE,
            is_on_show: false,
        });
    }

    fn handle(&mut self, wake: Wake) -> io::Result<Option<Effect>> {
        match wake {
            Wake::Input(events) => return Ok(self.receive(events)),
            Wake::Resized => return Ok(Some(Effect::Redraw)),
            Wake::Done(_, token) if token.is_cancelled() => {}
            Wake::Done(done, _) => {
                let Done { app, effect } = *done;
                self.running = None;
                let old = mem::replace(&mut self.app, app);
                self.tui.draw(|frame| self.app.draw(frame))?;
                // Freeing a large code takes a while, so the frame goes first.
                drop(old);
                return Ok(effect);
            }
            Wake::Panicked(panic) => panic::resume_unwind(panic),
            Wake::Signal(effect) => return Ok(Some(effect)),
            #[cfg(unix)]
            Wake::Continued => {
                self.tui.take()?;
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
                .is_some_and(|running| running.is_on_show);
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
        self.app.note_cancellation();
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
        running.is_on_show = true;
        let progress = BusyNotice {
            look: self.app.workspace.look,
            elapsed: now - running.since,
            context: self.backlog.context(),
        };
        self.tui.draw(|frame| {
            self.app.draw(frame);
            frame.render_widget(progress, frame.area());
        })?;
        Ok(None)
    }
}
