//! Lists typed on one line: `a=45,b=13`, `a:0.25 " ":1/3`, bare `45,13,12`, and codes `a=0,b=10`.

use super::entries::{Entries, refuse_repeats};
use super::{Decimal, Error, Place, Problem, quoted};
use crate::huffman::{Alphabet, Code, Origin, Splitter, Symbol, SymbolId, Unit, Word};
use crate::layout::list_of;

/// Under [`Unit::Byte`], a name that can stand for a byte does.
pub fn read_weights(list: &str, unit: Unit, notices: &mut Vec<String>) -> Result<Alphabet, Error> {
    let mut entries = Entries::default();
    for (index, (symbol, weight)) in pairs(list)?.into_iter().enumerate() {
        let symbol = if unit == Unit::Byte {
            as_byte(&symbol)
        } else {
            symbol
        };
        entries.push(Place::Item(index + 1), symbol, weight, Decimal::Point)?;
    }
    entries.into_alphabet(notices)
}

/// A list that [`read_weights`] reads back.
pub fn write_weights(alphabet: &Alphabet) -> String {
    let item = |id| {
        let (name, weight) = (
            alphabet.symbol(id).name(),
            alphabet.show(alphabet.weight(id)),
        );
        if !name.contains(|character| {
            is_break(character) || is_sign(character) || "\"'".contains(character)
        }) {
            return format!("{name}={weight}");
        }
        let escaped = ESCAPES
            .iter()
            .fold(name.to_string(), |text, &(raw, letter)| {
                text.replace(raw, &format!("\\{letter}"))
            });
        format!("\"{escaped}\"={weight}")
    };
    alphabet.ids().map(item).collect::<Vec<_>>().join(" ")
}

/// Somebody's code, before it is matched with a source.
pub struct GivenCode {
    symbols: Vec<Symbol>,
    words: Vec<Word>,
    are_named: bool,
}

impl GivenCode {
    pub fn read(list: &str) -> Result<Self, Error> {
        let (mut symbols, mut words) = (Vec::new(), Vec::new());
        for (index, (symbol, text)) in pairs(list)?.into_iter().enumerate() {
            let Some(word) = Word::from_bits(text).filter(|word| !word.is_empty()) else {
                return Err(Problem::Word {
                    symbol: quoted(symbol),
                    text: quoted(text),
                }
                .at(Place::Item(index + 1)));
            };
            symbols.push(symbol);
            words.push(word);
        }
        refuse_repeats(&symbols, |index| Place::Item(index + 1))?;
        Ok(Self {
            symbols,
            words,
            are_named: list.contains(is_sign),
        })
    }

    /// Bare words go to the source's symbols in order, if there is one for each.
    pub fn name_after(&mut self, source: &Alphabet) {
        if !self.are_named && source.used().count() == self.words.len() {
            self.symbols = source.used().map(|id| source.symbol(id).clone()).collect();
        }
    }

    /// The code's own symbols, all of weight 1.
    pub fn alphabet(&self) -> Alphabet {
        Alphabet::counted(
            self.symbols.iter().map(|symbol| (symbol.clone(), 1)),
            Origin::Listed,
        )
    }

    /// The source with the symbols that only the code has added at weight 0.
    pub fn widen(&self, source: &Alphabet) -> Alphabet {
        let splitter = Splitter::new(source);
        let unknown = self
            .symbols
            .iter()
            .filter(|symbol| find(&splitter, source, symbol).is_none());
        source.with_unused(unknown.map(|symbol| in_kind_of(source, symbol)))
    }

    /// Every word must belong to a symbol of the source, and every symbol that occurs needs one.
    pub fn for_source(&self, source: &Alphabet) -> Result<Code, Error> {
        let (splitter, mut code) = (Splitter::new(source), Code::empty(source.len()));
        for (symbol, word) in self.symbols.iter().zip(&self.words) {
            let id = find(&splitter, source, symbol).ok_or_else(|| Problem::UnknownSymbol {
                symbol: quoted(symbol.clone()),
                known: list_of(source.ids().map(|id| quoted(source.symbol(id).clone())), 6),
            })?;
            code.set(id, word.clone());
        }
        let missing = source.used().filter(|&id| code.word(id).is_none());
        match list_of(missing.map(|id| quoted(source.symbol(id).clone())), 6) {
            names if names.is_empty() => Ok(code),
            names => Err(Problem::MissingWords(names).into()),
        }
    }
}

fn find(splitter: &Splitter, source: &Alphabet, symbol: &Symbol) -> Option<SymbolId> {
    splitter.id(&in_kind_of(source, symbol))
}

fn in_kind_of(source: &Alphabet, symbol: &Symbol) -> Symbol {
    if source.origin == Origin::Counted(Unit::Byte) {
        as_byte(symbol)
    } else {
        symbol.clone()
    }
}

/// Both `0x41` and `A` name the same byte. Any other symbol stays as it is.
fn as_byte(symbol: &Symbol) -> Symbol {
    match symbol.bytes() {
        &[byte] => Symbol::Byte(byte),
        _ => Symbol::named_byte(&symbol.name()).unwrap_or_else(|| symbol.clone()),
    }
}

