//! Find: selecting a symbol by typing it.

use super::tool::Tool;
use crate::huffman::{Alphabet, Symbol, SymbolId};
use crate::layout::Charset;
use crate::tui::action::{Edit, Input, Outcome, Selection};
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Frame, Ink, span, text_field, top};
use crate::tui::keymap::Context;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::text_field::TextField;
use crate::tui::workspace::Workspace;

#[derive(Clone, Default)]
pub struct Finder {
    field: TextField,
    found: Option<SymbolId>,
}

/// The symbol itself or its label, then a symbol that starts so, then one that holds the text.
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

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, screen: &dyn Screen) {
        let pane = workspace.areas().panel;
        let suggestion = "a symbol, or part of one, or a label such as \\n or 0x41";
        Frame::instead_of_panel(canvas, workspace.areas(), "Find");
        text_field(canvas, top(padded(pane), 1), &self.field, suggestion, &[]);
        let result = match self.found.zip(screen.stage()) {
            Some((symbol, stage)) => {
                let namer = canvas.namer(stage.forest);
                let weight = namer.amount(stage.forest.alphabet.weight(symbol));
                span(
                    format!("{}, of weight {weight}, is selected.", namer.symbol(symbol)),
                    Ink::Plain,
                )
            }
            None if self.field.text().is_empty() => return,
            None => span("No symbol matches.", Ink::Bad),
        };
        canvas.line(padded(pane), 1, &[result]);
    }

    fn handle(
        &mut self,
        _input: Input,
        _workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        Ok(Reply::CloseTool)
    }

    fn edit(
        &mut self,
        edits: &[Edit],
        workspace: &mut Workspace,
        screen: &dyn Screen,
    ) -> Outcome<Reply> {
        self.field.edit(edits)?;
        if let Some(stage) = screen.stage() {
            self.found = find(
                self.field.text(),
                stage.forest.alphabet,
                workspace.look.charset,
            );
        }
        if let Some(symbol) = self.found {
            workspace.viewport.select(Some(Selection::Symbol(symbol)));
        }
        Ok(Reply::Stay)
    }
}
