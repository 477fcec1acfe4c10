//! Symbols with written words into a code, and that code matched with a source.

use super::entries::{Entries, Naming, Reading};
use super::hints::{Wanted, as_byte};
use super::weights::refuse_repeats;
use foldhash::{HashMap, HashSet};

use crate::huffman::flat::{self, Form, LeafMark};
use crate::huffman::methods::Dealing;
use crate::huffman::{
    Alphabet, Arity, Code, MAX_SYMBOLS, MAX_WORD_LENGTH, Origin, Splitter, Symbol, SymbolId, Unit,
    Word, kraft_sum,
};
use crate::input::{Decimal, Error, Place, Problem, Source, quoted};
use crate::layout::{list_of, shorten};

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

pub fn is_name_of_space(symbol: &Symbol) -> bool {
    NICKNAMES
        .iter()
        .any(|&(name, character)| character == ' ' && symbol.name().eq_ignore_ascii_case(name))
}

#[derive(Default)]
pub struct Words {
    symbols: Vec<Symbol>,
    words: Vec<Word>,
    places: Vec<Place>,
}

impl Words {
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }
}

impl Entries for Words {
    const WANTED: Wanted = Wanted::Words;

    fn push(
        &mut self,
        place: Place,
        symbol: Symbol,
        text: &str,
        _decimal: Decimal,
    ) -> Result<(), Error> {
        if self.symbols.len() == MAX_SYMBOLS {
            return Err(Problem::TooManySymbols.at(place));
        }
        let Some(word) = Word::from_digits(text).filter(|word| !word.is_empty()) else {
            return Err(no_word(symbol, text, place));
        };
        if word.len() > MAX_WORD_LENGTH {
            return Err(Problem::LongWord(quoted(symbol)).at(place));
        }
        self.symbols.push(symbol);
        self.words.push(word);
        self.places.push(place);
        Ok(())
    }
}

fn no_word(symbol: Symbol, text: &str, place: Place) -> Error {
    Problem::Word {
        symbol: quoted(symbol),
        text: quoted(text),
    }
    .at(place)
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
    /// `text` is what it was read from.
    pub(super) fn new(reading: Reading<Words>, text: &str, arity: Arity) -> Result<Self, Error> {
        let Reading {
            entries:
                Words {
                    symbols,
                    words,
                    places,
                },
            naming,
            notices,
        } = reading;
        refuse_repeats(&symbols, |index| places[index])?;
        // In a code that people wrote, a 2 is a slip unless they say otherwise.
        let is_beyond = |word: &Word| word.digits().any(|digit| usize::from(digit) >= arity.get());
        if naming != Naming::ByUs
            && let Some(nth) = words.iter().position(is_beyond)
        {
            return Err(no_word(
                symbols[nth].clone(),
                words[nth].as_str(),
                places[nth],
            ));
        }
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
            notices,
        })
    }

    pub fn flattened(
        text: &[u8],
        form: Form,
        leaf_mark: LeafMark,
        spelling: flat::Spelling,
    ) -> Result<Self, Error> {
        let leaves = flat::read(text, form, leaf_mark, spelling).map_err(Problem::Flattened)?;
        let (symbols, words): (Vec<_>, Vec<_>) = leaves.into_iter().unzip();
        refuse_repeats(&symbols, |index| Place::Item(index + 1))?;
        Ok(Self {
            symbols,
            words,
            naming: Naming::ByUs,
            nicknames: Vec::new(),
            is_by_lengths: false,
            source: None,
            notices: Vec::new(),
        })
    }

    /// In whichever form and under whichever mark it reads as a tree of two leaves or more. Also
    /// returns those, as options.
    pub fn flattened_somehow(text: &[u8], spelling: flat::Spelling) -> Option<(Self, String)> {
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

    /// The weights of `lengths` are the lengths. A symbol of length 0 has no word.
    pub(super) fn of_lengths(lengths: Reading<Alphabet>, text: &str) -> Result<Self, Error> {
        let Reading {
            entries: alphabet,
            naming,
            notices,
        } = lengths;
        let mut entries = Words::default();
        for id in alphabet.used() {
            let symbol = alphabet.symbol(id).clone();
            let place = Place::Item(id.index() + 1);
            let Ok(length @ ..=MAX_WORD_LENGTH) = alphabet.show(alphabet.weight(id)).parse() else {
                return Err(Problem::NoLength(quoted(symbol)).at(place));
            };
            entries.push(place, symbol, &"0".repeat(length), Decimal::Point)?;
        }
        if entries.is_empty() {
            return Err(Problem::NoLengths.into());
        }
        let kraft = kraft_sum(entries.words.iter().map(Word::len), Arity::BINARY);
        if kraft.numer() > kraft.denom() {
            return Err(Problem::Kraft(shorten(&kraft.to_string(), 60)).into());
        }
        let code = Self::new(
            Reading {
                entries,
                naming,
                notices,
            },
            text,
            Arity::BINARY,
        )?;
        Ok(Self {
            is_by_lengths: true,
            ..code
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
        let are_bytes = self.naming == Naming::ByUs && self.symbols.iter().any(Symbol::is_raw);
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
        let (splitter, mut code) = (Splitter::new(source), Code::empty(source.len()));
        for (symbol, word) in self.symbols.iter().zip(&self.words) {
            let id =
                self.find(&splitter, source, symbol)
                    .ok_or_else(|| Problem::UnknownSymbol {
                        symbol: quoted(symbol.clone()),
                        known: list_of(source.ids().map(|id| quoted(source.symbol(id).clone())), 6),
                    })?;
            // Two names, such as `space` and `sp`, may stand for one symbol.
            if code.word(id).is_some() {
                return Err(Problem::TwoWords(quoted(source.symbol(id).clone())).into());
            }
            code.set(id, word.clone());
        }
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
