//! Proof: the moves of the exchange argument, and the total that never rises.

use std::sync::Arc;

use ratatui::prelude::*;

use crate::huffman::{Coding, Solution};
use crate::lesson::check::clash;
use crate::lesson::proof::Proof;
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::{KnapsackPane, Narration, PseudocodePane, WorktablePane};
use crate::tui::screens::screen::Screen;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::ProofWalk;
use crate::walkthrough::{Chapter, MethodPane, Stage, Story, Walkthrough};
use crate::wording::totals::cost;

#[derive(Clone)]
pub struct ProofScreen {
    /// The coded source's solution and the user's answer, as they were when the proof was made.
    made_from: (Arc<Solution>, Option<Arc<Solution>>),
    /// This stays at its start.
    proof: ProofWalk,
    walk: Story,
}

impl ProofScreen {
    /// Starts from the user's own code, if that is a whole prefix-free one.
    pub fn new(workspace: &mut Workspace) -> Outcome<Self> {
        let coded = &workspace.coded;
        coded.require_binary("Proof")?;
        workspace.answer = workspace
            .answer
            .as_ref()
            .map(|answer| answer.carried_to(coded));
        let proof = match &workspace.answer {
            Some(answer) if answer.is_complete() && clash(&answer.solution).is_none() => {
                Proof::new(&answer.solution)
            }
            _ if clash(coded.solution()).is_some() => Proof::unless_huffman(&coded.huffman()),
            _ => Proof::unless_huffman(coded.solution()),
        };
        let answer = workspace
            .answer
            .as_ref()
            .map(|answer| answer.solution.clone());
        let proof = ProofWalk::new(proof);
        Ok(Self {
            made_from: (coded.solution().clone(), answer),
            walk: Story::of_proof(proof.clone()),
            proof,
        })
    }
}

impl Screen for ProofScreen {
    fn context(&self) -> Context {
        Context::Proof
    }

    fn follow_source(&mut self, workspace: &mut Workspace) -> Outcome {
        let (solution, answer) = &self.made_from;
        let answer_now = workspace.answer.as_ref().map(|answer| &answer.solution);
        if !Arc::ptr_eq(solution, workspace.coded.solution())
            || answer.as_ref().map(Arc::as_ptr) != answer_now.map(Arc::as_ptr)
        {
            *self = Self::new(workspace)?;
        }
        Ok(())
    }

    fn stage(&self) -> Option<Stage<'_>> {
        Some(self.walk.stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let view = &workspace.view;
        let stage = view.shown(self.walk.stage());
        if let MethodPane::Knapsack {
            capacity,
            items,
            loads,
        } = self.walk.method_pane(ui.look.charset)
        {
            KnapsackPane {
                ui,
                capacity,
                loads,
            }
            .render(places.main, buf);
            view.worktable_pane(ui, &stage, &items)
                .render(places.table, buf);
            if let Some(pseudocode) = self.walk.pseudocode() {
                PseudocodePane { ui, pseudocode }.render(places.desk, buf);
            }
            return;
        }
        view.tree_pane(ui, &stage, "")
            .if_empty("There are no symbols, so there is nothing to prove.")
            .render_with_table(places, buf);
        let mut moves = places.desk;
        if let Some(pseudocode) = self.walk.pseudocode() {
            let listing = PseudocodePane { ui, pseudocode };
            let beside;
            [moves, beside] = listing.beside(places.desk, WorktablePane::WIDTH);
            listing.render(beside, buf);
        }
        if let MethodPane::Worktable(worktable) = self.walk.method_pane(ui.look.charset) {
            view.worktable_pane(ui, &stage, &worktable)
                .render(moves, buf);
        }
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, workspace: &'a Workspace) -> Narration<'a> {
        let (walk, player) = (&self.walk, &workspace.player);
        let stage = workspace.view.shown(walk.stage());
        let total = cost(&self.proof.proof().start, stage.total.unwrap_or(0));
        let total = ui.faint("total ") + ui.strong(total);
        Narration::of_step(ui, "", walk, player)
            .captioned(|panel| match walk.chapter() {
                Chapter::Proof => panel.right(total),
                _ => panel,
            })
            .tell(&walk.narrate(player.told_at, ui.look.charset), &stage)
    }

    fn coding(&self, _workspace: &Workspace) -> Coding {
        let start = &self.proof.proof().start;
        let code = self.walk.stage().forest.tree.code();
        Solution::given(start.alphabet.clone(), &code, start.recipe.convention).into()
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        Some(&mut self.walk)
    }

    fn proof(&self) -> Option<&ProofWalk> {
        Some(&self.proof)
    }

    fn status(&self) -> Vec<String> {
        vec![self.walk.status()]
    }
}
