//! Proof: the moves of the exchange argument, and the total that never rises.

mod view;

use std::sync::Arc;

use crate::huffman::Solution;
use crate::lesson::check::clash;
use crate::lesson::proof::Proof;
use crate::tui::action::Outcome;
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::needs::{CodeNeeds, LONG_TELLING, PanelNeeds, SideNeeds, WordNeeds};
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::view::Showing;
use crate::tui::workspace::Workspace;
use crate::walkthrough::Walkthrough;
use crate::walkthrough::chapters::ProofWalk;

pub const TAB: Tab = Tab {
    name: "Proof",
    open: |workspace| Ok(Box::new(ProofScreen::new(workspace)?)),
    is_always_offered: true,
};

#[derive(Clone)]
struct ProofScreen {
    /// The coded source's solution and the user's answer, as they were when the proof was made.
    made_from: (Arc<Solution>, Option<Arc<Solution>>),
    walk: ProofWalk,
}

impl ProofScreen {
    /// From the user's own code, if that is a whole prefix-free one.
    fn new(workspace: &mut Workspace) -> Outcome<Self> {
        let coded = &workspace.coded;
        coded.require_binary(TAB.name)?;
        workspace.answer = workspace
            .answer
            .as_ref()
            .map(|answer| answer.carried_to(coded));
        let proof = match &workspace.answer {
            Some(answer) if answer.is_complete() && clash(&answer.solution).is_none() => {
                Proof::new(&answer.solution)
            }
            _ if clash(&coded.solution).is_some() => Proof::unless_huffman(&coded.huffman()),
            _ => Proof::unless_huffman(&coded.solution),
        };
        let answer = workspace
            .answer
            .as_ref()
            .map(|answer| answer.solution.clone());
        Ok(Self {
            made_from: (coded.solution.clone(), answer),
            walk: ProofWalk::new(proof),
        })
    }
}

impl Screen for ProofScreen {
    fn context(&self) -> Context {
        Context::Proof
    }

    fn refresh(&mut self, workspace: &mut Workspace) -> Outcome {
        let (solution, answer) = &self.made_from;
        let answer_now = workspace.answer.as_ref().map(|answer| &answer.solution);
        if !Arc::ptr_eq(solution, &workspace.coded.solution)
            || answer.as_ref().map(Arc::as_ptr) != answer_now.map(Arc::as_ptr)
        {
            *self = Self::new(workspace)?;
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        let code = CodeNeeds {
            words: WordNeeds::UpTo(self.walk.proof().deepest),
            side: SideNeeds::List(self.walk.step_count()),
            has_listing: true,
            ..CodeNeeds::default()
        };
        Needs::code(code, PanelNeeds::telling(LONG_TELLING))
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace) {
        view::draw(canvas, &self.walk, workspace);
    }

    fn code(&self, _workspace: &Workspace) -> Arc<Solution> {
        let start = &self.walk.proof().start;
        let code = self.walk.stage().forest.tree.code();
        Arc::new(Solution::given(
            start.alphabet.clone(),
            &code,
            start.recipe.convention,
        ))
    }

    fn showing(&self) -> Option<Showing<'_>> {
        Some(Showing {
            stage: self.walk.stage(),
            model: self.walk.proof().start.forest(),
        })
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        Some(&mut self.walk)
    }

    fn status(&self) -> String {
        self.walk.status()
    }
}
