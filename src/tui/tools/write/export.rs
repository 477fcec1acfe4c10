//! What a file's extension asks for, and how that is written from what is shown.

use std::io::{self, Write};
use std::path::Path;

use crate::export::drawing::{self, Extent};
use crate::export::steps::Steps;
use crate::export::{ReportFormat, codes, comparison, proof, steps, tree};
use crate::huffman::flat::{Form, LeafMark};
use crate::lesson::compare::blocks::BlockSeries;
use crate::tui::coded_source::CodedSource;
use crate::tui::screens::screen::Screen;
use crate::tui::workspace::Workspace;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Tree(drawing::Format),
    Flat(Form),
    Slides,
    Table(codes::Format),
    Comparison(ReportFormat),
}

/// Which document is meant by an extension that suits several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preference {
    Tree,
    Table,
    Comparison,
}

impl Preference {
    pub fn extensions(self) -> &'static str {
        match self {
            Self::Tree => {
                "Tree .svg .tex .txt .preorder   Table .xlsx .csv .json .md   Slides .html"
            }
            Self::Table => {
                "Tree .svg .tikz   Table .xlsx .csv .json .md .tex .c .rs .py   Slides .html"
            }
            Self::Comparison => "Comparison .txt .json",
        }
    }
}

impl Export {
    pub fn for_file(name: &str, preference: Preference) -> Option<Self> {
        let extension = Path::new(name).extension()?.to_str()?.to_lowercase();
        Some(match (extension.as_str(), preference) {
            ("txt", Preference::Comparison) => Self::Comparison(ReportFormat::Text),
            ("json", Preference::Comparison) => Self::Comparison(ReportFormat::Json),
            (_, Preference::Comparison) => return None,
            ("txt", Preference::Table) => Self::Table(codes::Format::Text),
            ("tex", Preference::Table) => Self::Table(codes::Format::Latex),
            ("csv", _) => Self::Table(codes::Format::Csv),
            ("xlsx", _) => Self::Table(codes::Format::Xlsx),
            ("json", _) => Self::Table(codes::Format::Json),
            ("md", _) => Self::Table(codes::Format::Markdown),
            ("c" | "h", _) => Self::Table(codes::Format::C),
            ("rs", _) => Self::Table(codes::Format::Rust),
            ("py", _) => Self::Table(codes::Format::Python),
            ("txt", _) => Self::Tree(drawing::Format::Text),
            ("tex" | "tikz", _) => Self::Tree(drawing::Format::Tikz),
            ("html" | "htm", _) => Self::Slides,
            ("svg", _) => Self::Tree(drawing::Format::Svg),
            ("dot" | "gv", _) => Self::Tree(drawing::Format::Dot),
            ("mmd" | "mermaid", _) => Self::Tree(drawing::Format::Mermaid),
            (other, _) => Self::Flat(Form::named(other)?),
        })
    }

    pub fn describe(self, screen: &dyn Screen) -> String {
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

    pub fn write(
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
