//! The figures of the user's code, and its words beside ours.

use std::cmp::Ordering;

use ratatui::prelude::*;

use super::state::CheckScreen;
use crate::huffman::free::FreeBranches;
use crate::huffman::{SymbolId, Word};
use crate::layout::{Namer, brief_word, count_of, list_of, shorten};
use crate::tui::action::Pane;
use crate::tui::panes::Rows;
use crate::tui::widgets::scroll::in_view_around;
use crate::tui::widgets::{Column, Facts, FittedTable, Ink, Panel, TableRow, Ui};
use crate::wording::totals::{cost, rounded};

const LONGEST_KRAFT_SUM: usize = 60;
/// The free branches are looked for in every frame, so only in a code of up to so many words.
const MOST_WORDS_SEARCHED: usize = 1000;
const COLUMN_WIDTH: usize = 35;

pub struct FiguresPane<'a> {
    pub ui: Ui<'a>,
    pub check: &'a CheckScreen,
}

impl FiguresPane<'_> {
    /// Returns the width in which the first three figures fit on this desk.
    pub fn width(desk: Rect) -> usize {
        let rows = usize::from(Panel::inner(desk).height).max(1);
        Panel::MARGINS + 3usize.div_ceil(rows) * COLUMN_WIDTH
    }
}

impl Widget for FiguresPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { ui, check } = self;
        let (yours, ours) = (&check.answer.solution, &check.ours);
        let kraft = &yours.figures.kraft;
        let (meaning, ink) = match kraft.numer().cmp(kraft.denom()) {
            _ if check.has_clash() => (", but two codes clash", Ink::Bad),
            Ordering::Less => (" of the tree is used", Ink::Plain),
            Ordering::Equal => (", so the tree is full", Ink::Plain),
            Ordering::Greater => (", so codes must clash", Ink::Bad),
        };
        let bits = |count| ui.plain(count_of(rounded(count, 4), "bit") + " per symbol");
        let total_name = if check.answer.is_complete() {
            "yours"
        } else {
            "so far"
        };
        let mut facts = vec![
            (total_name, ui.strong(cost(yours, yours.figures.total))),
            ("the best", ui.plain(cost(ours, ours.figures.total))),
            (
                "Kraft sum",
                ui.span(
                    format!(
                        "{}{meaning}",
                        shorten(&kraft.to_string(), LONGEST_KRAFT_SUM)
                    ),
                    ink,
                ),
            ),
            (
                "average",
                if check.answer.is_complete() {
                    bits(yours.figures.average)
                } else {
                    ui.faint("?")
                },
            ),
            ("entropy", bits(ours.figures.entropy)),
            ("fixed length", ui.plain(cost(ours, ours.figures.fixed))),
        ];
        if kraft.numer() < kraft.denom()
            && !check.has_clash()
            && (1..=MOST_WORDS_SEARCHED).contains(&yours.coded.len())
        {
            let free = FreeBranches::of(yours.tree(), yours.recipe.arity).words;
            facts.insert(
                3,
                ("free", ui.plain(list_of(free.iter().map(brief_word), 3))),
            );
        }
        Facts { ui, facts }.render(Panel::inner(area), buf);
        Panel::new(ui, "Totals")
            .focusable(Pane::Desk)
            .render(area, buf);
    }
}

/// Our words stay hidden until the user's are all in.
pub struct BesideOursPane<'a> {
    pub ui: Ui<'a>,
    pub check: &'a CheckScreen,
    /// The symbols are listed in the table's order.
    pub rows: &'a Rows,
    pub selected: Option<SymbolId>,
}

impl BesideOursPane<'_> {
    pub const WIDTH: usize = 42;
}

impl Widget for BesideOursPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            check,
            rows,
            selected,
        } = self;
        let (yours, ours) = (&check.answer.solution.code, &check.ours.code);
        let is_complete = check.answer.is_complete();
        let namer = Namer::new(check.ours.forest(), ui.look.charset);
        let row = |place| {
            let symbol = rows.symbol_at(place);
            let label = namer.symbol(symbol);
            let word = ours.word(symbol).map_or("none".into(), Word::to_string);
            match yours.length(symbol) as i64 - ours.length(symbol) as i64 {
                _ if !is_complete => TableRow::new(ui, [label, "?".into()], Ink::Faint),
                0 => TableRow::new(ui, [label, word, "0".into()], Ink::Plain),
                more => TableRow::new(ui, [label, word, format!("{more:+}")], Ink::Strong),
            }
        };
        let inner = Panel::inner(area);
        let followed = selected.map_or(0, |symbol| rows.place_of(symbol));
        let shown = in_view_around(rows.len(), FittedTable::rows_in(inner), followed);
        Panel::new(ui, "Beside Huffman's")
            .scrolled_by_selection(&shown, rows.len())
            .render(area, buf);
        let columns = [
            Column::text("symbol"),
            Column::text("code").at_least(check.ours.figures.longest),
            Column::number("yours is longer by"),
        ];
        FittedTable::new(ui, columns, shown.map(row)).render(inner, buf);
    }
}
