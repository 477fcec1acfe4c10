//! Find: selecting a symbol by typing it.

use super::tool::Tool;
use crate::huffman::{Alphabet, Symbol, SymbolId};
use crate::layout::Charset;
use crate::tui::action::{Edit, Input, Selection};
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Ink, TextBox, Ui};
use crate::tui::workspace::Workspace;

#[derive(Clone)]
pub struct Finder {
    screen: Box<dyn Screen>,
    field: TextField,
    found: Option<SymbolId>,
}

impl Finder {
    pub fn new(screen: Box<dyn Screen>) -> Self {
        Self {
            screen,
            field: TextField::default(),
            found: None,
        }
    }
}

/// Looks for the symbol itself or its label, then a symbol that starts so, then one that holds the
/// text.
fn find(wanted: &str, alphabet: &Alphabet, charset: Charset) -> Option<SymbolId> {
    if wanted.is_empty() {
        return None;
    }
    let first =
        |matches: &dyn Fn(&Symbol) -> bool| alphabet.ids().find(|&id| matches(alphabet.symbol(id)));
    let lower_case = wanted.to_lowercase();
    first(&|symbol| symbol.bytes() == wanted.as_bytes())
        .or_else(|| first(&|symbol| charset.label(symbol) == wanted))
        .or_else(|| first(&|symbol| symbol.name().starts_with(wanted)))
        .or_else(|| first(&|symbol| symbol.name().to_lowercase().contains(&lower_case)))
}

impl Tool for Finder {
    fn context(&self) -> Context {
        Context::FindField
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let suggestion = "a symbol, or part of one, or a label such as \\n or 0x41";
        let narration = Narration::new(ui, "Find").field(TextBox::new(ui, &self.field, suggestion));
        Some(match self.found.zip(self.screen.stage()) {
            Some((symbol, stage)) => {
                let namer = stage.namer(ui.look.charset);
                let weight = namer.amount(stage.forest.alphabet.weight(symbol));
                narration.say(
                    format!("{}, of weight {weight}, is selected.", namer.symbol(symbol)),
                    Ink::Plain,
                )
            }
            None if self.field.text().is_empty() => narration,
            None => narration.say("No symbol matches.", Ink::Bad),
        })
    }

    fn handle(&mut self, _input: Input, _workspace: &mut Workspace) -> Outcome<Reply> {
        Ok(Reply::CloseTool)
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        self.field.edit(edits)?;
        if let Some(stage) = self.screen.stage() {
            self.found = find(
                self.field.text(),
                stage.forest.alphabet,
                workspace.look.charset,
            );
        }
        if let Some(symbol) = self.found {
            workspace.view.select(Some(Selection::Symbol(symbol)));
        }
        Ok(Reply::Stay)
    }
}
