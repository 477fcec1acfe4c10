//! The keyboard, the window's size and job control on Unix.
//!
//! The keys are read here rather than by crossterm, whose reader stalls after a burst and cannot
//! leave a paste that never ends.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::AsFd;
use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::queue;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;

use super::escapes::Parser;
use super::wake::{BURST_GAP, Wake};
use crate::system::ending;
use crate::tui::event::{ends_in_burst, with_bursts};

/// Clicks, drags and the wheel. The library's own command also reports every idle movement.
const MOUSE_ON: &[u8] = b"\x1b[?1000h\x1b[?1002h\x1b[?1006h";
const MOUSE_OFF: &[u8] = b"\x1b[?1006l\x1b[?1002l\x1b[?1000l";
const READ_SIZE: usize = 4096;

pub fn start_reports(out: &mut impl Write, has_mouse: bool) -> io::Result<()> {
    queue!(out, EnableBracketedPaste)?;
    if has_mouse {
        out.write_all(MOUSE_ON)?;
    }
    Ok(())
}

pub fn stop_reports(out: &mut impl Write) -> io::Result<()> {
    out.write_all(MOUSE_OFF)?;
    queue!(out, DisableBracketedPaste)
}

/// In the session's first process group, there is no shell above us to say `fg`.
pub fn can_suspend() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Returns when the job is continued.
pub fn suspend() -> io::Result<()> {
    Ok(kill_current_process_group(Signal::STOP)?)
}

pub struct Keyboard {
    terminal: File,
    signals: Signals,
}

impl Keyboard {
    /// Standard input, unless that is the text.
    pub fn open() -> io::Result<Self> {
        let terminal = if io::stdin().is_terminal() {
            io::stdin().as_fd().try_clone_to_owned()?.into()
        } else {
            File::open("/dev/tty").map_err(|_| {
                io::Error::other(
                    "there is no keyboard to read: standard input is not a terminal, and this \
                     process has no controlling terminal",
                )
            })?
        };
        Ok(Self {
            terminal,
            signals: Signals::new([SIGWINCH, SIGTSTP, SIGCONT])?,
        })
    }

    /// Its threads are never joined: they sleep in the system until the process ends.
    pub fn listen(mut self, sender: &Sender<Wake>) {
        let on_signal = sender.clone();
        thread::spawn(move || {
            for signal in &mut self.signals {
                _ = on_signal.send(match signal {
                    SIGTSTP => Wake::Stopped,
                    SIGCONT => Wake::Continued,
                    _ => Wake::Resized,
                });
            }
        });
        let on_input = sender.clone();
        thread::spawn(move || {
            let mut parser = Parser::default();
            while read_together(&self.terminal, &mut parser).is_ok() {
                _ = on_input.send(Wake::Input(with_bursts(&parser.finish())));
            }
            // The terminal has closed, and SIGHUP may never come.
            ending::hang_up();
        });
    }
}

/// Waits for input, and reads on while more of the same burst is likely.
fn read_together(mut terminal: &File, parser: &mut Parser) -> io::Result<()> {
    let mut buffer = [0; READ_SIZE];
    loop {
        match terminal.read(&mut buffer) {
            Ok(0) => return Err(io::ErrorKind::UnexpectedEof.into()),
            Ok(length) => parser.feed(&buffer[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            // Another program may have left the terminal non-blocking.
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                is_readable(terminal, None);
                continue;
            }
            Err(error) => return Err(error),
        }
        let may_go_on = ends_in_burst(&parser.events) || parser.ends_in_escape();
        if !may_go_on || !is_readable(terminal, Some(BURST_GAP)) {
            return Ok(());
        }
    }
}

fn is_readable(terminal: &File, within: Option<Duration>) -> bool {
    let timeout = within.and_then(|within| Timespec::try_from(within).ok());
    let mut watched = [PollFd::new(terminal, PollFlags::IN)];
    poll(&mut watched, timeout.as_ref()).is_ok() && watched[0].revents().contains(PollFlags::IN)
}
