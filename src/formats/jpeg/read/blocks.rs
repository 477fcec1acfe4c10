//! The ways in which one block is coded, from annexes F, G and H of the standard.
//!
//! A word never stands for a number, but only for its size: how many bits it has. Those follow the
//! word as extra bits. An AC word also says how many zeros come before the number.

use super::bit_string::BitString;
use super::fault::Fault;
use super::field::{Meaning, Observer};
use super::scan_header::Band;
use super::table::Decoder;
use super::words::{NextWord, WordReader};

const LARGEST_SIZE: u8 = 15;
/// With the size 0, this run stands for sixteen zeros, and any shorter one for an end.
const LONGEST_RUN: u8 = 15;

impl<O: Observer> WordReader<'_, '_, O> {
    /// `last` is the DC coefficient of the component's last block, and becomes this one's.
    pub fn dc(&mut self, decoder: &mut Decoder, last: &mut i32) -> Result<(), Fault> {
        let next = self.look(decoder)?;
        if next.symbol() > LARGEST_SIZE {
            return Err(next.meaningless());
        }
        let extra = next.extra(next.symbol());
        let change = extra.signed();
        // A coefficient has 16 bits at most, but a damaged file may add up to any number.
        *last = i32::from((*last + change) as i16);
        self.take(
            decoder,
            next,
            extra,
            Meaning::Dc {
                change,
                value: *last,
            },
        )
    }

    pub fn sample(&mut self, decoder: &mut Decoder) -> Result<(), Fault> {
        let next = self.look(decoder)?;
        let (extra, change) = match next.symbol() {
            size @ ..=LARGEST_SIZE => (next.extra(size), next.extra(size).signed()),
            // Only one change has the size 16, so it needs no extra bits.
            16 => (BitString::default(), 1 << 15),
            _ => return Err(next.meaningless()),
        };
        self.take(decoder, next, extra, Meaning::Sample { change })
    }

    /// Reads the AC coefficients of a block that one scan holds whole.
    pub fn all_ac(&mut self, decoder: &mut Decoder) -> Result<(), Fault> {
        match self.ac_up_to_end(decoder, Band::AC, &mut 0)? {
            Some(end) if end.symbol() == 0 => self.end(decoder, end).map(drop),
            Some(end) => Err(end.meaningless()),
            None => Ok(()),
        }
    }

    /// Reads a band for the first time. `ended` counts the blocks that an earlier word has ended.
    pub fn first_ac(
        &mut self,
        decoder: &mut Decoder,
        band: Band,
        non_zero: &mut u64,
        ended: &mut u16,
    ) -> Result<(), Fault> {
        if *ended == 0
            && let Some(end) = self.ac_up_to_end(decoder, band, non_zero)?
        {
            *ended = self.end(decoder, end)?;
        }
        *ended = ended.saturating_sub(1);
        Ok(())
    }

    /// Reads one more bit of a band. A coefficient that is not zero gets its bit as it is passed,
    /// with no word. So the words speak only of zeros, and of those that now become 1 or -1.
    pub fn refine_ac(
        &mut self,
        decoder: &mut Decoder,
        band: Band,
        non_zero: &mut u64,
        ended: &mut u16,
    ) -> Result<(), Fault> {
        // A bit is set for each place that is still to be passed.
        let mut ahead = u64::MAX << band.first & u64::MAX >> (63 - band.last);
        while *ended == 0 && ahead != 0 {
            let next = self.look(decoder)?;
            let (zeros, size) = next.zeros_and_size();
            if is_end(next) {
                *ended = self.end(decoder, next)?;
                break;
            }
            if size > 1 {
                return Err(next.meaningless());
            }
            let at = places(ahead & !*non_zero).nth(zeros.into());
            let at = at.ok_or(Fault::LongRun)?;
            self.coefficient(decoder, next, at)?;
            let passed = ahead & u64::MAX >> (63 - at);
            places(passed & *non_zero).try_for_each(|at| self.take_refinement(at))?;
            *non_zero |= u64::from(size) << at;
            ahead &= !passed;
        }
        *ended = ended.saturating_sub(1);
        places(ahead & *non_zero).try_for_each(|at| self.take_refinement(at))
    }

    /// Returns the word that ends the band early, if there is one, without taking it.
    #[inline(always)]
    fn ac_up_to_end(
        &mut self,
        decoder: &mut Decoder,
        band: Band,
        non_zero: &mut u64,
    ) -> Result<Option<NextWord>, Fault> {
        let mut at = band.first;
        while at <= band.last {
            let next = self.look(decoder)?;
            let (zeros, size) = next.zeros_and_size();
            if is_end(next) {
                return Ok(Some(next));
            }
            at += zeros;
            if at > band.last {
                return Err(Fault::LongRun);
            }
            self.coefficient(decoder, next, at)?;
            *non_zero |= u64::from(size > 0) << at;
            at += 1;
        }
        Ok(None)
    }

    /// Takes a word whose run of zeros leads to the place `at`.
    #[inline(always)]
    fn coefficient(&mut self, decoder: &mut Decoder, next: NextWord, at: u8) -> Result<(), Fault> {
        let (zeros, size) = next.zeros_and_size();
        let extra = next.extra(size);
        let meaning = match size {
            0 => Meaning::Zeros { at },
            _ => Meaning::Ac {
                zeros,
                at,
                value: extra.signed(),
            },
        };
        self.take(decoder, next, extra, meaning)
    }

    /// Takes a word that ends blocks, and returns how many. Its run counts its extra bits.
    fn end(&mut self, decoder: &mut Decoder, next: NextWord) -> Result<u16, Fault> {
        let (run, _) = next.zeros_and_size();
        let extra = next.extra(run);
        let blocks = (1 << run) + extra.value;
        self.take(decoder, next, extra, Meaning::End { blocks })?;
        Ok(blocks)
    }
}

fn is_end(next: NextWord) -> bool {
    matches!(next.zeros_and_size(), (..LONGEST_RUN, 0))
}

/// Returns the places of the bits that are set, from the lowest.
fn places(mut set: u64) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as u8);
        set &= set.wrapping_sub(1);
        lowest
    })
}
