//! Bits, from which the receiver builds the sender's tree as they are typed.

use std::sync::Arc;

use ratatui::prelude::*;

use super::{sent_pane, walk_with_nothing_sent};
use crate::huffman::adaptive::{Ending, Speller, receive};
use crate::huffman::{Arity, Content, Rule};
use crate::layout::count_of;
use crate::lesson::options;
use crate::tui::action::{Edit, Input, ToolKind};
use crate::tui::coded_source::CodedSource;
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::text_field::TextField;
use crate::tui::tools::finished_code::field_of_text;
use crate::tui::tools::tool::Tool;
use crate::tui::widgets::{Ink, TextBox, Ui, as_sentence};
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::chapters::{Adapting, MOST_STEPPED, Transcript};
use crate::walkthrough::{Stage, Walkthrough};

#[derive(Clone)]
pub struct AdaptiveDecoder {
    field: TextField,
    walk: Adapting,
    /// The bits before the cursor end in this way.
    ending: Ending,
    remark: (String, Ink),
}

impl AdaptiveDecoder {
    pub fn new(coded: &CodedSource, rule: Rule, field: TextField) -> Self {
        let mut decoder = Self {
            field: field.unless_beyond(Arity::BINARY),
            walk: walk_with_nothing_sent(rule),
            ending: Ending::Whole,
            remark: (String::new(), Ink::Plain),
        };
        decoder.receive(coded);
        decoder
    }

    fn receive(&mut self, coded: &CodedSource) {
        let rule = self.walk.transcript().rule;
        let ours = &coded.source.alphabet;
        let speller = Speller::of(ours);
        let bits = self.field.digits();
        let all = receive(&bits, rule, &speller);
        let passed = receive(&bits[..self.field.cursor().start], rule, &speller);
        let mut alphabet = all.alphabet(ours.cut().unwrap_or_default());
        alphabet.repertoire.clone_from(&ours.repertoire);
        let transcript = Transcript::of_message(&Arc::new(alphabet), speller, &all.message, rule);
        self.walk = self
            .walk
            .continued_as(Arc::new(transcript), passed.message.len());
        self.ending = passed.ending;
        let waiting = count_of(bits.len() - all.used, "bit");
        self.remark = match all.ending {
            _ if all.message.len() > MOST_STEPPED => (
                format!("The tree is shown for the first {MOST_STEPPED} symbols only."),
                Ink::Plain,
            ),
            Ending::Whole => (
                "The receiver has only these bits, and builds the same tree as the sender.".into(),
                Ink::Faint,
            ),
            Ending::InWord(_) => (format!("{waiting} waiting at an inner node."), Ink::Plain),
            Ending::InSpelling => (
                format!("At NYT, so a new symbol is being spelled: {waiting} so far."),
                Ink::Plain,
            ),
            Ending::Unspellable | Ending::SpelledAgain(_) | Ending::TooManySymbols => (
                as_sentence(&options::explain_ending(&all).unwrap_or_default()),
                Ink::Bad,
            ),
        };
    }

    /// Returns the stage with the walk from the root lit, as far as the cursor.
    fn lit_stage(&self) -> Stage<'_> {
        let mut stage = self.walk.stage();
        let tree = stage.forest.tree;
        let waiting = match self.ending {
            Ending::Whole => return stage,
            Ending::InWord(node) => Some(node).filter(|&node| stage.forest.contains(node)),
            _ => tree
                .walk()
                .map(|(node, _)| node)
                .find(|&node| tree[node].content == Content::Nyt),
        };
        stage.marks.clear();
        stage.paths.clear();
        stage.light(waiting);
        stage
    }

    fn text(&self) -> &[u8] {
        self.walk.transcript().alphabet.text.bytes()
    }
}

impl Tool for AdaptiveDecoder {
    fn context(&self) -> Context {
        Context::AdaptiveBitsField
    }

    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(self.lit_stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let method = workspace.coded.solution().recipe.method.to_string();
        workspace
            .view
            .tree_pane(ui, &self.lit_stage(), &method)
            .render_with_table(places, buf);
        sent_pane(ui, &self.walk, "decoded:", self.text()).render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let (remark, ink) = &self.remark;
        Some(
            Narration::new(ui, "Decode")
                .field(TextBox::new(
                    ui,
                    &self.field,
                    "type bits: the first ones spell a symbol",
                ))
                .say(remark, *ink),
        )
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::FlipBit => {
                self.field.flip_digit(Arity::BINARY)?;
                self.receive(&workspace.coded);
                Ok(Reply::Stay)
            }
            Input::Switch => {
                workspace.drafts.message = field_of_text(self.text())?;
                Ok(Reply::OpenTool(ToolKind::Encode))
            }
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.follow_action();
        let outcome = self.field.edit_digits(edits, Arity::BINARY);
        self.receive(&workspace.coded);
        outcome.map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.bits = self.field.clone();
    }
}
