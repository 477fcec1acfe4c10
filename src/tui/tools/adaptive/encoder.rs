//! A message, sent as it is typed. The tree is the one after the symbol at the cursor.

use std::sync::Arc;

use ratatui::prelude::*;

use super::preamble::Preamble;
use super::{sent_pane, walk_with_nothing_sent};
use crate::huffman::adaptive::{Speller, alphabet_of};
use crate::huffman::{Rule, Splitter, SymbolId, Weight};
use crate::input::{Draft, Source};
use crate::tui::action::{Edit, Input, ToolKind};
use crate::tui::coded_source::CodedSource;
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::text_field::TextField;
use crate::tui::tools::finished_code::message_as_source;
use crate::tui::tools::tool::Tool;
use crate::tui::widgets::{Ink, TextBox, Ui, as_sentence};
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::chapters::{Adapting, MOST_STEPPED, Transcript};
use crate::walkthrough::{Stage, Walkthrough};

#[derive(Clone)]
pub struct AdaptiveEncoder {
    field: TextField,
    preamble: Arc<Preamble>,
    walk: Adapting,
    /// Each symbol of the message starts at this byte of the field.
    starts: Arc<[usize]>,
    /// Why the field's text is not what is sent.
    problem: Option<String>,
}

impl AdaptiveEncoder {
    pub fn new(Workspace { coded, drafts, .. }: &Workspace, rule: Rule) -> Outcome<Self> {
        let mut encoder = Self {
            field: drafts.message.clone(),
            preamble: Arc::new(Preamble::new(coded, rule, drafts.adaptive_start)?),
            walk: walk_with_nothing_sent(rule),
            starts: Arc::default(),
            problem: None,
        };
        encoder.send(coded);
        Ok(encoder)
    }

    fn send(&mut self, coded: &CodedSource) {
        self.problem = self.try_to_send(coded).err().map(|error| error.to_string());
        self.follow_cursor();
    }

    fn try_to_send(&mut self, coded: &CodedSource) -> Outcome {
        let text = self.field.text();
        let source = Source::from_draft(Draft::Text(text.into()), coded.framing)?;
        let typed = source
            .agreed_on(coded.source.alphabet.repertoire.clone())
            .alphabet;
        coded
            .solution()
            .recipe
            .suits(&typed)
            .map_err(ActionError::Recipe)?;
        if typed.sum() + self.preamble.alphabet.sum() > MOST_STEPPED as Weight {
            return Err(ActionError::MessageTooLong);
        }

        // The symbols of the message are numbered on from those of the preamble.
        let earlier = &self.preamble.alphabet;
        let mut symbols = Vec::from_iter(earlier.ids().map(|id| earlier.symbol(id).clone()));
        let known = Splitter::new(earlier);
        let ids = Vec::from_iter(typed.ids().map(|id| {
            known.id(typed.symbol(id)).unwrap_or_else(|| {
                symbols.push(typed.symbol(id).clone());
                SymbolId::new(symbols.len() - 1)
            })
        }));
        let pieces = Vec::from_iter(Splitter::new(&typed).split(text.as_bytes()));
        let mut message = self.preamble.message.clone();
        message.extend(
            pieces
                .iter()
                .filter_map(|piece| Some(ids[piece.symbol.as_ref().ok()?.index()])),
        );

        let mut alphabet = alphabet_of(&symbols, &message, coded.framing.cut);
        alphabet.repertoire.clone_from(&typed.repertoire);
        let transcript = Transcript::of_message(
            &Arc::new(alphabet),
            Speller::of(&typed),
            &message,
            self.walk.transcript().rule,
        );
        self.walk = self.walk.continued_as(Arc::new(transcript));
        self.starts = pieces.iter().map(|piece| piece.bytes.start).collect();
        Ok(())
    }

    fn follow_cursor(&mut self) {
        let cursor = self.field.cursor().start;
        self.walk.seek_symbol(
            self.preamble.message.len() + self.starts.partition_point(|&start| start < cursor),
        );
    }

    fn bits(&self) -> String {
        let sent = self
            .walk
            .transcript()
            .sent
            .iter()
            .skip(self.preamble.message.len());
        sent.flat_map(|sent| [sent.word.as_str(), sent.spelling.as_str()])
            .collect()
    }
}

impl Tool for AdaptiveEncoder {
    fn context(&self) -> Context {
        Context::AdaptiveMessageField
    }

    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(self.walk.stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let method = self.preamble.caption(&workspace.coded);
        workspace
            .view
            .tree_pane(ui, &self.walk.stage(), &method)
            .render_with_table(places, buf);
        sent_pane(
            ui,
            &self.walk,
            self.preamble.message.len(),
            "as sent:",
            self.bits().as_bytes(),
        )
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let narration = Narration::new(ui, "Encode").field(TextBox::new(
            ui,
            &self.field,
            "type any text: the tree grows with it",
        ));
        Some(match &self.problem {
            Some(problem) => narration.say(as_sentence(problem), Ink::Bad),
            None if self.field.text().is_empty() => narration.advise(&self.preamble.tell()),
            None => narration.say(
                "The tree is the one after the symbol at the cursor.",
                Ink::Faint,
            ),
        })
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::Switch => {
                workspace.drafts.bits = TextField::holding(self.bits())?;
                Ok(Reply::OpenTool(ToolKind::Decode))
            }
            Input::SwitchStart => {
                self.preamble = self
                    .preamble
                    .switched(workspace, self.walk.transcript().rule)?;
                self.send(&workspace.coded);
                Ok(Reply::Stay)
            }
            Input::MakeSource => {
                message_as_source(&self.field, &workspace.coded).map(Reply::CloseAndAdopt)
            }
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        let edits = &Vec::from_iter(
            edits
                .iter()
                .map(|edit| edit.folded(workspace.coded.framing)),
        );
        workspace.view.follow_action();
        let outcome = self.field.edit(edits);
        if edits.iter().any(Edit::changes_text) {
            self.send(&workspace.coded);
        } else {
            self.follow_cursor();
        }
        outcome.map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.message = self.field.clone();
    }
}
