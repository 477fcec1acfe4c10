//! What earlier scans have said of a component, as far as a later one needs it to be read.

use super::scan_header::Pass;

#[derive(Clone)]
pub struct History {
    /// Each coefficient lacks so many of its lowest bits, or is `None` if no scan has had it.
    shifts: [Option<u8>; 64],
    /// For each block, bit k is set if the coefficient at k is not zero. The list grows with the AC
    /// scans, and those must follow a DC scan, which has a bit of data for every block.
    non_zero: Vec<u64>,
}

impl Default for History {
    fn default() -> Self {
        Self {
            shifts: [None; 64],
            non_zero: Vec::new(),
        }
    }
}

impl History {
    pub fn has_dc(&self) -> bool {
        self.shifts[0].is_some()
    }

    /// Takes note of a scan, and says whether it goes on where the earlier ones left off.
    pub fn advance(&mut self, pass: Pass) -> bool {
        let band = pass.band();
        let shifts = &mut self.shifts[band.first.into()..=band.last.into()];
        let expected = pass.is_refinement().then_some(pass.shift() + 1);
        let goes_on = shifts.iter().all(|&shift| shift == expected);
        shifts.fill(Some(pass.shift()));
        goes_on
    }

    /// Blocks are counted row by row.
    pub fn non_zero(&mut self, block: usize) -> &mut u64 {
        if block >= self.non_zero.len() {
            self.non_zero.resize(block + 1, 0);
        }
        &mut self.non_zero[block]
    }
}
