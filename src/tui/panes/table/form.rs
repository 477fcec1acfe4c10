//! How the table is set in the room that it has.

use crate::layout::Size;
use crate::tui::needs::WordNeeds;
use crate::tui::panes::rows::{COLUMN_GAP, Detail, Rows, Widths};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Form {
    /// Empty for one column under a heading, which shows the working too.
    pub columns: Vec<Widths>,
    pub has_words: bool,
    /// The rows of each column.
    pub height: usize,
}

impl Form {
    /// The richest that shows every symbol, or else the one that shows the most.
    pub fn best(rows: &Rows, room: Size, words: WordNeeds) -> Self {
        let list = Self {
            columns: Vec::new(),
            has_words: true,
            height: room.height.saturating_sub(1),
        };
        if rows.len() < room.height && rows.fits_list(room.width) {
            return list;
        }
        if let Some(whole) = Self::whole(rows, room, Detail::WithWords) {
            return whole;
        }
        if words.may_be_left_out()
            && let Some(whole) = Self::whole(rows, room, Detail::WeightsOnly)
        {
            return whole;
        }
        match (room.width + COLUMN_GAP) / (rows.widest.total(Detail::WithWords) + COLUMN_GAP) {
            0 | 1 => list,
            count => Self {
                columns: vec![rows.widest; count],
                has_words: true,
                height: room.height,
            },
        }
    }

    /// In as few columns as hold every symbol, and of even length if they fit that way too.
    fn whole(rows: &Rows, room: Size, detail: Detail) -> Option<Self> {
        let of_height = |height| {
            Some(Self {
                columns: rows.columns(Size { height, ..room }, detail)?,
                has_words: detail == Detail::WithWords,
                height,
            })
        };
        let full = of_height(room.height)?;
        of_height(rows.len().div_ceil(full.columns.len().max(1))).or(Some(full))
    }

    /// How many symbols it has room for.
    pub fn capacity(&self) -> usize {
        self.height * self.columns.len().max(1)
    }
}
