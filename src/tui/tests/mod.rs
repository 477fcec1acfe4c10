//! A test is a list of keys and a screen.

mod adapting;
mod building;
mod calm;
mod coding;
mod file;
mod fitting;
mod lessons;
mod looking;
mod moving;
mod opening;
mod photo;
mod random_walk;
mod robustness;
mod snapshots;
mod story;

use std::sync::Arc;
use std::time::Instant;

use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};

use super::app::App;
use super::event::{Event, Gesture, Key, KeyCode};
use super::host::disk::Disk;
use super::workspace::Workspace;
use super::{CodedSource, Look, Opening};
use crate::huffman::{Coding, Recipe};
use crate::input::{Draft, Framing, Source};
use crate::layout::{Charset, width};

const PANGRAM: &str = "the quick brown fox jumps over the lazy dog";
/// This text has 45 different characters, which is more than a small window can show.
const POST: &str = "Results: Group B's 3 projects (Java, C++ & Rust) are due on Friday, 17 May - \
                    email Desk O by 5 pm. Do ask! #exams";

/// The explorer without a terminal, and with a clock that stands still unless it is moved.
struct Driver {
    app: App,
    now: Instant,
    terminal: Terminal<TestBackend>,
    frame: Buffer,
}

fn coded_source(draft: Draft, recipe: Recipe) -> CodedSource {
    let source = Source::from_draft(draft, Framing::default()).unwrap();
    let coding = Coding::new(source.alphabet.clone(), recipe).unwrap();
    CodedSource::new(source, coding, Framing::default())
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
    fn new(coded: CodedSource, opening: Opening, look: Look) -> Self {
        Self::of(Workspace::new(coded, look, Arc::new(Disk)), opening)
    }

    fn of(workspace: Workspace, opening: Opening) -> Self {
        let mut driver = Self {
            app: App::new(workspace, opening),
            now: Instant::now(),
            terminal: Terminal::new(TestBackend::new(80, 24)).unwrap(),
            frame: Buffer::default(),
        };
        driver.send_all(&[]);
        driver
    }

    fn on(coded: CodedSource) -> Self {
        Self::new(coded, Opening::Build(None), Look::STILL)
    }

    fn six_letters() -> Self {
        Self::on(CodedSource::default())
    }

    fn text(text: &str) -> Self {
        Self::on(coded_source(Draft::Text(text.into()), Recipe::default()))
    }

    fn weights(list: &str) -> Self {
        Self::on(coded_source(Draft::Weights(list.into()), Recipe::default()))
    }

    fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.terminal.backend_mut().resize(columns, rows);
        self.send_all(&[])
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.send_all(&[event])
    }

    /// Sends events as if they had queued up for one frame.
    fn send_all(&mut self, events: &[Event]) -> &mut Self {
        let window = self.terminal.size().unwrap().into();
        self.app.update(events, window, self.now);
        let drawn = self.terminal.draw(|frame| self.app.draw(frame)).unwrap();
        self.frame = drawn.buffer.clone();
        self
    }

    /// Lets time pass until the explorer is at rest. Returns how often it woke.
    fn wait(&mut self) -> usize {
        let mut wake_ups = 0;
        while let Some(due) = self.app.next_update() {
            self.now = due;
            self.send_all(&[]);
            wake_ups += 1;
        }
        wake_ups
    }

    fn is_at_result(&self) -> bool {
        self.app
            .screen()
            .status()
            .concat()
            .starts_with("the result")
    }

    /// Presses the keys of these names, which have spaces between them. `^u` is Ctrl-U, and `M-b`
    /// is Alt-B.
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

    /// Returns the cells of one row of an area, without those that a wide character hides.
    fn cells_in(&self, area: Rect, y: u16) -> Vec<&Cell> {
        let mut cells = Vec::new();
        let mut x = area.x;
        while x < area.right() {
            let cell = &self.frame[(x, y)];
            x += width(cell.symbol()).max(1) as u16;
            cells.push(cell);
        }
        cells
    }

    fn cells(&self) -> impl Iterator<Item = &Cell> {
        (0..self.frame.area.height).flat_map(|y| self.cells_in(self.frame.area, y))
    }

    fn style_of(&self, text: &str) -> Style {
        self.frame[self.place_of(text)].style()
    }

    fn text_in(&self, area: Rect) -> String {
        let line = |y| {
            let line: String = self
                .cells_in(area, y)
                .into_iter()
                .map(Cell::symbol)
                .collect();
            line.trim_end().to_owned() + "\n"
        };
        (area.top()..area.bottom()).map(line).collect()
    }

    fn screen(&self) -> String {
        self.text_in(self.frame.area)
    }

    fn place_of(&self, text: &str) -> (u16, u16) {
        let screen = self.screen();
        let place = (0..)
            .zip(screen.lines())
            .find_map(|(y, line)| Some((width(&line[..line.find(text)?]) as u16, y)));
        place.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"))
    }

    /// Returns the screen as running text, without borders, bars or line breaks.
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

    /// Returns each run of cells under the header that has the mark of a role, from the top. The
    /// title of the focused pane is none.
    fn highlights(&self) -> Vec<String> {
        let lit = self.cells().skip(self.frame.area.width.into()).map(|cell| {
            let has_mark = cell
                .modifier
                .intersects(Modifier::REVERSED | Modifier::UNDERLINED);
            let is_branch = cell.modifier.contains(Modifier::BOLD)
                && [Color::LightBlue, Color::Magenta].contains(&cell.fg);
            if !has_mark && !is_branch {
                "\n"
            } else {
                cell.symbol()
            }
        });
        let all: String = lit.collect();
        all.lines()
            .map(|run| run.split_whitespace().collect::<Vec<_>>().join(" "))
            .filter(|run| !run.is_empty() && run != "Code tree")
            .collect()
    }
}
