//! Sleeping until something happens, handling all that has, and drawing once.

use std::io;
use std::sync::{Arc, mpsc};
use std::time::Instant;

use super::disk::Disk;
use super::platform::Keyboard;
use super::terminal::Terminal;
use super::wake::Wake;
use crate::system::ending;
use crate::tui::action::Effect;
use crate::tui::app::Explorer;
use crate::tui::look::Look;
use crate::tui::screens::Opening;
use crate::tui::subject::Subject;
use crate::tui::workspace::Workspace;

pub fn run(subject: Subject, opening: Opening, look: Look) -> io::Result<()> {
    let workspace = Workspace::new(subject, look, Arc::new(Disk::default()));
    let outcome = run_on_terminal(Explorer::new(workspace, opening, Terminal::area()));
    ending::clean_up();
    outcome
}

fn run_on_terminal(mut explorer: Explorer) -> io::Result<()> {
    let keyboard = Keyboard::open()?;
    let mut terminal = Terminal::open(explorer.app.workspace.look.has_mouse)?;
    let (sender, wakes) = mpsc::channel();
    keyboard.listen(&sender);
    let mut events = Vec::new();
    loop {
        explorer.app.area = Terminal::area();
        match explorer.update(&std::mem::take(&mut events), Instant::now()) {
            Some(Effect::Quit) => return Ok(()),
            Some(Effect::Suspend) => terminal.suspend()?,
            None => {}
        }
        terminal.show(explorer.draw())?;
        let first = match explorer.next_update() {
            Some(due) => wakes
                .recv_timeout(due.saturating_duration_since(Instant::now()))
                .ok(),
            None => wakes.recv().ok(),
        };
        for wake in first.into_iter().chain(wakes.try_iter()) {
            match wake {
                Wake::Input(more) => events.extend(more),
                Wake::Resized => terminal.invalidate(),
                #[cfg(unix)]
                Wake::Stopped => terminal.suspend()?,
                #[cfg(unix)]
                Wake::Continued => terminal.take()?,
            }
        }
    }
}
