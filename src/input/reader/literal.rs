//! What programs print and programmers write: dictionaries, lists, tuples, initializers and two
//! parallel arrays. Every number and every quoted text must be accounted for, or the text is
//! something else.

use std::iter::Peekable;

use super::grid::{Cell, Grid};
use super::tokens::{Kind, Token, tokens};
use crate::input::number::is_number;

struct Scalar<'a> {
    line: usize,
    text: Cell<'a>,
}

enum Item<'a> {
    Bare(Scalar<'a>),
    Keyed(Scalar<'a>, Scalar<'a>),
    Group(Group<'a>),
}

struct Group<'a> {
    is_tuple: bool,
    items: Vec<Item<'a>>,
}

/// Nothing that we read nests deeper, and the user controls the depth.
const DEEPEST: usize = 4;

pub fn read(text: &str) -> Option<Grid<'_>> {
    if !text.contains(['(', '[', '{']) {
        return None;
    }
    let mut tokens = tokens(text).peekable();
    let mut groups = Vec::new();
    while let Some(token) = tokens.next() {
        match token.kind {
            Kind::Open(bracket) => {
                let group = group(&mut tokens, bracket, 1)?;
                // `int counts[4] = …` declares a size.
                if tokens.peek().is_none_or(|next| next.kind != Kind::Sign)
                    && !group.items.is_empty()
                {
                    groups.push(Item::Group(group));
                }
            }
            Kind::Word if !is_number(&token.text) => {}
            Kind::Sign | Kind::Separator => {}
            Kind::Word | Kind::Quoted | Kind::Close(_) => return None,
        }
    }
    grid_of(&groups)
}

fn group<'a>(
    tokens: &mut Peekable<impl Iterator<Item = Token<'a>>>,
    bracket: char,
    depth: usize,
) -> Option<Group<'a>> {
    let scalar = |Token { line, text, kind }: Token<'a>| {
        matches!(kind, Kind::Word | Kind::Quoted).then_some(Scalar { line, text })
    };
    let mut items = Vec::new();
    loop {
        let token = tokens.next().filter(|_| depth <= DEEPEST)?;
        match token.kind {
            Kind::Close(opener) => {
                return (opener == bracket).then_some(Group {
                    is_tuple: bracket == '(',
                    items,
                });
            }
            Kind::Open(inner) => items.push(Item::Group(group(tokens, inner, depth + 1)?)),
            Kind::Separator => {}
            _ if tokens.next_if(|next| next.kind == Kind::Sign).is_some() => {
                items.push(Item::Keyed(scalar(token)?, scalar(tokens.next()?)?));
            }
            _ => items.push(Item::Bare(scalar(token)?)),
        }
    }
}

impl<'a> Item<'a> {
    fn scalars(&self) -> Option<Vec<&Scalar<'a>>> {
        match self {
            Self::Group(group) => group.items.iter().map(Self::bare).collect(),
            Self::Bare(_) | Self::Keyed(..) => None,
        }
    }

    fn bare(&self) -> Option<&Scalar<'a>> {
        match self {
            Self::Bare(scalar) => Some(scalar),
            Self::Keyed(..) | Self::Group(_) => None,
        }
    }

    fn pair(&self) -> Option<Vec<&Scalar<'a>>> {
        match self {
            Self::Keyed(key, value) => Some(vec![key, value]),
            Self::Bare(_) | Self::Group(_) => self.scalars().filter(|scalars| scalars.len() == 2),
        }
    }
}

fn grid_of<'a>(items: &[Item<'a>]) -> Option<Grid<'a>> {
    let are_numbers = |scalars: &[&Scalar]| scalars.iter().all(|scalar| is_number(&scalar.text));
    if let [Item::Group(only)] = items
        && !(only.is_tuple && items[0].pair().is_some_and(|pair| !are_numbers(&pair)))
    {
        return grid_of(&only.items);
    }
    let pairs: Option<Vec<_>> = items.iter().map(Item::pair).collect();
    let rows = match items {
        [Item::Group(group), second]
            if !group.is_tuple
                && let Some((left, right)) = items[0].scalars().zip(second.scalars())
                && left.len() == right.len()
                && left.len() > 1
                && (pairs.is_none() || are_numbers(&left) != are_numbers(&right)) =>
        {
            left.into_iter()
                .zip(right)
                .map(|(left, right)| vec![left, right])
                .collect()
        }
        _ if let Some(pairs) = pairs => pairs,
        _ => {
            let bare: Vec<_> = items.iter().map(Item::bare).collect::<Option<_>>()?;
            (bare.len() > 1 && are_numbers(&bare))
                .then(|| bare.into_iter().map(|value| vec![value]).collect())?
        }
    };
    let first = rows.first()?;
    let are_reversed = first.len() == 2
        && rows.iter().all(|row| is_number(&row[0].text))
        && !rows.iter().all(|row| is_number(&row[1].text));
    let header: &[&str] = match first.len() {
        1 => &["weight"],
        _ if are_reversed => &["weight", "symbol"],
        _ => &["symbol", "weight"],
    };
    let mut grid = Grid::default();
    grid.push(first[0].line, header.iter().map(|&name| name.into()));
    for row in &rows {
        grid.push(
            row[row.len() - 1].line,
            row.iter().map(|scalar| scalar.text.clone()),
        );
    }
    Some(grid)
}
