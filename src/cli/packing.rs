//! `--bits` and `--pack`, and what a packing implies for the other options.

use std::sync::Arc;

use anyhow::{Result, bail, ensure};
use clap::Args;

use super::console::Console;
use super::options::{ProblemOptions, choice};
use super::problem::UnknownSymbols;
use crate::formats::packed::{Cause, CodeRule, NAMED, Notation, Packing, Unpacker};
use crate::huffman::{Arity, Solution, Unit};
use crate::input::Source;
use crate::lesson::check::clash;

const NO_CODE: &str = "no source or code is given, so the code is that of the example six-letters; give the text that was encoded with --text";

#[derive(Args)]
pub struct PackOptions {
    /// Write or read the bits in this form [default: text, or hex under --pack]
    ///
    /// text is 0s and 1s, hex is two digits for each byte, and raw is the bytes themselves.
    #[arg(long = "bits", value_parser = choice::<Notation>(), value_name = "BITS")]
    notation: Option<Notation>,
    /// Pack the bits into bytes with a header, as a course's compressor does
    ///
    /// Give the name of a format: algs4, duke, ut, purdue, cse143, cse123 or hpack. Or list the
    /// order of the bits and then the fields, as in "msb tree:8 count:32 message". That fills each
    /// byte from its high bit, and writes the tree with 8 bits for each symbol, the number of
    /// symbols in 32 bits, and the message. The other fields are magic:HEX, padding:N, tree-bits:N,
    /// tree-bytes:N, file-bytes:N, eof, pad and ones, and lsb fills a byte from its low bit.
    #[arg(long, value_name = "PACKING")]
    pub pack: Option<Packing>,
}

impl PackOptions {
    pub fn notation(&self) -> Notation {
        let usual = if self.pack.is_some() {
            Notation::Hex
        } else {
            Notation::Text
        };
        self.notation.unwrap_or(usual)
    }

    pub fn packing(&self) -> Packing {
        match (&self.pack, self.notation()) {
            (Some(packing), _) => packing.clone(),
            (None, Notation::Text) => Packing::bare(),
            (None, Notation::Hex | Notation::Raw) => Packing::plain(),
        }
    }

    /// Refuses to pack what is written as digits only.
    pub fn require_bare(&self, what: &str) -> Result<()> {
        ensure!(
            self.packing() == Packing::bare(),
            "{what} is written as digits, so --pack and --bits do not apply"
        );
        Ok(())
    }
}

/// A named packing brings its own defaults, which options may still overrule.
pub fn with_named_defaults(command: clap::Command) -> clap::Command {
    if !command
        .get_arguments()
        .any(|option| option.get_id() == "pack")
    {
        return command;
    }
    command.mut_args(|option| {
        let default_of = |code| match (option.get_id().as_str(), code) {
            ("unit", _) => Some("byte".to_owned()),
            ("order", CodeRule::Built(_)) => Some("symbol".to_owned()),
            ("ties", CodeRule::Built(ties)) => Some(ties.to_string()),
            ("example", CodeRule::Fixed(example)) => Some(example.to_owned()),
            _ => None,
        };
        let defaults = NAMED
            .iter()
            .filter_map(|named| Some(("pack", named.name, default_of(named.code)?)));
        let defaults = Vec::from_iter(defaults);
        option.default_value_ifs(defaults)
    })
}

impl ProblemOptions {
    /// The field `eof` implies `--eof`.
    pub fn under(mut self, packing: Option<&Packing>) -> Self {
        self.source.eof |= packing.is_some_and(|packing| packing.has_eof);
        self
    }

    pub fn static_code(&self, source: Option<Source>, console: &Console) -> Result<Arc<Solution>> {
        let (source, code) = self.source_and_code(source, UnknownSymbols::Admit)?;
        console.notify(&source.notices);
        Ok(self
            .solve_quickly(&source, code.as_ref())?
            .solution()
            .clone())
    }

    /// A code that has `EOF` ends each message with it, but a standard's does so only if asked to.
    pub fn ended(&self, mut packing: Packing, code: Option<&Solution>) -> Packing {
        let has_end = code.is_some_and(|code| code.alphabet.end().is_some());
        packing.has_eof |= self.source.eof || has_end && self.source.example_code().is_none();
        packing
    }

    /// Returns what reads a file by this code, or by its own tree.
    pub fn unpacker(&self, packing: Packing, code: Option<Arc<Solution>>) -> Result<Unpacker> {
        if let Some(code) = &code {
            if let Some(clash) = clash(code) {
                bail!(clash);
            }
            ensure!(
                code.recipe.arity == Arity::BINARY,
                "only a binary code can be packed"
            );
        }
        Ok(Unpacker {
            packing: self.ended(packing, code.as_deref()),
            unit: self.source.unit,
            code,
        })
    }

    /// Returns the code that a file is to be read by, or `None` if the file has its own.
    pub fn code_to_read(
        &self,
        packing: &Packing,
        console: &Console,
    ) -> Result<Option<Arc<Solution>>> {
        let source = self.named()?;
        if !packing.has_tree() {
            // The six letters serve for trying things out, but a course's file of bytes is none of theirs.
            let is_of_course = self.source.unit == Unit::Byte
                && ![Packing::bare(), Packing::plain()].contains(packing);
            if source.is_none() && !self.has_code() {
                ensure!(!is_of_course, Cause::NoCode);
                console.notify(&[NO_CODE.into()]);
            }
            return self.static_code(source, console).map(Some);
        }
        if source.is_some() || self.has_code() {
            console
                .notify(&["the file has its own tree, so the source or code is not used".into()]);
        }
        Ok(None)
    }
}
