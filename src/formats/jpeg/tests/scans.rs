//! Whole files, of every kind.

use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::formats::Tile;
use crate::huffman::tests::seeded;
use crate::layout::Charset;

/// Returns a block with these numbers at these rows and columns.
fn block_of(numbers: &[(usize, usize, i32)]) -> Vec<i32> {
    let mut block = vec![0; 64];
    for &(row, column, number) in numbers {
        block[8 * row + column] = number;
    }
    block
}

/// With these tables a block that is all zeros is the two bits 00.
fn with_short_words(draft: Draft) -> Draft {
    draft.table(0x00, &[(1, 0), (2, 1)]).table(0x10, &[(1, 0)])
}

fn blocks_in_scans(file: &[u8]) -> Vec<u64> {
    let file = dissect(file);
    assert!(
        file.damage.is_none() && file.notices.is_empty(),
        "{:?} {:?}",
        file.damage,
        file.notices
    );
    file.blocks
        .iter()
        .map(|scan| scan.bit_counts.yielded)
        .collect()
}

/// The places are those of the standard's figure A.6.
#[test]
fn coefficients_land_along_the_zigzag() {
    let grids = grids(&*open(&two_blocks(), 0));
    assert_eq!(grids[0].1, block_of(&[(0, 0, 5), (0, 1, -2), (2, 0, 1)]));
    assert_eq!(grids[1].1, block_of(&[(0, 0, 3), (3, 2, -1)]));
    assert_eq!(grids[1].0, "Block 2, 1 of Y");
}

#[test]
fn every_bit_of_a_file_is_accounted_for() {
    let bytes = two_blocks();
    let file = dissect(&bytes);
    // The headers are the start, the frame, the scan's header and the end.
    let [headers, words, extra] = [8 * (2 + 13 + 10 + 2), 35, 9];
    let padding = 8 * bytes.len() as u64 - headers - words - extra;
    assert_eq!(file.total.parts[..], [headers, 0, words, extra, padding]);
    let picture = file.blocks[0].picture.as_ref().unwrap();
    assert_eq!(picture.map.resampled(2, 1), [19.0, 25.0]);
    assert!(file.notices.concat().contains("Annex K"));
}

#[test]
fn words_go_to_the_symbols_in_the_order_of_their_list() {
    let file = Draft::new(LOSSLESS, [2, 1], &[0x11])
        .table(0x00, &[(2, 3), (2, 1)])
        .scan(&[1], [1, 0, 0], "00 110  01 0");
    assert_eq!(grids(&*open(&file.end(), 0))[0].1[..2], [6, -1]);
}

#[test]
fn a_lossless_size_of_sixteen_has_no_extra_bits() {
    let file = Draft::new(LOSSLESS, [2, 1], &[0x11])
        .table(0x00, &[(1, 16), (2, 1)])
        .scan(&[1], [1, 0, 0], "0  10 1");
    assert_eq!(grids(&*open(&file.end(), 0))[0].1[..2], [32768, 1]);
}

#[test]
fn a_scan_of_one_component_has_no_blocks_outside_the_picture() {
    let frame = || with_short_words(Draft::new(BASELINE, [17, 7], &[0x22, 0x11]));
    let together = frame().scan(&[1, 2], WHOLE, &"00".repeat(10));
    assert_eq!(blocks_in_scans(&together.end()), [10]);
    let apart = frame()
        .scan(&[1], WHOLE, "00 00 00")
        .scan(&[2], WHOLE, "00 00");
    assert_eq!(blocks_in_scans(&apart.end()), [3, 2]);
}

#[test]
fn later_scans_refine_what_earlier_ones_gave() {
    let grid_after = |scan| grids(&*open(&refined_block(), scan)).remove(0).1;
    assert_eq!(grid_after(1), block_of(&[(0, 0, 4), (0, 1, 6), (1, 1, -2)]));
    assert_eq!(
        grid_after(3),
        block_of(&[(0, 0, 5), (0, 1, 7), (2, 0, 1), (1, 1, -2)])
    );
    assert!(dissect(&refined_block()).blocks[2].codes.is_empty());
}

#[test]
fn a_restart_forgets_the_last_block() {
    let file = with_short_words(Draft::new(BASELINE, [16, 8], &[0x11]))
        .segment(0xdd, &[0, 1])
        .scan(&[1], WHOLE, "10 1 0")
        .bytes(&[0xff, 0xff, 0xd0])
        .data("10 1 0")
        .end();
    let averages = grids(&*open(&file, 0)).into_iter().map(|(_, grid)| grid[0]);
    assert_eq!(averages.collect_vec(), [1, 1]);
}

#[test]
fn the_height_may_follow_the_first_scan() {
    let file = with_short_words(Draft::new(BASELINE, [8, 0], &[0x11, 0x11]))
        .scan(&[1], WHOLE, "00 00 00")
        .segment(0xdc, &[0, 20])
        .scan(&[2], WHOLE, "00 00 00");
    assert_eq!(blocks_in_scans(&file.end()), [3, 3]);
}

