//! Frequencies: each symbol's weight, share and code so far, and the homework's working.

use ratatui::layout::Rect;

use super::rows::{RowOrder, Rows};
use crate::huffman::{SymbolId, Weight};
use crate::layout::{Namer, bar};
use crate::lesson::totals::symbols;
use crate::tui::action::{Pane, Selection};
use crate::tui::areas::{cut_left, padded};
use crate::tui::field::Field;
use crate::tui::widgets::sheet::{self, Column, Row, left, right};
use crate::tui::widgets::{Canvas, Corner, Excerpt, Frame, Ink, Span, below, span, top};
use crate::walkthrough::{Role, Stage, WordSoFar};

const SHORTEST_BAR: usize = 4;
const CODE: usize = 3;

pub struct TableView<'a> {
    pub rows: &'a Rows,
    /// The first row in view.
    pub start: usize,
    pub selected: Option<SymbolId>,
    /// A word that is being typed, in place of its cell.
    pub typing: Option<(SymbolId, &'a Field)>,
}

pub fn draw(canvas: &mut Canvas, pane: Rect, stage: &Stage, view: &TableView) {
    let TableView {
        rows,
        start,
        selected,
        typing,
    } = *view;
    let area = padded(pane);
    let mut frame = Frame::pane(canvas, pane, "Frequencies", Pane::Table);
    frame.note(canvas, Corner::TopRight, &symbols(stage.forest.alphabet));
    let shown = start..rows.len().min(start + rows.room(pane));
    frame.overflow(canvas, shown.clone(), rows.len());
    if rows.order != RowOrder::Input {
        frame.note(canvas, Corner::BottomLeft, &format!("by {}", rows.order));
    }

    let namer = canvas.namer(stage.forest);
    let table = Table {
        stage,
        namer,
        rows,
        columns: columns(area, stage, rows, namer, stage.longest),
    };
    let body = shown
        .clone()
        .map(|place| table.row(rows.symbol_at(place), selected));
    sheet::draw(
        canvas,
        area,
        &table.columns,
        body.chain((rows.len() > 0).then(|| table.sums())),
    );

    if let Some((symbol, field)) = typing
        && shown.contains(&rows.place_of(symbol))
    {
        let mut line = top(below(area, 1 + rows.place_of(symbol) - start), 1);
        cut_left(&mut line, sheet::offset(area, &table.columns, CODE) as u16);
        let cell = cut_left(&mut line, table.columns[CODE].width as u16);
        let cursor = field.cursor().start;
        canvas.put(cell, (0, 0), &" ".repeat(cell.width.into()), Ink::Plain);
        Excerpt {
            text: field.text().as_bytes(),
            ink: Ink::Strong,
            marks: &[(cursor..cursor + 1, Ink::Current)],
        }
        .draw(canvas, cell);
    }
}

/// The symbol, the weight and the code come first; then the working; and the bar has the rest.
fn columns(
    area: Rect,
    stage: &Stage,
    rows: &Rows,
    namer: Namer,
    longest: usize,
) -> Vec<Column<'static>> {
    let alphabet = stage.forest.alphabet;
    let room = usize::from(area.width);
    let weight = right(
        "weight",
        rows.weight_width.max(namer.amount(alphabet.sum()).len()),
    );
    let shared = room.saturating_sub(weight.width + 3);
    let label_width = rows
        .label_width
        .min(shared.saturating_sub(longest).max(shared / 3))
        .max(3);
    let label = left(if label_width >= 6 { "symbol" } else { "" }, label_width);
    let code = left("code", longest.min(shared.saturating_sub(label_width)));
    let working = [
        right("length", 0),
        right(
            "w×length",
            namer.amount(alphabet.sum() * stage.longest as Weight).len(),
        ),
    ];

    let mut columns = vec![label, weight, code];
    if sheet::spare(area, &[&columns[..], &working].concat()) >= SHORTEST_BAR {
        columns.extend(working);
    }
    columns.insert(2, left("", sheet::spare(area, &columns).min(24)));
    columns
}

struct Table<'a> {
    stage: &'a Stage<'a>,
    namer: Namer<'a>,
    rows: &'a Rows,
    columns: Vec<Column<'static>>,
}

impl Table<'_> {
    fn row(&self, symbol: SymbolId, selected: Option<SymbolId>) -> Row {
        let alphabet = self.stage.forest.alphabet;
        let selection = Selection::Symbol(symbol);
        let weight = alphabet.weight(symbol);
        let heaviest = self.rows.heaviest.map_or(1, |id| alphabet.weight(id));
        // A symbol can be selected before it has a leaf, or without ever getting one.
        let role = if selected == Some(symbol) {
            Some(Role::Selected)
        } else {
            self.stage.role_of_symbol(symbol)
        };
        let ink = if weight == 0 { Ink::Faint } else { Ink::Plain }.unless(role);
        let (code, length) = self.code(symbol);
        let working =
            |figure: String| span(if length > 0 { figure } else { String::new() }, Ink::Plain);
        let cells = vec![
            (self.namer.symbol(symbol), ink),
            (self.namer.amount(weight), ink),
            (
                bar(
                    weight as f64 / heaviest.max(1) as f64,
                    self.columns[2].width,
                ),
                Ink::Accent,
            ),
            code,
            working(length.to_string()),
            working(self.namer.amount(weight * length as Weight)),
        ];
        Row {
            cells,
            on_click: Some(selection.on_click()),
        }
    }

    /// The word as far as it is settled, and its length.
    fn code(&self, symbol: SymbolId) -> (Span, usize) {
        let room = self.columns[CODE].width;
        match self.stage.word(symbol) {
            WordSoFar::Hidden => (span("?", Ink::Faint), 0),
            WordSoFar::Unneeded => (span("none", Ink::Faint), 0),
            WordSoFar::Missing => (span("_".repeat(room), Ink::Faint), 0),
            WordSoFar::Ending(word) | WordSoFar::Beginning(word) if word.is_empty() => {
                (span("", Ink::Plain), 0)
            }
            WordSoFar::Ending(word) => (
                span(format!("{:>room$}", format!("…{word}")), Ink::Plain),
                word.len(),
            ),
            WordSoFar::Beginning(word) => (span(format!("{word}…"), Ink::Plain), word.len()),
            WordSoFar::Unread(word) => (span(&word, Ink::Plain), word.len()),
            WordSoFar::Known(word) => (span(&word, Ink::Strong), word.len()),
        }
    }

    fn sums(&self) -> Row {
        let sum = self.stage.forest.alphabet.sum();
        let total = self.stage.total;
        let mut row = Row::new(
            [
                "sum".into(),
                self.namer.amount(sum),
                String::new(),
                String::new(),
                String::new(),
            ],
            Ink::Faint,
        );
        row.cells
            .extend(total.map(|total| (self.namer.amount(total), Ink::Strong)));
        row
    }
}