/// The backslash comes first, so that writing does not escape its own escapes.
const ESCAPES: [(char, char); 5] = [
    ('\\', '\\'),
    ('"', '"'),
    ('\n', 'n'),
    ('\t', 't'),
    ('\r', 'r'),
];

fn is_break(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}

fn is_sign(character: char) -> bool {
    matches!(character, '=' | ':')
}

/// Either every item names its symbol, or none does and they are lettered.
fn pairs(list: &str) -> Result<Vec<(Symbol, &str)>, Error> {
    let (mut pairs, mut rest) = (Vec::new(), list.trim_start_matches(is_break));
    let are_named = list.contains(is_sign);
    while !rest.is_empty() {
        let place = Place::Item(pairs.len() + 1);
        let (symbol, after) = match split_name(rest) {
            Some((name, _)) if name.is_empty() => return Err(Problem::EmptySymbol.at(place)),
            Some((name, after)) => (Symbol::from(name.as_str()), after),
            None if !are_named => (Symbol::nth_letters(pairs.len()), rest),
            None if rest.starts_with(is_sign) => return Err(Problem::EmptySymbol.at(place)),
            None => return Err(Problem::Unnamed(quoted(up_to_break(rest))).at(place)),
        };
        // In `a= b=2` the next item is not a's value.
        let after = Some(after.trim_start())
            .filter(|spaced| !up_to_break(spaced).contains(is_sign))
            .unwrap_or(after);
        let value = up_to_break(after);
        pairs.push((symbol, value));
        rest = after[value.len()..].trim_start_matches(is_break);
    }
    Ok(pairs)
}

fn up_to_break(text: &str) -> &str {
    text.split(is_break).next().unwrap_or_default()
}

/// An item's name, and what follows its `=` or `:`. The first character is always part of the name.
fn split_name(item: &str) -> Option<(String, &str)> {
    let plain = || {
        let first = item.chars().next()?.len_utf8();
        let end =
            first + item[first..].find(|character| is_break(character) || is_sign(character))?;
        Some((item[..end].to_owned(), &item[end..]))
    };
    [unquote(item, true), unquote(item, false), plain()]
        .into_iter()
        .flatten()
        .find_map(|(name, rest)| Some((name, rest.trim_start().strip_prefix(is_sign)?)))
}

fn unquote(item: &str, with_escapes: bool) -> Option<(String, &str)> {
    let quote = item
        .chars()
        .next()
        .filter(|first| matches!(first, '"' | '\''))?;
    let (mut name, mut characters) = (String::new(), item[1..].chars());
    loop {
        match characters.next()? {
            '\\' if with_escapes => {
                let letter = characters.next()?;
                name.push(ESCAPES.iter().find(|escape| escape.1 == letter)?.0);
            }
            character if character != quote => name.push(character),
            _ if characters.as_str().starts_with(quote) => name.extend(characters.next()),
            _ => return Some((name, characters.as_str())),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::seeded;

    fn read(list: &str) -> Result<String, String> {
        read_weights(list, Unit::Char, &mut Vec::new())
            .map(|alphabet| write_weights(&alphabet))
            .map_err(|error| error.to_string())
    }

    #[test]
    fn lists_may_be_spelled_in_many_ways() {
        assert_eq!(read("45, 13;12").unwrap(), "a=45 b=13 c=12");
        assert_eq!(
            read("a:0.25 b = 1/3, EOF: 5%").unwrap(),
            "a=0.25 b=1/3 EOF=0.05"
        );
        assert_eq!(
            read(r#"" "=4,","=2,==1,"\"=3,'x'=5,""""=6"#).unwrap(),
            r#"" "=4 ","=2 "="=1 \=3 x=5 "\""=6"#
        );
    }

    #[test]
    fn errors_name_the_item() {
        assert_eq!(
            read("a=1,b=-2").unwrap_err(),
            r#"item 2: the weight of "b" is "-2", which is negative"#
        );
        assert_eq!(
            read("a=1,b=2,a=3").unwrap_err(),
            r#"item 3: "a" is given twice; it is also at item 1"#
        );
        assert_eq!(read("a= b=2").unwrap_err(), r#"item 1: "a" has no weight"#);
        assert!(
            read("a=0,5 b=0,5")
                .unwrap_err()
                .starts_with(r#"item 2: "5" has no symbol"#)
        );
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn what_is_read_survives_writing(list in r#"[ab1 0,;=:"'\\./%e\n山-]{0,14}"#) {
            if let Ok(written) = read(&list) {
                prop_assert_eq!(read(&written), Ok(written));
            }
        }

        #[test]
        fn any_symbols_read_back(counts in prop::collection::btree_map(r#"[an ,=:"'\\\n\t山]{1,3}"#, 1..99u64, 0..6)) {
            let alphabet = Alphabet::counted(counts.iter().map(|(name, &count)| (name.as_str().into(), count)), Origin::Listed);
            prop_assert_eq!(read_weights(&write_weights(&alphabet), Unit::Char, &mut Vec::new()).unwrap(), alphabet);
        }
    }
}
