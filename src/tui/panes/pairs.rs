//! Symbols above their words, or words above their symbols.

use ratatui::layout::Rect;

use crate::layout::{Size, pad, shorten, width};
use crate::tui::areas::cells_of;
use crate::tui::canvas::{Canvas, Ink, Span};

const LONGEST_SHOWN: usize = 24;
pub const BAND_ROWS: usize = 2;

pub struct Pair {
    pub above: Span,
    /// Side by side, with a blank between.
    pub below: Vec<Span>,
}

impl Pair {
    pub fn new(above: Span, below: Span) -> Self {
        Self {
            above,
            below: vec![below],
        }
    }
}

pub struct Pairs<'a> {
    pub count: usize,
    /// The one to keep in view.
    pub current: Option<usize>,
    pub pair: &'a dyn Fn(usize) -> Pair,
    /// Whether more follow than `count`.
    pub goes_on: bool,
}

impl Pairs<'_> {
    /// With the cells that it takes across.
    fn shown(&self, canvas: &Canvas, place: usize) -> (Pair, usize) {
        let Pair { above, below } = (self.pair)(place);
        let short = |(text, ink): Span| (shorten(&canvas.charset.spell(&text), LONGEST_SHOWN), ink);
        let pair = Pair {
            above: short(above),
            below: below.into_iter().map(short).collect(),
        };
        let cells_below = canvas.width_of(&pair.below) + pair.below.len().saturating_sub(1);
        let cells = width(&pair.above.0).max(cells_below);
        (pair, cells)
    }

    /// Far enough along to show the current one, and a little of what follows it.
    fn first_shown(&self, canvas: &Canvas, area: Size) -> usize {
        // The end of each band but the last may be left blank.
        let bands = (area.height / BAND_ROWS).max(1);
        let room = area.width + (bands - 1) * area.width.saturating_sub(LONGEST_SHOWN);
        let Some(current) = self.current else {
            return 0;
        };
        let cells = |place| self.shown(canvas, place).1 + 1;
        let after: usize = (current + 1..self.count).take(room / 8).map(cells).sum();
        let mut used = after.min(room / 4) + cells(current);
        let mut first = current;
        while first > 0 && used + cells(first - 1) < room {
            first -= 1;
            used += cells(first);
        }
        first
    }

    /// In as many bands as there is room for, with a blank row between them if all still fit.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let room = cells_of(area);
        let most = room.width * room.height;
        let cells: usize = (0..self.count.min(most))
            .map(|place| self.shown(canvas, place).1 + 1)
            .sum();
        let bands = cells.div_ceil(room.width.saturating_sub(BAND_ROWS + 2).max(1));
        let pitch = BAND_ROWS + usize::from(bands * (BAND_ROWS + 1) <= room.height + 1);
        let mut x = 0;
        let mut y = 0;
        for place in self.first_shown(canvas, room)..self.count {
            let (pair, cells) = self.shown(canvas, place);
            let is_last_band = y + pitch + BAND_ROWS > room.height;
            let is_end = place + 1 == self.count && !self.goes_on;
            let reserved = if is_last_band && !is_end {
                " …".chars().count()
            } else {
                0
            };
            if x > 0 && x + cells + reserved > room.width {
                if is_last_band {
                    return mark_more(canvas, area, x, y);
                }
                x = 0;
                y += pitch;
            }
            canvas.put(
                area,
                (x as i64, y as i64),
                &pad(&pair.above.0, cells),
                pair.above.1,
            );
            let mut used = 0;
            for (text, ink) in &pair.below {
                let room = if pair.below.len() == 1 { cells } else { 0 };
                canvas.put(
                    area,
                    ((x + used) as i64, y as i64 + 1),
                    &pad(text, room),
                    *ink,
                );
                used += width(text) + 1;
            }
            x += cells + 1;
        }
        if self.goes_on {
            mark_more(canvas, area, x, y);
        }
    }
}

fn mark_more(canvas: &mut Canvas, area: Rect, x: usize, y: usize) {
    for row in y..y + BAND_ROWS {
        canvas.put(area, (x as i64, row as i64), "…", Ink::Faint);
    }
}
