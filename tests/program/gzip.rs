//! Compressing and decompressing lose nothing.

use std::fs;
use std::io::Write;
use std::time::{Duration, SystemTime};

use crate::folder::{Folder, text};
use crate::{error, json, piped, printed, run};

#[test]
#[cfg(unix)]
fn the_systems_gzip_reads_what_we_write() {
    let noise = (0..200_000u64)
        .map(|nth| (nth.wrapping_mul(nth).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as u8)
        .collect();
    let counts = std::iter::successors(Some((1, 2)), |&(a, b)| Some((b, a + b))).take(18);
    let deep = counts
        .zip(0..)
        .flat_map(|((count, _), byte)| vec![byte; count])
        .collect();
    for data in [vec![], vec![b'x'], vec![0; 1 << 20], noise, deep, text()] {
        assert!(
            crate::system_gunzip(&piped(&["compress"], &data).stdout) == data,
            "{} bytes",
            data.len()
        );
    }
}

#[test]
fn every_member_is_read_and_a_stored_name_is_ignored() {
    let mut member = flate2::GzBuilder::new()
        .filename("elsewhere")
        .write(Vec::new(), Default::default());
    member.write_all(b"twice ").unwrap();
    let folder = Folder::with("a.gz", &member.finish().unwrap().repeat(2));
    printed(&["decompress", &folder.path("a.gz")]);
    assert_eq!(
        (
            fs::read_to_string(folder.path("a")).unwrap().as_str(),
            folder.names().len()
        ),
        ("twice twice ", 2)
    );
    assert_eq!(
        json(&["inspect", &folder.path("a.gz")])["blocks"]
            .as_array()
            .unwrap()
            .len(),
        2
    );
}

#[test]
fn zeros_may_pad_a_file_but_nothing_may_hide_behind_them() {
    let member = piped(&["compress"], b"once").stdout;
    let padded = Folder::with("a.gz", &[&member[..], &[0; 9]].concat());
    assert_eq!(
        json(&["inspect", &padded.path("a.gz")])["blocks"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    let hiding = Folder::with("a.gz", &[&member[..], &[0], &member].concat());
    assert!(
        error(&["inspect", &hiding.path("a.gz")])
            .contains("what follows the last member is not gzip")
    );
}

#[test]
fn damage_leaves_no_file_but_inspect_shows_what_was_read() {
    let whole = piped(&["compress"], &text()).stdout;
    let mut wrong_sum = whole.clone();
    wrong_sum[whole.len() - 6] ^= 1;
    for (file, cause) in [
        (&whole[..9000], "byte 9000, bit 0: the file ends too soon"),
        (&wrong_sum, "CRC-32"),
    ] {
        let folder = Folder::with("a.gz", file);
        assert!(
            error(&["decompress", &folder.path("a.gz")]).contains("member 1")
                && folder.names() == ["a.gz"]
        );
        let output = run(&["inspect", &folder.path("a.gz")]);
        assert!(
            String::from_utf8(output.stdout)
                .unwrap()
                .contains("dynamic")
        );
        assert!(error(&["inspect", &folder.path("a.gz")]).contains(cause));
    }
}

#[test]
fn several_files_go_through_and_keep_their_time() {
    let folder = Folder::with("a", b"one ");
    let [a, b, missing] = ["a", "b", "missing"].map(|name| folder.path(name));
    fs::write(&b, "two").unwrap();
    let long_ago = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000_000);
    fs::File::options()
        .write(true)
        .open(&a)
        .unwrap()
        .set_modified(long_ago)
        .unwrap();
    assert_eq!(
        error(&["compress", "-kq", &a, &missing, &b])
            .lines()
            .count(),
        1
    );
    let [packed_a, packed_b] = ["a.gz", "b.gz"].map(|name| folder.path(name));
    assert_eq!(
        printed(&["decompress", "-c", &packed_a, &packed_b]),
        "one two"
    );
    printed(&["decompress", "-f", &packed_a]);
    assert_eq!(fs::metadata(&a).unwrap().modified().unwrap(), long_ago);
}

#[test]
fn the_usual_suffixes_and_zlib_streams_are_read() {
    let mut zlib = flate2::write::ZlibEncoder::new(Vec::new(), Default::default());
    zlib.write_all(b"inside").unwrap();
    let zlib = zlib.finish().unwrap();
    for (name, result) in [
        ("x.TGZ", "x.tar"),
        ("x.taz", "x.tar"),
        ("x.y.z", "x.y"),
        ("x-gz", "x"),
    ] {
        let folder = Folder::with(name, &zlib);
        printed(&["decompress", &folder.path(name)]);
        assert_eq!(fs::read(folder.path(result)).unwrap(), b"inside");
    }
    for length in 2..zlib.len() {
        assert_eq!(
            piped(&["decompress"], &zlib[..length]).status.code(),
            Some(2),
            "{length}"
        );
    }
}

#[test]
fn a_stream_that_cannot_be_read_as_it_stands_gets_its_remedy() {
    let gzip = piped(&["compress"], b"hello").stdout;
    let after_header = [b"HTTP/1.1 200 OK\r\n\r\n", &gzip[..]].concat();
    let cases: [(&[u8], &str); 4] = [
        (&after_header, "--offset 19"),
        (b"1f 8b 08 00 00 00\n00 00\n", "xxd -r -p"),
        (b"00000000: 1f8b 0800  ....\n", "xxd -r undoes"),
        (b"H4sIAAAAAAACA8tIzcnJBwCGphA2BQAAAA==\n", "base64 -d"),
    ];
    for command in ["inspect", "decompress"] {
        let message = |file| String::from_utf8(piped(&[command, "-"], file).stderr).unwrap();
        for (file, remedy) in cases {
            assert!(message(file).contains(remedy), "{}", message(file));
        }
        assert!(!message(b"BZh91AY&SY").contains("--offset"));
        assert!(message(b"\x78\xbb\x06\x2c\x02\x15\xcb\x00").contains("dictionary"));
    }
    assert_eq!(
        piped(&["decompress", "--offset", "19"], &after_header).stdout,
        b"hello"
    );
    assert_eq!(
        piped(&["decompress", "--raw", "--offset", "29"], &after_header).stdout,
        b"hello"
    );
}
