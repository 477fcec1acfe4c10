//! A test is a list of keys and a screen.

mod building;
mod coding;
mod file;
mod lessons;
mod looking;
mod robustness;

use std::sync::Arc;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect};

use super::action::Effect;
use super::app::App;
use super::controls::Controls;
use super::event::{Event, Gesture, Key, KeyCode};
use super::{Look, Opening, Subject, view, write};
use crate::huffman::{Recipe, Solution, Unit};
use crate::input::{Draft, Source};
use crate::layout::{Charset, width};

const PLAIN: Look = Look {
    charset: Charset::Terminal,
    has_colour: true,
    has_mouse: true,
};

/// The explorer without a terminal.
struct Driver {
    app: App,
    controls: Controls,
    buffer: Buffer,
}

fn subject(draft: Draft, recipe: Recipe) -> Subject {
    let source = Source::from_draft(draft, Unit::Char).unwrap();
    Subject {
        solution: Arc::new(Solution::new(source.alphabet.clone(), recipe).unwrap()),
        source,
        unit: Unit::Char,
    }
}

fn key_code(name: &str) -> KeyCode {
    match name {
        "Left" => KeyCode::Left,
        "Right" => KeyCode::Right,
        "Up" => KeyCode::Up,
        "Down" => KeyCode::Down,
        "Home" => KeyCode::Home,
        "End" => KeyCode::End,
        "Enter" => KeyCode::Enter,
        "Esc" => KeyCode::Esc,
        "Tab" => KeyCode::Tab,
        "Backspace" => KeyCode::Backspace,
        "Del" => KeyCode::Delete,
        "Space" => KeyCode::Char(' '),
        _ => KeyCode::Char(name.parse().unwrap()),
    }
}

impl Driver {
    fn new(subject: Subject, opening: Opening, look: Look) -> Self {
        let app = App::new(subject, opening, look, Rect::new(0, 0, 80, 24));
        let mut driver = Self {
            app,
            controls: Controls::default(),
            buffer: Buffer::default(),
        };
        driver.draw();
        driver
    }

    fn on(subject: Subject) -> Self {
        Self::new(subject, Opening::Build(None), PLAIN)
    }

    fn six_letters() -> Self {
        Self::on(Subject::default())
    }

    fn text(text: &str) -> Self {
        Self::on(subject(Draft::Text(text.into()), Recipe::default()))
    }

    fn weights(list: &str) -> Self {
        Self::on(subject(Draft::Weights(list.into()), Recipe::default()))
    }

    fn draw(&mut self) {
        self.buffer = Buffer::empty(self.app.area);
        self.controls.hotspots = view::draw(&self.app, &mut self.buffer);
    }

    fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.app.resize(Rect::new(0, 0, columns, rows));
        self.draw();
        self
    }

    fn send(&mut self, event: Event) -> &mut Self {
        match self.controls.handle(&mut self.app, event) {
            Some(Effect::Write { may_replace }) => {
                self.app.written(write::write(&self.app, may_replace))
            }
            Some(Effect::ReadBlock(index)) => {
                let block = self.app.surveyed_file().unwrap().trace(index);
                self.app.block_read(block);
            }
            Some(Effect::Quit | Effect::Suspend) | None => {}
        }
        self.draw();
        self
    }

    /// Names of keys, with spaces between. `^u` is Ctrl-U, and `M-b` is Alt-B.
    fn press(&mut self, keys: &str) -> &mut Self {
        for name in keys.split(' ') {
            let key = match (name.strip_prefix('^'), name.strip_prefix("M-")) {
                (Some(name), _) => Key::Ctrl(key_code(name)),
                (_, Some(name)) => Key::Alt(key_code(name)),
                (None, None) => Key::Plain(key_code(name)),
            };
            self.send(Event::Key(key));
        }
        self
    }

    fn write(&mut self, text: &str) -> &mut Self {
        for character in text.chars() {
            self.send(Event::Key(Key::typing(character)));
        }
        self
    }

    fn mouse(&mut self, gesture: Gesture, (column, row): (u16, u16)) -> &mut Self {
        self.send(Event::Pointer(gesture, Position::new(column, row)))
    }

    fn click(&mut self, text: &str) -> &mut Self {
        self.mouse(Gesture::Press, self.place_of(text))
    }

    /// A row's cells, less those that a wide character covers.
    fn row(&self, y: u16) -> impl Iterator<Item = &Cell> {
        let is_covered = move |x: u16| x > 0 && width(self.buffer[(x - 1, y)].symbol()) > 1;
        (0..self.buffer.area.width)
            .filter(move |&x| !is_covered(x))
            .map(move |x| &self.buffer[(x, y)])
    }

    fn screen(&self) -> String {
        let line = |y| {
            self.row(y)
                .map(Cell::symbol)
                .collect::<String>()
                .trim_end()
                .to_owned()
                + "\n"
        };
        (0..self.buffer.area.height).map(line).collect()
    }

    fn place_of(&self, text: &str) -> (u16, u16) {
        let screen = self.screen();
        let place = (0..)
            .zip(screen.lines())
            .find_map(|(y, line)| Some((width(&line[..line.find(text)?]) as u16, y)));
        place.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"))
    }

    /// The screen as running text, without borders, bars or line breaks.
    fn words(&self) -> String {
        self.screen()
            .replace(['│', '━', '╸'], " ")
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        assert!(
            self.words().contains(text),
            "no {text:?} in\n{}",
            self.screen()
        );
        self
    }

    #[track_caller]
    fn lacks(&mut self, text: &str) -> &mut Self {
        assert!(
            !self.words().contains(text),
            "{text:?} in\n{}",
            self.screen()
        );
        self
    }

    /// Each run of cells that has a background, from the top.
    fn highlights(&self) -> Vec<String> {
        let text = |cell: &Cell| {
            if cell.bg == ratatui::style::Color::Reset {
                "\n".into()
            } else {
                cell.symbol().to_owned()
            }
        };
        let all: String = (0..self.buffer.area.height)
            .flat_map(|y| self.row(y).map(text))
            .collect();
        all.lines()
            .map(|run| run.split_whitespace().collect::<Vec<_>>().join(" "))
            .filter(|run| !run.is_empty())
            .collect()
    }
}
