//! Every figure of the code, and what the chosen one means.

use ratatui::prelude::*;

use super::page_tabs::page_panel;
use super::state::PageKind;
use crate::tui::panes::Narration;
use crate::tui::widgets::{Column, Ink, Menu, Panel, Ui};
use crate::wording::terms::about_figure;

pub fn render(ui: Ui, figures: &[(&str, String)], chosen: usize, area: Rect, buf: &mut Buffer) {
    let menu = Menu::new(ui, figures.len(), chosen, area);
    menu.panel(page_panel(ui, PageKind::Figures))
        .render(area, buf);
    let columns = [Column::text("figure"), Column::text("of the code in Build")];
    let row = |nth: usize| menu.row(nth, [figures[nth].0, &figures[nth].1]);
    menu.table(columns, row).render(Panel::inner(area), buf);
}

pub fn narration<'a>(ui: Ui<'a>, figure: &str) -> Narration<'a> {
    Narration::new(ui, figure).say(about_figure(figure), Ink::Plain)
}
