//! Files as they come, and the values in a fault.

use std::io::Write;

use flate2::write::{DeflateEncoder, ZlibEncoder};
use serde_json::Value;

use crate::*;

const TEXT: &[u8] = b"abracadabra";
/// This is that text in one fixed block, as gzip writes it.
const STREAM: &[u8] = b"\x4b\x4c\x2a\x4a\x4c\x4e\x4c\x01\x51\x00";

/// Returns the JSON, and what is said beside it.
fn inspect(file: &[u8], options: &[&str]) -> (Value, String) {
    let output = piped(&with(&["inspect", "-", "--format", "json"], options), file);
    (
        serde_json::from_slice(&output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn streams(file: &[u8]) -> Vec<String> {
    let (listing, _) = inspect(file, &[]);
    assert_eq!(listing["error"], Value::Null);
    let blocks = listing["blocks"].as_array().unwrap().iter();
    blocks
        .map(|block| format!("{}: {}", block["stream"].as_str().unwrap(), block["bytes"]))
        .collect()
}

fn zlib() -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Default::default());
    encoder.write_all(TEXT).unwrap();
    encoder.finish().unwrap()
}

fn gzip(header: &[u8], crc: u32) -> Vec<u8> {
    [header, STREAM, &crc.to_le_bytes(), &11u32.to_le_bytes()].concat()
}

fn png(chunks: &[(&str, &[u8])]) -> Vec<u8> {
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    for (kind, data) in chunks.iter().chain(&[("IEND", &[][..])]) {
        let body = [kind.as_bytes(), data].concat();
        file.extend(
            [
                &(data.len() as u32).to_be_bytes()[..],
                &body,
                &crc32fast::hash(&body).to_be_bytes(),
            ]
            .concat(),
        );
    }
    file
}

#[test]
fn the_bits_are_accounted_for() {
    let block = &inspect(STREAM, &["--raw"]).0["blocks"][0];
    let names = [
        "literals",
        "matches",
        "header_bits",
        "literal_bits",
        "length_bits",
        "distance_bits",
        "extra_bits",
        "end_bits",
    ];
    assert_eq!(
        names.map(|name| block[name].as_u64().unwrap()),
        [7, 1, 3, 56, 7, 5, 1, 7]
    );
    let fields =
        String::from_utf8(piped(&["inspect", "-", "--raw", "--fields"], STREAM).stdout).unwrap();
    assert!(
        fields.contains(
            "\n7.3\t0000010        \t258\tcopy 4 bytes\t7\n8.2\t00101+0        \t5\tfrom 7 back\t7\n"
        ),
        "{fields}"
    );
}

#[test]
fn a_fault_has_its_place_and_its_values() {
    let plain = b"\x1f\x8b\x08\0\0\0\0\0\0\x03";
    let faults: [(&[u8], &[&str], &str); 7] = [
        (
            &gzip(plain, 1),
            &[],
            "byte 20, bit 0: the stored CRC-32 is 00000001, but that of the data is 17eaf9b7",
        ),
        (
            &gzip(b"\x1f\x8b\x08\x02\0\0\0\0\0\x03\x01\0", 0x17ea_f9b7),
            &[],
            "byte 10, bit 0: the stored header CRC is 00000001",
        ),
        (
            b"\x4b\x4c\x2a\x4a\x4c\x4e\x4c\x01\xc9\x01\x00",
            &["--raw"],
            "byte 8, bit 2: a match copies from 28 bytes back, but the stream has only 7",
        ),
        (
            b"\x01\x05\x00\x00\x00",
            &["--raw"],
            "should be fffa, but it is 0000",
        ),
        (b"\x78\x00\x03\x00", &[], "bad check value"),
        (b"80 days around the world\n", &[], "not compressed"),
        (b"BZh91AY&SY\0", &[], "bzip2"),
    ];
    for (file, options, expected) in faults {
        let (_, message) = inspect(file, options);
        assert!(
            message.contains(expected) && !message.contains("--raw"),
            "{message}"
        );
    }
}

#[test]
fn a_bad_code_keeps_its_lengths() {
    // Three words of one bit in the code-length code.
    let (listing, message) = inspect(b"\x05\x00\x92\x00", &["--raw"]);
    assert!(
        message.contains("Kraft sum 3/2") && message.contains("3 of length 1"),
        "{message}"
    );
    assert_eq!(
        listing["blocks"][0]["code_length_lengths"]
            .as_array()
            .unwrap()[16..],
        [1, 1, 1]
    );
}

#[test]
fn every_compressed_chunk_of_a_png_is_listed() {
    let zlib = zlib();
    let (start, end) = zlib.split_at(5);
    let after = |prefix: &[u8], data: &[u8]| [prefix, data].concat();
    let file = png(&[
        ("iCCP", &after(b"caf\xe9\0\0", &zlib)),
        ("iTXt", b"plain\0\0\0\0\0text"),
        ("iTXt", &after(b"Title\0\x01\0en\0\0", &zlib)),
        ("fcTL", b""),
        ("IDAT", start),
        ("IDAT", b""),
        ("IDAT", end),
        ("fcTL", b""),
        ("fdAT", &after(b"\0\0\0\x02", start)),
        ("fdAT", &after(b"\0\0\0\x03", end)),
    ]);
    assert_eq!(
        streams(&file),
        [
            "PNG iCCP chunk, café: 11",
            "PNG iTXt chunk, Title: 11",
            "PNG image data: 11",
            "PNG frame 2: 11"
        ]
    );
    assert_eq!(
        streams(&png(&[("CgBI", b""), ("IDAT", STREAM)])),
        ["PNG image data, in Apple's variant: 11"]
    );
}

#[test]
fn a_zip_is_read_whatever_surrounds_its_entries() {
    let mut encoder = DeflateEncoder::new(Vec::new(), Default::default());
    encoder.write_all(TEXT).unwrap();
    let data = encoder.finish().unwrap();
    let sizes = [0x17ea_f9b7, data.len() as u32, 11]
        .map(u32::to_le_bytes)
        .concat();
    let entry = [
        b"PK\x03\x04\x14\0\0\0\x08\0\0\0\0\0",
        &sizes[..],
        b"\x04\0\0\0caf\x82",
        &data,
    ]
    .concat();
    let surroundings: [(&[u8], &[u8]); 3] = [
        (b"#!/bin/sh\n", b""),
        (b"PK\x07\x08", b""),
        (b"", b"\0\0\x18\0\0\0\0\0\0\0APK Sig Block 42"),
    ];
    for (before, after) in surroundings {
        assert_eq!(
            streams(&[before, &entry, after, b"PK\x01\x02"].concat()),
            ["zip entry café: 11"]
        );
    }
    let empty = [&b"PK\x05\x06"[..], &[0; 18]].concat();
    assert!(
        String::from_utf8(piped(&["inspect", "-"], &empty).stdout)
            .unwrap()
            .contains("no entries")
    );
}

#[test]
fn a_stream_inside_a_file_is_read_and_what_follows_is_named() {
    let (listing, message) = inspect(
        &[&b"%PDF-1.4 stream\n"[..], &zlib(), b"\nendstream"].concat(),
        &["--offset", "0x10"],
    );
    assert_eq!(
        (&listing["blocks"][0]["offset"], &listing["error"]),
        (&18.into(), &Value::Null)
    );
    assert!(message.contains("10 more bytes"));
    assert_eq!(
        streams(&gzip(
            b"\x1f\x8b\x08\x08\0\0\0\0\0\x03caf\xe9\0",
            0x17ea_f9b7
        )),
        ["gzip member 1, café: 11"]
    );
}

#[test]
fn the_first_wrong_byte_is_traced_to_what_wrote_it() {
    let folder = tempfile::tempdir().unwrap();
    let compare = |original: &str| {
        let path = folder.path().join("original");
        std::fs::write(&path, original).unwrap();
        let args = [
            "inspect",
            "-",
            "--raw",
            "--format",
            "json",
            "--expect",
            path.to_str().unwrap(),
        ];
        let output = piped(&args, STREAM);
        let listing: Value = serde_json::from_slice(&output.stdout).unwrap();
        let place = ["byte", "bit", "output"].map(|key| listing["difference"][key].as_u64());
        (
            output.status.code().unwrap(),
            place.map(Option::unwrap_or_default),
        )
    };
    // Three bits of header come before seven literals of eight bits, and then a match.
    assert_eq!(compare("abracadabra"), (0, [0, 0, 0]));
    assert_eq!(compare("abrocadabra"), (1, [3, 3, 3]));
    assert_eq!(compare("abracadabba"), (1, [7, 3, 9]));
    assert_eq!(compare("abracadab"), (1, [7, 3, 9]));
    assert_eq!(compare("abracadabra!"), (1, [9, 0, 11]));
}

#[test]
fn a_wrong_crc_is_named_where_there_is_no_stream_too() {
    let mut image = png(&[("IHDR", &[0; 13]), ("IDAT", &zlib())]);
    image[16] = 1;
    let (listing, message) = inspect(&image, &[]);
    assert!(
        message.contains("byte 29") && message.contains("IHDR"),
        "{message}"
    );
    assert_eq!(listing["total"]["bytes"], 11);

    let stored = |crc: u32| {
        let sizes = [crc, 11, 11].map(u32::to_le_bytes).concat();
        let entry = [
            b"PK\x03\x04\x14\0\0\0\0\0\0\0\0\0",
            &sizes[..],
            b"\x01\0\0\0a",
            TEXT,
        ];
        inspect(&[&entry.concat()[..], b"PK\x01\x02"].concat(), &[]).1
    };
    assert_eq!(stored(0x17ea_f9b7), "");
    assert!(stored(1).contains("17eaf9b7"));
}
