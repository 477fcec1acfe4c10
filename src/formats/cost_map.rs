//! What a block costs in each part of a picture.

use std::fmt;
use std::ops::Range;

/// A map has at most so many cells across and down, which is more than a terminal shows.
const MOST_CELLS: u32 = 192;

/// A tile is the smallest piece of a picture that is coded by itself. Both numbers count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tile {
    pub row: u32,
    pub column: u32,
}

/// People count from 1, and name the column first.
impl fmt::Display for Tile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}, {}", self.column + 1, self.row + 1)
    }
}

/// The bits of each tile. In a large picture, neighbouring tiles share a cell.
#[derive(Clone)]
pub struct CostMap {
    across: Axis,
    down: Axis,
    /// A row of cells is added when a tile reaches it.
    cells: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Axis {
    tiles: u32,
    /// A cell spans two to this power of tiles.
    shift: u32,
}

impl Axis {
    fn of(tiles: u32) -> Self {
        let shift = tiles.div_ceil(MOST_CELLS).next_power_of_two().ilog2();
        Self { tiles, shift }
    }

    fn cells(self) -> usize {
        self.tiles.div_ceil(1 << self.shift) as usize
    }

    /// Returns the cells under the `nth` of so many equal parts, and how many tiles they have.
    fn part(self, nth: usize, parts: usize) -> (Range<usize>, usize) {
        let edge = |nth: usize| (nth * self.tiles as usize / parts) >> self.shift;
        let cells = edge(nth)..edge(nth + 1).max(edge(nth) + 1);
        let tiles =
            (cells.end << self.shift).min(self.tiles as usize) - (cells.start << self.shift);
        (cells, tiles)
    }
}

impl CostMap {
    /// The map grows downwards if there are more rows than `rows`.
    pub fn new(columns: u32, rows: u32) -> Self {
        Self {
            across: Axis::of(columns),
            down: Axis::of(rows),
            cells: Vec::new(),
        }
    }

    pub fn columns(&self) -> u32 {
        self.across.tiles
    }

    pub fn rows(&self) -> u32 {
        self.down.tiles
    }

    pub fn add(&mut self, tile: Tile, bits: u32) {
        let width = self.across.cells();
        let start = (tile.row >> self.down.shift) as usize * width;
        if start >= self.cells.len() {
            self.cells.resize(start + width, 0);
        }
        self.down.tiles = self.down.tiles.max(tile.row + 1);
        self.cells[start + (tile.column >> self.across.shift) as usize] += bits;
    }

    /// Cuts the picture into so many equal parts, and returns the mean bits of a tile in each, row by
    /// row. A tile that was never read took none.
    pub fn resampled(&self, width: usize, height: usize) -> Vec<f64> {
        let mean = |(y, x)| {
            let (rows, tiles_down) = self.down.part(y, height);
            let (columns, tiles_across) = self.across.part(x, width);
            let lines = self.cells.chunks(self.across.cells());
            let lines = lines.skip(rows.start).take(rows.len());
            let bits = lines.flat_map(|line| &line[columns.clone()]);
            bits.map(|&bits| u64::from(bits)).sum::<u64>() as f64
                / (tiles_down * tiles_across) as f64
        };
        itertools::iproduct!(0..height, 0..width)
            .map(mean)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_map_gives_the_mean_of_a_tile_at_any_size() {
        let mut map = CostMap::new(1000, 3);
        for (row, column) in itertools::iproduct!(0..3, 0..1000) {
            map.add(Tile { row, column }, if column < 504 { 10 } else { row });
        }
        assert_eq!(map.resampled(4, 1)[0], 10.0);
        assert_eq!(map.resampled(4, 1)[3], 1.0);
        assert_eq!(map.resampled(2000, 6).last(), Some(&2.0));
    }
}
