//! Somebody's code, and how it is matched with a source.

use foldhash::{HashMap, HashSet, HashSetExt};
use itertools::Itertools;

use super::error::{Error, Place, Problem};
use super::folding::LetterFolding;
use super::source::Source;
use crate::huffman::flat::{self, Form, LeafMark};
use crate::huffman::methods::Dealing;
use crate::huffman::{Alphabet, Code, Origin, Splitter, Symbol, SymbolId, Unit, Word};
use crate::layout::{list_of, quoted};

/// What people and programs print for a symbol that cannot be seen.
const NICKNAMES: [(&str, char); 10] = [
    ("space", ' '),
    ("sp", ' '),
    ("␣", ' '),
    ("\\s", ' '),
    ("newline", '\n'),
    ("nl", '\n'),
    ("\\n", '\n'),
    ("tab", '\t'),
    ("\\t", '\t'),
    ("\\r", '\r'),
];

/// Says whether a word stands for a symbol that cannot be written as itself.
pub(super) fn is_nickname(word: &str) -> bool {
    word == Symbol::End.name()
        || NICKNAMES
            .iter()
            .any(|(name, _)| word.eq_ignore_ascii_case(name))
}

pub fn is_name_of_space(symbol: &Symbol) -> bool {
    NICKNAMES
        .iter()
        .any(|&(name, character)| character == ' ' && symbol.name().eq_ignore_ascii_case(name))
}

/// Where the symbols got their names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// The values came bare, and were given letters.
    Lettered,
    ByPeople,
    /// The symbols come from one of our own exports.
    ByUs,
}

/// Somebody's code, before it is matched with a source.
pub struct GivenCode {
    symbols: Vec<Symbol>,
    words: Vec<Word>,
    naming: Naming,
    /// Those that are not to be taken literally here.
    nicknames: Vec<(&'static str, char)>,
    /// Whether only the lengths were given, and the words stand in for canonical ones.
    is_by_lengths: bool,
    /// The weights that were saved with it.
    pub source: Option<Source>,
    pub notices: Vec<String>,
}

impl GivenCode {
    /// `text` is what the words were read from, in which a name in quotes is no nickname.
    pub(super) fn new(
        words: Vec<(Place, Symbol, Word)>,
        naming: Naming,
        text: &str,
    ) -> Result<Self, Error> {
        let (places, symbols, words): (Vec<_>, Vec<_>, Vec<_>) = words.into_iter().collect();
        refuse_repeats(&symbols, |index| places[index])?;
        let is_literal = |name: &str| {
            naming == Naming::ByUs
                || ['"', '\'']
                    .iter()
                    .any(|quote| text.contains(&format!("{quote}{name}{quote}")))
        };
        let nicknames = NICKNAMES
            .into_iter()
            .filter(|(name, _)| !is_literal(name))
            .collect();
        Ok(Self {
            symbols,
            words,
            naming,
            nicknames,
            is_by_lengths: false,
            source: None,
            notices: Vec::new(),
        })
    }

    /// Only the lengths of the words count, and the canonical code has them.
    pub(super) fn by_lengths(self) -> Self {
        Self {
            is_by_lengths: true,
            ..self
        }
    }

    /// Takes each symbol for its capital, if the folding says so.
    pub fn folded(mut self, folding: LetterFolding) -> Result<Self, Error> {
        if folding != LetterFolding::None {
            self.symbols = self
                .symbols
                .iter()
                .map(|symbol| folding.capital(symbol))
                .collect();
            refuse_repeats(&self.symbols, |index| Place::Item(index + 1))?;
            self.source = self
                .source
                .map(|saved| Source::new(folding.fold_listed(&saved.alphabet), saved.notices));
        }
        Ok(self)
    }

