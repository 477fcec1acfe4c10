//! The forest in characters, or a window on it.

use std::collections::BTreeSet;

use ratatui::layout::Margin;
use ratatui::prelude::*;

use super::drawing::Drawing;
use crate::huffman::{Content, Forest, NodeId};
use crate::layout::{Placed, Stroke, StrokePart, VisiblePart, strokes};
use crate::tui::action::{Action, Selection, SelectionChange, ViewChange};
use crate::tui::keymap::{PAN_KEYS, SELECT_KEYS, key_for};
use crate::tui::widgets::{Ink, Panel, Ui, render_at};
use crate::walkthrough::{Lineup, Role, Stage};
use crate::wording::totals::weight_name;

pub struct TreePicture<'a> {
    pub ui: Ui<'a>,
    pub panel: Panel<'a>,
    pub stage: &'a Stage<'a>,
    pub drawing: &'a Drawing,
    pub window: VisiblePart,
    /// In motion, these places are not the ones that the drawing has.
    pub placed: Vec<Placed>,
}

impl TreePicture<'_> {
    /// The picture runs up to the border, because two columns more often fit a richer style.
    pub fn inner(area: Rect) -> Rect {
        area.inner(Margin::new(1, 1))
    }

    /// Says how many symbols are out of view and which keys show them, from the longest way to the
    /// shortest.
    fn hidden_caption(&self) -> Vec<Line<'static>> {
        let Self {
            ui,
            window,
            drawing,
            ..
        } = self;
        let size = drawing.forest_layout.size;
        let sides = [
            (window.columns.start > 0, "◀ "),
            (window.rows.start > 0, "▲ "),
            (window.rows.end < size.height as i64, "▼ "),
            (window.columns.end < size.width as i64, "▶ "),
        ];
        let arrows = String::from_iter(
            sides
                .into_iter()
                .filter_map(|(has_more, arrow)| has_more.then_some(arrow)),
        );
        let tree = self.stage.forest.tree;
        let is_shown_leaf = |placed: &&Placed| {
            window.columns.contains(&placed.x)
                && window.rows.contains(&placed.y)
                && tree.symbol(placed.node).is_some()
        };
        let hidden = tree.symbol_count() - self.placed.iter().filter(is_shown_leaf).count();
        let turn = key_for(Action::View(ViewChange::TreeStyle));
        let (count, hint) = match (drawing.is_folded_to_fit(), arrows.is_empty()) {
            (true, true) if hidden > 0 => (
                format!("▸ hides {hidden}"),
                format!("{SELECT_KEYS} unfold, {turn} shows all"),
            ),
            (true, false) if hidden > 0 => (
                format!("{arrows}{hidden} more"),
                format!("{turn} shows all"),
            ),
            (_, false) => (format!("{arrows}{hidden} more"), format!("{PAN_KEYS} pan")),
            (_, true) if hidden > 0 && !drawing.layout.folds.is_empty() => (
                format!("▸ hides {hidden}"),
                format!("{} unfolds", key_for(Action::Select(SelectionChange::Fold))),
            ),
            (_, true) => return Vec::new(),
        };
        vec![
            ui.plain(&count) + ui.faint(format!(": {hint}")),
            ui.plain(count).into(),
        ]
    }

    /// A mark inside a fold shows on the fold.
    fn role(&self, node: NodeId) -> Option<Role> {
        let is_fold = self.drawing.layout.folds.contains_key(&node);
        let mut marks = self.stage.marks.iter().rev().filter(|_| is_fold);
        let inside = marks.find(|(marked, _)| {
            self.stage
                .forest
                .upwards(*marked)
                .any(|above| above == node)
        });
        self.stage.role(node).or(inside.map(|&(_, role)| role))
    }

    /// Lines are faint, but for a lit path and the trees that are getting a digit.
    fn line_ink(&self, node: NodeId, is_lit: bool) -> Ink {
        let lit_digit = self.stage.forest.tree[node].digit.filter(|_| is_lit);
        lit_digit
            .or_else(|| self.stage.branch_of(node))
            .map_or(Ink::Faint, Ink::Digit)
    }

    fn label(
        &self,
        Stroke {
            node, part, text, ..
        }: &Stroke,
    ) -> Line<'static> {
        let Self { ui, stage, .. } = *self;
        let content = stage.forest.tree[*node].content;
        let is_leaf = content != Content::Inner && *part == StrokePart::Label;
        let own_role = self
            .role(*node)
            .filter(|role| !matches!(role, Role::Branch(_)));
        let ink = match (own_role, stage.branch_of(*node)) {
            (Some(role), _) if *part == StrokePart::Label => Ink::Marked(role),
            // A coloured 1 under a leaf would be taken for its bit.
            _ if *part == StrokePart::Weight => Ink::Faint,
            (_, Some(digit)) if is_leaf => Ink::Marked(Role::Branch(digit)),
            (_, Some(digit)) => Ink::Digit(digit),
            _ if content == Content::Dummy || (stage.is_spent)(*node) => Ink::Faint,
            _ if is_leaf => return ui.tag(text, None),
            _ => Ink::Plain,
        };
        ui.span(text, ink).into()
    }

    fn render_forest(&self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui, stage, window, ..
        } = self;
        let lit: BTreeSet<_> = stage
            .paths
            .iter()
            .flat_map(|&node| stage.forest.upwards(node))
            .collect();
        let mut strokes = strokes(
            &self.drawing.layout,
            stage.namer(ui.look.charset),
            &self.placed,
            window,
        );
        // Siblings share a fork, so the lit one is drawn after the other. What is marked may be in
        // motion, and passes in front of the rest.
        strokes.sort_by_cached_key(|stroke| match stroke.part {
            StrokePart::Line | StrokePart::Trunk => (0, lit.contains(&stroke.node)),
            StrokePart::Digit => (1, false),
            StrokePart::Label | StrokePart::Weight => (2, stage.role(stroke.node).is_some()),
        });
        for stroke in &strokes {
            let at = (
                stroke.x - window.columns.start,
                stroke.y - window.rows.start,
            );
            if matches!(stroke.part, StrokePart::Label | StrokePart::Weight) {
                let taken = self.render_label(self.label(stroke), at, area, buf);
                ui.hotspots
                    .add_button(taken, Selection::of(stroke.node, stage).on_click());
            } else {
                let is_lit = lit.contains(&stroke.node);
                let line = if is_lit {
                    heavy(&stroke.text)
                } else {
                    &stroke.text
                };
                let style = ui.style(self.line_ink(stroke.node, is_lit));
                render_at(Span::styled(line, style), at, area, buf);
            }
        }
    }

    /// Half a weight would read as another weight, so a label that the pane cuts shows it.
    fn render_label(&self, label: Line, (x, y): (i64, i64), area: Rect, buf: &mut Buffer) -> Rect {
        let width = label.width();
        let taken = render_at(label, (x, y), area, buf);
        if !taken.is_empty() && usize::from(taken.width) < width {
            let edge = if x < 0 { 0 } else { area.width - 1 };
            render_at(self.ui.faint("…"), (edge.into(), y), area, buf);
        }
        taken
    }
}

