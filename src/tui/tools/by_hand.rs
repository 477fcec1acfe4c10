//! By hand: picking two trees and joining them, until one is left.

use std::sync::Arc;

use ratatui::prelude::*;

use super::tool::Tool;
use crate::huffman::{NodeId, Solution};
use crate::layout::{Namer, Sentence, sentence};
use crate::lesson::practice::by_hand::{HandTree, MOST_SYMBOLS};
use crate::tui::action::{Input, Selection};
use crate::tui::coded_source::CodedSource;
use crate::tui::frame::Places;
use crate::tui::keymap::{Context, mention_input};
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::{Merge, MergesPane, Narration};
use crate::tui::reply::Reply;
use crate::tui::widgets::scroll::cycled;
use crate::tui::widgets::{Ink, Ui};
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::{Lineup, Role, Stage, WordsShown};

#[derive(Clone)]
pub struct ByHand {
    hand: Arc<HandTree>,
    /// Huffman's code supplies the rest of the stage.
    ours: Arc<Solution>,
    /// A root.
    cursor: NodeId,
    picked: Option<NodeId>,
}

impl ByHand {
    /// It goes on with an earlier tree of the same source.
    pub fn new(coded: &CodedSource, earlier: Option<Arc<HandTree>>) -> Outcome<Self> {
        coded.require_binary("Merging by hand")?;
        let alphabet = &coded.source.alphabet;
        if !(2..=MOST_SYMBOLS).contains(&alphabet.used().count()) {
            return Err(ActionError::NotForAHand);
        }
        let hand = earlier
            .filter(|hand| hand.alphabet == *alphabet)
            .unwrap_or_else(|| Arc::new(HandTree::new(alphabet.clone())));
        Ok(Self {
            cursor: hand.roots[0],
            hand,
            ours: coded.huffman(),
            picked: None,
        })
    }

    /// Picking a tree again lets go of it.
    fn pick(&mut self) {
        match self.picked.take() {
            None => {
                self.picked = Some(self.cursor);
                self.cursor = cycled(&self.hand.roots, self.cursor, 1);
            }
            Some(first) if first == self.cursor => {}
            Some(first) => self.cursor = Arc::make_mut(&mut self.hand).join(first, self.cursor),
        }
    }

    fn undo(&mut self) -> Outcome {
        let undone = self
            .picked
            .take()
            .or_else(|| Arc::make_mut(&mut self.hand).undo());
        self.cursor = undone.ok_or(ActionError::NothingToUndo)?;
        Ok(())
    }

    fn marked_stage(&self) -> Stage<'_> {
        let mut stage = Stage {
            forest: self.hand.forest(),
            lineup: Lineup::InputOrder,
            words: WordsShown::GrowingLeft,
            longest: self.hand.depth().max(self.ours.figures.longest),
            total: Some(self.hand.cost()),
            ..Stage::finished(&self.ours)
        };
        if self.hand.is_finished() {
            stage.words = WordsShown::Known;
        } else {
            stage.mark([self.cursor], Role::Selected);
            stage.mark(self.picked, Role::Branch(0));
            stage.focus = Some(self.cursor);
        }
        stage
    }

    fn prompt(&self, namer: Namer) -> Sentence {
        let enter = mention_input(Input::Confirm);
        let cursor = namer.mention(self.cursor);
        match self.picked {
            _ if self.hand.is_finished() => {
                sentence!("The tree is finished. {} takes it to Check.", enter)
            }
            None => sentence!(
                "{} picks {} for the branch 0. The arrows or a click choose another.",
                enter,
                cursor
            ),
            Some(first) if first == self.cursor => sentence!("{} lets go of {}.", enter, cursor),
            Some(first) => sentence!("{} joins {} with {}.", enter, namer.mention(first), cursor),
        }
    }

    fn costs(&self, ui: Ui, namer: Namer) -> Line<'static> {
        let hand = &self.hand;
        let reachable = namer.amount(hand.best_reachable());
        let reachable = match hand.best_reachable() - hand.best() {
            0 => ui.span(reachable, Ink::Good),
            loss => ui.span(format!("{reachable} (+{})", namer.amount(loss)), Ink::Bad),
        };
        ui.faint("total so far ")
            + ui.strong(namer.amount(hand.cost()))
            + ui.faint(", best still reachable ")
            + reachable
    }
}

impl Tool for ByHand {
    fn context(&self) -> Context {
        Context::ByHand
    }

    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        Some(self.marked_stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let (view, stage) = (&workspace.view, self.marked_stage());
        view.tree_pane(ui, &stage, "yours")
            .render_with_table(places, buf);
        let hand = &self.hand;
        let merge = |nth| Merge {
            made: hand.merged(nth),
            cost_so_far: hand.cost_after(nth + 1),
        };
        MergesPane {
            ui,
            forest: hand.forest(),
            count: hand.merges(),
            merge: &merge,
        }
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let stage = self.marked_stage();
        let namer = stage.namer(ui.look.charset);
        let opening = "Join two trees at a time, until one is left. Each merge adds its weight to \
                       the total, and a choice that is not the best shows its price at once.";
        Some(
            Narration::new(ui, "Merge by hand")
                .captioned(|panel| panel.right(self.costs(ui, namer)))
                .say(
                    self.hand.tell_merge(namer).as_deref().unwrap_or(opening),
                    Ink::Plain,
                )
                .tell(&self.prompt(namer), &stage),
        )
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.follow_action();
        match input {
            Input::Confirm if self.hand.is_finished() => {
                return Ok(Reply::Check(self.hand.tree.code()));
            }
            Input::Confirm => self.pick(),
            Input::Change(by) => self.cursor = cycled(&self.hand.roots, self.cursor, by),
            Input::Undo => self.undo()?,
            Input::Restart => *self = Self::new(&workspace.coded, None)?,
            _ => return Ok(Reply::CloseTool),
        }
        Ok(Reply::Stay)
    }

    fn click(&mut self, selection: Selection) {
        let node = selection.node(&self.marked_stage());
        if let Some(root) = node.and_then(|node| self.hand.tree.upwards(node).last())
            && !self.hand.is_finished()
        {
            self.cursor = root;
            self.pick();
        }
    }

    fn save(&self, drafts: &mut Drafts) {
        drafts.by_hand = Some(self.hand.clone());
    }
}
