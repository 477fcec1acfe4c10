//! The methods as bars against the entropy, each symbol's lengths, and the honest size.

use super::state::{Compare, PageKind};
use super::{bars, plot, tabs};
use crate::huffman::SymbolId;
use crate::layout::{brief, count_of};
use crate::lesson::compare::{MethodResult, about};
use crate::lesson::totals::{coded_name, digit_name};
use crate::tui::action::{Action, Input, Pane, ToolKind};
use crate::tui::areas::{cut_left, padded};
use crate::tui::canvas::sheet::{self, Row, left, right};
use crate::tui::canvas::{Canvas, Frame, Ink, span};
use crate::tui::keymap::key_for;
use crate::tui::viewport::Viewport;

const NARROWEST_LABEL: usize = 2;

pub fn draw(canvas: &mut Canvas, viewport: &Viewport, compare: &Compare) {
    methods(canvas, viewport, compare);
    lengths(canvas, viewport, compare);
    plot::draw(canvas, viewport.areas.side, compare);
    plot::explain(canvas, viewport.areas.log, compare);

    let chosen = &compare.comparison.methods[compare.place];
    let comparison = &compare.comparison;
    let best = comparison.methods[0].figures.total;
    let total = chosen.figures.total;
    let alphabet = &comparison.alphabet;
    let digit = digit_name(comparison.arity);
    let about = match chosen.recipe {
        None => "This code was given, not built.",
        Some(recipe) if recipe.max_length.is_some() => {
            "Package-merge finds the best code whose words all keep to the limit."
        }
        Some(recipe) => about(recipe.method),
    };
    let (title, story) = match comparison.size {
        Some(size) if compare.place == 0 => ("Honest size, by Huffman's code", size.tell()),
        None if compare.place == 0 => (
            &*chosen.name,
            format!(
                "{about} Any gap to the entropy is because words take whole {digit}s. Press {} \
                 and type a text, to see its size with the code stored too.",
                key_for(Action::Open(ToolKind::Source))
            ),
        ),
        _ if total == best => (
            &*chosen.name,
            format!("{about} Here it is as short as Huffman's code."),
        ),
        _ if total < best => (
            &*chosen.name,
            format!("{about} Its total is below Huffman's only because it is not prefix-free."),
        ),
        _ => (
            &*chosen.name,
            format!(
                "{about} It takes {} more than Huffman's code.",
                count_of(brief(alphabet, total - best), digit)
            ),
        ),
    };
    Frame::plain(canvas, viewport.areas.panel, title);
    canvas.paragraph(padded(viewport.areas.panel), &story, Ink::Plain);
}

fn methods(
    canvas: &mut Canvas,
    viewport: &Viewport,
    Compare {
        comparison, place, ..
    }: &Compare,
) {
    tabs::frame(canvas, viewport.areas.main, PageKind::Methods);
    let area = padded(viewport.areas.main);
    let methods = &comparison.methods;
    let total = |method: &MethodResult| brief(&comparison.alphabet, method.figures.total);
    let rate = format!("per {}", coded_name(&comparison.alphabet));
    let mut columns = vec![
        left("method", 13),
        right(
            "total",
            methods
                .iter()
                .map(|method| total(method).len())
                .max()
                .unwrap_or(0),
        ),
        right(&rate, 11),
        right("longest", 8),
        right("variance", 9),
    ];
    let room = sheet::spare(area, &columns).saturating_sub(1);
    columns.push(left("", room + 1));

    let longest_bar = methods
        .iter()
        .map(|method| method.figures.average)
        .fold(f64::MIN_POSITIVE, f64::max);
    let row = |(nth, method): (usize, &MethodResult)| {
        let figures = &method.figures;
        let cells = [
            method.name.clone(),
            total(method),
            format!("{:.4}", figures.average),
            figures.longest.to_string(),
            format!("{:.4}", figures.variance),
        ];
        Row::new(cells, Ink::Plain.current_if(nth == *place))
            .clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(canvas, area, &columns, methods.iter().enumerate().map(row));

    let mut plot = area;
    cut_left(&mut plot, sheet::offset(area, &columns, 5) as u16);
    let averages = methods.iter().map(|method| method.figures.average);
    bars::draw(canvas, plot, averages, longest_bar, comparison.entropy());
}

fn lengths(
    canvas: &mut Canvas,
    viewport: &Viewport,
    Compare {
        comparison, place, ..
    }: &Compare,
) {
    let area = padded(viewport.areas.table);
    let alphabet = &comparison.alphabet;
    let methods = &comparison.methods;
    // Where not every method has room for its name, Huffman's stands beside the chosen one.
    let mut columns = vec![right("−log p", 0)];
    columns.extend(methods.iter().map(|method| right(&method.name, 0)));
    let mut listed: Vec<_> = (0..methods.len()).collect();
    if sheet::spare(area, &columns) < NARROWEST_LABEL {
        listed = vec![0, (*place).max(1).min(methods.len() - 1)];
        listed.dedup();
        columns.truncate(1);
        columns.extend(listed.iter().map(|&nth| right(&methods[nth].name, 0)));
    }
    columns.insert(0, left("", sheet::spare(area, &columns).clamp(1, 8)));

    let charset = canvas.charset;
    let row = |symbol: SymbolId| {
        let ideal = if alphabet.weight(symbol) == 0 {
            "-".into()
        } else {
            format!("{:.2}", comparison.ideal_length(symbol))
        };
        let mut row = Row::new([charset.label(alphabet.symbol(symbol)), ideal], Ink::Plain);
        let length = |(nth, method): (usize, &MethodResult)| {
            span(
                method.lengths[symbol.index()],
                if nth == *place { Ink::Path } else { Ink::Plain },
            )
        };
        row.cells
            .extend(listed.iter().map(|&nth| length((nth, &methods[nth]))));
        row
    };
    let shown = sheet::window_from(area, alphabet.len(), viewport.table.start());
    Frame::pane(
        canvas,
        viewport.areas.table,
        "Lengths, ideal and real",
        Pane::Table,
    )
    .overflow(canvas, shown.clone(), alphabet.len());
    sheet::draw(canvas, area, &columns, shown.map(SymbolId::new).map(row));
}
