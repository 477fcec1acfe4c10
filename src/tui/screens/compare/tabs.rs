//! The names of Compare's pages, set into the border of its main pane.

use ratatui::layout::Rect;
use strum::VariantArray;

use super::state::PageKind;
use crate::tui::action::{Action, Input};
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, Target, span};

pub fn frame(canvas: &mut Canvas, pane: Rect, current: PageKind) -> Frame {
    let mut frame = Frame::plain(canvas, pane, "");
    canvas.hotspot(pane, Target::List);
    let tab = |page: &PageKind| span(format!(" {page} "), Ink::Plain.current_if(*page == current));
    let tabs: Vec<_> = PageKind::VARIANTS.iter().map(tab).collect();
    if !frame.caption(canvas, Corner::TopLeft, &tabs) {
        frame.caption(canvas, Corner::TopLeft, &[tab(&current)]);
        return frame;
    }
    // After the corner and a blank.
    let mut x = 2;
    for (&page, (name, _)) in PageKind::VARIANTS.iter().zip(&tabs) {
        let end = x + name.len() as i64;
        canvas.button(
            pane,
            x..end,
            0,
            Action::Input(Input::Change(page as isize - current as isize)),
        );
        x = end;
    }
    frame
}

pub fn explain(canvas: &mut Canvas, panel: Rect, title: &str, text: &str) {
    Frame::plain(canvas, panel, title);
    canvas.paragraph(padded(panel), text, Ink::Plain);
}
