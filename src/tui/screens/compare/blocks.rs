//! Bits per symbol for each size of block, as bars against the entropy.

use super::state::PageKind;
use super::{bars, tabs};
use crate::lesson::blocks::{BlockResult, BlockSeries};
use crate::tui::action::{Action, Input};
use crate::tui::areas::{Areas, cut_left, padded};
use crate::tui::canvas::sheet::{self, Row, right};
use crate::tui::canvas::{Canvas, Ink, placeholder};

pub fn draw(canvas: &mut Canvas, areas: &Areas, series: &BlockSeries, place: usize) {
    let area = padded(areas.main);
    let results = &series.results;
    let mut frame = tabs::frame(canvas, areas.main, PageKind::Blocks);
    tabs::explain(
        canvas,
        areas.panel,
        "Coding N symbols at a time",
        &series.tell(),
    );
    if results.is_empty() {
        return placeholder(
            canvas,
            area,
            "This text is too long to keep. Open it with --block N.",
        );
    }
    let shown = sheet::window(area, results.len(), place);
    frame.overflow(canvas, shown.clone(), results.len());
    let last = if series.is_text { "" } else { "efficiency" };
    let columns = [
        right("N", 2),
        right("blocks", 7),
        right("per symbol", 11),
        right(last, last.len() + 1),
    ];
    let x = columns.iter().map(|column| column.width + 3).sum::<usize>();
    let row = |nth: usize| {
        let BlockResult {
            block,
            count,
            per_symbol,
        } = results[nth];
        let mut cells = vec![
            block.get().to_string(),
            count.to_string(),
            format!("{per_symbol:.4}"),
        ];
        cells.extend(
            (!series.is_text && per_symbol > 0.0)
                .then(|| format!("{:.2}%", 100.0 * series.entropy / per_symbol)),
        );
        Row::new(cells, Ink::Plain.current_if(nth == place))
            .clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(canvas, area, &columns, shown.clone().map(row));
    let mut plot = area;
    cut_left(&mut plot, x as u16);
    let longest = results
        .iter()
        .map(|result| result.per_symbol)
        .fold(0.0, f64::max);
    let values = shown.map(|nth| results[nth].per_symbol);
    bars::draw(canvas, plot, values, longest, series.entropy);
}
