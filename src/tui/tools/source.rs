//! Source: typing the source, as a text or as a list of weights.

use ratatui::prelude::*;
use tui_input::InputRequest;

use super::tool::Tool;
use crate::input::Draft;
use crate::input::reader::{Document, Hints, write_weights};
use crate::layout::sentence;
use crate::tui::action::{Action, Edit, Input, ToolKind};
use crate::tui::coded_source::CodedSource;
use crate::tui::frame::Places;
use crate::tui::keymap::{Context, key_for, key_for_input, mention_input};
use crate::tui::outcome::Outcome;
use crate::tui::panes::{Narration, ResultPanes};
use crate::tui::reply::Reply;
use crate::tui::text_field::{MOST_BYTES, TextField};
use crate::tui::widgets::{Ink, TabBar, TextBox, Ui, as_sentence};
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::Stage;
use crate::wording::totals::symbols;

const MOST_FIELD_ROWS: usize = 2;
/// A text of more bytes than this is tried as a table only when it is pasted.
const LONGEST_TYPED_LIST: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum SourceKind {
    Text,
    Weights,
}

#[derive(Clone)]
pub struct SourceEditor {
    /// Leaving by `Esc` brings this back.
    before: CodedSource,
    kind: SourceKind,
    field: TextField,
    /// What was typed of the other kind.
    other: Option<TextField>,
    /// This says whether the field holds the user's own typing, and not a blank or a list that we
    /// wrote.
    is_typed: bool,
    /// Why the field's text is not the coded source.
    problem: Option<String>,
    /// This says whether the text is on offer as weights, because it reads as a table.
    holds_table: bool,
}

impl SourceEditor {
    pub fn new(coded: &CodedSource, unfinished: Option<Draft>) -> Self {
        let is_unfinished = unfinished.is_some();
        let (kind, text) = match unfinished.or_else(|| coded.source.draft.clone()) {
            Some(Draft::Text(text)) => (SourceKind::Text, Some(text)),
            Some(Draft::Weights(list)) => (SourceKind::Weights, Some(list)),
            None => (SourceKind::Text, None),
        };
        let field = text.and_then(|text| TextField::holding(text).ok());
        let mut editor = Self {
            before: coded.clone(),
            kind,
            is_typed: field.is_some(),
            field: field.unwrap_or_default(),
            other: None,
            problem: None,
            holds_table: false,
        };
        if is_unfinished {
            editor.read(coded);
        } else {
            editor.field = editor.field.selected();
        }
        editor
    }

    fn draft(&self) -> Draft {
        match self.kind {
            SourceKind::Text => Draft::Text(self.field.text().into()),
            SourceKind::Weights => Draft::Weights(self.field.text().into()),
        }
    }

    fn read(&mut self, coded: &CodedSource) -> Reply {
        let read = coded.with_draft(self.draft());
        self.problem = read.as_ref().err().map(ToString::to_string);
        read.map_or(Reply::Stay, Reply::Adopt)
    }

    fn advise<'a>(&self, narration: Narration<'a>, coded: &CodedSource) -> Narration<'a> {
        match (&self.problem, &coded.source.notices[..]) {
            (Some(problem), _) => narration.say(
                as_sentence(problem) + " The last good tree stays.",
                Ink::Bad,
            ),
            _ if self.holds_table => narration.advise(&sentence!(
                "This looks like a table. Press {} to read it as weights.",
                mention_input(Input::Switch)
            )),
            (_, notices @ [_, ..]) => narration.notices(notices),
            _ if self.field.is_selected() => narration.advise(&sentence!(
                "Type to replace this, or press an arrow to edit it."
            )),
            _ => narration.advise(&sentence!(
                "The tree follows each key. Press {} to see how it is built.",
                mention_input(Input::Confirm)
            )),
        }
    }

    /// Typing comes back as it was left. Until there is some, the list is that of the current
    /// source.
    fn switch(&mut self, coded: &CodedSource) {
        let typed = self.other.take();
        let alphabet = &coded.source.unframed;
        self.other =
            Some(self.field.clone()).filter(|field| self.is_typed && !field.text().is_empty());
        self.kind = if self.kind == SourceKind::Text {
            SourceKind::Weights
        } else {
            SourceKind::Text
        };
        self.is_typed = typed.is_some();
        self.problem = None;
        let could_be_listed =
            self.kind == SourceKind::Weights && alphabet.len() < MOST_BYTES / "a=1 ".len();
        let listed =
            || could_be_listed.then(|| TextField::holding(write_weights(alphabet)).ok())?;
        self.field = typed
            .or_else(|| listed().map(TextField::selected))
            .unwrap_or_default();
    }
}

impl Tool for SourceEditor {
    fn context(&self) -> Context {
        Context::SourceField
    }

    fn stage<'a>(&'a self, workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(Stage::finished(workspace.coded.solution()))
    }

    fn edits_source(&self) -> bool {
        true
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let Workspace { coded, view, .. } = workspace;
        let stage = &Stage::finished(coded.solution());
        view.tree_pane(ui, stage, "")
            .if_empty("Type, and the tree grows here.")
            .render_with_table(places, buf);
        ResultPanes {
            ui,
            coded,
            stage,
            sent: None,
        }
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, workspace: &'a Workspace) -> Option<Narration<'a>> {
        let suggestion = match self.kind {
            SourceKind::Text => &format!(
                "type any text; {} for a list of weights, {} for a file",
                key_for_input(Input::Switch),
                key_for(Action::Open(ToolKind::File))
            ),
            SourceKind::Weights => "a=45 b=13 c=12, or just 45 13 12",
        };
        let narration = Narration::new(ui, "Your own")
            .captioned(|panel| {
                panel
                    .tabs(TabBar::named(ui, ["text", "weights"], self.kind as usize))
                    .right(ui.faint(symbols(&workspace.coded.source.alphabet)))
            })
            .field(TextBox::new(ui, &self.field, suggestion).growing_to(MOST_FIELD_ROWS));
        Some(self.advise(narration, &workspace.coded))
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        if input == Input::Close {
            self.problem = None;
            workspace.adopt(self.before.clone());
        }
        if input != Input::Switch {
            return Ok(Reply::CloseTool);
        }
        if std::mem::take(&mut self.holds_table) {
            self.kind = SourceKind::Weights;
            self.other = None;
        } else {
            self.switch(&workspace.coded);
        }
        Ok(if self.is_typed {
            self.read(&workspace.coded)
        } else {
            Reply::Stay
        })
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        let before = self.field.text().to_owned();
        if let Err(refusal) = self.field.edit(edits) {
            workspace.notes.push(refusal.to_string());
        }
        // Clearing empties the source, even one that the field could not show.
        let is_cleared = edits.contains(&Edit::Request(InputRequest::DeleteLine));
        if self.field.text() == before && !is_cleared {
            return Ok(Reply::Stay);
        }
        self.is_typed = true;
        let is_paste = edits
            .iter()
            .any(|edit| matches!(edit, Edit::Insert(text) if text.len() > 1));
        self.holds_table = self.kind == SourceKind::Text
            && (is_paste || self.holds_table || self.field.text().len() <= LONGEST_TYPED_LIST)
            && is_table(self.field.text());

        Ok(self.read(&workspace.coded))
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.source = self.problem.is_some().then(|| self.draft());
    }
}

fn is_table(text: &str) -> bool {
    let has_rows =
        text.trim().contains(['\n', '\t', '=', ':', ',']) && text.contains(char::is_numeric);
    has_rows
        && Document::typed(text, &Hints::default())
            .weights()
            .is_ok_and(|source| source.alphabet.len() > 1)
}
