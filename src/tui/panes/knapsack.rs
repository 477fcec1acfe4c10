//! The ways to pack a knapsack, each as a bar that its items fill.

use ratatui::layout::Flex;
use ratatui::prelude::*;

use crate::layout::shorten;
use crate::tui::action::Pane;
use crate::tui::widgets::{Ink, Panel, Ui};
use crate::walkthrough::{LoadBar, Role};

pub struct KnapsackPane<'a> {
    pub ui: Ui<'a>,
    pub capacity: String,
    pub loads: Vec<LoadBar>,
}

impl KnapsackPane<'_> {
    fn bar(&self, load: &LoadBar, width: usize) -> Line<'static> {
        let ink = Ink::Accent.unless(load.is_current.then_some(Role::New));
        let (mut line, mut filled) = (Line::default(), 0.0);
        for (name, share) in load.parts.iter().filter(|_| load.is_made) {
            filled += share * width as f64;
            let inside = (filled.round() as usize).saturating_sub(line.width() + 2);
            line += self
                .ui
                .span(format!("[{:^inside$}]", shorten(name, inside)), ink);
        }
        let empty = width.saturating_sub(line.width());
        line + self.ui.faint("·".repeat(empty))
    }
}

impl Widget for KnapsackPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let (ui, inner) = (self.ui, Panel::inner(area));
        let caption = ui.faint(format!("holds a weight of {}", self.capacity));
        Panel::new(ui, "Knapsack")
            .right(caption)
            .focusable(Pane::Main)
            .render(area, buf);
        let places = Layout::vertical(self.loads.iter().map(|_| 2))
            .flex(Flex::SpaceEvenly)
            .split(inner);
        for (load, &place) in self.loads.iter().zip(places.iter()) {
            let heading = match load.is_made {
                true => ui.plain(format!("{}: worth ", load.name)) + ui.strong(&load.value),
                false => ui.faint(load.name).into(),
            };
            Text::from(vec![heading, self.bar(load, inner.width.into())]).render(place, buf);
        }
    }
}
