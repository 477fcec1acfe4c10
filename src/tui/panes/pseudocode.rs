//! The pseudo-code, with its current line lit.

use ratatui::prelude::*;

use crate::tui::widgets::scroll::in_view_around;
use crate::tui::widgets::{Ink, Panel, Ui, shortened};
use crate::walkthrough::Pseudocode;

pub struct PseudocodePane<'a> {
    pub ui: Ui<'a>,
    pub pseudocode: Pseudocode,
}

impl PseudocodePane<'_> {
    pub const WIDTH: usize = 46;
}

impl Widget for PseudocodePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let Pseudocode { lines, current } = self.pseudocode;
        let inner = Panel::inner(area);
        let line = |nth: usize| {
            let ink = Ink::Plain.current_if(current == Some(nth));
            shortened(ui, ui.span(&lines[nth], ink), inner.width.into()).style(ui.style(ink))
        };
        let shown = in_view_around(lines.len(), inner.height.into(), current.unwrap_or(0));
        Text::from_iter(shown.map(line)).render(inner, buf);
        Panel::new(ui, "Pseudo-code").render(area, buf);
    }
}
