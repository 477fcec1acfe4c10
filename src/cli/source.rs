//! From the options to a source.

use std::fs::File;
use std::io;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};

use super::options::SourceOptions;
use super::paths;
use super::paths::{is_dash, name_of};
use super::progress::Progress;
use crate::huffman::Cut;
use crate::input::examples::{Content, WrittenCode};
use crate::input::reader::{Document, Hints, Notation};
use crate::input::{self, Draft, Framing, LetterFolding, Source, examples};
use crate::layout::{list_of, quoted};

/// How much of a file's text stays in memory.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    Start,
    /// An adaptive method goes through it a second time.
    All,
}

impl SourceOptions {
    pub fn framing(&self) -> Framing {
        let cut = Cut {
            unit: self.unit,
            block: self.block.unwrap_or_default(),
        };
        Framing {
            cut,
            has_end: self.eof,
            has_all_bytes: self.all_bytes,
            folding: match (self.letters, self.ignore_case) {
                (true, _) => LetterFolding::Letters,
                (false, true) => LetterFolding::IgnoreCase,
                (false, false) => LetterFolding::None,
            },
        }
    }

    /// Returns `None` if no option names a source.
    pub fn named(&self, keep: Keep) -> Result<Option<Source>> {
        Ok(Some(match self {
            Self {
                text: Some(text), ..
            } => self.count(text.as_encoded_bytes())?,
            Self {
                file: Some(path), ..
            } => self.count_file(path, keep)?,
            Self {
                weights: Some(list),
                ..
            } => self.read_list(list).context("--weights")?,
            Self {
                table: Some(path), ..
            } => self.read_table(path).with_context(|| name_of(path))?,
            _ => match self.example()? {
                Some(Content::Source(draft)) => Source::from_draft(draft, self.framing())?,
                Some(Content::Code(_)) | None => return Ok(None),
            },
        }))
    }

    fn example(&self) -> Result<Option<Content>> {
        let Some(name) = &self.example else {
            return Ok(None);
        };
        let example = examples::named(name).with_context(|| {
            let known = list_of(
                examples::all().map(|example| example.name.into()),
                usize::MAX,
            );
            format!(
                "there is no example {}; there are {known}",
                quoted(name.as_str())
            )
        })?;
        Ok(Some(example.content))
    }

    /// Returns the example, if that is a code.
    pub fn example_code(&self) -> Option<WrittenCode> {
        match self.example() {
            Ok(Some(Content::Code(code))) => Some(code),
            _ => None,
        }
    }

    pub fn count(&self, text: &[u8]) -> Result<Source> {
        Ok(match str::from_utf8(text) {
            Ok(text) => Source::from_draft(Draft::Text(text.into()), self.framing())?,
            Err(_) => Source::of_text(text, self.framing())?,
        })
    }

    pub fn count_file(&self, path: &Path, keep: Keep) -> Result<Source> {
        if keep == Keep::All {
            let mut text = Vec::new();
            let read = paths::open(path).and_then(|mut input| input.read_to_end(&mut text));
            read.with_context(|| name_of(path))?;
            return Ok(Source {
                draft: None,
                ..self.count(&text)?
            });
        }
        let framing = self.framing();
        let progress = Progress::new("counting", path);
        let advance = |bytes| progress.advance(bytes);
        let counted = if is_dash(path) || framing.folding != LetterFolding::None {
            let stream = paths::open(path).with_context(|| name_of(path))?;
            Source::of_stream(stream, framing, &advance)
        } else {
            input::count_file(path, framing.cut, &advance).and_then(|source| source.framed(framing))
        };
        counted.with_context(|| name_of(path))
    }

    pub fn reads_stdin(&self) -> bool {
        self.file.iter().chain(&self.table).any(is_dash)
    }

    pub fn hints(&self) -> Hints {
        Hints {
            column: self.column.clone(),
            sheet: self.sheet.clone(),
            rows: self.rows.clone(),
            decimal: self.decimal,
            encoding: self.encoding,
            notation: if self.char_codes {
                Notation::CharCodes
            } else {
                Notation::Literal
            },
            unit: self.unit,
            has_end: self.eof,
            folding: self.framing().folding,
            ..Hints::default()
        }
    }

    fn read_list(&self, list: &str) -> Result<Source> {
        let source = Document::typed(list, &self.hints())
            .weights()?
            .framed(self.framing())?;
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
        let mut source = open(path, &self.hints())?
            .weights()?
            .framed(self.framing())?;
        if source.alphabet.len() == 0 {
            source
                .notices
                .push(format!("{} has no rows of data", name_of(path)));
        }
        Ok(source)
    }
}

pub fn open<'a>(path: &Path, hints: &'a Hints) -> Result<Document<'a>> {
    if is_dash(path) {
        return Ok(Document::saved(io::stdin(), None, hints)?);
    }
    let file = File::open(path)?;
    Ok(Document::saved(&file, Some(file.metadata()?.len()), hints)?)
}
