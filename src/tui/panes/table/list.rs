//! The table in one column under a heading, with bars and the homework's working.

use ratatui::layout::Rect;

use super::entry::{Entry, TableView};
use crate::huffman::Weight;
use crate::layout::{Namer, bar};
use crate::tui::action::Selection;
use crate::tui::areas::cut_left;
use crate::tui::canvas::sheet::{self, Column, Row, left, right};
use crate::tui::canvas::{Canvas, Ink, below, span, top};

const SHORTEST_BAR: usize = 4;
const LONGEST_BAR: usize = 24;
/// The label's column also holds the word "sum".
const NARROWEST_LABEL: usize = 3;
/// Places among the columns.
const BAR: usize = 2;
const CODE: usize = 3;

pub fn draw(canvas: &mut Canvas, area: Rect, view: &TableView) {
    let stage = view.stage;
    let namer = canvas.namer(stage.forest);
    let columns = columns(area, view, namer);
    let places = view.start..view.rows.len().min(view.start + view.form.height);
    let entries: Vec<_> = places
        .filter_map(|place| view.entry(place, namer))
        .collect();
    let row = |entry: &Entry| {
        let length = entry.length();
        let cost = stage.forest.alphabet.weight(entry.symbol) * length as Weight;
        let method_pane =
            |figure: String| span(if length > 0 { figure } else { String::new() }, Ink::Plain);
        let cells = vec![
            entry.label.clone(),
            entry.weight.clone(),
            (
                bar(entry.share, columns[BAR].width),
                Ink::of_symbol(entry.symbol),
            ),
            span("", Ink::Plain),
            method_pane(length.to_string()),
            method_pane(namer.amount(cost)),
        ];
        Row {
            cells,
            on_click: Some(Selection::Symbol(entry.symbol).on_click()),
        }
    };
    let mut sums = Row::new(
        ["sum".into(), namer.amount(stage.forest.alphabet.sum())],
        Ink::Faint,
    );
    sums.cells.resize(CODE + 2, span("", Ink::Plain));
    sums.cells
        .extend(stage.total.map(|total| (namer.amount(total), Ink::Strong)));
    sheet::draw(
        canvas,
        area,
        &columns,
        entries.iter().map(row).chain([sums]),
    );

    let mut rest = below(area, 1);
    cut_left(&mut rest, sheet::offset(area, &columns, CODE) as u16);
    let words = cut_left(&mut rest, columns[CODE].width as u16);
    for (y, entry) in entries.iter().enumerate() {
        view.draw_word(canvas, top(below(words, y), 1), entry);
    }
}

/// The symbol, the weight and the code come first; then the working; and the bar has the rest.
fn columns(area: Rect, view: &TableView, namer: Namer) -> Vec<Column<'static>> {
    let widest = view.rows.widest;
    let sum = view.stage.forest.alphabet.sum();
    let weight = right("weight", widest.weight.max(namer.amount(sum).len()));
    // Three blanks part the four columns.
    let shared = usize::from(area.width).saturating_sub(weight.width + 3);
    let label_room = shared.saturating_sub(widest.word).max(shared / 3);
    let label_width = widest.label.min(label_room).max(NARROWEST_LABEL);
    let label = left(
        if label_width >= "symbol".len() {
            "symbol"
        } else {
            ""
        },
        label_width,
    );
    let code = left("code", widest.word.min(shared.saturating_sub(label_width)));
    let method_pane = [
        right("length", 0),
        right("w×length", namer.amount(sum * widest.word as Weight).len()),
    ];
    let mut columns = vec![label, weight, code];
    if sheet::spare(area, &[&columns[..], &method_pane].concat()) >= SHORTEST_BAR {
        columns.extend(method_pane);
    }
    columns.insert(BAR, left("", sheet::spare(area, &columns).min(LONGEST_BAR)));
    columns
}
