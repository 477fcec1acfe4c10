//! A message, sent as it is typed. The tree is the one after the symbol at the cursor.

use std::sync::Arc;

use ratatui::prelude::*;

use super::{sent_pane, walk_with_nothing_sent};
use crate::huffman::{Rule, Splitter, Weight};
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
use crate::walkthrough::{Stage, Stride, Walkthrough};

#[derive(Clone)]
pub struct AdaptiveEncoder {
    field: TextField,
    walk: Adapting,
    /// Why the field's text is not what is sent.
    problem: Option<String>,
}

impl AdaptiveEncoder {
    pub fn new(coded: &CodedSource, rule: Rule, field: TextField) -> Self {
        let mut encoder = Self {
            field,
            walk: walk_with_nothing_sent(rule),
            problem: None,
        };
        encoder.problem = encoder.send(coded).err().map(|error| error.to_string());
        encoder
    }

    fn send(&mut self, coded: &CodedSource) -> Outcome {
        let text = self.field.text();
        let source = Source::from_draft(Draft::Text(text.into()), coded.framing)?;
        let alphabet = source
            .agreed_on(coded.source.alphabet.repertoire.clone())
            .alphabet;
        coded
            .solution()
            .recipe
            .suits(&alphabet)
            .map_err(ActionError::Recipe)?;
        if alphabet.sum() > MOST_STEPPED as Weight {
            return Err(ActionError::MessageTooLong);
        }
        let cursor = self.field.cursor().start;
        let passed = Splitter::new(&alphabet)
            .split(text.as_bytes())
            .take_while(|piece| piece.bytes.start < cursor)
            .count();
        self.walk = self.walk.continued_as(
            Arc::new(Transcript::of(&alphabet, self.walk.transcript().rule)),
            passed,
        );
        Ok(())
    }

    fn bits(&self) -> String {
        let sent = self.walk.transcript().sent.iter();
        sent.flat_map(|sent| [sent.word.as_str(), sent.spelling.as_str()])
            .collect()
    }
}

impl Tool for AdaptiveEncoder {
    fn context(&self) -> Context {
        Context::MessageField
    }

    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(self.walk.stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let method = workspace.coded.solution().recipe.method.to_string();
        workspace
            .view
            .tree_pane(ui, &self.walk.stage(), &method)
            .render_with_table(places, buf);
        sent_pane(ui, &self.walk, "as sent:", self.bits().as_bytes()).render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let narration = Narration::new(ui, "Encode").field(TextBox::new(
            ui,
            &self.field,
            "type any text: the tree grows with it",
        ));
        Some(match &self.problem {
            Some(problem) => narration.say(as_sentence(problem), Ink::Bad),
            None if self.field.text().is_empty() => narration.say(
                self.walk
                    .narrate(Stride::Merge, ui.look.charset)
                    .to_string(),
                Ink::Plain,
            ),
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
            Input::MakeSource => {
                message_as_source(&self.field, &workspace.coded).map(Reply::CloseAndAdopt)
            }
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.follow_action();
        let outcome = self.field.edit(edits);
        self.problem = self
            .send(&workspace.coded)
            .err()
            .map(|error| error.to_string());
        outcome.map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.message = self.field.clone();
    }
}
