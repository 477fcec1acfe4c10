//! Open: naming a file that becomes the source, as a table of weights or as a text to count.

use std::path::Path;

use super::tool::Tool;
use crate::input::reader::{Document, Hints};
use crate::input::{Error, Source};
use crate::tui::action::{Edit, Input};
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Ink, TabBar, TextBox, Ui};
use crate::tui::workspace::Workspace;

const TABLE_EXTENSIONS: [&str; 6] = ["csv", "tsv", "json", "jsonl", "xlsx", "ods"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum FileKind {
    Table,
    Text,
}

#[derive(Clone, Default)]
pub struct Opener {
    name: TextField,
    /// This is `None` while the extension decides.
    chosen: Option<FileKind>,
}

impl Opener {
    /// Returns the name without the quotes that a terminal puts round a file that is dropped on it.
    fn path(&self) -> &str {
        let name = self.name.text().trim();
        let unquoted = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
        unquoted('\'').or(unquoted('"')).unwrap_or(name)
    }

    fn kind(&self) -> FileKind {
        let extension = Path::new(self.path()).extension().unwrap_or_default();
        let is_table = TABLE_EXTENSIONS
            .iter()
            .any(|known| extension.eq_ignore_ascii_case(known));
        self.chosen.unwrap_or(if is_table {
            FileKind::Table
        } else {
            FileKind::Text
        })
    }

    fn read(&self, workspace: &Workspace) -> Result<Source, Error> {
        let framing = workspace.coded.framing;
        let file = workspace.files.open(self.path())?;
        match self.kind() {
            FileKind::Table => Document::saved(file, None, &Hints::default())?
                .weights()?
                .framed(framing),
            FileKind::Text => Source::of_stream(file, framing, &|_| {}),
        }
    }

    fn open(&self, workspace: &mut Workspace) -> Outcome<Reply> {
        let name = || self.path().to_owned();
        let source = self
            .read(workspace)
            .map_err(|cause| ActionError::NotOpened {
                name: name(),
                cause,
            })?;
        if source.alphabet.len() == 0 {
            return Err(ActionError::EmptyFile { name: name() });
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

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let outcome = match self.kind() {
            FileKind::Table => "reads its symbols and their weights",
            FileKind::Text => "counts the symbols of its text",
        };

        Some(
            Narration::new(ui, "Open a file")
                .captioned(|panel| {
                    panel.tabs(TabBar::named(ui, ["table", "text"], self.kind() as usize))
                })
                .field(TextBox::new(ui, &self.name, "its name"))
                .say(
                    format!("{} {outcome}.", key_for_input(Input::Confirm)),
                    Ink::Plain,
                ),
        )
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match (input, self.kind()) {
            (Input::Confirm, _) => return self.open(workspace),
            (Input::Switch, FileKind::Table) => self.chosen = Some(FileKind::Text),
            (Input::Switch, FileKind::Text) => self.chosen = Some(FileKind::Table),
            _ => return Ok(Reply::CloseTool),
        }
        Ok(Reply::Stay)
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        self.name.edit(edits).map(|()| Reply::Stay)
    }
}
