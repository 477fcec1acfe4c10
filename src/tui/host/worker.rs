//! The thread on which the app is updated, so that the host is never busy.
//!
//! It works on a clone. To cancel, the host keeps the app that it has and drops the worker, whose
//! job then stops at its next checkpoint.

use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::Instant;

use ratatui::layout::Rect;

use super::wake::{Done, Wake};
use crate::cancel::CancelToken;
use crate::tui::app::App;
use crate::tui::event::Event;

pub struct Job {
    pub app: App,
    pub events: Vec<Event>,
    pub window: Rect,
}

impl Job {
    fn run(mut self) -> Box<Done> {
        let effect = self.app.update(&self.events, self.window, Instant::now());
        Box::new(Done {
            app: self.app,
            effect,
        })
    }
}

pub struct Worker {
    jobs: Sender<Job>,
    token: CancelToken,
}

impl Worker {
    pub fn start(wakes: Sender<Wake>) -> Self {
        let (jobs, inbox) = mpsc::channel::<Job>();
        let worker = Self {
            jobs,
            token: CancelToken::default(),
        };
        let token = worker.token.clone();
        thread::spawn(move || {
            for job in inbox {
                match panic::catch_unwind(AssertUnwindSafe(|| token.run(|| job.run()))) {
                    Ok(Some(done)) => _ = wakes.send(Wake::Done(done, token.clone())),
                    Ok(None) => return,
                    Err(panic) => _ = wakes.send(Wake::Panicked(panic)),
                }
            }
        });
        worker
    }

    pub fn give(&self, job: Job) {
        // The thread outlives this sender.
        _ = self.jobs.send(job);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.token.cancel();
    }
}
