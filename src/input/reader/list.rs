//! Lists: `a=45,b=13`, `a:0.25 " ":1/3`, bare `45,13,12`, and codes `a=0,b=10`. No item is ever
//! skipped.

use super::entries::{Entries, Naming, Reading, symbol_of};
use super::hints::{Hints, Wanted};
use super::sentence;
use crate::huffman::Alphabet;
use crate::input::{Decimal, Error, Place, Problem, number, quoted};

/// As it stands, or else as a question would print it.
pub fn read<E: Entries>(text: &str, hints: &Hints) -> Result<Reading<E>, Error> {
    read_items(text, hints).or_else(|refusal| {
        let mut notices = Vec::new();
        let list = sentence::list_in(text, &mut notices);
        let mut reading = read_items::<E>(&list, hints).map_err(|_| refusal)?;
        reading.notices.extend(notices);
        Ok(reading)
    })
}

/// Whether lines of bare numbers are the rows of a spreadsheet, or are numbered.
pub fn is_pasted_table(text: &str) -> bool {
    let rows: Vec<Vec<_>> = text
        .trim()
        .lines()
        .map(|line| {
            line.split(is_break)
                .filter(|cell| !cell.is_empty())
                .collect()
        })
        .collect();
    let is_block = rows.len() > 1 && rows.iter().all(|row| row.len() == 2);
    let counts_from = |first: usize| {
        (first..)
            .zip(&rows)
            .all(|(number, row)| row[0].parse() == Ok(number))
    };
    is_block
        && !text.contains(is_sign)
        && (text.contains('\t') || rows.len() > 2 && (counts_from(0) || counts_from(1)))
}

/// A list that reads back.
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

/// With commas inside its numbers if it can be read so, and otherwise between them.
fn read_items<E: Entries>(list: &str, hints: &Hints) -> Result<Reading<E>, Error> {
    let mut notices = Vec::new();
    if E::WANTED == Wanted::Weights
        && let Some(decimal) = inner_commas(list, hints.decimal, &mut notices)
        && let Ok(reading) = split_items(list, hints, decimal, up_to_outer_break)
    {
        return Ok(Reading { notices, ..reading });
    }
    split_items(
        list,
        hints,
        hints.decimal.unwrap_or(Decimal::Point),
        up_to_break,
    )
}

/// Either every item names its symbol, or none does and they are lettered.
fn split_items<E: Entries>(
    list: &str,
    hints: &Hints,
    decimal: Decimal,
    value_in: fn(&str) -> &str,
) -> Result<Reading<E>, Error> {
    let are_named = list.contains(is_sign);
    let naming = if are_named {
        Naming::ByPeople
    } else {
        Naming::Lettered
    };
    let mut reading = Reading::<E>::new(naming, Vec::new());
    let mut rest = list.trim_start_matches(is_break);
    let mut nth = 0;
    while !rest.is_empty() {
        let place = Place::Item(nth + 1);
        let (name, after) = match split_name(rest) {
            Some((name, _)) if name.is_empty() => return Err(Problem::EmptySymbol.at(place)),
            Some((name, after)) => (Some(name), after),
            None if !are_named => (None, rest),
            None if rest.starts_with(is_sign) => return Err(Problem::EmptySymbol.at(place)),
            None => return Err(Problem::Unnamed(quoted(up_to_break(rest))).at(place)),
        };
        // In `a= b=2` the next item is not a's value.
        let after = Some(after.trim_start())
            .filter(|spaced| !up_to_break(spaced).contains(is_sign))
            .unwrap_or(after);
        let value = value_in(after);
        let symbol = symbol_of(name.as_deref(), nth, place, hints)?;
        reading.entries.push(place, symbol, value, decimal)?;
        rest = after[value.len()..].trim_start_matches(is_break);
        nth += 1;
    }
    Ok(reading)
}

fn up_to_break(text: &str) -> &str {
    text.split(is_break).next().unwrap_or_default()
}

fn is_outer_break(character: char) -> bool {
    character != ',' && is_break(character)
}

fn up_to_outer_break(text: &str) -> &str {
    text.split(is_outer_break)
        .next()
        .unwrap_or_default()
        .trim_end_matches(',')
}

/// The decimal mark, if commas are part of the numbers. Commas alone always separate.
fn inner_commas(list: &str, given: Option<Decimal>, notices: &mut Vec<String>) -> Option<Decimal> {
    let items: Vec<_> = list
        .split(is_outer_break)
        .map(|item| item.trim_end_matches(','))
        .filter(|item| !item.is_empty())
        .collect();
    let numbers: Vec<_> = items
        .iter()
        .map(|item| item.split_once(is_sign).map_or(*item, |(_, value)| value))
        .filter(|value| value.contains(','))
        .collect();
    let first = numbers.first().filter(|_| items.len() > 1)?;
    let suits = |decimal: &Decimal| {
        numbers
            .iter()
            .all(|text| number::parse(text, *decimal).is_ok())
    };
    if given.is_some() {
        return given.filter(suits);
    }
    let is_set_apart = list.contains(';') || list.contains(is_sign);
    let (decimal, meaning) = if suits(&Decimal::Point) && (is_set_apart || list.contains(", ")) {
        (Decimal::Point, "a thousands separator")
    } else if suits(&Decimal::Comma)
        && (is_set_apart || numbers.iter().all(|text| text.starts_with("0,")))
    {
        (Decimal::Comma, "a decimal mark")
    } else {
        return None;
    };
    notices.push(format!(
        "the comma in {} is read as {meaning}; --decimal says otherwise",
        quoted(*first)
    ));
    Some(decimal)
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
