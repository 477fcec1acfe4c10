//! Build: the construction, a step at a time.

mod desk;
mod narration;
mod text;

use std::sync::Arc;

use ratatui::prelude::*;

use self::desk::Desk;
use crate::huffman::Solution;
use crate::tui::action::{Action, ToolKind};
use crate::tui::coded_source::CodedSource;
use crate::tui::frame::Places;
use crate::tui::keymap::{Context, key_for};
use crate::tui::outcome::Outcome;
use crate::tui::panes::{CoinsPane, DumpPane, Narration};
use crate::tui::screens::screen::Screen;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::{MethodPane, Stage, Story, Walkthrough};
use crate::wording::options;

#[derive(Clone)]
pub struct BuildScreen {
    solution: Arc<Solution>,
    story: Story,
}

impl BuildScreen {
    /// `story` is one of the coded source that is already under way.
    pub fn new(coded: &CodedSource, story: Option<Story>) -> Self {
        let story = story.unwrap_or_else(|| {
            let mut story = Story::of(&coded.coding);
            story.travel(coded.opens_at);
            story
        });
        Self {
            solution: coded.solution().clone(),
            story,
        }
    }

    fn tree_caption(&self) -> String {
        if self.solution.is_given() {
            "given".into()
        } else {
            options::of_recipe(self.solution.recipe).join(" ")
        }
    }

    fn tree_placeholder(&self) -> String {
        let [source, examples] =
            [ToolKind::Source, ToolKind::Examples].map(|tool| key_for(Action::Open(tool)));
        format!("Press {source} to type a text or weights, or {examples} to pick an example.")
    }
}

impl Screen for BuildScreen {
    fn context(&self) -> Context {
        Context::Build
    }

    fn follow_source(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.solution, workspace.coded.solution()) {
            *self = Self::new(&workspace.coded, None);
        }
        Ok(())
    }

    fn stage(&self) -> Option<Stage<'_>> {
        Some(self.story.stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let Workspace { view, coded, .. } = workspace;
        let stage = &view.shown(self.story.stage());
        let method_pane = &self.story.method_pane(ui.look.charset);
        let scroll = &view.scrolls.main;
        match method_pane {
            MethodPane::Coins(rows) => CoinsPane { ui, rows, scroll }.render(places.main, buf),
            &MethodPane::File { file, part } => {
                DumpPane {
                    ui,
                    file,
                    current: part,
                    scroll,
                }
                .render(places.main, buf);
            }
            _ => view
                .tree_pane(ui, stage, &self.tree_caption())
                .if_empty(&self.tree_placeholder())
                .render(places.main, buf),
        }
        view.table_pane(ui, stage).render(places.table, buf);
        Desk {
            ui,
            view,
            coded,
            story: &self.story,
            stage,
            method_pane,
        }
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, workspace: &'a Workspace) -> Narration<'a> {
        narration::of_story(ui, &self.story, workspace)
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        Some(&mut self.story)
    }

    fn status(&self) -> Vec<String> {
        vec![self.story.status()]
    }
}
