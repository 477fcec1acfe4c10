//! Write: naming a file for what is shown. The extension picks the format.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::tool::Tool;
use crate::export::drawing::{self, Extent};
use crate::export::steps::Steps;
use crate::export::{ReportFormat, codes, comparison, proof, steps, tree};
use crate::huffman::flat::{Form, LeafMark};
use crate::input::quoted;
use crate::lesson::compare::blocks::BlockSeries;
use crate::system::IfExists;
use crate::tui::action::{Edit, Input, Pane};
use crate::tui::coded_source::CodedSource;
use crate::tui::command_line::{command_line, merges_made};
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Ink, TextBox, Ui};
use crate::tui::workspace::Workspace;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Export {
    Tree(drawing::Format),
    Flat(Form),
    Slides,
    Table(codes::Format),
    Comparison(ReportFormat),
}

/// Which document is meant by an extension that suits several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Preference {
    Tree,
    Table,
    Comparison,
}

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
        let extension = Path::new(self.name.text())
            .extension()?
            .to_str()?
            .to_lowercase();
        Some(match (extension.as_str(), self.preference) {
            ("txt", Preference::Comparison) => Export::Comparison(ReportFormat::Text),
            ("json", Preference::Comparison) => Export::Comparison(ReportFormat::Json),
            (_, Preference::Comparison) => return None,
            ("txt", Preference::Table) => Export::Table(codes::Format::Text),
            ("tex", Preference::Table) => Export::Table(codes::Format::Latex),
            ("csv", _) => Export::Table(codes::Format::Csv),
            ("xlsx", _) => Export::Table(codes::Format::Xlsx),
            ("json", _) => Export::Table(codes::Format::Json),
            ("md", _) => Export::Table(codes::Format::Markdown),
            ("c" | "h", _) => Export::Table(codes::Format::C),
            ("rs", _) => Export::Table(codes::Format::Rust),
            ("py", _) => Export::Table(codes::Format::Python),
            ("txt", _) => Export::Tree(drawing::Format::Text),
            ("tex" | "tikz", _) => Export::Tree(drawing::Format::Tikz),
            ("html" | "htm", _) => Export::Slides,
            ("svg", _) => Export::Tree(drawing::Format::Svg),
            ("dot" | "gv", _) => Export::Tree(drawing::Format::Dot),
            ("mmd" | "mermaid", _) => Export::Tree(drawing::Format::Mermaid),
            (other, _) => Export::Flat(Form::named(other)?),
        })
    }

    fn extensions(&self) -> &'static str {
        match self.preference {
            Preference::Tree => {
                "Tree .svg .tex .txt .preorder   Table .xlsx .csv .json .md   Slides .html"
            }
            Preference::Table => {
                "Tree .svg .tikz   Table .xlsx .csv .json .md .tex .c .rs .py   Slides .html"
            }
            Preference::Comparison => "Comparison .txt .json",
        }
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

impl Export {
    fn describe(self, screen: &dyn Screen) -> String {
        let is_unfinished = screen.stage().is_some_and(|stage| !stage.forest.is_whole());
        match self {
            Self::Tree(format) if is_unfinished => {
                format!("the unfinished tree of this step, as {format}")
            }
            Self::Tree(format) => format!("the tree, as {format}"),
            Self::Slides if screen.proof().is_some() => "slides of the proof".into(),
            Self::Slides => "slides of the whole story".into(),
            Self::Flat(form) => format!("the finished tree, flattened as {form}"),
            Self::Table(format) if is_unfinished => format!("the finished code table, as {format}"),
            Self::Table(codes::Format::Csv) => {
                "the code table, as csv; for a spreadsheet, use .xlsx".into()
            }
            Self::Table(format) => format!("the code table, as {format}"),
            Self::Comparison(format) => format!("the comparison, as {format}"),
        }
    }

    fn write(
        self,
        mut out: &mut dyn Write,
        workspace: &Workspace,
        screen: &dyn Screen,
    ) -> io::Result<()> {
        let charset = workspace.look.charset;
        let lacking = || io::Error::other("this screen has nothing in that format");
        match self {
            Self::Tree(format) => {
                let stage = workspace.view.shown(screen.stage().ok_or_else(lacking)?);
                drawing::write(
                    &mut out,
                    &stage,
                    || Extent::of(stage.forest, stage.longest),
                    format,
                    charset,
                )
            }
            Self::Flat(form) => out.write_all(
                &tree::flatten(
                    screen.coding(workspace).solution(),
                    form,
                    LeafMark::default(),
                )?
                .0,
            ),
            Self::Slides => match screen.proof() {
                Some(walk) => proof::write(&mut out, walk.clone(), proof::Format::Html, charset),
                None => Steps::of(&screen.coding(workspace)).write(
                    &mut out,
                    steps::Format::Html,
                    charset,
                ),
            },
            Self::Table(format) => {
                codes::write(&mut out, &screen.coding(workspace), format, charset)
            }
            Self::Comparison(format) => {
                let shown = screen.comparison().ok_or_else(lacking)?;
                let CodedSource {
                    source, framing, ..
                } = &workspace.coded;
                let blocks = BlockSeries::of(source, *framing, shown.arity);
                comparison::write(&mut out, shown, &blocks, format, charset)
            }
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
                .say(self.extensions(), Ink::Plain)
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
