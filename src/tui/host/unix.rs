//! Signals and job control on Unix.

use std::sync::mpsc::Sender;
use std::{io, thread};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::retry_on_intr;
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};
use signal_hook::consts::{SIGCONT, SIGTSTP};
use signal_hook::iterator::Signals;

use super::wake::Wake;
use crate::system::ending;
use crate::tui::action::Effect;

/// Makes Ctrl-C and Ctrl-Z signals again in raw mode. As keys, a paste that never ends would
/// swallow them.
pub fn keep_signal_keys() -> io::Result<()> {
    let mut modes = tcgetattr(io::stdout())?;
    // Without NOFLSH, a signal key would throw half a frame away.
    modes.local_modes |= LocalModes::ISIG | LocalModes::NOFLSH;
    Ok(tcsetattr(io::stdout(), OptionalActions::Now, &modes)?)
}

/// Reports stops and continuations, and ends the program when its terminal closes. The threads are
/// never joined: they sleep in the system until the process ends.
pub fn watch(wakes: Sender<Wake>) -> io::Result<()> {
    let mut signals = Signals::new([SIGTSTP, SIGCONT])?;
    thread::spawn(move || {
        for signal in &mut signals {
            _ = wakes.send(match signal {
                SIGTSTP => Wake::Signal(Effect::Suspend),
                _ => Wake::Continued,
            });
        }
    });
    // SIGHUP goes to the shell, which may ignore it, and crossterm's reader spins on a closed terminal.
    thread::spawn(|| {
        let terminal = io::stdout();
        let mut watched = [PollFd::new(&terminal, PollFlags::empty())];
        if retry_on_intr(|| poll(&mut watched, None)).is_ok()
            && watched[0].revents().contains(PollFlags::HUP)
        {
            ending::hang_up();
        }
    });
    Ok(())
}

/// In the session's first process group, there is no shell above us to say `fg`.
pub fn can_suspend() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Returns when the job is continued.
pub fn suspend() -> io::Result<()> {
    Ok(kill_current_process_group(Signal::STOP)?)
}
