//! A message as it is encoded: each symbol over its code, and the sizes side by side.

use ratatui::prelude::*;

use super::coded::CodedPane;
use super::size_bars::SizeBars;
use crate::huffman::{Origin, Solution};
use crate::layout::{Namer, count_of};
use crate::tui::widgets::{Excerpt, Ink, Pair, Pairs, Panel, Ui};
use crate::walkthrough::{EncodedMessage, EncodedPiece, Role};
use crate::wording::totals::digit_name;

pub struct EncodingPane<'a> {
    pub ui: Ui<'a>,
    pub solution: &'a Solution,
    pub message: &'a EncodedMessage,
    /// This many symbols have been written, and the last of them is lit.
    pub written: usize,
    pub reach: Reach,
}

/// How much of a message is shown as done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// A story shows as much as its step has come to.
    SoFar,
    /// A field shows it all, wherever its cursor is.
    All,
}

impl EncodingPane<'_> {
    fn current(&self) -> Option<usize> {
        self.written.checked_sub(1)
    }

    /// Returns how many symbols have their bits on show.
    fn coded(&self) -> usize {
        match self.reach {
            Reach::SoFar => self.written,
            Reach::All => self.message.pieces.len(),
        }
    }

    fn pairs(&self) -> Pairs<'_> {
        let Self { ui, solution, .. } = *self;
        let EncodedMessage {
            pieces,
            bits,
            goes_on,
            ..
        } = self.message;
        let pair = move |place: usize| {
            let EncodedPiece {
                piece, bits: range, ..
            } = &pieces[place];
            let label = Namer::new(solution.forest(), ui.look.charset).piece(piece);
            match &bits[range.clone()] {
                _ if place >= self.coded() => Pair::new(ui.faint(label), ""),
                "" => Pair::new(ui.plain(label), ui.faint("?")),
                word => Pair::coded(ui, &label, word, self.current() == Some(place)),
            }
        };
        Pairs {
            ui,
            count: pieces.len(),
            current: self.current(),
            pair: Box::new(pair),
            goes_on: *goes_on,
        }
    }

    /// Returns the bits as they are sent, with nothing between the codes.
    fn unbroken(&self) -> Excerpt<'_> {
        let EncodedMessage { pieces, bits, .. } = self.message;
        let end = pieces[..self.coded()]
            .last()
            .map_or(0, |last| last.bits.end);
        let current = self
            .current()
            .map_or(0..0, |place| pieces[place].bits.clone());
        Excerpt {
            ui: self.ui,
            text: &bits.as_bytes()[..end],
            ink: Ink::Plain,
            marks: vec![(current, Ink::Marked(Role::Compared))],
        }
    }
}

impl Widget for EncodingPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            solution,
            message,
            reach,
            ..
        } = self;
        let figure = &|total| count_of(total, digit_name(solution.recipe.arity));
        let sizes = message.sizes(solution, self.coded());
        let whole = message.sizes(solution, message.pieces.len());
        let is_coded = message.uncoded == 0 && !message.pieces.is_empty();

        // A story is about the sizes, and whoever types a message wants its bits.
        let spare = usize::from(Panel::inner(area).height).saturating_sub(Pairs::BAND_ROWS);
        let has_unbroken = is_coded && (reach == Reach::All || spare != sizes.len());
        let has_bars = is_coded && spare >= sizes.len() + usize::from(has_unbroken);
        let title = match (reach, solution.alphabet.origin) {
            (Reach::SoFar, Origin::Counted(_)) => "Your text",
            (Reach::SoFar, Origin::Listed) | (Reach::All, _) => "Message",
        };
        let bars = SizeBars {
            ui,
            yardsticks: &sizes,
            at_most: &whole,
            figure,
        };
        let mut panel = Panel::new(ui, title);
        if is_coded && !has_bars {
            panel = panel.right_or_shorter(bars.as_captions());
        }
        CodedPane {
            panel,
            pairs: self.pairs(),
            if_empty: "Each symbol that you type will stand here, over its code.",
            unbroken: has_unbroken.then(|| ("as sent:", self.unbroken())),
            bars: has_bars.then_some(bars),
        }
        .render(area, buf);
    }
}
