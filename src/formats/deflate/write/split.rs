//! Where to start a new code: a run grows by a segment at a time while sharing a code is cheaper.

use crate::huffman::histogram;

const SEGMENT: usize = 16 << 10;

/// What a code table costs, roughly: so much, and so much more for each symbol in use.
const TABLE_BITS: f32 = 120.0;
const TABLE_BITS_PER_SYMBOL: f32 = 3.0;

pub struct Run<'a> {
    pub bytes: &'a [u8],
    pub counts: [u32; 256],
}

/// There is always at least one run.
pub fn runs(chunk: &[u8]) -> impl Iterator<Item = Run<'_>> {
    let measure = |segment: &[u8]| {
        let counts = histogram(segment);
        (segment.len(), counts, estimate(&counts, segment.len()))
    };
    let mut segments = chunk
        .chunks(SEGMENT)
        .chain(chunk.is_empty().then_some(chunk))
        .map(measure)
        .peekable();
    let mut rest = chunk;
    std::iter::from_fn(move || {
        let (mut length, mut counts, mut bits) = segments.next()?;
        while let Some((more, more_counts, more_bits)) = segments.peek() {
            let joined = std::array::from_fn(|byte| counts[byte] + more_counts[byte]);
            let joined_bits = estimate(&joined, length + more);
            if joined_bits > bits + more_bits {
                break;
            }
            length += more;
            counts = joined;
            bits = joined_bits;
            segments.next();
        }
        Some(Run {
            bytes: rest.split_off(..length)?,
            counts,
        })
    })
}

/// Returns the entropy, except that no word is shorter than a bit; and the table.
fn estimate(counts: &[u32; 256], length: usize) -> f32 {
    let whole = log2(length as f32);
    // Separate sums, so that the compiler may do them side by side.
    let mut sums = [0.0; 8];
    for group in counts.as_chunks::<8>().0 {
        for (sum, &count) in sums.iter_mut().zip(group) {
            let count = count as i32 as f32;
            *sum += count * (whole - log2(count)).max(1.0) + count.min(1.0) * TABLE_BITS_PER_SYMBOL;
        }
    }
    TABLE_BITS + sums.iter().sum::<f32>()
}

/// Returns the exponent, and a polynomial in the mantissa. Unlike the library's, it is the same
/// everywhere.
fn log2(value: f32) -> f32 {
    let bits = value.to_bits();
    let fraction = f32::from_bits(bits & 0x007f_ffff | 0x3f80_0000) - 1.0;
    let bulge = fraction * (1.0 - fraction) * (0.4380 + fraction * (0.0803 * fraction - 0.2367));
    ((bits >> 23) as i32 - 127) as f32 + fraction + bulge
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_quick_logarithm_is_close() {
        assert!(
            (1..5000u16)
                .map(f32::from)
                .all(|value| (super::log2(value) - value.log2()).abs() < 2e-4)
        );
    }
}
