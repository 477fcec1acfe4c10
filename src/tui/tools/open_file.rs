//! Open: naming a file that becomes the source, as a table of weights or as a text to count.

use std::path::Path;

use super::tool::Tool;
use crate::input::reader::{Document, Hints};
use crate::input::{Error, Source, count_stream, quoted};
use crate::tui::action::{Edit, Input, Outcome};
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span, text_field, top};
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::text_field::TextField;
use crate::tui::workspace::Workspace;

const TABLE_EXTENSIONS: [&str; 6] = ["csv", "tsv", "json", "jsonl", "xlsx", "ods"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Table,
    Text,
}

#[derive(Clone, Default)]
pub struct Opener {
    name: TextField,
    /// `None` while the extension decides.
    chosen: Option<Kind>,
}

impl Opener {
    /// Without the quotes that a terminal puts round a file that is dropped on it.
    fn path(&self) -> &str {
        let name = self.name.text().trim();
        let unquoted = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
        unquoted('\'').or(unquoted('"')).unwrap_or(name)
    }

    fn kind(&self) -> Kind {
        let extension = Path::new(self.path()).extension().unwrap_or_default();
        let is_table = TABLE_EXTENSIONS
            .iter()
            .any(|known| extension.eq_ignore_ascii_case(known));
        self.chosen
            .unwrap_or(if is_table { Kind::Table } else { Kind::Text })
    }

    fn read(&self, workspace: &Workspace) -> Result<Source, Error> {
        let framing = workspace.coded.framing;
        let file = workspace.files.open(self.path())?;
        let source = match self.kind() {
            Kind::Table => Document::saved(file, None, &Hints::default())?.weights()?,
            Kind::Text => count_stream(file, framing.cut, &|_| {})?,
        };
        source.framed(framing)
    }

    fn open(&self, workspace: &mut Workspace) -> Outcome<Reply> {
        let name = quoted(self.path());
        let source = self
            .read(workspace)
            .map_err(|error| format!("{name} was not opened: {error}."))?;
        if source.alphabet.len() == 0 {
            return Err(format!("{name} has no symbols."));
        }
        let coded = workspace.coded.with_source(source)?;
        workspace.notes.clone_from(&coded.source.notices);
        workspace.drafts.source = None;
        Ok(Reply::CloseAndAdopt(coded))
    }
}

impl Tool for Opener {
    fn context(&self) -> Context {
        Context::PathField
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        let area = padded(workspace.areas().panel);
        let mut frame = Frame::instead_of_panel(canvas, workspace.areas(), "Open a file");
        let tab = |name, kind| span(name, Ink::Faint.current_if(self.kind() == kind));
        frame.caption(
            canvas,
            Corner::TopLeft,
            &[tab(" table ", Kind::Table), tab(" text ", Kind::Text)],
        );
        text_field(canvas, top(area, 1), &self.name, "its name", &[]);
        let outcome = match self.kind() {
            Kind::Table => "reads its symbols and their weights",
            Kind::Text => "counts the symbols of its text",
        };
        let advice = format!("{} {outcome}.", key_for_input(Input::Confirm));
        canvas.line(area, 1, &[span(advice, Ink::Plain)]);
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        match (input, self.kind()) {
            (Input::Confirm, _) => return self.open(workspace),
            (Input::Switch, Kind::Table) => self.chosen = Some(Kind::Text),
            (Input::Switch, Kind::Text) => self.chosen = Some(Kind::Table),
            _ => return Ok(Reply::CloseTool),
        }
        Ok(Reply::Stay)
    }

    fn edit(
        &mut self,
        edits: &[Edit],
        _workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        self.name.edit(edits).map(|()| Reply::Stay)
    }
}
