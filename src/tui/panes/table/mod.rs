//! Frequencies: each symbol's weight and its code word so far.

mod cell_widths;
mod form;
mod rows;
mod word_cell;

use ratatui::prelude::*;
use ratatui::widgets::{Row, Table};

use self::cell_widths::COLUMN_GAP;
pub use self::cell_widths::CellWidths;
pub use self::form::TableForm;
use self::form::{Arrangement, HEADINGS};
pub use self::rows::{RowOrder, Rows};
use self::word_cell::word_cell;
use crate::huffman::{SymbolId, Weight};
use crate::layout::{GridSize, bar, pad, shorten};
use crate::tui::action::{Pane, Selection};
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Excerpt, Ink, Panel, Placeholder, Ui, to_u16};
use crate::walkthrough::{Role, Stage, WordsShown};
use crate::wording::totals::{symbols, weight_name};

const IN_ALL: &str = "in all";

pub struct TablePane<'a> {
    pub ui: Ui<'a>,
    pub stage: &'a Stage<'a>,
    pub rows: &'a Rows,
    pub form: TableForm,
    /// These are the places of the rows in view, in order.
    pub shown: Vec<usize>,
    /// The order is named once the user has chosen it.
    pub chosen_order: Option<RowOrder>,
    pub selected: Option<SymbolId>,
    /// A word that is being typed stands in place of its cell.
    pub typing: Option<(SymbolId, &'a TextField)>,
}

