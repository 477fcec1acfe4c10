//! Each optimal list of lengths. If not every symbol has room, those whose lengths differ get a column.

use ratatui::prelude::*;

use super::page_tabs::page_panel;
use super::state::PageKind;
use crate::huffman::SymbolId;
use crate::layout::{shorten, width};
use crate::lesson::compare::answers::RightAnswers;
use crate::tui::panes::Narration;
use crate::tui::widgets::{Column, Ink, Menu, Panel, Ui};
use crate::walkthrough::Role;

const VARIANCE: &str = "variance";
const LONGEST_LABEL: usize = 6;

pub fn render(ui: Ui, answers: &RightAnswers, chosen: usize, area: Rect, buf: &mut Buffer) {
    let RightAnswers {
        alphabet, lists, ..
    } = answers;
    let inner = Panel::inner(area);
    let menu = Menu::new(ui, lists.len(), chosen, area);
    let in_view = &lists[menu.shown.clone()];
    let charset = ui.look.charset;
    let label = |id| {
        shorten(
            &charset.spell(&charset.label(alphabet.symbol(id))),
            LONGEST_LABEL,
        )
    };
    let fitting = |symbols: &mut dyn Iterator<Item = SymbolId>| {
        let mut used = VARIANCE.len();
        Vec::from_iter(symbols.take_while(|&id| {
            let digits = in_view
                .iter()
                .map(|list| list.lengths[id.index()].to_string().len());
            used += 2 + digits.fold(width(&label(id)), usize::max);
            used <= inner.width.into()
        }))
    };
    let is_usual =
        |list: usize, id: SymbolId| lists[list].lengths[id.index()] == lists[0].lengths[id.index()];

    let mut panel = menu.panel(page_panel(ui, PageKind::Answers));
    let mut symbols = fitting(&mut alphabet.ids());
    if symbols.len() < alphabet.len() {
        if lists.len() > 1 {
            let differs = |&id: &SymbolId| menu.shown.clone().any(|list| !is_usual(list, id));
            symbols = fitting(&mut alphabet.ids().filter(differs));
        }
        panel = panel.right(ui.plain(format!("{} of {} symbols", symbols.len(), alphabet.len())));
    }
    panel.render(area, buf);

    let mut columns = Vec::from_iter(symbols.iter().map(|&id| Column::number(label(id))));
    columns.push(Column::number(VARIANCE));
    let row = |nth: usize| {
        let lengths = symbols
            .iter()
            .map(|id| lists[nth].lengths[id.index()].to_string());
        let mut row = menu.row(nth, lengths.chain([format!("{:.4}", lists[nth].variance)]));
        for (cell, &id) in row.cells.iter_mut().zip(&symbols) {
            if nth != chosen && !is_usual(nth, id) {
                cell.style = ui.style(Ink::Marked(Role::Compared));
            }
        }
        row
    };
    menu.table(columns, row).render(inner, buf);
}

pub fn narration<'a>(ui: Ui<'a>, answers: &RightAnswers, chosen: usize) -> Narration<'a> {
    let lists = &answers.lists;
    let mut story = answers.tell();
    if lists.len() > 1 {
        story += &format!(" It builds this one with {}.", lists[chosen].built_by());
    }
    Narration::new(ui, format!("List {} of {}", chosen + 1, lists.len()))
        .captioned(|panel| panel.right(ui.faint("variance: how far its lengths spread")))
        .say(story, Ink::Plain)
}
