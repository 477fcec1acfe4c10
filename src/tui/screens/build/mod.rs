//! Build: the construction, a step at a time.

mod opening;
mod result;
mod state;
mod view;

use std::sync::Arc;

use self::state::Act;
use crate::huffman::{Forest, Solution};
use crate::layout::Charset;
use crate::tui::action::Outcome;
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::{
    BodyNeeds, CodeNeeds, LONG_TELLING, Needs, PanelNeeds, SHORT_TELLING, SideNeeds, WordNeeds,
};
use crate::tui::panes::method_pane;
use crate::tui::panes::pairs::BAND_ROWS;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::view::Showing;
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Chapter, MethodPane, Walkthrough};

pub use self::state::BuildScreen;

pub const TAB: Tab = Tab {
    name: "Build",
    open: |workspace| Ok(Box::new(BuildScreen::new(&workspace.coded, None))),
    is_always_offered: true,
};

impl Screen for BuildScreen {
    fn context(&self) -> Context {
        Context::Build
    }

    fn refresh(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.solution, &workspace.coded.solution) {
            *self = Self::new(&workspace.coded, None);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        let solution = &self.solution;
        let act = self.act();
        if let MethodPane::File { file, .. } = self.story.method_pane(Charset::Terminal) {
            let body = BodyNeeds::Single {
                rows: file.bits.len().div_ceil(64),
            };
            return Needs {
                body,
                panel: PanelNeeds::telling(LONG_TELLING),
            };
        }
        let is_finished = matches!(act, Act::Reading | Act::Result);
        let leaves = solution
            .build()
            .map_or(solution.coded.len(), |build| build.leaf_count);
        let mut code = CodeNeeds {
            words: if is_finished || act == Act::Writing {
                WordNeeds::Final
            } else {
                WordNeeds::Growing
            },
            side: method_pane::needs(&self.story.method_pane(Charset::Terminal), leaves),
            has_opening: act == Act::Opening,
            has_listing: !is_finished && self.story.pseudocode().is_some(),
            log_rows: solution
                .build()
                .filter(|_| solution.canonical.is_none())
                .map_or(0, |build| build.merges()),
            is_changing: false,
        };
        let is_plain = solution.is_huffman() && solution.canonical.is_none();
        let mut panel = PanelNeeds::telling(if is_plain {
            SHORT_TELLING
        } else {
            LONG_TELLING
        });
        if is_finished && !solution.coded.is_empty() {
            panel.bar_rows = self.yardsticks.len();
            panel.coded_text = self
                .sample
                .as_ref()
                .map_or(0, |sample| result::cells_of_text(sample, solution));
        }
        if let Some(limiting) = solution
            .limiting
            .as_ref()
            .filter(|_| self.story.chapter() == Chapter::Coins)
        {
            // A length is shown as a number and as coins.
            let words = WordNeeds::UpTo(solution.deepest().max(limiting.limit + 3));
            code = CodeNeeds {
                words,
                is_changing: true,
                ..CodeNeeds::default()
            };
        }
        if act == Act::Writing && solution.adaptation().is_some() {
            code.words = WordNeeds::Changing(solution.figures.longest);
            code.side = SideNeeds::Nodes(solution.tree().len());
        }
        if act == Act::Writing {
            panel = PanelNeeds {
                rows: BAND_ROWS,
                ..PanelNeeds::telling(SHORT_TELLING)
            };
        }
        Needs::code(code, panel)
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace) {
        view::draw(canvas, self, workspace);
    }

    fn code(&self, _workspace: &Workspace) -> Arc<Solution> {
        self.solution.clone()
    }

    fn showing(&self) -> Option<Showing<'_>> {
        let stage = self.story.stage();
        let solution = &self.solution;
        let is_second_tree = self.story.chapter() == Chapter::Canonical
            || !matches!(self.act(), Act::Opening | Act::Building);
        let tree = if is_second_tree {
            solution.tree()
        } else {
            solution.construction.tree()
        };
        Some(Showing {
            stage,
            model: Forest::whole(&solution.alphabet, tree),
        })
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        Some(&mut self.story)
    }

    fn stride_name(&self) -> Option<&'static str> {
        match self.story.chapter() {
            Chapter::Adapt => Some("symbol"),
            Chapter::Coins => Some("row"),
            Chapter::Cut => Some("cut"),
            Chapter::Words | Chapter::Canonical => Some("word"),
            Chapter::Header | Chapter::File => Some("part"),
            _ => self.solution.adaptation().map(|_| "symbol"),
        }
    }

    fn status(&self) -> String {
        self.story.status()
    }
}
