//! Photos that libjpeg's `cjpeg` has made, against what its `jpegtran` makes of them.

use std::collections::HashMap;

use assert_cmd::Command;
use itertools::iproduct;

use super::*;

const SAMPLINGS: [&str; 4] = ["1x1", "2x2", "2x1", "4x1,1x2,1x1"];

fn filtered(program: &str, args: &[&str], input: &[u8]) -> Vec<u8> {
    let run = Command::new(program).args(args).write_stdin(input).assert();
    run.success().get_output().stdout.clone()
}

/// Its left part is smooth and its right part rough, and neither side is a whole number of blocks.
fn photo(sampling: &str) -> Vec<u8> {
    let mut image = b"P6 100 52 255\n".to_vec();
    for (y, x, colour) in iproduct!(0..52u32, 0..100u32, 1..=3u32) {
        let roughness = if x < 40 { 0 } else { x * y * (x + colour) % 97 };
        image.push((x + y * colour / 2 + roughness) as u8);
    }
    filtered("cjpeg", &["-quality", "90", "-sample", sampling], &image)
}

#[test]
#[ignore = "needs cjpeg and jpegtran"]
fn no_table_of_jpegtran_beats_the_best() {
    for photo in SAMPLINGS.map(photo) {
        let [plain, optimised] =
            [&photo, &filtered("jpegtran", &["-optimize"], &photo)].map(|bytes| dissect(bytes));
        assert_eq!(plain.blocks[0].codes.len(), 4);
        for (ours, theirs) in plain.blocks[0].codes.iter().zip(&optimised.blocks[0].codes) {
            assert!(ours.best <= theirs.bits && theirs.bits <= ours.best + ours.best / 50);
        }
    }
}

/// A progressive copy ends with the same coefficients, whose every bit has come by other words.
#[test]
#[ignore = "needs cjpeg and jpegtran"]
fn progressive_scans_add_up_to_the_baseline_blocks() {
    let last_grids = |bytes: &[u8]| {
        let scans = (0..dissect(bytes).blocks.len()).map(|nth| open(bytes, nth));
        HashMap::<_, _>::from_iter(scans.flat_map(|scan| grids(&*scan)))
    };
    for (photo, restarts) in iproduct!(SAMPLINGS.map(photo), ["0", "3B"]) {
        let progressive = filtered("jpegtran", &["-progressive", "-restart", restarts], &photo);
        assert!(dissect(&progressive).notices.is_empty());
        assert!(last_grids(&progressive) == last_grids(&photo));
    }
}
