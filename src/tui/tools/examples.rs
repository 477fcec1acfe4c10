//! Examples: picking one of the built-in sources.

use ratatui::layout::Rect;

use super::tool::Tool;
use crate::input::examples::{self, Example};
use crate::tui::action::{Action, Input, Outcome};
use crate::tui::areas::{centred, padded};
use crate::tui::canvas::sheet::{self, Column, Row, left};
use crate::tui::canvas::{Canvas, Frame, Ink, Target};
use crate::tui::coded_source::CodedSource;
use crate::tui::keymap::Context;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::widgets::scroll::moved;
use crate::tui::workspace::Workspace;

const WIDTH: u16 = 80;
const NAME_WIDTH: usize = 18;
/// The borders, the heading and a blank line.
const OTHER_ROWS: u16 = 4;

#[derive(Clone)]
pub struct Examples {
    place: usize,
}

impl Examples {
    pub fn new(coded: &CodedSource) -> Self {
        let is_open = |example: Example| Some(example.draft) == coded.source.draft;
        Self {
            place: examples::all().position(is_open).unwrap_or(0),
        }
    }
}

impl Tool for Examples {
    fn context(&self) -> Context {
        Context::Examples
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        let rows: Vec<_> = examples::all()
            .map(|example| [example.name.to_owned(), example.about.to_owned()])
            .collect();
        let pane = centred(
            workspace.areas().whole(),
            WIDTH,
            rows.len() as u16 + OTHER_ROWS,
        );
        let name = left("name", NAME_WIDTH);
        let about = left("what it shows", sheet::spare(padded(pane), &[name]));
        canvas.fade();
        menu(canvas, pane, "Examples", &[name, about], rows, self.place);
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        let chosen = match input {
            Input::Move(by) => {
                self.place = moved(self.place, by, examples::all().count());
                return Ok(Reply::Stay);
            }
            Input::Confirm => examples::all().nth(self.place),
            Input::Pick(place) => examples::all().nth(place),
            _ => None,
        };
        let Some(example) = chosen else {
            return Ok(Reply::CloseTool);
        };
        let coded = workspace.coded.with_draft(example.draft)?;
        workspace.drafts.source = None;
        Ok(Reply::CloseAndAdopt(coded))
    }
}

fn menu(
    canvas: &mut Canvas,
    pane: Rect,
    title: &str,
    columns: &[Column],
    rows: Vec<[String; 2]>,
    place: usize,
) {
    let shown = sheet::window(padded(pane), rows.len(), place);
    Frame::over(canvas, pane, title).overflow(canvas, shown.clone(), rows.len());
    canvas.hotspot(pane, Target::List);
    let row = |(nth, cells)| {
        Row::new(cells, Ink::Plain.current_if(nth == place))
            .clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(
        canvas,
        padded(pane),
        columns,
        rows.into_iter().enumerate().skip(shown.start).map(row),
    );
}
