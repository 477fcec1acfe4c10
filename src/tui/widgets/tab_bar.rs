//! A row of tabs, each of which may answer to a click.

use ratatui::prelude::*;
use ratatui::widgets::Tabs;

use super::text::to_u16;
use super::theme::Ink;
use super::ui::Ui;
use crate::tui::action::Action;

pub struct TabBar<'a> {
    pub ui: Ui<'a>,
    /// Each title includes the blanks around it.
    pub tabs: Vec<(Line<'static>, Option<Action>)>,
    pub selected: usize,
}

impl<'a> TabBar<'a> {
    /// These tabs are turned by keys alone.
    pub fn named(
        ui: Ui<'a>,
        names: impl IntoIterator<Item = impl std::fmt::Display>,
        selected: usize,
    ) -> Self {
        let tab = |name| (ui.plain(format!(" {name} ")).into(), None);
        Self {
            ui,
            tabs: names.into_iter().map(tab).collect(),
            selected,
        }
    }

    pub fn width(&self) -> usize {
        self.tabs.iter().map(|(title, _)| title.width()).sum()
    }

    pub fn selected_alone(mut self) -> Self {
        Self {
            tabs: vec![self.tabs.swap_remove(self.selected)],
            selected: 0,
            ..self
        }
    }
}

impl Widget for TabBar<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let mut x = area.x;
        for (title, action) in &self.tabs {
            let tab = Rect {
                x,
                width: to_u16(title.width()),
                ..area
            };
            if let Some(action) = action {
                self.ui.hotspots.add_button(tab.intersection(area), *action);
            }
            x = tab.right();
        }
        Tabs::new(self.tabs.into_iter().map(|(title, _)| title))
            .select(self.selected)
            .highlight_style(self.ui.style(Ink::Current))
            .padding("", "")
            .divider("")
            .render(area, buf);
    }
}
