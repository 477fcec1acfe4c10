//! The explorer. Events become actions, `app` applies them without I/O, and `view` only reads.

mod action;
mod app;
mod areas;
mod controls;
mod events;
mod keymap;
mod terminal;
#[cfg(test)]
mod tests;
mod view;
mod write;

use std::io;
use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Instant;

use self::action::{Action, Effect};
use self::app::App;
pub use self::app::{Opening, Subject};
use self::controls::Controls;
use self::events::Event;
use self::terminal::Terminal;
use crate::layout::Charset;

#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub charset: Charset,
    pub has_colour: bool,
    pub has_mouse: bool,
}

enum Exit {
    Quit,
    Killed { signal: i32 },
}

struct Explorer {
    app: App,
    controls: Controls,
    terminal: Terminal,
    sender: Sender<Event>,
    last_step_at: Instant,
}

pub fn run(subject: Subject, opening: Opening, look: Look) -> io::Result<()> {
    let app = App::new(subject, opening, look, Terminal::area()?);
    let signals = events::catch_signals()?;
    let (sender, receiver) = mpsc::channel();
    let terminal = Terminal::open(look.has_mouse)?;
    let mut explorer = Explorer {
        app,
        controls: Controls::default(),
        terminal,
        sender,
        last_step_at: Instant::now(),
    };
    explorer.resize()?;
    explorer.draw()?;
    debug_assert!(
        std::env::var_os("HUFFSCOPE_PANIC").is_none(),
        "a test has asked for a panic"
    );
    events::listen(signals, &explorer.sender);
    let exit = explorer.run(&receiver)?;
    drop(explorer.terminal);
    match exit {
        Exit::Quit => Ok(()),
        Exit::Killed { signal } => signal_hook::low_level::emulate_default_handler(signal),
    }
}

impl Explorer {
    /// Sleeps until something happens, handles all that has, and draws once.
    fn run(&mut self, events: &Receiver<Event>) -> io::Result<Exit> {
        loop {
            let pause = self.app.player.pause();
            let first = match pause {
                Some(pause) => events
                    .recv_timeout(pause.saturating_sub(self.last_step_at.elapsed()))
                    .ok(),
                None => events.recv().ok(),
            };
            if first.is_none() || pause.is_none() {
                self.last_step_at = Instant::now();
            }
            if first.is_none() {
                self.app.update(Action::Tick);
            }
            for event in first.into_iter().chain(events.try_iter()) {
                if let Break(exit) = self.handle(event)? {
                    return Ok(exit);
                }
            }
            self.draw()?;
        }
    }

    fn handle(&mut self, event: Event) -> io::Result<ControlFlow<Exit>> {
        match event {
            Event::Terminal(event) => {
                if let Some(effect) = self.controls.handle(&mut self.app, event) {
                    return self.perform(effect);
                }
            }
            Event::Resized => self.resize()?,
            Event::Stopped => self.terminal.suspend()?,
            Event::Continued => self.terminal.take().and_then(|()| self.resize())?,
            Event::Killed { signal } => return Ok(Break(Exit::Killed { signal })),
            Event::BlockRead(block) => self.app.block_read(block.map(|block| *block)),
        }
        Ok(Continue(()))
    }

    fn perform(&mut self, effect: Effect) -> io::Result<ControlFlow<Exit>> {
        match effect {
            Effect::Write { may_replace } => self.app.written(write::write(&self.app, may_replace)),
            // A late block means reading all before it, and the keys must work meanwhile.
            Effect::ReadBlock(number) => {
                if let Some(file) = self.app.surveyed_file() {
                    let sender = self.sender.clone();
                    thread::spawn(move || {
                        sender.send(Event::BlockRead(file.trace(number).map(Box::new)))
                    });
                }
            }
            Effect::Suspend => self.terminal.suspend()?,
            Effect::Quit => return Ok(Break(Exit::Quit)),
        }
        Ok(Continue(()))
    }

    fn resize(&mut self) -> io::Result<()> {
        self.terminal.invalidate();
        self.app.resize(Terminal::area()?);
        Ok(())
    }

    fn draw(&mut self) -> io::Result<()> {
        self.controls.hotspots = self
            .terminal
            .draw(self.app.area, |buffer| view::draw(&self.app, buffer))?;
        Ok(())
    }
}
