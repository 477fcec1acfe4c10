//! From the options to a source with any given code, and on to their solution.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::options::{MethodOptions, ProblemOptions};
use super::paths::{is_dash, name_of};
use crate::huffman::free::{FreeBranches, MOST_COMPLETED, Shortfall};
use crate::huffman::{Alphabet, Arity, Code, Coding, Recipe, Solution, flat};
use crate::input::reader::{Document, Hints};
use crate::input::{self, Draft, Framing, GivenCode, Source, examples};
use crate::lesson::check::clash;
use crate::system::is_stdin_piped;
use crate::wording::options;

use super::source::{Keep, open};

/// An adaptive method starts on this text, because the six letters are only weights.
const USUAL_ADAPTIVE_TEXT: &str = "aardvark";

/// A file whose extension names a form of tree is read in that form, if it can be.
fn code_in(
    document: &Document,
    path: &Path,
    leaf_mark: flat::LeafMark,
    spelling: flat::Spelling,
) -> Result<GivenCode, input::Error> {
    let Some(form) = path
        .extension()
        .and_then(|extension| flat::Form::named(extension.to_str()?))
    else {
        return document.code(spelling);
    };
    GivenCode::flattened(&document.bytes(), form, leaf_mark, spelling)
        .or_else(|fault| document.code(spelling).map_err(|_| fault))
}

pub fn build(source: &Source, recipe: Recipe) -> Result<Coding> {
    Coding::new(source.alphabet.clone(), recipe)
        .map_err(|refusal| anyhow!(options::explain(refusal)))
}

/// What to do about a word for a symbol that the source does not have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnknownSymbols {
    Admit,
    Refuse,
}

impl ProblemOptions {
    pub fn has_code(&self) -> bool {
        let MethodOptions {
            code,
            code_file,
            lengths,
            tree,
            ..
        } = &self.method;
        code.is_some()
            || code_file.is_some()
            || lengths.is_some()
            || tree.is_some()
            || self.source.example_code().is_some()
    }

    pub fn reads_stdin(&self) -> bool {
        self.source.reads_stdin() || self.method.code_file.iter().any(is_dash)
    }

    fn is_adaptive(&self) -> bool {
        self.recipe().method.adaptive_rule().is_some()
    }

    fn keep(&self) -> Keep {
        if self.is_adaptive() {
            Keep::All
        } else {
            Keep::Start
        }
    }

    /// Returns `None` if no option names a source.
    pub fn named(&self) -> Result<Option<Source>> {
        self.source.named(self.keep())
    }

    pub fn count_piped(&self) -> Result<Source> {
        self.source.count_file(Path::new("-"), self.keep())
    }

    /// Does as [`Self::named`] does, but falls back on piped text. Scripts and editors often leave
    /// an empty pipe open, so beside a given code that is no source.
    pub fn named_or_piped(&self) -> Result<Option<Source>> {
        match self.named()? {
            None if is_stdin_piped() && !self.reads_stdin() => {
                let piped = self.count_piped()?;
                Ok((!self.has_code() || piped.unframed.len() > 0).then_some(piped))
            }
            named => Ok(named),
        }
    }

    /// The options that settle a guess are for the weights, if there are any to read.
    pub fn code_hints(&self, source: Option<&Alphabet>) -> Hints {
        let hints = Hints {
            // A file that is not UTF-8 is counted in bytes unasked.
            unit: source
                .and_then(Alphabet::cut)
                .map_or(self.source.unit, |cut| cut.unit),
            arity: self.recipe().arity,
            ..self.source.hints()
        };
        if self.source.table.is_some() || self.source.weights.is_some() {
            return Hints {
                column: None,
                sheet: None,
                rows: None,
                ..hints
            };
        }
        hints
    }

