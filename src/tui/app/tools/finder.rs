//! Finding a symbol by typing it.

use crate::huffman::{Alphabet, SymbolId};
use crate::layout::Charset;
use crate::tui::action::Edit;
use crate::tui::app::Outcome;
use crate::tui::app::field::Field;

#[derive(Default)]
pub struct Finder {
    pub field: Field,
    pub found: Option<SymbolId>,
}

impl Finder {
    /// The symbol itself or its label, then a symbol that starts so, then one that holds the text.
    pub fn edit(
        &mut self,
        edit: Edit,
        alphabet: &Alphabet,
        charset: Charset,
    ) -> Outcome<Option<SymbolId>> {
        self.field.edit(edit)?;
        let wanted = self.field.text();
        let could_be_label = wanted.starts_with("0x")
            || wanted.contains(|it: char| !it.is_alphanumeric())
            || wanted == "SP";
        let tests: [&dyn Fn(SymbolId) -> bool; 4] = [
            &|id| alphabet.symbol(id).bytes() == wanted.as_bytes(),
            &|id| could_be_label && charset.label(alphabet.symbol(id)) == wanted,
            &|id| alphabet.symbol(id).name().starts_with(wanted),
            &|id| {
                alphabet
                    .symbol(id)
                    .name()
                    .to_lowercase()
                    .contains(&wanted.to_lowercase())
            },
        ];
        let first_to_pass = |test: &&dyn Fn(SymbolId) -> bool| alphabet.ids().find(|&id| test(id));
        self.found = tests
            .iter()
            .filter(|_| !wanted.is_empty())
            .find_map(first_to_pass);
        Ok(self.found)
    }
}
