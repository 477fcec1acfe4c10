//! Frequencies: each symbol's weight and its code word so far.

mod entry;
mod form;
mod grid;
mod list;

use ratatui::layout::Rect;

use super::rows::RowOrder;
use crate::lesson::totals::symbols;
use crate::tui::action::Pane;
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Corner, Frame, placeholder};
use crate::walkthrough::WordsShown;

pub use self::entry::TableView;
pub use self::form::Form;

pub fn draw(canvas: &mut Canvas, pane: Rect, view: &TableView) {
    let TableView {
        stage,
        rows,
        form,
        start,
        ..
    } = *view;
    let alphabet = stage.forest.alphabet;
    let mut frame = Frame::pane(canvas, pane, "Frequencies", Pane::Table);
    if alphabet.len() == 0 {
        return placeholder(
            canvas,
            padded(pane),
            "Each symbol will be listed here, with how often it occurs.",
        );
    }
    frame.overflow(
        canvas,
        start..rows.len().min(start + form.capacity()),
        rows.len(),
    );
    if rows.order != RowOrder::Input {
        frame.note(canvas, Corner::TopRight, &format!("by {}", rows.order));
    }
    if !frame.note(canvas, Corner::TopRight, &symbols(alphabet)) {
        let briefly = format!("{} different", alphabet.len());
        frame.note(canvas, Corner::TopRight, &briefly);
    }
    if form.columns.is_empty() {
        list::draw(canvas, padded(pane), view);
    } else {
        frame.note(
            canvas,
            Corner::TopLeft,
            match stage.words {
                _ if !form.has_words => "symbol, weight",
                WordsShown::Lengths => "symbol, weight, length",
                _ => "symbol, weight, code",
            },
        );
        grid::draw(canvas, padded(pane), view);
    }
}