impl Widget for TreePicture<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        self.render_forest(Self::inner(area), buf);
        let hidden = self.hidden_caption();
        let Self { ui, stage, .. } = self;
        let style = self.drawing.layout.style;
        let mut panel = self.panel.right_or_shorter(hidden);
        panel = panel.right_or_shorter(lineup_caption(stage).map(|caption| ui.faint(caption)));
        let has_edges = self
            .placed
            .iter()
            .any(|placed| stage.forest.tree.is_inner(placed.node));
        let sides = (style.is_flat() && has_edges).then(|| ui.faint("left 0, right 1"));
        let weights = weight_name(stage.forest.alphabet);
        let numbers = if style.is_stacked() {
            format!("numbers are {weights}s")
        } else {
            String::new()
        };
        // The sides matter most once codes are read off them.
        panel = match stage.forest.is_finished() {
            true => panel.right_or_shorter(sides).left(ui.faint(numbers)),
            false => panel.left(ui.faint(numbers)).right_or_shorter(sides),
        };
        panel.render(area, buf);
    }
}

fn lineup_caption(stage: &Stage) -> Option<String> {
    let Forest { tree, size, .. } = stage.forest;
    match stage.lineup {
        _ if stage.forest.is_finished() => None,
        Lineup::Lightest { in_hand: None, .. } => Some("lightest first".into()),
        Lineup::Lightest {
            in_hand: Some(_), ..
        } => Some("just joined, not yet sorted in".into()),
        Lineup::InputOrder | Lineup::HeaviestFirst
            if size > 1 && !tree.is_inner(NodeId::new(size - 1)) =>
        {
            Some(format!("{size} leaves, not yet joined"))
        }
        Lineup::InputOrder | Lineup::HeaviestFirst | Lineup::FinalPlaces => None,
    }
}

/// A lit path is drawn in heavy lines, so that it shows without colour too.
fn heavy(line: &str) -> &str {
    const LIGHT: [&str; 11] = ["─", "│", "┌", "┐", "└", "┘", "┴", "┬", "├", "┤", "┼"];
    const HEAVY: [&str; 11] = ["━", "┃", "┏", "┓", "┗", "┛", "┻", "┳", "┣", "┫", "╋"];
    LIGHT
        .iter()
        .position(|&light| light == line)
        .map_or(line, |at| HEAVY[at])
}