    fn given_code(&self, source: Option<&Source>) -> Result<Option<GivenCode>> {
        let alphabet = source.map(|source| &*source.alphabet);
        let hints = self.code_hints(alphabet);
        let Framing { cut, has_end, .. } = self.source.framing();
        let spelling = alphabet.map_or(flat::Spelling::new(cut, has_end), flat::Spelling::of);
        Ok(Some(match &self.method {
            MethodOptions {
                code: Some(code), ..
            } => Document::typed(code, &hints)
                .code(spelling)
                .context("--code")?,
            MethodOptions {
                lengths: Some(list),
                ..
            } => Document::typed(list, &hints)
                .lengths()
                .context("--lengths")?,
            MethodOptions {
                tree: Some(text),
                tree_form,
                leaf_mark,
                ..
            } => {
                // No other form starts with a bracket.
                let tree_form = match flat::starts_with_bracket(text.as_encoded_bytes()) {
                    true => flat::Form::Brackets,
                    false => *tree_form,
                };
                let code =
                    GivenCode::flattened(text.as_encoded_bytes(), tree_form, *leaf_mark, spelling);
                code.map_err(|error| {
                    match GivenCode::flattened_somehow(text.as_encoded_bytes(), spelling) {
                        Some((_, options)) => {
                            anyhow!("--tree: {error}; it is a whole tree by {options}")
                        }
                        None if Path::new(text).is_file() => {
                            anyhow!("--tree: {error}; to read that file, use --code-file")
                        }
                        None => anyhow!("--tree, as {tree_form}: {error}"),
                    }
                })?
            }
            MethodOptions {
                code_file: Some(path),
                ..
            } => {
                ensure!(
                    !is_dash(path) || !self.source.reads_stdin(),
                    "standard input cannot be both the source and the code"
                );
                open(path, &hints)
                    .and_then(|document| {
                        Ok(code_in(&document, path, self.method.leaf_mark, spelling)?)
                    })
                    .with_context(|| name_of(path))?
            }
            _ => {
                let code = self.source.example_code();
                let Recipe {
                    queue,
                    method,
                    canonical,
                    ..
                } = self.recipe();
                ensure!(
                    code.is_none() || (queue, method, canonical) == Default::default(),
                    "this example is a code already, so --queue, --method and --canonical do not apply"
                );
                return Ok(code.map(|code| code.read()));
            }
        }))
    }

    /// Returns the source, or else the default; and the code, if one is given.
    pub fn source_and_code(
        &self,
        source: Option<Source>,
        unknown_symbols: UnknownSymbols,
    ) -> Result<(Source, Option<Code>)> {
        let framing = self.source.framing();
        let is_adaptive = self.is_adaptive();
        ensure!(
            is_adaptive || self.method.alphabet.is_none(),
            "--alphabet is for --method fgk or vitter"
        );
        let default = || match is_adaptive {
            true => Source::from_draft(Draft::Text(USUAL_ADAPTIVE_TEXT.into()), framing),
            false => examples::default_source().framed(framing),
        };
        let Some(words) = self.given_code(source.as_ref())? else {
            return Ok((
                source
                    .map_or_else(default, Ok)?
                    .agreed_on(self.method.alphabet.clone()),
                None,
            ));
        };
        let mut words = words.folded(framing.folding)?;
        // A word for 256 under --char-codes, like an example's EOF, needs no --eof beside it.
        let admits_end = self.source.char_codes || self.source.example_code().is_some();
        let framing = Framing {
            has_end: framing.has_end || admits_end && words.has_end(),
            ..framing
        };
        let source = match (source, words.source.take()) {
            (None, Some(saved)) => Some(saved.framed_as_given(framing)?),
            (source, _) => source,
        };
        if let Some(source) = &source {
            words.name_after(&source.alphabet);
        }
        let own_symbols = || words.own_source().framed_as_given(framing);
        let mut source = source.map_or_else(own_symbols, Ok)?;
        if unknown_symbols == UnknownSymbols::Admit {
            source.alphabet = Arc::new(words.widen(&source.alphabet));
        }
        let code = match self.method.complete {
            true => self.completed(&words, &source.alphabet)?,
            false => words.for_source(&source.alphabet)?,
        };
        source.notices.extend(words.notices);
        Ok((source, Some(code)))
    }

    fn completed(&self, words: &GivenCode, alphabet: &Arc<Alphabet>) -> Result<Code> {
        let (mut code, recipe) = (words.for_part_of(alphabet)?, self.recipe());
        let part = Solution::given_under(alphabet.clone(), &code, recipe);
        if let Some(clash) = clash(&part) {
            bail!("--complete finds no free words, since {clash}");
        }
        let longest = recipe.max_length.map(|limit| limit.get() as usize);
        match FreeBranches::of(part.tree(), part.recipe.arity)
            .complete(&mut code, alphabet, longest)
        {
            Ok(()) => Ok(code),
            Err(Shortfall::NoRoom) => {
                bail!("--complete finds too few free words for the symbols that the code lacks")
            }
            Err(Shortfall::TooManySymbols) => bail!(
                "--complete finds words for up to {MOST_COMPLETED} symbols, and the code lacks more"
            ),
        }
    }

    pub fn solve(&self, source: &Source, code: Option<&Code>) -> Result<Coding> {
        self.solve_by(self.recipe(), source, code)
    }

    /// Solves for a command that shows the code, and not how it was built.
    pub fn solve_quickly(&self, source: &Source, code: Option<&Code>) -> Result<Coding> {
        self.solve_by(self.recipe().with_quickest_queue(), source, code)
    }

    fn solve_by(&self, recipe: Recipe, source: &Source, code: Option<&Code>) -> Result<Coding> {
        let alphabet = source.alphabet.clone();
        Ok(match code {
            Some(code) => {
                ensure!(
                    recipe.max_length.is_none() && recipe.arity == Arity::BINARY,
                    "a given code cannot be used with --max-length or --arity, except by check"
                );
                Solution::given_under(alphabet, code, self.recipe()).into()
            }
            None => build(source, recipe)?,
        })
    }
}
