//! By hand: picking two trees and joining them, until one is left.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::tool::Tool;
use crate::huffman::{NodeId, Solution};
use crate::layout::Namer;
use crate::lesson::by_hand::{HandTree, MOST_SYMBOLS};
use crate::tui::action::{Input, Outcome, Selection};
use crate::tui::areas::{cut_bottom, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span};
use crate::tui::coded_source::CodedSource;
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::needs::{CodeNeeds, Needs, PanelNeeds, WordNeeds};
use crate::tui::panes::step;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::widgets::scroll::cycled;
use crate::tui::workspace::{Drafts, Workspace};
use crate::walkthrough::{Lineup, Role, Stage, WordsShown};

/// What the last merge came to, and what to do next.
const PANEL_ROWS: usize = 3;

#[derive(Clone)]
pub struct ByHand {
    hand: Arc<HandTree>,
    /// Huffman's, for the rest of the stage.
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
            return Err(format!(
                "Merging by hand is for 2 to {MOST_SYMBOLS} symbols."
            ));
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
        self.cursor = undone.ok_or("There is nothing to undo.")?;
        Ok(())
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage {
            forest: self.hand.forest(),
            lineup: Lineup::InputOrder,
            words: WordsShown::GrowingLeft,
            longest: 0,
            total: Some(self.hand.cost()),
            ..Stage::finished(&self.ours)
        };
        if self.hand.is_finished() {
            stage.words = WordsShown::Known;
        } else {
            stage.mark([self.cursor], Role::Selected);
            stage.mark(self.picked, Role::Taken);
            stage.focus = Some(self.cursor);
        }
        stage
    }

    fn prompt(&self, namer: Namer) -> String {
        let enter = key_for_input(Input::Confirm);
        let cursor = namer.tag(self.cursor);
        match self.picked {
            _ if self.hand.is_finished() => {
                format!("The tree is finished. {enter} takes it to Check.")
            }
            None => format!(
                "{enter} picks {cursor} for the branch 0. The arrows or a click choose another."
            ),
            Some(first) if first == self.cursor => format!("{enter} lets go of {cursor}."),
            Some(first) => format!("{enter} joins {} with {cursor}.", namer.tag(first)),
        }
    }

    fn draw_panel(&self, canvas: &mut Canvas, pane: Rect, stage: &Stage) {
        let hand = &self.hand;
        let namer = canvas.namer(stage.forest);
        let loss = hand.best_reachable() - hand.best();
        let reachable = match loss {
            0 => span(namer.amount(hand.best_reachable()), Ink::Good),
            _ => span(
                format!(
                    "{} (+{})",
                    namer.amount(hand.best_reachable()),
                    namer.amount(loss)
                ),
                Ink::Bad,
            ),
        };
        let costs = [
            span("cost so far ", Ink::Faint),
            span(namer.amount(hand.cost()), Ink::Strong),
            span(", best still reachable ", Ink::Faint),
            reachable,
        ];
        Frame::plain(canvas, pane, "Merge by hand").caption(canvas, Corner::TopRight, &costs);
        let mut area = padded(pane);
        let prompt = cut_bottom(&mut area, 1);
        let opening = "Join two trees at a time, until one is left. Each merge adds its weight to the cost, and a choice that is not the best shows its price at once.";
        canvas.paragraph(
            area,
            &hand.tell_merge(namer).unwrap_or(opening.into()),
            Ink::Plain,
        );
        step::tell(canvas, prompt, &self.prompt(namer), stage);
    }
}

impl Tool for ByHand {
    fn context(&self) -> Context {
        Context::ByHand
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        let stage = self.stage();
        workspace.view.draw_table(canvas, &stage, None);
        workspace.view.draw_tree(canvas, &stage, "yours", "");
        self.draw_panel(canvas, workspace.areas().panel, &stage);
    }

    fn showing<'a>(&'a self, _workspace: &'a Workspace) -> Option<(Needs, Stage<'a>)> {
        let code = CodeNeeds {
            words: WordNeeds::UpTo(self.ours.figures.longest),
            is_changing: true,
            ..CodeNeeds::default()
        };
        Some((
            Needs::code(code, PanelNeeds::of_rows(PANEL_ROWS)),
            self.stage(),
        ))
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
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
        let node = selection.node(&self.stage());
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
