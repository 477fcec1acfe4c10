//! Frequencies: each symbol's weight, share and code so far, and the homework's working.

use ratatui::layout::Rect;

use crate::huffman::{SymbolId, Weight};
use crate::layout::{Namer, bar};
use crate::lesson::totals::symbols;
use crate::tui::action::{Action, Pane, Selection};
use crate::tui::app::viewport::{RowOrder, Rows};
use crate::tui::app::{App, Screen};
use crate::tui::areas::{cut_left, padded};
use crate::tui::view::canvas::{Canvas, Span, below, span, top};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::sheet::{self, Column, Row, left, right};
use crate::tui::view::widgets::{Corner, Excerpt, Frame};
use crate::walkthrough::{Role, Stage, WordSoFar};

const SHORTEST_BAR: usize = 4;
const ROOM_TO_TYPE: usize = 7;
const CODE: usize = 3;

pub fn draw(canvas: &mut Canvas, app: &App, stage: &Stage) {
    let (area, Some(rows)) = (padded(app.areas.table), &app.viewport.rows) else {
        return;
    };
    let mut frame = Frame::pane(canvas, app.areas.table, "Frequencies", Pane::Table);
    frame.note(canvas, Corner::TopRight, &symbols(stage.forest.alphabet));
    let start = app.viewport.table.start;
    let shown = start..rows.len().min(start + rows.room(app.areas.table));
    frame.overflow(canvas, shown.clone(), rows.len());
    if app.viewport.row_order != RowOrder::Input {
        frame.note(
            canvas,
            Corner::BottomLeft,
            &format!("by {}", app.viewport.row_order),
        );
    }

    let namer = canvas.namer(stage.forest);
    let longest = if matches!(app.screen, Screen::Check(_)) {
        (stage.longest + 1).max(ROOM_TO_TYPE)
    } else {
        stage.longest
    };
    let table = Table {
        stage,
        namer,
        rows,
        columns: columns(area, stage, rows, namer, longest),
    };
    let selected = app
        .selection
        .filter(|_| !app.context().is_field() || matches!(app.screen, Screen::Check(_)));
    let body = shown
        .clone()
        .map(|place| table.row(rows.symbol_at(place), selected));
    sheet::draw(
        canvas,
        area,
        &table.columns,
        body.chain((rows.len() > 0).then(|| table.sums())),
    );

    if let Screen::Check(check) = &app.screen
        && let Some((symbol, field)) = &check.field
        && shown.contains(&rows.place_of(*symbol))
    {
        let mut cell = top(below(area, 1 + rows.place_of(*symbol) - start), 1);
        cut_left(&mut cell, sheet::offset(area, &table.columns, CODE) as u16);
        let cell = cut_left(&mut cell, table.columns[CODE].width as u16);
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
    fn row(&self, symbol: SymbolId, selected: Option<Selection>) -> Row {
        let alphabet = self.stage.forest.alphabet;
        let selection = Selection::Symbol(symbol);
        let weight = alphabet.weight(symbol);
        let heaviest = self.rows.heaviest.map_or(1, |id| alphabet.weight(id));
        // A symbol can be selected before it has a leaf, or without ever getting one.
        let role = if selected == Some(selection) {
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
            on_click: Some(Action::Select(selection)),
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
