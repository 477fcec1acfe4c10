//! A list to pick from.

use ratatui::layout::Rect;

use crate::tui::action::{Action, Input};
use crate::tui::areas::padded;
use crate::tui::widgets::sheet::{self, Column, Row};
use crate::tui::widgets::{Canvas, Frame, Ink, Target};

pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    title: &str,
    columns: &[Column],
    rows: Vec<[String; 2]>,
    place: usize,
) {
    canvas.hotspots.clear();
    let shown = sheet::window(padded(pane), rows.len(), place);
    Frame::over(canvas, pane, title).overflow(canvas, shown.clone(), rows.len());
    canvas.hotspot(pane, Target::List);
    let row = |(nth, cells)| {
        Row::new(cells, Ink::Plain.current_if(nth == place))
            .clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(
        canvas,
        padded(pane),
        columns,
        rows.into_iter().enumerate().skip(shown.start).map(row),
    );
}