    pub fn has_end(&self) -> bool {
        self.symbols.contains(&Symbol::End)
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    pub fn flattened(
        text: &[u8],
        form: Form,
        leaf_mark: LeafMark,
        spelling: flat::Spelling,
    ) -> Result<Self, Error> {
        let leaves = flat::read(text, form, leaf_mark, spelling).map_err(Problem::Flattened)?;
        let numbered = |((symbol, word), item)| (Place::Item(item), symbol, word);
        Self::new(
            leaves.into_iter().zip(1..).map(numbered).collect(),
            Naming::ByUs,
            "",
        )
    }

    /// In whichever form and under whichever mark it reads as a tree of two leaves or more. Also
    /// returns those, as options.
    pub fn flattened_somehow(text: &[u8], spelling: flat::Spelling) -> Option<(Self, String)> {
        let starts_with_mark = matches!(text.trim_ascii_start(), [b'0' | b'1', ..]);
        if !starts_with_mark && !flat::starts_with_bracket(text) {
            return None;
        }
        // A string of bits would read as a tree of digits too, so it is tried first.
        let forms = [
            Form::Bits,
            Form::Preorder,
            Form::Postorder,
            Form::Shape,
            Form::Brackets,
        ];
        let mut ways = forms
            .into_iter()
            .flat_map(|form| [(form, LeafMark::One), (form, LeafMark::Zero)]);
        ways.find_map(|(form, mark)| {
            let mut code = Self::flattened(text, form, mark, spelling)
                .ok()
                .filter(|code| code.words.len() > 1)?;
            let options = format!("--tree-form {form} --leaf-mark {mark}");
            code.notices
                .push(format!("it is read as a flattened tree, by {options}"));
            Some((code, options))
        })
    }

    /// Bare words go to the source's symbols in order, if there is one for each. Symbols that all
    /// differ from the source's in their case alone are taken for those.
    pub fn name_after(&mut self, source: &Alphabet) {
        let theirs = || source.used().map(|id| source.symbol(id));
        if theirs().count() != self.words.len() {
            return;
        }
        if self.naming == Naming::Lettered {
            self.symbols = theirs().cloned().collect();
            return;
        }
        let by_lower_case: HashMap<_, _> = theirs()
            .map(|symbol| (symbol.name().to_lowercase(), symbol))
            .collect();
        let twin = |symbol: &Symbol| {
            by_lower_case
                .get(&symbol.name().to_lowercase())
                .filter(|twin| twin.name() != symbol.name())
                .map(|&twin| twin.clone())
        };
        if let Some(twins) = self.symbols.iter().map(twin).collect::<Option<Vec<_>>>()
            && HashSet::<&Symbol>::from_iter(&twins).len() == twins.len()
            && by_lower_case.len() == twins.len()
            && !twins.is_empty()
        {
            self.symbols = twins;
            self.notices
                .push("the code's symbols are taken for the source's, whose case differs".into());
        }
    }

    /// The code's own symbols, all of weight 1.
    pub fn alphabet(&self) -> Alphabet {
        let is_byte = |symbol: &Symbol| symbol.is_raw() || symbol.name() == Symbol::End.name();
        let are_bytes = self.symbols.iter().any(Symbol::is_raw)
            && (self.naming == Naming::ByUs || self.symbols.iter().all(is_byte));
        let origin = if are_bytes {
            Origin::Counted(Unit::Byte)
        } else {
            Origin::Listed
        };
        Alphabet::counted(
            self.symbols.iter().map(|symbol| (symbol.clone(), 1)),
            origin,
        )
    }

    /// Returns the source of a code that came without one.
    pub fn own_source(&self) -> Source {
        Source {
            lacks_weights: true,
            ..Source::new(self.alphabet(), Vec::new())
        }
    }

    /// The source with the symbols that only the code has added at weight 0.
    pub fn widen(&self, source: &Alphabet) -> Alphabet {
        let splitter = Splitter::new(source);
        let unknown = self
            .symbols
            .iter()
            .filter(|symbol| self.find(&splitter, source, symbol).is_none());
        source.with_unused(unknown.map(|symbol| in_kind_of(source, symbol)))
    }

    /// Every word must belong to a symbol of the source, and every symbol that occurs needs one.
    pub fn for_source(&self, source: &Alphabet) -> Result<Code, Error> {
        let code = self.for_part_of(source)?;
        let missing = source.used().filter(|&id| code.word(id).is_none());
        match list_of(missing.map(|id| quoted(source.symbol(id).clone())), 6) {
            // Canonical words go by the symbols' names, which are settled only now.
            names if names.is_empty() && self.is_by_lengths => {
                Ok(Dealing::canonical(source, |id| code.length(id)).tree.code())
            }
            names if names.is_empty() => Ok(code),
            names => Err(Problem::MissingWords(names).into()),
        }
    }

    /// Does as [`Self::for_source`] does, but symbols may be left without a word.
    pub fn for_part_of(&self, source: &Alphabet) -> Result<Code, Error> {
        let (splitter, mut code) = (Splitter::new(source), Code::empty(source.len()));
        for (symbol, word) in self.symbols.iter().zip(&self.words) {
            let id =
                self.find(&splitter, source, symbol)
                    .ok_or_else(|| Problem::UnknownSymbol {
                        symbol: quoted(symbol.clone()),
                        known: list_of(source.ids().map(|id| quoted(source.symbol(id).clone())), 6),
                        remedy: self.remedy_for(symbol),
                    })?;
            // Two names, such as `space` and `sp`, may stand for one symbol.
            if code.word(id).is_some() {
                return Err(Problem::TwoWords(quoted(source.symbol(id).clone())).into());
            }
            code.set(id, word.clone());
        }
        Ok(code)
    }

    /// Returns the option that may make an unknown symbol one of the source's.
    fn remedy_for(&self, unknown: &Symbol) -> Option<&'static str> {
        let is_number = |symbol: &Symbol| symbol.name().parse::<u32>().is_ok();
        if unknown.name() == Symbol::End.name() {
            Some("--eof adds it")
        } else if self.symbols.iter().all(is_number) {
            Some("if its symbols are the numbers of characters, say --char-codes")
        } else {
            None
        }
    }

