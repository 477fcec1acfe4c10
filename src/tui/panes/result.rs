//! The desk once a code is made: the text in its words, its size, and the totals.

use ratatui::prelude::*;

use super::coded::CodedPane;
use super::size_bars::SizeBars;
use super::totals::TotalsPane;
use crate::huffman::{Coding, Sample};
use crate::layout::{brief, count_of};
use crate::tui::action::Pane;
use crate::tui::coded_source::CodedSource;
use crate::tui::widgets::{Pair, Pairs, Panel, Ui, side_by_side};
use crate::walkthrough::{Role, Stage, Tape, WordSoFar};
use crate::wording::totals::{are_probabilities, coded_name, digit_name};

/// The totals have a place only where they leave the text this much.
const TEXT_WIDTH: usize = 70;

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
        // A code whose words clash saves nothing, since it cannot be read back.
        if coded.has_clash {
            return TotalsPane {
                ui,
                solution,
                has_clash: true,
            }
            .render(area, buf);
        }
        let alphabet = &solution.alphabet;
        let figure = &|total| count_of(brief(alphabet, total), digit_name(solution.recipe.arity));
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
                bars.least_width() + Panel::MARGINS
            };
            let [first, totals] = side_by_side(area, [width, TotalsPane::WIDTH]);
            TotalsPane {
                ui,
                solution,
                has_clash: false,
            }
            .render(totals, buf);
            area = first;
        }
        let pairs = match (sent, sample) {
            (Some(sent), _) => CodedPane::of_tape(ui, sent).pairs,
            (None, Some(sample)) if is_static => text_in_words(ui, sample, stage),
            (None, _) => {
                let title = if are_probabilities(alphabet) {
                    format!("Size per {}", coded_name(alphabet))
                } else {
                    "Size".into()
                };
                Panel::new(ui, title)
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
