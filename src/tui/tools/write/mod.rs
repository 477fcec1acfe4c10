//! Write: naming a file for what is shown. The extension picks the format.

mod export;

use std::io::{ErrorKind, Write};

use self::export::{Export, Preference};
use super::tool::Tool;
use crate::export::drawing;
use crate::layout::quoted;
use crate::system::IfExists;
use crate::tui::action::{Edit, Input, Pane};
use crate::tui::command_line::{command_line, merges_made};
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Ink, TextBox, Ui};
use crate::tui::workspace::Workspace;

#[derive(Clone)]
pub struct Writer {
    screen: Box<dyn Screen>,
    /// This gives the command that opens the same source, settings and merge. A file has no source.
    way_back: Option<String>,
    name: TextField,
    preference: Preference,
    /// The file exists, and the user is being asked whether to replace it.
    is_asking: bool,
}

impl Writer {
    pub fn new(mut screen: Box<dyn Screen>, Workspace { coded, view, .. }: &Workspace) -> Self {
        let merges = screen
            .walkthrough()
            .and_then(|walk| merges_made(walk, coded.solution()));
        let preference = match view.focus {
            _ if screen.comparison().is_some() => Preference::Comparison,
            Pane::Table => Preference::Table,
            Pane::Desk | Pane::Main => Preference::Tree,
        };
        let way_back = screen
            .shows_source()
            .then(|| format!("To come back here: {}", command_line(coded, merges)));
        Self {
            screen,
            way_back,
            name: TextField::default(),
            preference,
            is_asking: false,
        }
    }

    fn document(&self) -> Option<Export> {
        Export::for_file(self.name.text(), self.preference)
    }

    fn write(&mut self, if_exists: IfExists, workspace: &mut Workspace) -> Outcome<Reply> {
        let document = self.document().ok_or(ActionError::UnknownExtension)?;
        let screen = self.screen.as_ref();
        let contents = |out: &mut dyn Write| document.write(out, workspace, screen);
        let written = workspace
            .files
            .write(self.name.text(), if_exists, &contents);
        let name = quoted(self.name.text());
        self.is_asking = false;
        match written {
            Ok(()) => {
                workspace
                    .notes
                    .push(format!("Wrote {name}: {}.", document.describe(screen)));
                workspace.notes.extend(self.way_back.clone());
                if let (Export::Tree(format), Some(stage)) = (document, screen.stage()) {
                    workspace.notes.extend(drawing::notice(&stage, format));
                }
                Ok(Reply::CloseTool)
            }
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                self.is_asking = true;
                Ok(Reply::Stay)
            }
            Err(cause) => Err(ActionError::NotWritten {
                name: self.name.text().into(),
                cause,
            }),
        }
    }
}

impl Tool for Writer {
    fn context(&self) -> Context {
        if self.is_asking {
            Context::Overwriting
        } else {
            Context::NameField
        }
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let narration = Narration::new(ui, "Save to a file");
        if self.is_asking {
            let question = format!("{} already exists. Replace it?", quoted(self.name.text()));
            return Some(narration.say(question, Ink::Bad));
        }
        let narration = narration.field(TextBox::new(
            ui,
            &self.name,
            "a name, whose extension picks the format",
        ));
        Some(match self.document() {
            Some(document) => {
                let key = key_for_input(Input::Confirm);
                narration.say(
                    format!("{key} writes {}.", document.describe(self.screen.as_ref())),
                    Ink::Good,
                )
            }
            None => narration
                .say(self.preference.extensions(), Ink::Plain)
                .say(self.way_back.as_deref().unwrap_or_default(), Ink::Faint),
        })
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match (input, self.preference) {
            (Input::Confirm, _) => return self.write(IfExists::Refuse, workspace),
            (Input::Overwrite, _) => return self.write(IfExists::Replace, workspace),
            (Input::Close, _) if self.is_asking => self.is_asking = false,
            (Input::Close, _) => return Ok(Reply::CloseTool),
            (Input::Switch, Preference::Tree) => self.preference = Preference::Table,
            (Input::Switch, Preference::Table) => self.preference = Preference::Tree,
            _ => {}
        }
        Ok(Reply::Stay)
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        self.name.edit(edits).map(|()| Reply::Stay)
    }
}
