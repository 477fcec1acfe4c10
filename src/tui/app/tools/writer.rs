//! Naming a file for what is shown. The extension picks the format.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use crate::export::{ReportFormat, codes, comparison, drawing};
use crate::huffman::Solution;
use crate::input::quoted;
use crate::tui::action::{Effect, Input, Pane};
use crate::tui::app::field::Field;
use crate::tui::app::{App, Mode, Outcome, Screen};
use crate::walkthrough::Walkthrough;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Document {
    Tree(drawing::Format),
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

/// How far the screen has got, which decides what its tree and its table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    Building,
    Proving,
    Finished,
}

pub struct Writer {
    pub name: Field,
    preference: Preference,
    progress: Progress,
    /// Whether to replace the file, which exists.
    pub is_asking: bool,
}

impl Writer {
    pub fn new(app: &App) -> Self {
        let preference = match (&app.screen, app.viewport.focus) {
            (Screen::Compare(_), _) => Preference::Comparison,
            (_, Pane::Table) => Preference::Table,
            _ => Preference::Tree,
        };
        let progress = match app.screen {
            Screen::Build if !app.story.is_at_end() => Progress::Building,
            Screen::Proof(_) => Progress::Proving,
            _ => Progress::Finished,
        };
        Self {
            name: Field::default(),
            preference,
            progress,
            is_asking: false,
        }
    }

    fn document(&self) -> Option<Document> {
        let extension = Path::new(self.name.text())
            .extension()?
            .to_str()?
            .to_lowercase();
        Some(match (extension.as_str(), self.preference) {
            ("txt", Preference::Comparison) => Document::Comparison(ReportFormat::Text),
            ("json", Preference::Comparison) => Document::Comparison(ReportFormat::Json),
            (_, Preference::Comparison) => return None,
            ("txt", Preference::Table) => Document::Table(codes::Format::Text),
            ("tex", Preference::Table) => Document::Table(codes::Format::Latex),
            ("csv", _) => Document::Table(codes::Format::Csv),
            ("json", _) => Document::Table(codes::Format::Json),
            ("md", _) => Document::Table(codes::Format::Markdown),
            ("txt", _) => Document::Tree(drawing::Format::Text),
            ("tex" | "tikz", _) => Document::Tree(drawing::Format::Tikz),
            ("svg", _) => Document::Tree(drawing::Format::Svg),
            ("dot" | "gv", _) => Document::Tree(drawing::Format::Dot),
            ("mmd" | "mermaid", _) => Document::Tree(drawing::Format::Mermaid),
            _ => return None,
        })
    }

    pub fn extensions(&self) -> &'static str {
        match self.preference {
            Preference::Tree => "Tree: .svg .dot .mmd .tex .txt   Table: .csv .json .md",
            Preference::Table => "Tree: .svg .dot .mmd .tikz   Table: .csv .json .md .tex .txt",
            Preference::Comparison => "Comparison: .txt .json",
        }
    }

    /// What the name as it stands would get.
    pub fn plan(&self) -> Option<String> {
        Some(match self.document()? {
            Document::Tree(format) if self.progress == Progress::Building => {
                format!("the unfinished tree of this step, as {format}")
            }
            Document::Tree(format) => format!("the tree, as {format}"),
            Document::Table(format) if self.progress == Progress::Proving => {
                format!("the code table of this step, as {format}")
            }
            Document::Table(format) => format!("the finished code table, as {format}"),
            Document::Comparison(format) => format!("the comparison, as {format}"),
        })
    }

    pub fn input(&mut self, input: Input) -> Outcome<Option<Effect>> {
        match (input, self.preference) {
            (Input::Edit(edit), _) => _ = self.name.edit(edit)?,
            (Input::Switch, Preference::Tree) => self.preference = Preference::Table,
            (Input::Switch, Preference::Table) => self.preference = Preference::Tree,
            (Input::Confirm | Input::Overwrite, _) => {
                self.document()
                    .ok_or("End the name with one of the extensions below.")?;
                return Ok(Some(Effect::Write {
                    may_replace: input == Input::Overwrite,
                }));
            }
            _ => {}
        }
        Ok(None)
    }
}

impl App {
    pub fn export(&self, writer: &Writer, out: &mut impl Write) -> io::Result<()> {
        let charset = self.look.charset;
        match (writer.document(), &self.screen, self.stage()) {
            (Some(Document::Comparison(format)), Screen::Compare(compare), _) => {
                comparison::write(out, &compare.comparison, format, charset)
            }
            (Some(Document::Tree(format)), _, Some(stage)) => {
                drawing::write(out, stage.forest, format, charset)
            }
            (Some(Document::Table(format)), Screen::Proof(proof), _) => {
                let start = &proof.proof().start;
                let code = proof.stage().forest.tree.code();
                codes::write(
                    out,
                    &Solution::given(start.alphabet.clone(), &code, start.recipe.convention),
                    format,
                    charset,
                )
            }
            (Some(Document::Table(format)), screen, _) => {
                let solution = match screen {
                    Screen::Check(check) => &check.answer,
                    Screen::Quiz(quiz) => &quiz.solution,
                    Screen::File(inspector) if let Some(block) = inspector.block() => block.code(),
                    _ => &self.subject.solution,
                };
                codes::write(out, solution, format, charset)
            }
            _ => Err(io::Error::other("this screen has nothing in that format")),
        }
    }

    pub fn written(&mut self, result: io::Result<()>) {
        let Mode::Write(writer) = &mut self.mode else {
            return;
        };
        let name = quoted(writer.name.text());
        writer.is_asking = result
            .as_ref()
            .is_err_and(|error| error.kind() == ErrorKind::AlreadyExists);
        match result {
            Ok(()) => {
                self.notes.push(format!(
                    "Wrote {name}: {}.",
                    writer.plan().unwrap_or_default()
                ));
                self.close_tool();
            }
            Err(_) if writer.is_asking => {}
            Err(error) => self.notes.push(format!("{name} was not written: {error}.")),
        }
        self.settle();
    }
}
