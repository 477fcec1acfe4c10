//! From the options to a source, and on to its solution.

use std::fs::File;
use std::io;

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::options::{ProblemOptions, SourceOptions};
use super::paths::{is_dash, name_of};
use super::progress::Progress;
use crate::huffman::{Code, Recipe, Solution, Unit};
use crate::input::reader::{Document, GivenCode, Hints, Spelling};
use crate::input::{self, Draft, Source, examples, quoted};
use crate::layout::list_of;
use crate::lesson::options;
use crate::system::is_stdin_piped;

pub const NO_SOURCE: &str = "there is no source, so every symbol of the code weighs 1";

impl SourceOptions {
    /// `None` if no option names a source.
    pub fn named(&self) -> Result<Option<Source>> {
        Ok(Some(match self {
            Self {
                text: Some(text), ..
            } => self.count(text.as_encoded_bytes())?,
            Self {
                file: Some(path), ..
            } => count_file(path, self.unit)?,
            Self {
                weights: Some(list),
                ..
            } => self.read_list(list).context("--weights")?,
            Self {
                table: Some(path), ..
            } => self.read_table(path).with_context(|| name_of(path))?,
            Self {
                example: Some(name),
                ..
            } => {
                let Some(example) = examples::all().find(|example| example.name == name) else {
                    bail!(
                        "there is no example {}; there are {}",
                        quoted(name.as_str()),
                        list_of(examples::all().map(|it| it.name.into()), 99)
                    );
                };
                Source::from_draft(example.draft, self.unit)?
            }
            _ => return Ok(None),
        }))
    }

    pub fn count(&self, text: &[u8]) -> Result<Source> {
        Ok(match str::from_utf8(text) {
            Ok(text) => Source::from_draft(Draft::Text(text.into()), self.unit)?,
            Err(_) => input::count_text(text, self.unit)?,
        })
    }

    fn reads_stdin(&self) -> bool {
        self.file.iter().chain(&self.table).any(is_dash)
    }

    fn hints(&self) -> Hints {
        Hints {
            column: self.column.clone(),
            sheet: self.sheet.clone(),
            rows: self.rows.clone(),
            decimal: self.decimal,
            encoding: self.encoding,
            spelling: if self.char_codes {
                Spelling::CharCodes
            } else {
                Spelling::Literal
            },
            unit: self.unit,
            ..Hints::default()
        }
    }

    fn read_list(&self, list: &str) -> Result<Source> {
        let source = Document::typed(list, &self.hints()).weights()?;
        // The explorer reads a draft again without the options.
        let is_plain = self.column.is_none()
            && self.rows.is_none()
            && self.decimal.is_none()
            && !self.char_codes;
        Ok(Source {
            draft: is_plain.then(|| Draft::Weights(list.into())),
            ..source
        })
    }

    fn read_table(&self, path: &Path) -> Result<Source> {
        let mut source = open(path, &self.hints())?.weights()?;
        if source.alphabet.len() == 0 {
            source
                .notices
                .push(format!("{} has no rows of data", name_of(path)));
        }
        Ok(source)
    }
}

fn open<'a>(path: &Path, hints: &'a Hints) -> Result<Document<'a>> {
    if is_dash(path) {
        return Ok(Document::saved(io::stdin(), None, hints)?);
    }
    let file = File::open(path)?;
    Ok(Document::saved(&file, Some(file.metadata()?.len()), hints)?)
}

pub fn count_file(path: &Path, unit: Unit) -> Result<Source> {
    let progress = Progress::new("counting", path);
    let advance = |bytes| progress.advance(bytes);
    let counted = if is_dash(path) {
        input::count_stream(io::stdin(), unit, &advance)
    } else {
        input::count_file(path, unit, &advance)
    };
    counted.with_context(|| name_of(path))
}

/// What to do about a word for a symbol that the source does not have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnknownSymbols {
    Admit,
    Refuse,
}

impl ProblemOptions {
    pub fn has_code(&self) -> bool {
        self.method.code.is_some() || self.method.code_file.is_some()
    }

    pub fn reads_stdin(&self) -> bool {
        self.source.reads_stdin() || self.method.code_file.iter().any(is_dash)
    }

    /// As [`SourceOptions::named`], but falling back on piped text.
    pub fn named_or_piped(&self) -> Result<Option<Source>> {
        match self.source.named()? {
            None if is_stdin_piped() && !self.reads_stdin() => {
                count_file(Path::new("-"), self.source.unit).map(Some)
            }
            named => Ok(named),
        }
    }

    /// The options that settle a guess are for the weights, if there are any to read.
    fn given_code(&self) -> Result<Option<GivenCode>> {
        let mut hints = self.source.hints();
        if self.source.table.is_some() || self.source.weights.is_some() {
            hints.column = None;
            hints.sheet = None;
            hints.rows = None;
        }
        let Some(path) = &self.method.code_file else {
            let typed = self
                .method
                .code
                .as_deref()
                .map(|code| Document::typed(code, &hints).code());
            return typed.transpose().context("--code");
        };
        ensure!(
            !is_dash(path) || !self.source.reads_stdin(),
            "standard input cannot be both the source and the code"
        );
        let code = open(path, &hints).and_then(|document| Ok(document.code()?));
        code.map(Some).with_context(|| name_of(path))
    }

    /// The source, or else the default; and the code, if one is given.
    pub fn source_and_code(
        &self,
        source: Option<Source>,
        unknown_symbols: UnknownSymbols,
    ) -> Result<(Source, Option<Code>)> {
        let Some(mut words) = self.given_code()? else {
            return Ok((source.unwrap_or_else(examples::default_source), None));
        };
        let source = source.or(words.source.take());
        if let Some(source) = &source {
            words.name_after(&source.alphabet);
        }
        let fitting_default = || {
            Some(examples::default_source())
                .filter(|example| words.for_source(&example.alphabet).is_ok())
        };
        let own_symbols = || Source::new(words.alphabet(), vec![NO_SOURCE.into()]);
        let mut source = source.or_else(fitting_default).unwrap_or_else(own_symbols);
        if unknown_symbols == UnknownSymbols::Admit {
            source.alphabet = Arc::new(words.widen(&source.alphabet));
        }
        let code = words.for_source(&source.alphabet)?;
        source.notices.extend(words.notices);
        Ok((source, Some(code)))
    }

    pub fn solve(&self, source: &Source, code: Option<&Code>) -> Result<Solution> {
        self.solve_by(self.recipe(), source, code)
    }

    /// For a command that shows the code, and not how it was built.
    pub fn solve_quickly(&self, source: &Source, code: Option<&Code>) -> Result<Solution> {
        self.solve_by(self.recipe().with_quickest_queue(), source, code)
    }

    fn solve_by(&self, recipe: Recipe, source: &Source, code: Option<&Code>) -> Result<Solution> {
        let alphabet = source.alphabet.clone();
        let convention = self.convention.convention();
        Ok(match code {
            Some(code) => Solution::given(alphabet, code, convention),
            None => Solution::new(alphabet, recipe)
                .map_err(|refusal| anyhow!(options::explain(refusal)))?,
        })
    }
}
