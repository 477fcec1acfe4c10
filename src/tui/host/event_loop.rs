//! Sleeping until something happens, handling all that has, and drawing once.

use std::io;
use std::sync::mpsc;
use std::time::Instant;

use ratatui::buffer::Buffer;

use super::platform::Keyboard;
use super::terminal::Terminal;
use super::wake::Wake;
use crate::system::ending;
use crate::tui::action::{Action, Effect};
use crate::tui::app::{App, Opening, Subject};
use crate::tui::controls::Controls;
use crate::tui::{Look, view, write};

pub fn run(subject: Subject, opening: Opening, look: Look) -> io::Result<()> {
    let outcome = run_on_terminal(App::new(subject, opening, look, Terminal::area()));
    ending::clean_up();
    outcome
}

fn run_on_terminal(mut app: App) -> io::Result<()> {
    let keyboard = Keyboard::open()?;
    let mut terminal = Terminal::open(app.look.has_mouse)?;
    let (sender, wakes) = mpsc::channel();
    keyboard.listen(&sender);
    let mut controls = Controls::default();
    let mut last_step_at = Instant::now();
    loop {
        let mut frame = Buffer::empty(app.area);
        controls.hotspots = view::draw(&app, &mut frame);
        terminal.show(frame)?;
        let pause = app.player.pause();
        let first = match pause {
            Some(pause) => wakes
                .recv_timeout(pause.saturating_sub(last_step_at.elapsed()))
                .ok(),
            None => wakes.recv().ok(),
        };
        if first.is_none() || pause.is_none() {
            last_step_at = Instant::now();
        }
        if first.is_none() {
            app.update(Action::Tick);
        }
        for wake in first.into_iter().chain(wakes.try_iter()) {
            match wake {
                Wake::Input(events) => {
                    for event in events {
                        match controls.handle(&mut app, event) {
                            Some(Effect::Write { may_replace }) => {
                                app.written(write::write(&app, may_replace))
                            }
                            Some(Effect::ReadBlock(number)) => {
                                if let Some(file) = app.surveyed_file() {
                                    app.block_read(file.trace(number));
                                }
                            }
                            Some(Effect::Suspend) => terminal.suspend()?,
                            Some(Effect::Quit) => return Ok(()),
                            None => {}
                        }
                    }
                }
                Wake::Resized => {
                    terminal.invalidate();
                    app.resize(Terminal::area());
                }
                #[cfg(unix)]
                Wake::Stopped => terminal.suspend()?,
                #[cfg(unix)]
                Wake::Continued => {
                    terminal.take()?;
                    app.resize(Terminal::area());
                }
            }
        }
    }
}
