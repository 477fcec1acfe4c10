//! What a block has given so far: the facts of its header, its bytes, or a grid of numbers.

use ratatui::prelude::*;

use super::grid::GridPane;
use crate::formats::{ByteOutput, HeaderFact, Output};
use crate::tui::widgets::{Excerpt, Facts, Ink, Panel, Placeholder, Ui, split_top};
use crate::walkthrough::Role;

/// A byte has the ink of the first shade whose cost in bits it does not pass.
const SHADES: [(f64, &str, Ink); 3] = [
    (2.0, "up to 2", Ink::Good),
    (8.0, "up to 8", Ink::Plain),
    (f64::INFINITY, "more", Ink::Strong),
];
const NEW: Ink = Ink::Marked(Role::New);
const COPIED: Ink = Ink::Marked(Role::Compared);
const COPIES: &str = "copies ";
const MOST_BYTES_A_CELL: usize = 4;

pub struct OutputPane<'a> {
    pub ui: Ui<'a>,
    pub output: Output<'a>,
}

impl OutputPane<'_> {
    pub const WIDTH: usize = 38;
}

impl Widget for OutputPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        match self.output {
            Output::Bytes(output) => {
                Panel::new(self.ui, "Output").render(area, buf);
                render_bytes(self.ui, output, Panel::inner(area), buf);
            }
            Output::Grid(grid) => GridPane { ui: self.ui, grid }.render(area, buf),
            Output::Header(facts) => {
                let ui = self.ui;
                let fact = |HeaderFact {
                                name,
                                value,
                                is_new,
                            }| match value {
                    Some(value) => (name, ui.span(value, if is_new { NEW } else { Ink::Plain })),
                    None => (name, ui.faint("·")),
                };
                Panel::new(ui, "Header").render(area, buf);
                // A short pane keeps the newest fact in view.
                let inner = Panel::inner(area);
                let read = facts.iter().take_while(|fact| fact.value.is_some()).count();
                let shown = facts
                    .into_iter()
                    .skip(read.saturating_sub(inner.height.into()));
                Facts {
                    ui,
                    facts: shown.map(fact).collect(),
                }
                .render(inner, buf);
            }
        }
    }
}

fn render_bytes(ui: Ui, output: ByteOutput, inner: Rect, buf: &mut Buffer) {
    let ByteOutput {
        bytes: text,
        new,
        copied,
        cost,
    } = output;
    if text.is_empty() {
        return Placeholder(ui, "The bytes will appear here.").render(inner, buf);
    }
    let shade = |byte: usize| {
        let shade = cost(byte).and_then(|cost| SHADES.iter().find(|(most, ..)| cost <= *most));
        (byte..byte + 1, shade.map_or(Ink::Faint, |&(.., ink)| ink))
    };
    let [upper, last_row] = split_top(inner, usize::from(inner.height).saturating_sub(1).max(1));
    let first_in_reach = text
        .len()
        .saturating_sub(MOST_BYTES_A_CELL * upper.area() as usize);
    let mut marks = vec![(new, NEW), (copied.clone(), COPIED)];
    marks.extend((first_in_reach..text.len()).map(shade));
    Excerpt {
        ui,
        text,
        ink: Ink::Faint,
        marks,
    }
    .render(upper, buf);

    // The last row shows what a match copies, or else the key to the shades.
    if copied.is_empty() {
        let mut key = Line::from(ui.faint("bits a byte:"));
        key.extend(SHADES.map(|(_, name, ink)| ui.span(format!("  {name}"), ink)));
        return key.render(last_row, buf);
    }
    let [label, copy] = last_row.layout(&Layout::horizontal([
        Constraint::Length(COPIES.len() as u16),
        Constraint::Fill(1),
    ]));
    ui.faint(COPIES).render(label, buf);
    Excerpt {
        ui,
        text,
        ink: Ink::Faint,
        marks: vec![(copied, COPIED)],
    }
    .render(copy, buf);
}
