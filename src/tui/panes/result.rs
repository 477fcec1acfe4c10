//! The desk once a code is made: the text in its words, its size, and the totals.

use ratatui::prelude::*;

use super::coded::CodedPane;
use super::size_bars::SizeBars;
use super::totals::TotalsPane;
use crate::huffman::{Coding, Sample};
use crate::lesson::totals::cost;
use crate::tui::action::Pane;
use crate::tui::coded_source::CodedSource;
use crate::tui::widgets::{Pair, Pairs, Panel, Ui, side_by_side};
use crate::walkthrough::{Role, Stage, Tape, WordSoFar};

/// The totals have a place only where they leave the text, or the bars alone, this much.
const TEXT_WIDTH: usize = 70;
const BARS_WIDTH: usize = 42;

pub struct ResultPanes<'a> {
    pub ui: Ui<'a>,
    pub coded: &'a CodedSource,
    pub stage: &'a Stage<'a>,
    /// An adaptive code has no fixed words, so what it has sent stands in for the text.
    pub sent: Option<Tape<'a>>,
}

fn text_in_words<'a>(ui: Ui<'a>, sample: &'a Sample, stage: &'a Stage) -> Pairs<'a> {
    let pair = move |symbol| {
        let label = stage.namer(ui.look.charset).symbol(symbol);
        match stage.word(symbol) {
            WordSoFar::Known(word) => Pair::coded(
                ui,
                &label,
                word.as_str(),
                stage.role_of_symbol(symbol) == Some(Role::Selected),
            ),
            _ => Pair::new(ui.plain(label), ui.faint("?")),
        }
    };
    Pairs::of_text(ui, sample, pair)
}

impl Widget for ResultPanes<'_> {
    fn render(self, mut area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            coded,
            stage,
            sent,
        } = self;
        let solution = coded.solution();
        let CodedSource {
            coding,
            sample,
            yardsticks,
            ..
        } = coded;
        let figure = &|total| cost(solution, total);
        let bars = SizeBars {
            ui,
            yardsticks,
            at_most: yardsticks,
            figure,
        };
        let is_static = matches!(coding, Coding::Static(_));
        if is_static {
            let width = if sample.is_some() {
                TEXT_WIDTH
            } else {
                BARS_WIDTH
            };
            let [first, totals] = side_by_side(area, [width, TotalsPane::WIDTH]);
            TotalsPane {
                ui,
                solution,
                has_clash: coded.has_clash,
            }
            .render(totals, buf);
            area = first;
        }
        let pairs = match (sent, sample) {
            (Some(sent), _) => CodedPane::of_tape(ui, sent).pairs,
            (None, Some(sample)) if is_static => text_in_words(ui, sample, stage),
            (None, _) => {
                Panel::new(ui, "Size")
                    .focusable(Pane::Desk)
                    .render(area, buf);
                return bars.render(Panel::inner(area), buf);
            }
        };
        let mut panel = Panel::new(ui, "Your text, encoded");
        if usize::from(Panel::inner(area).height) < Pairs::BAND_ROWS + yardsticks.len() {
            panel = panel.right_or_shorter(bars.as_captions());
        }
        CodedPane {
            panel,
            pairs,
            if_empty: "",
            unbroken: None,
            bars: Some(bars),
        }
        .render(area, buf);
    }
}