    /// A name such as `space` stands for its character, unless the source has a symbol so spelt.
    fn find(&self, splitter: &Splitter, source: &Alphabet, symbol: &Symbol) -> Option<SymbolId> {
        let id = |symbol: &Symbol| splitter.id(&in_kind_of(source, symbol));
        let (_, character) = match id(symbol) {
            Some(id) => return Some(id),
            None if symbol.name() == Symbol::End.name() => return source.end(),
            None => self
                .nicknames
                .iter()
                .find(|(name, _)| symbol.name().eq_ignore_ascii_case(name))?,
        };
        id(&Symbol::from(*character))
    }
}

fn in_kind_of(source: &Alphabet, symbol: &Symbol) -> Symbol {
    if source.origin == Origin::Counted(Unit::Byte) {
        as_byte(symbol)
    } else {
        symbol.clone()
    }
}

/// Both `0x41` and `A` name the same byte. Any other symbol stays as it is.
pub fn as_byte(symbol: &Symbol) -> Symbol {
    match symbol.bytes() {
        &[byte] => Symbol::Byte(byte),
        _ => Symbol::named_byte(&symbol.name()).unwrap_or_else(|| symbol.clone()),
    }
}

pub fn refuse_repeats(symbols: &[Symbol], place: impl Fn(usize) -> Place) -> Result<(), Error> {
    let mut seen = HashSet::with_capacity(symbols.len());
    let mut repeats = (0..symbols.len()).filter(|&index| !seen.insert(&symbols[index]));
    let Some(again) = repeats.next() else {
        return Ok(());
    };
    let first = symbols
        .iter()
        .take_while(|&symbol| *symbol != symbols[again])
        .count();
    let others = repeats
        .map(|index| &symbols[index])
        .filter(|&other| *other != symbols[again])
        .sorted_unstable()
        .dedup();
    let name = match list_of(others.map(|other| quoted(other.clone())), 8) {
        others if others.is_empty() => quoted(symbols[again].clone()),
        others => format!("{} (like {others})", quoted(symbols[again].clone())),
    };
    Err(Problem::Repeated(name, place(first)).at(place(again)))
}
