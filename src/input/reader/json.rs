//! JSON into a grid: an object of weights, records, pairs, parallel arrays, or any of those
//! wrapped.
//!
//! Values stay raw text, so that numbers are exact and repeated keys are noticed.

use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::TableError;
use super::grid::{Cell, Grid};
use crate::huffman::Symbol;
use crate::input::{Error, quoted};
use crate::layout::cell;

/// An object's members, in order.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

fn members(value: &RawValue) -> Option<Vec<(String, &RawValue)>> {
    value
        .get()
        .starts_with('{')
        .then(|| serde_json::from_str::<Members>(value.get()).ok())?
        .map(|members| members.0)
}

fn elements(value: &RawValue) -> Option<Vec<&RawValue>> {
    value
        .get()
        .starts_with('[')
        .then(|| serde_json::from_str(value.get()).ok())?
}

fn scalar(value: &RawValue) -> Cell<'_> {
    let string = value
        .get()
        .starts_with('"')
        .then(|| serde_json::from_str::<String>(value.get()).ok())
        .flatten();
    string.map_or(value.get().into(), Cell::from)
}

/// `None` if the text is not meant as JSON: `{` and `[` may also be a table's first symbol.
pub fn read<'a>(text: &'a str, notices: &mut Vec<String>) -> Result<Option<Grid<'a>>, Error> {
    let preamble: usize = text
        .split_inclusive('\n')
        .take_while(|line| is_wrapping(line))
        .map(str::len)
        .sum();
    let body = text[preamble..].trim_start();
    let Some(inside) = body.strip_prefix(['{', '[']) else {
        return Ok(None);
    };
    let end = text.len()
        - body
            .split_inclusive('\n')
            .rev()
            .take_while(|line| is_wrapping(line))
            .map(str::len)
            .sum::<usize>();
    let values: Vec<&RawValue> = match serde_json::Deserializer::from_str(&text[preamble..end])
        .into_iter()
        .collect()
    {
        Ok(values) => values,
        Err(error) if inside.trim_start().starts_with(['"', '{', '[']) => {
            return Err(not_json(&error, &text[..preamble]));
        }
        Err(_) => return Ok(None),
    };
    if !values
        .iter()
        .all(|value| value.get().starts_with(['{', '[']))
    {
        return Ok(None);
    }
    if text[..preamble].trim().len() + text[end..].trim().len() > 0 {
        notices.push("skipped the comments or fences around the JSON".into());
    }
    let mut reader = Reader {
        text,
        grid: Grid::default(),
        counted: (0, 1),
    };
    match values[..] {
        [top] => match members(top) {
            Some(members) => reader.object(members, notices)?,
            None => reader.rows(
                elements(top)
                    .unwrap_or_default()
                    .into_iter()
                    .map(|value| (None, value)),
            ),
        },
        // JSON Lines.
        _ => reader.rows(values.into_iter().map(|value| (None, value))),
    }
    Ok(Some(reader.grid))
}

/// A blank line, a comment, or a fence of Markdown.
fn is_wrapping(line: &str) -> bool {
    let line = line.trim();
    line.is_empty()
        || ["```", "//", "#"]
            .iter()
            .any(|start| line.starts_with(start))
}

fn not_json(error: &serde_json::Error, preamble: &str) -> Error {
    let message = error.to_string();
    let cause = message
        .rsplit_once(" at line ")
        .map_or(&*message, |(cause, _)| cause);
    TableError::Json {
        cause: cause.into(),
        column: error.column(),
    }
    .on_line(preamble.matches('\n').count() + error.line())
}

struct Reader<'a> {
    text: &'a str,
    grid: Grid<'a>,
    /// An offset and its line, so that lines are counted only once.
    counted: (usize, usize),
}

impl<'a> Reader<'a> {
    fn line_of(&mut self, value: &RawValue) -> usize {
        let offset = (value.get().as_ptr().addr() - self.text.as_ptr().addr()).max(self.counted.0);
        self.counted = (
            offset,
            self.counted.1 + self.text[self.counted.0..offset].matches('\n').count(),
        );
        self.counted.1
    }

