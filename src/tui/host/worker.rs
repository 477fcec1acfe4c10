//! The thread on which the explorer is updated, so that the host is never busy.
//!
//! It works on a clone. To cancel, the host keeps the explorer that it has and lets go of the
//! worker, whose reads and writes then fail and whose result is dropped.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::Instant;

use ratatui::layout::Rect;

use super::disk::Disk;
use super::wake::{Done, Wake};
use crate::system::Cancel;
use crate::tui::app::App;
use crate::tui::event::Event;

pub struct Job {
    pub app: App,
    pub events: Vec<Event>,
    pub window: Rect,
}

pub struct Worker {
    jobs: Sender<Job>,
    cancel: Cancel,
}

impl Worker {
    pub fn start(wakes: Sender<Wake>) -> Self {
        let (jobs, inbox) = mpsc::channel();
        let cancel = Cancel::default();
        let own_cancel = cancel.clone();
        thread::spawn(move || {
            for job in inbox {
                let wake = match panic::catch_unwind(AssertUnwindSafe(|| run(job, &own_cancel))) {
                    Ok(done) => Wake::Done(Box::new(done), own_cancel.clone()),
                    Err(panic) => Wake::Panicked(panic),
                };
                _ = wakes.send(wake);
            }
        });
        Self { jobs, cancel }
    }

    pub fn give(&self, job: Job) {
        // The thread outlives this sender.
        _ = self.jobs.send(job);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.cancel.request();
    }
}

fn run(
    Job {
        mut app,
        events,
        window,
    }: Job,
    cancel: &Cancel,
) -> Done {
    app.workspace.files = Arc::new(Disk {
        cancel: cancel.clone(),
    });
    let effect = app.update(&events, window, Instant::now());

    Done { app, effect }
}
