//! The adaptive methods beside Huffman's code with its header.

use ratatui::prelude::*;

use super::page_tabs::page_panel;
use super::state::PageKind;
use crate::huffman::Weight;
use crate::layout::count_of;
use crate::lesson::compare::methods::{ABOUT_TRANSMISSIONS, Comparison, Transmission};
use crate::tui::action::{Action, Input, ToolKind};
use crate::tui::keymap::key_for;
use crate::tui::panes::Narration;
use crate::tui::widgets::{Ink, Panel, Placeholder, Ui};

/// This is the ink of whatever is sent besides the code words.
const REST: Ink = Ink::Plain;

pub fn render(ui: Ui, transmissions: &[Transmission], chosen: usize, area: Rect, buf: &mut Buffer) {
    page_panel(ui, PageKind::Adaptive).render(area, buf);
    let inner = Panel::inner(area);
    let Some(largest) = transmissions.iter().map(Transmission::total).max() else {
        let key = key_for(Action::Open(ToolKind::Source));
        let text =
            format!("An adaptive code is binary, and needs a text. Press {key} to type one.");
        return Placeholder(ui, &text).render(inner, buf);
    };
    let cells = |bits: Weight| (bits * Weight::from(inner.width) / largest.max(1)) as usize;
    let rows = Layout::vertical(transmissions.iter().map(|_| Constraint::Max(4))).split(inner);
    for (nth, (sent, &rows)) in transmissions.iter().zip(rows.iter()).enumerate() {
        let mut figures = ui.span(
            format!("{:9}", sent.name),
            Ink::Strong.current_if(nth == chosen),
        ) + ui.strong(format!(" {}", count_of(sent.total(), "bit")));
        let mut rest_ink = Ink::Faint;
        if let Some(recipe) = sent.recipe {
            let rest = recipe
                .method
                .adaptive_rule()
                .map_or("tree", |_| "spellings");
            figures += ui.span("   ━", Ink::Accent);
            figures += ui.plain(format!(" {} of codes", sent.words));
            figures += ui.span(format!("   ─ {} of {rest}", sent.rest), REST);
            rest_ink = REST;
        }
        let words = cells(sent.words);
        let bar = ui.span("━".repeat(words), Ink::Accent)
            + ui.span("─".repeat(cells(sent.total()) - words), rest_ink);
        Text::from(vec![figures, bar]).render(rows, buf);
        ui.hotspots
            .add_button(rows, Action::Input(Input::Pick(nth)));
    }
}

/// Beside the text as it is stands the whole of a file that would hold its code.
pub fn narration<'a>(ui: Ui<'a>, comparison: &Comparison, chosen: usize) -> Narration<'a> {
    match comparison.size.filter(|_| chosen == 0) {
        Some(size) => Narration::new(ui, "Against a whole file, by Huffman's code")
            .say(size.tell(), Ink::Plain),
        None => Narration::new(ui, "All that must be sent").say(ABOUT_TRANSMISSIONS, Ink::Plain),
    }
}