#[test]
fn a_field_has_its_place_on_either_side_of_a_stuffed_byte() {
    let file = Draft::new(LOSSLESS, [3, 1], &[0x11]).table(0x00, &[(1, 15), (2, 0)]);
    let data = file.0.len() as u64 + 10;
    let scan = open(
        &file
            .scan(&[1], [1, 0, 0], "10  0 111111111111111  10")
            .end(),
        0,
    );
    let first = (0..).find(|&nth| scan.is_landmark(nth)).unwrap();
    let starts = [0, 1, 2].map(|nth| scan.field(first + nth).place.bits() - 8 * data);
    assert_eq!(starts, [0, 2, 26]);
    assert_eq!(scan.field(first + 1).number.len(), 15 + 8);
}

#[test]
fn a_far_block_of_a_long_scan_is_reached() {
    let file = with_short_words(Draft::new(LOSSLESS, [1024, 800], &[0x11]))
        .scan(&[1], [1, 0, 0], "")
        .bytes(&[0; 1024 * 100]);
    let (file, tile) = (
        dissect(&file.end()),
        Tile {
            row: 799,
            column: 5,
        },
    );
    let has_tile =
        |scan: Arc<dyn OpenBlock>| (0..scan.field_count()).any(|nth| scan.tile(nth) == Some(tile));
    assert!(!has_tile(file.open(0, Bookmark::Start).unwrap()));
    assert!(has_tile(file.open(0, Bookmark::Tile(tile)).unwrap()));
}

#[test]
fn every_sentence_fits_three_rows_of_a_small_window() {
    let negative = Draft::new(PROGRESSIVE, [8, 8], &[0x11])
        .table(0x00, &[(16, 10)])
        .scan(&[1], [0, 0, 0x01], &"0".repeat(26));
    let colour =
        Draft::new(BASELINE, [8, 8], &[0x11, 0x11]).scan(&[1, 2], WHOLE, "00 1010 00 1010");
    for bytes in [two_blocks(), refined_block(), negative.end(), colour.end()] {
        for scan in (0..dissect(&bytes).blocks.len()).map(|nth| open(&bytes, nth)) {
            let abouts = scan.codes().iter().map(|code| code.about.clone());
            let told = (0..scan.field_count()).map(|nth| scan.tell(nth, Charset::Terminal));
            for sentence in told.chain(abouts) {
                assert!(textwrap::wrap(&sentence, 76).len() <= 3, "{sentence}");
            }
        }
    }
}

/// Tries every list of lengths that leaves room for one more word.
fn least_bits_by_trial(counts: &[u64]) -> u64 {
    let longest = counts.len() as u32;
    let lists = counts.iter().map(|_| 1..=longest).multi_cartesian_product();
    let has_room = |lengths: &Vec<u32>| {
        lengths
            .iter()
            .map(|length| 1 << (longest - length))
            .sum::<u32>()
            < 1 << longest
    };
    let bits = |lengths: Vec<u32>| {
        counts
            .iter()
            .zip(lengths)
            .map(|(count, length)| count * u64::from(length))
            .sum()
    };
    lists.filter(has_room).map(bits).min().unwrap()
}

/// Returns the best bits for a scan in which the sizes from 0 on occur so often.
fn best_bits(counts: &[u64]) -> u64 {
    let words = Vec::from_iter((0..counts.len() as u8).map(|size| (5, size)));
    let samples = |(size, &count): (usize, &u64)| {
        format!("{size:05b}{}", "0".repeat(size % 16)).repeat(count as usize)
    };
    let file = Draft::new(LOSSLESS, [counts.iter().sum::<u64>() as u16, 1], &[0x11])
        .table(0x00, &words)
        .scan(
            &[1],
            [1, 0, 0],
            &String::from_iter(counts.iter().enumerate().map(samples)),
        );
    dissect(&file.end()).blocks[0].codes[0].best
}

#[test]
fn the_best_table_has_no_word_over_sixteen_bits() {
    // Unlimited, each word would be one bit longer than the next, up to 17. The cheapest way to
    // make room is to lengthen the word of 15 bits, and shorten that of 17.
    let counts = Vec::from_iter(
        std::iter::successors(Some((1, 2)), |&(a, b)| Some((b, a + b + 1)))
            .map(|(count, _)| count)
            .take(17),
    );
    let unlimited: u64 = counts
        .iter()
        .zip((1..=17).rev())
        .map(|(count, length)| count * length)
        .sum();
    assert_eq!(best_bits(&counts), unlimited + counts[2] - counts[0]);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_best_table_has_no_word_of_all_ones(counts in prop::collection::vec(1..30u64, 1..=4)) {
        prop_assert_eq!(best_bits(&counts), least_bits_by_trial(&counts));
    }
}
