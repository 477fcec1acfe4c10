//! A block's 64 coefficients, as they land in their square.

use std::sync::LazyLock;

use itertools::{Itertools, iproduct};

use crate::formats::jpeg::read::{Field, Meaning, Pass};
use crate::formats::open_block::GridCell;

pub const SIDE: usize = 8;

/// The row and the column of each place along the zigzag. It runs along the diagonals, up one and
/// down the next, so that coarse detail comes first and the zeros of fine detail come together.
static ZIGZAG: LazyLock<Vec<(usize, usize)>> = LazyLock::new(|| {
    let order = |&(row, column): &(usize, usize)| {
        let diagonal = row + column;
        (diagonal, if diagonal % 2 == 1 { row } else { column })
    };
    iproduct!(0..SIDE, 0..SIDE).sorted_by_key(order).collect()
});

/// These are in the order of the zigzag. Bits that are yet to come count as zeros.
#[derive(Clone, Copy)]
pub struct Coefficients([i16; SIDE * SIDE]);

impl Default for Coefficients {
    fn default() -> Self {
        Self([0; _])
    }
}

impl Coefficients {
    pub fn at(&self, place: u8) -> i32 {
        self.0[usize::from(place)].into()
    }

    /// Returns the place of the coefficient that the field has set, if there is one.
    pub fn apply(&mut self, field: &Field, pass: Pass) -> Option<u8> {
        let bit = i32::from(field.number.value) << pass.shift();
        let (at, value) = match field.meaning {
            Meaning::Dc { value, .. } => (0, value << pass.shift()),
            Meaning::Ac { at, value, .. } => (at, value << pass.shift()),
            // DC is sent in two's complement, and AC as a sign and a magnitude.
            Meaning::Refinement { at: 0 } => (0, self.at(0) | bit),
            Meaning::Refinement { at } => (at, self.at(at) + self.at(at).signum() * bit),
            _ => return None,
        };
        self.0[usize::from(at)] = value as i16;
        Some(at)
    }
}

/// Returns the cells of a block, row by row, once these of its fields have been read.
pub fn of_block(earlier: Coefficients, fields: &[Field], pass: Pass) -> Vec<GridCell> {
    let band = pass.band();
    let mut cells = Vec::from_iter((0..64).map(|at| match earlier.at(at) {
        0 if (band.first..=band.last).contains(&at) => GridCell::Ahead(arrow(at.into())),
        0 => GridCell::Absent,
        value => GridCell::Earlier(value),
    }));
    let mut coefficients = earlier;
    for (nth, field) in fields.iter().enumerate() {
        for cell in &mut cells {
            *cell = cell.settled();
        }
        let zeros_end = match field.meaning {
            Meaning::Ac { at, .. } | Meaning::Zeros { at } => usize::from(at) + 1,
            Meaning::End { .. } => cells.len(),
            // A word of an earlier block has ended this one.
            Meaning::Refinement { at: 1.. } if nth == 0 => cells.len(),
            _ => 0,
        };
        let zero = if field.word.is_some() {
            GridCell::Skipped
        } else {
            GridCell::Read(0)
        };
        for cell in cells[..zeros_end]
            .iter_mut()
            .filter(|cell| matches!(cell, GridCell::Ahead(_)))
        {
            *cell = zero;
        }
        if let Some(at) = coefficients.apply(field, pass) {
            cells[usize::from(at)] = GridCell::New(coefficients.at(at));
        }
    }
    let placed = ZIGZAG.iter().zip(cells).sorted_by_key(|&(place, _)| place);
    placed.map(|(_, cell)| cell).collect()
}

/// Returns the way from this place of the zigzag to the next.
fn arrow(at: usize) -> char {
    match ZIGZAG[at..] {
        [(row, _), (next, _), ..] if next == row => '→',
        [(_, column), (_, next), ..] if next == column => '↓',
        [(row, _), (next, _), ..] if next > row => '↙',
        [_, _, ..] => '↗',
        _ => '·',
    }
}
