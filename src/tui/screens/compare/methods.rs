//! The methods as bars against the entropy, and what there is to say of the chosen one.

use std::cmp::Ordering;

use ratatui::prelude::*;

use super::entropy_bars::EntropyBars;
use super::page_tabs::page_panel;
use super::state::{CompareScreen, PageKind};
use crate::layout::{brief, count_of};
use crate::lesson::compare::methods::{MethodResult, about};
use crate::tui::panes::Narration;
use crate::tui::widgets::{Column, Ink, Menu, Panel, Ui};
use crate::wording::totals::{coded_name, digit_name};

pub fn render(ui: Ui, compare: &CompareScreen, area: Rect, buf: &mut Buffer) {
    let comparison = &compare.comparison;
    let methods = &comparison.methods;
    let menu = Menu::new(ui, methods.len(), compare.place, area);
    menu.panel(page_panel(ui, PageKind::Methods))
        .render(area, buf);
    let columns = [
        Column::text("method"),
        Column::number("total"),
        Column::number("average"),
        Column::number("longest code"),
    ];
    let row = |nth: usize| {
        let MethodResult { name, figures, .. } = &methods[nth];
        let cells = [
            name.clone(),
            brief(&comparison.alphabet, figures.total),
            format!("{:.4}", figures.average),
            figures.longest.to_string(),
        ];
        menu.row(nth, cells)
    };
    let average = |method: &MethodResult| method.figures.average;
    let bars = EntropyBars {
        ui,
        table: menu.table(columns, row),
        values: methods[menu.shown.clone()].iter().map(average).collect(),
        largest: methods.iter().map(average).fold(0.0, f64::max),
        entropy: comparison.entropy(),
    };
    bars.render(Panel::inner(area), buf);
}

pub fn narration<'a>(ui: Ui<'a>, compare: &CompareScreen) -> Narration<'a> {
    let chosen = &compare.comparison.methods[compare.place];
    let comparison = &compare.comparison;
    let best = comparison.methods[0].figures.total;
    let total = chosen.figures.total;
    let alphabet = &comparison.alphabet;
    let digit = digit_name(comparison.arity);
    let about = match chosen.recipe {
        None => "This code was given, not built.",
        Some(recipe) if recipe.max_length.is_some() => {
            "Package-merge finds the best code whose code words all keep to the limit."
        }
        Some(recipe) => about(recipe.method),
    };
    let story = match total.cmp(&best) {
        _ if compare.place == 0 => format!(
            "{about} The line marks the entropy: the {digit}s per {} that would be needed if a code could have part of a {digit}.",
            coded_name(alphabet)
        ),
        Ordering::Equal => format!("{about} Here it is as short as Huffman's code."),
        Ordering::Less => {
            format!("{about} Its total is below Huffman's only because it is not prefix-free.")
        }
        Ordering::Greater => format!(
            "{about} It takes {} more than Huffman's code.",
            count_of(brief(alphabet, total - best), digit)
        ),
    };
    Narration::new(ui, &chosen.name).say(story, Ink::Plain)
}
