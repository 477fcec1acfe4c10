//! The bottom line: as many keys as fit, but always the way to the help and the way out.

use ratatui::prelude::*;

use super::state::App;
use crate::tui::action::{Action, Effect, ToolKind, ViewChange};
use crate::tui::keymap::{self, Binding};
use crate::tui::widgets::{Ui, to_u16};

pub struct Footer<'a> {
    pub ui: Ui<'a>,
    pub app: &'a App,
}

impl Footer<'_> {
    fn hint(&self, binding: &Binding) -> (Line<'static>, Action) {
        let hint = match binding.action() {
            Action::Play if self.app.workspace.player.is_playing() => "pause",
            Action::View(ViewChange::Zoom) if self.ui.is_zoomed => "all panes",
            _ => binding.hint,
        };
        let line = self.ui.key(format!(" {}", binding.label)) + self.ui.plain(format!(" {hint} "));
        (line, binding.action())
    }
}

impl Widget for Footer<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let (kept, others): (Vec<_>, Vec<_>) =
            keymap::hints(self.app.context()).partition(|binding| {
                matches!(
                    binding.action(),
                    Action::Open(ToolKind::Help) | Action::Host(Effect::Quit)
                )
            });
        let kept: Vec<_> = kept.into_iter().map(|binding| self.hint(binding)).collect();
        let mut used: usize = kept.iter().map(|(line, _)| line.width()).sum();
        let fitting = others
            .into_iter()
            .map(|binding| self.hint(binding))
            .take_while(|(line, _)| {
                used += line.width();
                used <= area.width.into()
            });
        let mut x = area.x;
        for (line, action) in fitting.chain(kept) {
            let button = Rect {
                x,
                width: to_u16(line.width()),
                ..area
            }
            .intersection(area);
            self.ui.hotspots.add_button(button, action);
            line.render(button, buf);
            x = button.right();
        }
    }
}
