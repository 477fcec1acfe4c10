//! The ways to pack a knapsack, each as a bar that its items fill.

use ratatui::layout::Flex;
use ratatui::prelude::*;
use ratatui::widgets::{Block, BorderType, Paragraph};

use crate::layout::shorten;
use crate::tui::action::Pane;
use crate::tui::widgets::{Ink, Panel, Ui};
use crate::walkthrough::{LoadBar, Role};

pub struct KnapsackPane<'a> {
    pub ui: Ui<'a>,
    pub capacity: String,
    pub loads: Vec<LoadBar>,
}

/// With this many rows for each load, its items are drawn as boxes.
const ROOM_FOR_BOXES: u16 = 5;
const BOX_HEIGHT: u16 = 3;

impl KnapsackPane<'_> {
    fn render_bar(&self, load: &LoadBar, area: Rect, buf: &mut Buffer) {
        let (ui, ink) = (
            self.ui,
            Ink::Accent.unless(load.is_current.then_some(Role::New)),
        );
        let middle = area.centered_vertically(Constraint::Length(1));
        ui.faint("·".repeat(area.width.into())).render(middle, buf);
        let (mut left, mut filled) = (area.x, 0.0);
        for (name, share) in load.parts.iter().filter(|_| load.is_made) {
            filled += share * f64::from(area.width);
            let right = area.x + filled.round() as u16;
            let item = Rect {
                x: left,
                width: right - left,
                ..area
            }
            .intersection(area);
            let inside = usize::from(item.width.saturating_sub(2));
            let name = format!("{:^inside$}", shorten(name, inside));
            if area.height < BOX_HEIGHT {
                ui.span(format!("[{name}]"), ink).render(item, buf);
            } else {
                let block = Block::bordered()
                    .border_type(BorderType::Rounded)
                    .style(ui.style(ink));
                Paragraph::new(ui.span(name, ink))
                    .block(block)
                    .render(item, buf);
            }
            left = right;
        }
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
        let has_boxes = inner.height >= ROOM_FOR_BOXES * self.loads.len() as u16;
        let height = if has_boxes { BOX_HEIGHT } else { 1 };
        let places = Layout::vertical(self.loads.iter().map(|_| 1 + height))
            .flex(Flex::SpaceEvenly)
            .split(inner);
        for (load, &place) in self.loads.iter().zip(places.iter()) {
            let heading = match load.is_made {
                true => ui.plain(format!("{}: worth ", load.name)) + ui.strong(&load.value),
                false => ui.faint(load.name).into(),
            };
            let [top, bar] = Layout::vertical([1, height]).areas(place);
            heading.render(top, buf);
            self.render_bar(load, bar, buf);
        }
    }
}
