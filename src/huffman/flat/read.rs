//! From a flattened tree to each symbol's word.

use super::fault::ReadFault;
use super::path::{PreorderPath, TooDeep};
use super::spelling::Spelling;
use super::{Form, LeafMark, brackets};
use crate::huffman::symbol::Symbol;
use crate::huffman::word::{Digit, Word};

/// A leaf's symbol, or `None` for an inner node.
type ReadNode = Option<Symbol>;

/// The symbols come left to right. The spelling also says whether a character is a byte.
pub fn read(
    text: &[u8],
    form: Form,
    leaf_mark: LeafMark,
    spelling: Spelling,
) -> Result<Vec<(Symbol, Word)>, ReadFault> {
    let are_bytes = matches!(
        spelling,
        Spelling::Byte | Spelling::ByteOrEnd | Spelling::Bytes
    );
    let characters = characters(text, are_bytes);

    let mut reader = Reader {
        characters,
        place: 0,
        leaf_mark,
    };
    let nodes = match form {
        Form::Preorder => reader.preorder(Reader::character)?,
        Form::Bits => {
            reader.preorder(|reader| spelling.read(&mut std::iter::from_fn(|| reader.bit())))?
        }
        Form::Shape => reader.shape()?,
        Form::Postorder => reader.postorder()?,
        Form::Brackets => return words(in_brackets(text, are_bytes)?),
    };
    // Programs pad their bits to a whole byte, or close a preorder with one more inner mark.
    match form {
        Form::Bits => reader.skip_last(b'0', 7),
        Form::Preorder => reader.skip_last(leaf_mark.of(false), 1),
        Form::Postorder | Form::Shape | Form::Brackets => {}
    }
    if !reader.is_at_end() {
        reader.skip_blanks();
        return Err(ReadFault::LeftOver(reader.place + 1));
    }
    words(nodes)
}

/// A byte may be written as itself or as its name, such as `0x41`.
fn in_brackets(text: &[u8], are_bytes: bool) -> Result<Vec<ReadNode>, ReadFault> {
    if !are_bytes {
        return brackets::read(&String::from_utf8_lossy(text), |name| name.into());
    }
    let byte = |name: &str| {
        u8::try_from(name.parse::<char>().ok()?)
            .ok()
            .map(Symbol::Byte)
    };
    brackets::read(&encoding_rs::mem::decode_latin1(text), |name| {
        byte(name)
            .or_else(|| Symbol::named_byte(name))
            .unwrap_or_else(|| name.into())
    })
}

fn characters(text: &[u8], are_bytes: bool) -> Vec<Symbol> {
    match str::from_utf8(text) {
        Ok(text) if !are_bytes => text.chars().map(Symbol::from).collect(),
        Ok(_) | Err(_) => text.iter().copied().map(Symbol::Byte).collect(),
    }
}

fn is_blank(character: &Symbol) -> bool {
    character.bytes().trim_ascii().is_empty()
}

struct Reader {
    characters: Vec<Symbol>,
    /// How many have been read.
    place: usize,
    leaf_mark: LeafMark,
}

impl Reader {
    /// White space may follow the tree.
    fn is_at_end(&self) -> bool {
        self.characters[self.place..].iter().all(is_blank)
    }

    fn skip_blanks(&mut self) {
        self.place += self.characters[self.place..]
            .iter()
            .take_while(|character| is_blank(character))
            .count();
    }

    /// Skips up to `most` of this character, if nothing else is left.
    fn skip_last(&mut self, character: u8, most: usize) {
        let mut rest = self.characters[self.place..]
            .iter()
            .filter(|next| !is_blank(next));
        if rest.clone().count() <= most && rest.all(|next| next.bytes() == [character]) {
            self.place = self.characters.len();
        }
    }

    fn character(&mut self) -> Option<Symbol> {
        let character = self.characters.get(self.place)?.clone();
        self.place += 1;
        Some(character)
    }

    /// White space may come before it.
    fn bit(&mut self) -> Option<Digit> {
        self.skip_blanks();
        match self.character()?.bytes() {
            b"0" => Some(0),
            b"1" => Some(1),
            _ => None,
        }
    }

    fn node(
        &mut self,
        symbol: impl Fn(&mut Self) -> Option<Symbol>,
    ) -> Result<ReadNode, ReadFault> {
        if self.is_at_end() {
            return Err(ReadFault::Unfinished);
        }

        let mark = self.bit().ok_or(ReadFault::NoMark(self.place))?;
        let place = self.place;
        let is_leaf = b'0' + mark == self.leaf_mark.of(true);
        is_leaf
            .then(|| symbol(self).ok_or(ReadFault::NoSymbol(place)))
            .transpose()
    }

    fn preorder(
        &mut self,
        symbol: impl Fn(&mut Self) -> Option<Symbol>,
    ) -> Result<Vec<ReadNode>, ReadFault> {
        let mut nodes = Vec::new();
        let mut open_branches = 1;
        while open_branches > 0 {
            let node = self.node(&symbol)?;
            open_branches += if node.is_some() { -1 } else { 1 };
            nodes.push(node);
        }
        Ok(nodes)
    }

    fn shape(&mut self) -> Result<Vec<ReadNode>, ReadFault> {
        // Each leaf holds a stand-in until the second line is read.
        let mut nodes = self.preorder(|_| Some(Symbol::End))?;
        let mut separator = self.character();
        if separator.as_ref().map(Symbol::bytes) == Some(b"\r") {
            separator = self.character();
        }
        if separator.is_some_and(|separator| !matches!(separator.bytes(), b"\n" | b" ")) {
            return Err(ReadFault::LeftOver(self.place));
        }
        for symbol in nodes.iter_mut().flatten() {
            *symbol = self.character().ok_or(ReadFault::Unfinished)?;
        }
        Ok(nodes)
    }

    /// Returns the nodes in preorder.
    fn postorder(&mut self) -> Result<Vec<ReadNode>, ReadFault> {
        let mut arena: Vec<(ReadNode, Vec<usize>)> = Vec::new();
        let mut trees = Vec::new();
        while !self.is_at_end() {
            let node = self.node(Self::character)?;
            let children = match (&node, trees.len()) {
                (Some(_), _) => Vec::new(),
                (None, count @ 2..) => trees.split_off(count - 2),
                // Many programs end with one more inner mark.
                (None, 1) if self.is_at_end() => break,
                (None, _) => return Err(ReadFault::NothingToJoin(self.place)),
            };
            trees.push(arena.len());
            arena.push((node, children));
        }
        if trees.len() != 1 {
            return Err(ReadFault::Unfinished);
        }
        let mut nodes = Vec::new();
        while let Some(top) = trees.pop() {
            let (node, children) = std::mem::take(&mut arena[top]);
            nodes.push(node);
            trees.extend(children.into_iter().rev());
        }
        Ok(nodes)
    }
}

/// Returns the words of a whole tree whose nodes come in preorder.
fn words(nodes: Vec<ReadNode>) -> Result<Vec<(Symbol, Word)>, ReadFault> {
    let mut words = Vec::new();
    let mut path = PreorderPath::at_root();
    for node in nodes {
        match node {
            None => path.pass_inner().map_err(|TooDeep| ReadFault::TooDeep)?,
            Some(symbol) => words.push((symbol, path.pass_leaf())),
        }
    }
    Ok(words)
}
