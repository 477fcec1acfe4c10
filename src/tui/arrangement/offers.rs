//! What each pane could do with so many rows, and what that is worth.
//!
//! Worths are only compared. One piece of detail is worth a few points, and hiding symbols costs
//! tens.

use crate::huffman::QueueKind;
use crate::layout::{Footprint, Size, Style};
use crate::tui::needs::{PanelNeeds, SideNeeds, WordNeeds};
use crate::tui::panes::queue::{TagWidths, heap_levels};
use crate::tui::panes::rows::{Detail, Rows};

const HIDDEN_TREE: i32 = -100;
const HIDDEN_ROWS: i32 = -50;
const HIDDEN_ENTRIES: i32 = -30;
/// The least that is worth showing of something that does not fit.
const GLIMPSE_ROWS: usize = 3;
/// A heap tree of so many levels shows the later merges of most sentences.
const USEFUL_LEVELS: usize = 4;
const MOST_TEXT_BANDS: usize = 5;
/// A pane's borders and the blank column inside each.
const MARGINS: usize = 4;
const FACT_WIDTH: usize = 30;
const LIST_WIDTH: usize = 31;
/// Room for the four headings of the list of nodes.
const NODES_WIDTH: usize = 22;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offer {
    /// Inside the borders. 0 for a pane that is left out.
    pub rows: usize,
    pub worth: i32,
}

impl Offer {
    /// Whether it is short of room, and would show more with each further row.
    pub fn hides(self) -> bool {
        self.worth <= HIDDEN_ENTRIES
    }
}

fn offer(rows: usize, worth: i32) -> Offer {
    Offer { rows, worth }
}

/// What depends on the source alone, and takes time to find.
pub struct Measures {
    pub footprints: Vec<Footprint>,
    pub rows: Rows,
    pub tags: TagWidths,
}

impl Measures {
    /// The richest style that fits, if any does, and its worth.
    pub fn tree(&self, room: Size) -> (Option<Footprint>, i32) {
        let Some(&footprint) = self
            .footprints
            .iter()
            .find(|footprint| footprint.size.fits(room))
        else {
            return (None, HIDDEN_TREE);
        };
        let worth = match footprint.style {
            Style::Roomy => 20,
            Style::Flat | Style::FlatStacked => 13,
            Style::RoomyStacked => 11,
            Style::Sideways => 8,
            Style::FlatBare => 6,
            Style::SidewaysBare | Style::Skeleton => 0,
        };
        (Some(footprint), worth)
    }

    /// `width` includes the borders, here and below.
    pub fn table(&self, width: usize, words: WordNeeds) -> Vec<Offer> {
        let width = width.saturating_sub(MARGINS);
        let symbols = self.rows.len();
        let mut offers = vec![offer(GLIMPSE_ROWS, HIDDEN_ROWS)];
        if self.rows.fits_list(width) {
            // With a heading, and then with the sums too.
            offers.extend([offer(symbols + 1, 6), offer(symbols + 2, 7)]);
        }
        offers.extend(
            self.rows
                .least_height(width, Detail::WithWords)
                .map(|rows| offer(rows, 4)),
        );
        if words.may_be_left_out() {
            offers.extend(
                self.rows
                    .least_height(width, Detail::WeightsOnly)
                    .map(|rows| offer(rows, -6)),
            );
        }
        offers
    }

    pub fn side(&self, width: usize, needs: SideNeeds) -> Vec<Offer> {
        let width = width.saturating_sub(MARGINS);
        let mut offers = Vec::new();
        match needs {
            SideNeeds::Queue { kind, entries } => return self.queue(width, kind, entries),
            SideNeeds::List(rows) if width >= LIST_WIDTH => {
                offers.extend([
                    offer(1 + rows.min(GLIMPSE_ROWS), 6),
                    offer(1 + rows.min(2 * GLIMPSE_ROWS), 8),
                ]);
            }
            SideNeeds::Nodes(rows) if width >= NODES_WIDTH => {
                offers.extend(
                    (GLIMPSE_ROWS..=3 * GLIMPSE_ROWS)
                        .map(|shown| offer(1 + rows.min(shown), 17 + shown as i32)),
                );
                if width >= 2 * LIST_WIDTH {
                    // As one line.
                    offers.push(offer(1, 15));
                }
            }
            SideNeeds::Bits(bytes) if width >= LIST_WIDTH => {
                offers.extend([
                    offer(1 + bytes.min(GLIMPSE_ROWS), 150),
                    offer(1 + bytes.min(2 * GLIMPSE_ROWS), 152),
                ]);
            }
            SideNeeds::Facts(facts) if width + MARGINS >= FACT_WIDTH => {
                offers.push(offer(facts.div_ceil((width / FACT_WIDTH).max(1)), 3));
            }
            SideNeeds::Nothing
            | SideNeeds::List(_)
            | SideNeeds::Nodes(_)
            | SideNeeds::Bits(_)
            | SideNeeds::Facts(_) => {}
        }
        offers.push(offer(0, 0));
        offers
    }

    fn queue(&self, width: usize, kind: QueueKind, entries: usize) -> Vec<Offer> {
        let mut offers = vec![offer(GLIMPSE_ROWS, HIDDEN_ENTRIES)];
        let tight = self.tags.tight_rows(width, entries);
        let indexed = 2 * self.tags.even_rows(width, entries);
        match kind {
            QueueKind::Heap => {
                offers.extend([
                    offer(tight, 0),
                    offer(indexed, 2),
                    offer(tight.max(USEFUL_LEVELS), 4),
                ]);
                let levels = heap_levels(entries);
                if self.tags.heap_capacity(width, levels) >= entries {
                    let with_edges = 2 * levels - 1;
                    offers.extend([
                        offer(levels, 10),
                        offer(levels + indexed, 12),
                        offer(with_edges + indexed, 13),
                    ]);
                }
            }
            QueueKind::List => offers.extend([offer(tight, 0), offer(indexed, 4)]),
            // Each of the two has its name above it.
            QueueKind::TwoQueues => {
                offers.extend([offer(2 + 2 * tight, 0), offer(2 + 2 * indexed, 4)])
            }
        }
        offers
    }
}

pub fn least_panel_rows(needs: PanelNeeds, width: usize) -> usize {
    needs.rows + needs.text.div_ceil(width.saturating_sub(MARGINS).max(1))
}

pub fn panel(needs: PanelNeeds, width: usize) -> Vec<Offer> {
    let least = least_panel_rows(needs, width);
    let with_bars = least + needs.bar_rows;
    let mut offers = vec![offer(least, 0), offer(with_bars, 8)];
    let bands = needs
        .coded_text
        .div_ceil(width.saturating_sub(2 * MARGINS).max(1));
    for bands in 1..=bands.min(MOST_TEXT_BANDS) {
        offers.push(offer(with_bars + 2 * bands, 18 + 2 * bands as i32));
        // With blank rows between the parts.
        offers.push(offer(with_bars + 3 * bands + 1, 19 + 2 * bands as i32));
    }
    offers
}
