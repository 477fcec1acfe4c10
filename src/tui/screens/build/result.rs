//! The panel once the code is made: the text in its words, and what it takes beside other ways.

use std::ops::Range;

use ratatui::layout::Rect;

use super::state::BuildScreen;
use crate::huffman::{Sample, Solution, SymbolId};
use crate::layout::bar;
use crate::lesson::totals::cost;
use crate::tui::areas::cut_bottom;
use crate::tui::canvas::{Canvas, Ink, span};
use crate::tui::needs::SHORT_TELLING;
use crate::tui::panes::pairs::{BAND_ROWS, Pair, Pairs};
use crate::tui::panes::{step, tape};
use crate::walkthrough::Walkthrough;
use crate::walkthrough::{Stage, WordSoFar, WordsShown};

/// More than a panel has room for.
const MOST_SYMBOLS_MEASURED: usize = 400;

/// Across, with each symbol over its word.
pub fn cells_of_text(sample: &Sample, solution: &Solution) -> usize {
    let cells = |(symbol, bytes): &(SymbolId, Range<usize>)| {
        solution.code.length(*symbol).max(bytes.len()) + 1
    };
    sample
        .symbols
        .iter()
        .take(MOST_SYMBOLS_MEASURED)
        .map(cells)
        .sum()
}

/// The sentence has its room first, then the bars, and the text has the rest.
pub fn draw(
    canvas: &mut Canvas,
    mut area: Rect,
    build: &BuildScreen,
    stage: &Stage,
    sentence: &str,
) {
    let sentence_rows = canvas
        .wrap(sentence, area.width)
        .len()
        .max(SHORT_TELLING.div_ceil(usize::from(area.width).max(1)));
    let telling = cut_bottom(&mut area, sentence_rows as u16);
    step::tell(canvas, telling, sentence, stage);
    let bar_rows = build.yardsticks.len();
    if usize::from(area.height) >= bar_rows {
        // Blank rows part the three, where the text can spare them.
        let rest = usize::from(area.height) - bar_rows;
        cut_bottom(&mut area, u16::from(rest > BAND_ROWS + 1));
        bars(canvas, cut_bottom(&mut area, bar_rows as u16), build);
        cut_bottom(&mut area, u16::from(rest > BAND_ROWS));
    }
    match (build.story.tape(canvas.charset), &build.sample) {
        _ if usize::from(area.height) < BAND_ROWS => {}
        (Some(sent), _) => tape::draw(canvas, area, &sent),
        (None, Some(sample)) => text(canvas, area, sample, stage),
        (None, None) => {}
    }
}

fn text(canvas: &mut Canvas, area: Rect, sample: &Sample, stage: &Stage) {
    let namer = canvas.namer(stage.forest);
    let pair = |place: usize| {
        let symbol = sample.symbols[place].0;
        let ink = Ink::of_symbol(symbol).unless(stage.role_of_symbol(symbol));
        let word = match stage.word(symbol) {
            WordSoFar::Known(word) => span(word, ink),
            WordSoFar::Unread(word) => span("_".repeat(word.len()), Ink::Faint),
            WordSoFar::Hidden
            | WordSoFar::Unneeded
            | WordSoFar::Missing
            | WordSoFar::Length(_)
            | WordSoFar::Ending(_)
            | WordSoFar::Beginning(_) => span("?", Ink::Faint),
        };
        Pair::new(span(namer.symbol(symbol), ink), word)
    };
    let is_being_read =
        |(symbol, _): &(SymbolId, _)| stage.words == WordsShown::ReadThrough(*symbol);
    Pairs {
        count: sample.symbols.len(),
        current: sample.symbols.iter().position(is_being_read),
        pair: &pair,
        goes_on: !sample.is_whole,
    }
    .draw(canvas, area);
}

fn bars(canvas: &mut Canvas, area: Rect, build: &BuildScreen) {
    let yardsticks = &build.yardsticks;
    let totals: Vec<_> = yardsticks
        .iter()
        .map(|it| cost(&build.solution, it.total))
        .collect();
    let name_width = yardsticks.iter().map(|it| it.name.len()).max().unwrap_or(0);
    let total_width = totals.iter().map(String::len).max().unwrap_or(0);
    let largest = yardsticks
        .iter()
        .map(|it| it.total)
        .max()
        .unwrap_or(0)
        .max(1);
    for (y, (yardstick, total)) in yardsticks.iter().zip(totals).enumerate() {
        let is_ours = y + 1 == yardsticks.len();
        let label = format!("{:name_width$}  {total:>total_width$} ", yardstick.name);
        let room = usize::from(area.width).saturating_sub(label.len());
        let (text_ink, bar_ink) = if is_ours {
            (Ink::Strong, Ink::Good)
        } else {
            (Ink::Plain, Ink::Faint)
        };
        let length = bar(yardstick.total as f64 / largest as f64, room);
        canvas.line(area, y, &[span(label, text_ink), span(length, bar_ink)]);
    }
}
