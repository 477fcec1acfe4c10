//! Bits, from which the receiver builds the sender's tree as they are typed.

use std::sync::Arc;

use ratatui::prelude::*;

use super::preamble::Preamble;
use super::{sent_pane, walk_with_nothing_sent};
use crate::huffman::adaptive::{Ending, Speller, receive};
use crate::huffman::decode::follow;
use crate::huffman::{Arity, Rule, SymbolId};
use crate::layout::count_of;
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
use crate::walkthrough::{Role, Stage, Walkthrough};
use crate::wording::options;

#[derive(Clone)]
pub struct AdaptiveDecoder {
    field: TextField,
    preamble: Arc<Preamble>,
    walk: Adapting,
    /// Each symbol of the message ends after this many bits of the field.
    ends: Arc<[usize]>,
    remark: (String, Ink),
}

impl AdaptiveDecoder {
    pub fn new(Workspace { coded, drafts, .. }: &Workspace, rule: Rule) -> Outcome<Self> {
        let mut decoder = Self {
            field: drafts.bits.clone().unless_beyond(Arity::BINARY),
            preamble: Arc::new(Preamble::new(coded, rule, drafts.adaptive_start)?),
            walk: walk_with_nothing_sent(rule),
            ends: Arc::default(),
            remark: (String::new(), Ink::Plain),
        };
        decoder.receive(coded);
        Ok(decoder)
    }

    fn receive(&mut self, coded: &CodedSource) {
        let rule = self.walk.transcript().rule;
        let ours = &coded.source.alphabet;
        let speller = Speller::of(ours);
        let bits = [&self.preamble.bits[..], &self.field.digits()].concat();
        let all = receive(&bits, rule, &speller);
        let mut alphabet = all.alphabet(ours.cut().unwrap_or_default());
        alphabet.repertoire.clone_from(&ours.repertoire);
        let transcript = Transcript::of_message(&Arc::new(alphabet), speller, &all.message, rule);
        let mut end = 0;
        let own = transcript.sent.iter().skip(self.preamble.message.len());
        self.ends = own
            .map(|sent| {
                end += sent.word.len() + sent.spelling.len();
                end
            })
            .collect();
        self.walk = self.walk.continued_as(Arc::new(transcript));
        self.follow_cursor();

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

    /// Returns how many symbols of the message end before the cursor.
    fn passed(&self) -> usize {
        let cursor = self.field.cursor().start;
        self.ends.partition_point(|&end| end <= cursor)
    }

    fn follow_cursor(&mut self) {
        self.walk
            .seek_symbol(self.preamble.message.len() + self.passed());
    }

    /// Returns the stage with the walk from the root lit, as far as the cursor.
    fn lit_stage(&self) -> Stage<'_> {
        let mut stage = self.walk.stage();
        let start = self.ends[..self.passed()].last().copied().unwrap_or(0);
        let waiting = &self.field.text()[start..self.field.cursor().start];
        if !waiting.is_empty() {
            // No path is longer than the tree has nodes.
            let digits = Vec::from_iter(
                waiting
                    .bytes()
                    .take(stage.forest.size)
                    .map(|digit| digit - b'0'),
            );
            let node = follow(stage.forest.tree, &digits);
            stage.marks.clear();
            stage.paths = Vec::from_iter(node);
            stage.mark(node, Role::New);
        }
        stage
    }

    fn text(&self) -> &[u8] {
        let earlier = &self.preamble.alphabet;
        let length =
            |&symbol: &SymbolId| earlier.symbol(symbol).bytes().len() + earlier.separator.len();
        let text = self.walk.transcript().alphabet.text.bytes();
        text.get(self.preamble.message.iter().map(length).sum()..)
            .unwrap_or_default()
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
        let method = self.preamble.caption(&workspace.coded);
        workspace
            .view
            .tree_pane(ui, &self.lit_stage(), &method)
            .render_with_table(places, buf);
        sent_pane(
            ui,
            &self.walk,
            self.preamble.message.len(),
            "decoded:",
            self.text(),
        )
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let narration =
            Narration::new(ui, "Decode").field(TextBox::new(ui, &self.field, "type bits"));
        let (remark, ink) = &self.remark;
        Some(match self.field.text() {
            "" => narration.advise(&self.preamble.tell()),
            _ => narration.say(remark, *ink),
        })
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::FlipBit => {
                self.field.flip_digit(Arity::BINARY)?;
                self.receive(&workspace.coded);
                Ok(Reply::Stay)
            }
            Input::SwitchStart => {
                self.preamble = self
                    .preamble
                    .switched(workspace, self.walk.transcript().rule)?;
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
        if edits.iter().any(Edit::changes_text) {
            self.receive(&workspace.coded);
        } else {
            self.follow_cursor();
        }
        outcome.map(|()| Reply::Stay)
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.bits = self.field.clone();
    }
}