    fn object(
        &mut self,
        top: Vec<(String, &'a RawValue)>,
        notices: &mut Vec<String>,
    ) -> Result<(), TableError> {
        let member = |name: &str| {
            top.iter()
                .find(|(key, _)| key == name)
                .map(|&(_, value)| value)
        };
        let nested: Vec<_> = top
            .iter()
            .filter(|(_, value)| value.get().starts_with(['{', '[']))
            .collect();
        let arrays: Vec<_> = nested
            .iter()
            .filter_map(|(key, value)| Some((key, elements(value)?)))
            .collect();
        if let (Some(symbols), Some(_)) = (member("symbols").and_then(elements), member("kraft")) {
            self.our_own(
                symbols,
                member("unit").is_some_and(|unit| scalar(unit) == "byte"),
            );
        } else if let [(key, inner)] = nested[..] {
            if top.len() > 1 {
                notices.push(format!(
                    "the table is read from the member {}",
                    quoted(key.as_str())
                ));
            }
            match members(inner) {
                Some(members) => {
                    self.rows(members.into_iter().map(|(key, value)| (Some(key), value)))
                }
                None => self.rows(
                    elements(inner)
                        .unwrap_or_default()
                        .into_iter()
                        .map(|value| (None, value)),
                ),
            }
        } else if let [(_, first), _, ..] = &arrays[..] {
            self.grid
                .push(1, arrays.iter().map(|(key, _)| Cell::from((*key).clone())));
            if let Some((_, other)) = arrays.iter().find(|(_, other)| other.len() != first.len()) {
                return Err(TableError::Ragged {
                    found: other.len(),
                    expected: first.len(),
                });
            }
            for (index, value) in first.iter().enumerate() {
                let line = self.line_of(value);
                self.grid
                    .push(line, arrays.iter().map(|(_, column)| scalar(column[index])));
            }
        } else {
            self.rows(top.into_iter().map(|(key, value)| (Some(key), value)));
        }
        Ok(())
    }

    /// Our own JSON becomes our own CSV.
    fn our_own(&mut self, records: Vec<&'a RawValue>, are_bytes: bool) {
        self.grid.push(1, cell::CSV_HEADER.map(Cell::from));
        for record in records {
            let fields = members(record).unwrap_or_default();
            let field = |name| {
                fields
                    .iter()
                    .find(|(key, _)| key == name)
                    .map_or("".into(), |&(_, value)| scalar(value))
            };
            let name = field("symbol");
            let symbol = Symbol::named_byte(&name)
                .filter(|_| are_bytes)
                .unwrap_or_else(|| name.as_ref().into());
            let line = self.line_of(record);
            self.grid.push(
                line,
                [
                    cell::write(&symbol).into_owned().into(),
                    field("weight"),
                    field("length"),
                    field("code"),
                ],
            );
        }
    }

    /// The first row is always a header, so that no entry can be taken for one.
    fn rows(&mut self, items: impl Iterator<Item = (Option<String>, &'a RawValue)>) {
        let mut header: Option<Vec<String>> = None;
        for (key, value) in items {
            let fields = members(value).unwrap_or_else(|| match elements(value) {
                Some(cells) => cells
                    .into_iter()
                    .zip(1..)
                    .map(|(cell, nth)| (format!("element {nth}"), cell))
                    .collect(),
                None => vec![("weight".to_owned(), value)],
            });
            let line = self.line_of(value);
            let names = header.get_or_insert_with(|| {
                let names: Vec<_> = fields.iter().map(|(name, _)| name.clone()).collect();
                self.grid.push(
                    line,
                    key.iter()
                        .map(|_| "symbol".into())
                        .chain(names.iter().cloned().map(Cell::from)),
                );
                names
            });
            let cell = |name: &String| {
                fields
                    .iter()
                    .find(|(key, _)| key == name)
                    .map_or("null".into(), |&(_, value)| scalar(value))
            };
            self.grid.push(
                line,
                key.map(Cell::from)
                    .into_iter()
                    .chain(names.iter().map(cell)),
            );
        }
    }
}
