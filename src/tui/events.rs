//! Everything that can wake the main loop, in one channel. Each source sleeps on a thread of its own,
//! which is never joined, so that an idle explorer makes no system call at all.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use signal_hook::consts::{SIGCONT, SIGHUP, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;

use crate::deflate::read::Block;

pub enum Event {
    Terminal(crossterm::event::Event),
    Resized,
    Stopped,
    Continued,
    Killed { signal: i32 },
    BlockRead(io::Result<Box<Block>>),
}

/// Holds the signals back until [`listen`] hands them on. To be called before the terminal is taken.
pub fn catch_signals() -> io::Result<Signals> {
    Signals::new([SIGTSTP, SIGCONT, SIGWINCH])
}

pub fn listen(mut signals: Signals, sender: &Sender<Event>) {
    let [on_key, on_signal] = [sender.clone(), sender.clone()];
    thread::spawn(move || {
        while let Ok(event) = crossterm::event::read() {
            _ = on_key.send(Event::Terminal(event));
        }
        _ = on_key.send(Event::Killed { signal: SIGHUP });
    });
    thread::spawn(move || {
        for signal in &mut signals {
            _ = on_signal.send(match signal {
                SIGWINCH => Event::Resized,
                SIGTSTP => Event::Stopped,
                SIGCONT => Event::Continued,
                signal => Event::Killed { signal },
            });
        }
    });
    // SIGHUP may never come, and the key reader spins on a dead terminal instead of failing.
    // There is nothing left to restore, so this need not wait for a busy main loop.
    thread::spawn(|| {
        let out = io::stdout();
        let mut hangup = [PollFd::new(&out, PollFlags::HUP)];
        while poll(&mut hangup, None) == Err(Errno::INTR) {}
        if hangup[0]
            .revents()
            .intersects(PollFlags::HUP | PollFlags::ERR)
        {
            crate::system::ending::hang_up();
        }
    });
}
