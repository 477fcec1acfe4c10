//! The user's text before it has a code: as it is stored, as it is counted, and as a line in which
//! the symbols of a step are lit.

use std::ops::Range;

use ratatui::prelude::*;

use crate::huffman::{Sample, Word, bits_of};
use crate::tui::coded_source::CodedSource;
use crate::tui::widgets::{Excerpt, Ink, Pair, Pairs, Panel, Ui};
use crate::walkthrough::{Role, Stage};
use crate::wording::totals::cost;

/// No window has room for more symbols of the text in one line.
const MOST_IN_A_LINE: usize = 500;

pub struct TextPane<'a> {
    pub ui: Ui<'a>,
    pub coded: &'a CodedSource,
    pub sample: &'a Sample,
    /// These bytes of the text have just been counted.
    pub counted: Option<Range<usize>>,
}

impl TextPane<'_> {
    pub const WIDTH: usize = 42;

    /// Returns each symbol over the bits of its bytes.
    fn as_stored(&self) -> Pairs<'_> {
        let Self {
            ui, coded, sample, ..
        } = *self;
        let pair = move |symbol| {
            let symbol = coded.source.alphabet.symbol(symbol);
            let bits = symbol
                .bytes()
                .iter()
                .flat_map(|&byte| bits_of(byte.into(), 8));
            Pair::new(
                ui.strong(ui.look.charset.label(symbol)),
                ui.faint(Word::from_iter(bits)),
            )
        };
        Pairs::of_text(ui, sample, pair)
    }
}

impl Widget for TextPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui, coded, sample, ..
        } = self;
        let size = coded
            .stored_size
            .as_ref()
            .map(|stored| ui.strong(cost(coded.solution(), stored.total)));
        Panel::new(ui, "Your text")
            .right_or_shorter(size)
            .render(area, buf);
        match self.counted.clone() {
            None => self.as_stored().render(Panel::inner(area), buf),
            Some(counted) => Excerpt {
                ui,
                text: &coded.source.alphabet.text.bytes()[..sample.len()],
                ink: Ink::Faint,
                marks: vec![
                    (counted.clone(), Ink::Marked(Role::New)),
                    (0..counted.end, Ink::Strong),
                ],
            }
            .render(Panel::inner(area), buf),
        }
    }
}

/// Returns the start of the text, with the marks that its symbols have on the stage.
pub fn lit_text<'a>(ui: Ui<'a>, coded: &'a CodedSource, stage: &Stage) -> Option<Excerpt<'a>> {
    let sample = coded.sample.as_ref()?;
    let marked = sample
        .symbols
        .iter()
        .take(MOST_IN_A_LINE)
        .filter_map(|(symbol, bytes)| {
            Some((bytes.clone(), Ink::Marked(stage.role_of_symbol(*symbol)?)))
        });
    Some(Excerpt {
        ui,
        text: &coded.source.alphabet.text.bytes()[..sample.len()],
        ink: Ink::Plain,
        // The first mark keeps the start in view.
        marks: [(0..0, Ink::Plain)].into_iter().chain(marked).collect(),
    })
}
