//! Every figure of the code, and what the chosen one means.

use super::state::PageKind;
use super::tabs;
use crate::lesson::terms::about_figure;
use crate::tui::action::{Action, Input};
use crate::tui::areas::{Areas, padded};
use crate::tui::canvas::sheet::{self, Row, left};
use crate::tui::canvas::{Canvas, Ink};

pub fn draw(canvas: &mut Canvas, areas: &Areas, figures: &[(&str, String)], place: usize) {
    let area = padded(areas.main);
    let shown = sheet::window(area, figures.len(), place);
    tabs::frame(canvas, areas.main, PageKind::Figures).overflow(
        canvas,
        shown.clone(),
        figures.len(),
    );
    let names = left(
        "figure",
        figures
            .iter()
            .map(|(name, _)| name.len())
            .max()
            .unwrap_or(0)
            + 1,
    );
    let values = left("of the code in Build", sheet::spare(area, &[names]));
    let row = |nth: usize| {
        let (name, value) = &figures[nth];
        Row::new(
            [name.to_string(), value.clone()],
            Ink::Plain.current_if(nth == place),
        )
        .clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(canvas, area, &[names, values], shown.map(row));
    let name = figures[place].0;
    tabs::explain(canvas, areas.panel, name, about_figure(name));
}
