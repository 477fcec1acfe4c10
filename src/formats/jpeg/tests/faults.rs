//! Files that bend the standard, and files that break it.

use proptest::prelude::*;

use super::*;
use crate::huffman::tests::seeded;
use crate::layout::Charset;

/// The frame ends before byte 15, so the data of a scan that follows at once starts at byte 25.
fn grey(frame: u8) -> Draft {
    Draft::new(frame, [16, 8], &[0x11])
}

/// Both blocks are all zeros, in the words of Annex K.
const BLANK: &str = "00 1010 00 1010";

#[test]
fn what_cameras_write_is_read_with_a_notice() {
    let whole = |draft: Draft| draft.scan(&[1], WHOLE, BLANK);
    let exif = [b"Exif\0\0", &two_blocks()[..]].concat();
    let cases = [
        (whole(grey(BASELINE)).0, "no end marker"),
        (
            [whole(grey(BASELINE)).end(), two_blocks()].concat(),
            "another JPEG image follows; --offset 29",
        ),
        (
            whole(grey(BASELINE).segment(0xe1, &exif)).end(),
            "thumbnail with codes of its own; --offset 25",
        ),
        (
            whole(grey(BASELINE).table(0x01, &[(1, 0), (1, 1)])).end(),
            "DC 1 has a code word of all ones",
        ),
        (whole(grey(BASELINE).bytes(b"abc")).end(), "follows 3 bytes"),
        (grey(BASELINE).scan(&[1], [0; 3], BLANK).end(), "all 64"),
    ];
    for (bytes, notice) in cases {
        let file = dissect(&bytes);
        assert!(file.damage.is_none() && file.total.yielded == 2, "{notice}");
        assert!(file.notices.concat().contains(notice), "{:?}", file.notices);
    }
}

#[test]
fn a_fault_has_its_place_and_is_the_last_step() {
    let sixteen_zeros = "11111111001 ".repeat(4);
    let cases = [
        (
            grey(BASELINE).scan(&[1], WHOLE, "00 1010 00").0,
            "byte 26, bit 0: the file ends too soon",
        ),
        (
            grey(BASELINE).scan(&[1], WHOLE, "00 1010").end(),
            "byte 25, bit 6: the marker FF D9 ends the scan",
        ),
        (
            grey(BASELINE).scan(&[1], WHOLE, &"1".repeat(24)).end(),
            "byte 25, bit 0: no code word of the table DC 0",
        ),
        (
            grey(BASELINE)
                .scan(&[1], WHOLE, &format!("00 {sixteen_zeros}"))
                .end(),
            "byte 30, bit 3: this run of zeros",
        ),
        (
            grey(BASELINE)
                .table(0x00, &[(1, 0), (2, 1), (2, 2), (2, 3)])
                .end(),
            "byte 21, bit 0: the table DC 0 has more code words of up to 2 bits",
        ),
        (
            grey(BASELINE).scan(&[2], WHOLE, BLANK).end(),
            "byte 15, bit 0: the scan names the component 2",
        ),
        (
            grey(PROGRESSIVE).scan(&[1], [1, 63, 0], "1010").end(),
            "byte 15, bit 0: this scan has AC",
        ),
        (
            Draft::new(BASELINE, [8, 0], &[0x11])
                .scan(&[1], WHOLE, BLANK)
                .end(),
            "byte 27, bit 0: the frame leaves the height open",
        ),
        (
            grey(BASELINE)
                .segment(0xdd, &[0, 1])
                .scan(&[1], WHOLE, "00 1010")
                .bytes(&[0xff, 0xd3])
                .end(),
            "byte 32, bit 0: the restart marker FF D0 is due",
        ),
        (
            Draft::new(BASELINE, [u16::MAX; 2], &[0x11])
                .scan(&[1], WHOLE, BLANK)
                .0,
            "byte 26, bit 4: the file ends too soon",
        ),
    ];
    for (bytes, message) in cases {
        let file = dissect(&bytes);
        let damage = file.damage.as_ref().expect(message);
        assert!(damage.to_string().contains(message), "{damage}");
        let scan = file.open(0, Bookmark::Last).unwrap();
        assert_eq!(Some(scan.field(scan.field_count() - 1).place), damage.place);
    }
}

#[test]
fn kinds_without_huffman_tables_and_hierarchies_are_named() {
    for (frame, name) in [
        (0xc9, "arithmetic"),
        (0xde, "hierarchical"),
        (0xc5, "hierarchical"),
        (0xf7, "JPEG-LS"),
    ] {
        let file = dissect(&grey(frame).end());
        assert!(file.entries.is_empty() && file.damage.unwrap().cause.contains(name));
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn all_that_comes_before_any_damage_can_be_stepped_through(
        is_progressive: bool,
        changes in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4),
    ) {
        let mut bytes = if is_progressive { refined_block() } else { two_blocks() };
        for (index, byte) in changes {
            let at = 3 + index.index(bytes.len() - 3);
            bytes[at] = byte;
        }
        let file = dissect(&bytes);
        prop_assert!(file.total.bits() <= 8 * bytes.len() as u64);
        for nth in 0..file.blocks.len() {
            let scan = file.open(nth, Bookmark::Start).unwrap();
            for step in 0..scan.field_count() {
                prop_assert!(scan.field(step).place.byte <= bytes.len() as u64);
                prop_assert!(!scan.tell(step, Charset::Terminal).is_empty());
                prop_assert!(matches!(scan.output(step + 1), Output::Grid(_)));
            }
        }
    }
}
