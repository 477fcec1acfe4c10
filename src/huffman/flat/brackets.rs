//! A tree in brackets: `(a (b c))`. It is the one form that writes a symbol of any length as text.

use super::fault::ReadFault;
use crate::huffman::quotes::{quote, unquote};
use crate::huffman::symbol::Symbol;

const OPENING: [char; 4] = ['(', '[', '{', '<'];
const CLOSING: [char; 4] = [')', ']', '}', '>'];

pub fn starts_with_bracket(text: &[u8]) -> bool {
    let first = text.trim_ascii_start().first();
    first.is_some_and(|&byte| OPENING.contains(&byte.into()))
}

fn separates(character: char) -> bool {
    character.is_whitespace() || character == ','
}

fn ends_name(character: char) -> bool {
    separates(character) || OPENING.contains(&character) || CLOSING.contains(&character)
}

/// The nodes come in preorder, and an inner node has no symbol.
pub fn write<'a>(nodes: impl Iterator<Item = Option<&'a Symbol>>) -> String {
    let mut text = String::new();
    // For each open bracket, whether its first branch has been written.
    let mut open = Vec::new();
    for node in nodes {
        let Some(name) = node.map(Symbol::name) else {
            text.push('(');
            open.push(false);
            continue;
        };
        if open.is_empty() {
            return format!("({})", quote(&name));
        }
        if name.chars().all(char::is_alphanumeric) {
            text += &name;
        } else {
            text += &quote(&name);
        }
        while open.pop_if(|has_first| *has_first).is_some() {
            text.push(')');
        }
        if let Some(has_first) = open.last_mut() {
            *has_first = true;
            text.push(' ');
        }
    }
    text
}

/// A bracket that has not been closed yet.
struct OpenBracket {
    place: usize,
    /// This is its index among the nodes.
    node: usize,
    branches: usize,
}

/// Returns the nodes in preorder.
pub fn read(text: &str, symbol: impl Fn(&str) -> Symbol) -> Result<Vec<Option<Symbol>>, ReadFault> {
    let mut nodes = Vec::new();
    let mut open: Vec<OpenBracket> = Vec::new();
    let mut rest = text;
    let mut place = 1;
    while let Some(next) = rest.chars().next() {
        let mut after = &rest[next.len_utf8()..];
        let mut new_branches = 0;
        if separates(next) {
            // White space and commas mean nothing.
        } else if open.is_empty() && !nodes.is_empty() {
            return Err(ReadFault::LeftOver(place));
        } else if OPENING.contains(&next) {
            open.push(OpenBracket {
                place,
                node: nodes.len(),
                branches: 0,
            });
            nodes.push(None);
        } else if open.is_empty() {
            return Err(ReadFault::NoBracket(place));
        } else if let Some(bracket) = open.pop_if(|_| CLOSING.contains(&next)) {
            if bracket.node + 2 == nodes.len() {
                // A leaf may have brackets of its own.
                nodes.remove(bracket.node);
            } else if bracket.branches != 2 {
                return Err(ReadFault::NotTwoBranches(bracket.place));
            }
            new_branches = 1;
        } else {
            let is_first = open.last().is_some_and(|bracket| bracket.branches == 0);
            let names;
            (names, after) = leaves_at(rest, is_first);
            new_branches = names.len();
            nodes.extend(names.iter().map(|name| Some(symbol(name))));
        }
        if let Some(bracket) = open.last_mut() {
            bracket.branches += new_branches;
        }
        place += rest[..rest.len() - after.len()].chars().count();
        rest = after;
    }
    if nodes.is_empty() || !open.is_empty() {
        return Err(ReadFault::Unfinished);
    }
    Ok(nodes)
}

/// Returns one name, or two where two characters fill a bracket, as in `(bc)`, and the rest.
fn leaves_at(text: &str, is_first_in_bracket: bool) -> (Vec<String>, &str) {
    if let Some((name, rest)) = unquote(text, |_| true).filter(|(name, _)| !name.is_empty()) {
        return (vec![name], rest);
    }
    let (name, rest) = text.split_at(text.find(ends_name).unwrap_or(text.len()));
    if is_first_in_bracket && rest.starts_with(CLOSING) && name.chars().count() == 2 {
        return (name.chars().map(String::from).collect(), rest);
    }
    (vec![name.into()], rest)
}