impl TablePane<'_> {
    /// A word has one spare cell, in which the cursor can stand after it.
    fn word_room(&self) -> usize {
        self.form.cells.word + 1
    }

    /// The label and the weight share a cell, so that a highlight joins them.
    fn label_and_weight(&self, label: &str, weight: &str, inks: [Ink; 2]) -> Line<'static> {
        let CellWidths {
            label: label_room,
            weight: weight_room,
            ..
        } = self.form.cells;
        let label = shorten(&self.ui.look.charset.spell(label), label_room);
        self.ui.span(pad(&label, label_room), inks[0])
            + self.ui.span(format!(" {weight:>weight_room$}"), inks[1])
    }

    /// Makes a row of the cells that the form has a column for.
    fn row(&self, [first, bar, word, length, cost]: [Line<'static>; 5]) -> Row<'static> {
        let working = [length, cost].map(Line::right_aligned);
        Row::new(
            [first]
                .into_iter()
                .chain(self.bar_and_word(bar, word))
                .chain(working),
        )
    }

    /// In a grid the bar comes last, so that a word is nearer to its own symbol than to the next.
    fn bar_and_word<T>(&self, bar: T, word: T) -> Vec<T> {
        match self.form.bar {
            0 => vec![word],
            _ if self.form.is_grid() => vec![word, bar],
            _ => vec![bar, word],
        }
    }

    fn symbol_row(&self, symbol: SymbolId) -> Row<'static> {
        let Self { ui, stage, .. } = *self;
        let namer = stage.namer(ui.look.charset);
        let weight = stage.forest.alphabet.weight(symbol);
        // A symbol can be selected before it has a leaf, or without ever getting one.
        let role = if self.selected == Some(symbol) {
            Some(Role::Selected)
        } else {
            stage.role_of_symbol(symbol)
        };
        let inks = match weight {
            0 => [Ink::Faint; 2],
            _ => [Ink::Strong, Ink::Plain],
        };
        let share = weight as f64 / self.rows.heaviest.max(1) as f64;
        // The bars recede while a step has something else to show.
        let bar_ink = match role {
            Some(Role::Branch(digit)) => Ink::Digit(digit),
            _ if stage.marks.is_empty() => Ink::Accent,
            _ => Ink::Faint,
        };
        let word = stage.word(symbol);
        let word_line = match self.typing {
            Some((typed, field)) if typed == symbol => {
                let room = GridSize {
                    width: self.word_room(),
                    height: 1,
                };
                Excerpt::around_cursor(ui, field).lines(room).remove(0)
            }
            Some(_) | None => word_cell(ui, &word, stage.lit_digits(symbol), self.word_room()),
        };
        let [length, cost] = match (self.form.arrangement, word.length()) {
            (Arrangement::ListWithWorking(_), length @ 1..) => {
                [length.to_string(), namer.amount(weight * length as Weight)]
            }
            _ => Default::default(),
        };
        self.row([
            self.label_and_weight(
                &namer.symbol(symbol),
                &namer.amount(weight),
                inks.map(|ink| ink.unless(role)),
            ),
            ui.span(bar(share, self.form.bar), bar_ink).into(),
            word_line,
            length.into(),
            cost.into(),
        ])
    }

    fn heading(&self) -> Row<'static> {
        let [_, code, length, cost] = HEADINGS;
        let weight = weight_name(self.stage.forest.alphabet);
        let faint = |title| Line::from(self.ui.faint(title));
        self.row([
            faint(weight).right_aligned(),
            faint(""),
            faint(code),
            faint(length),
            faint(cost),
        ])
    }

    fn sums(&self) -> Row<'static> {
        let namer = self.stage.namer(self.ui.look.charset);
        let sum = namer.amount(self.stage.forest.alphabet.sum());
        let total = self
            .stage
            .total
            .map(|total| self.ui.strong(namer.amount(total)));
        let first = self.label_and_weight("", &sum, [Ink::Faint; 2]);
        self.row([
            first,
            self.ui
                .faint(if self.form.bar >= IN_ALL.len() {
                    IN_ALL
                } else {
                    ""
                })
                .into(),
            "".into(),
            "".into(),
            Line::from_iter(total),
        ])
    }

    fn widths(&self) -> Vec<u16> {
        let TableForm {
            cells: CellWidths { label, weight, .. },
            bar,
            arrangement,
            ..
        } = self.form;
        let mut widths = vec![label + 1 + weight];
        widths.extend(self.bar_and_word(bar, self.word_room()));
        if let Arrangement::ListWithWorking(cost) = arrangement {
            widths.extend(["length".len(), cost]);
        }
        widths.into_iter().map(to_u16).collect()
    }

    fn render_column(&self, places: &[usize], area: Rect, buf: &mut Buffer) {
        let has_heading = self.form.arrangement != Arrangement::Grid;
        let symbols = places.iter().map(|&place| self.rows.symbol_at(place));
        let lines = area
            .rows()
            .skip(has_heading.into())
            .step_by(1 + self.form.gap);
        for (symbol, line) in symbols.clone().zip(lines) {
            self.ui
                .hotspots
                .add_button(line, Selection::Symbol(symbol).on_click());
        }
        let rows =
            symbols.map(|symbol| self.symbol_row(symbol).bottom_margin(to_u16(self.form.gap)));
        let mut table = Table::new(
            rows.chain((!self.form.is_grid()).then(|| self.sums())),
            self.widths(),
        );
        if has_heading {
            table = table.header(self.heading());
        }
        Widget::render(table, area, buf);
    }

    fn panel(&self) -> Panel<'_> {
        let Self {
            ui, stage, rows, ..
        } = *self;
        let panel = Panel::new(ui, "Frequencies").focusable(Pane::Table);
        if rows.len() == 0 {
            return panel;
        }
        let first = self.shown.first().copied().unwrap_or(0);
        let mut panel = panel.scrolled(&(first..first + self.shown.len()), rows.len());
        let is_space =
            |&place: &usize| stage.forest.alphabet.symbol(rows.symbol_at(place)).bytes() == b" ";
        if self.shown.iter().any(is_space) {
            panel =
                panel.right(ui.faint(format!("{} is a space", ui.look.charset.label(&" ".into()))));
        }
        if let Some(order) = self.chosen_order {
            panel = panel.right(ui.faint(format!("by {order}")));
        }
        if self.form.arrangement == Arrangement::Grid {
            let weight = weight_name(stage.forest.alphabet);
            let last = if let WordsShown::Lengths(_) = stage.words {
                "length"
            } else {
                "code"
            };
            panel = panel.left(ui.faint(format!("symbol, {weight}, {last}")));
        }
        let counts = [
            symbols(stage.forest.alphabet),
            format!("{} different", rows.len()),
        ];
        panel.right_or_shorter(counts.map(|count| ui.faint(count)))
    }
}

impl Widget for TablePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        self.panel().render(area, buf);
        let inner = Panel::inner(area);
        if self.rows.len() == 0 {
            let text = "Each symbol will be listed here, with how often it occurs.";
            return Placeholder(self.ui, text).render(inner, buf);
        }
        let TableForm { columns, rows, .. } = self.form;
        let pitch = (inner.width + to_u16(COLUMN_GAP)) / to_u16(columns);
        for (nth, places) in (0..).zip(self.shown.chunks(rows.max(1))) {
            // A column ends one cell into the gap, which is the spare cell of its words.
            let column = Rect {
                x: inner.x + nth * pitch,
                width: pitch.saturating_sub(1),
                ..inner
            };
            self.render_column(places, column.intersection(area), buf);
        }
    }
}
