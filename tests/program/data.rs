//! Other people's files, from the folder that `HUFFSCOPE_DATA` names.

use std::io::Read;
use std::path::PathBuf;

use crate::{error, json, lengths, piped, system_gunzip};

fn path(name: &str) -> String {
    let folder = PathBuf::from(
        std::env::var_os("HUFFSCOPE_DATA").expect("HUFFSCOPE_DATA names the data folder"),
    );
    folder.join(name).to_str().unwrap().into()
}

/// The file, the column to ask for, the symbols that occur, and the average length.
const TABLES: &[(&str, Option<&str>, usize, f64)] = &[
    ("english-header.csv", None, 26, 4.23047),
    ("russian-cp1251.csv", None, 33, 4.490045),
    ("russian-decimal-comma.csv", None, 34, 4.419057),
    ("ascii-codes.txt", None, 95, 4.668113),
    ("ascii-records.json", None, 95, 4.668113),
    ("dash-cp1252.txt", None, 26, 4.467312),
    ("quoted-three-columns.csv", None, 26, 4.183453),
    ("rank-then-percent.csv", Some("3"), 26, 4.22347),
    ("many-languages.csv", Some("French"), 38, 4.204),
    ("horizontal.csv", Some("english"), 26, 4.205062),
    ("count-first-line.txt", None, 6, 2.393617),
    ("count-before-symbol.txt", None, 26, 4.229476),
];

#[test]
#[ignore = "needs HUFFSCOPE_DATA"]
fn real_tables_give_their_averages() {
    for &(file, column, symbols, average) in TABLES {
        let path = path(&format!("tables/{file}"));
        let args: Vec<_> = ["codes", "-t", &path]
            .into_iter()
            .chain(column.into_iter().flat_map(|it| ["--column", it]))
            .collect();
        let codes = json(&args);
        assert_eq!(
            lengths(&codes)
                .into_iter()
                .filter(|&length| length > 0)
                .count(),
            symbols,
            "{file}"
        );
        assert!(
            (codes["average"].as_f64().unwrap() - average).abs() < 1e-5,
            "{file}"
        );
    }
    for (file, first) in [
        ("russian-cp1251.csv", "о"),
        ("russian-decimal-comma.csv", " "),
    ] {
        assert_eq!(
            json(&["codes", "-t", &path(&format!("tables/{file}"))])["symbols"][0]["symbol"],
            first
        );
    }
    assert!(
        error(&["codes", "-t", &path("tables/french-duplicates-cp1252.csv")]).contains("\"?\"")
    );
}

#[test]
#[ignore = "needs HUFFSCOPE_DATA"]
fn bare_weights_give_their_longest_and_shortest_words() {
    for name in ["1_10", "21_320", "29_1000", "45_10000"] {
        let lengths = lengths(&json(&[
            "codes",
            "-t",
            &path(&format!("weights/input_random_{name}.txt")),
        ]));
        let expected =
            std::fs::read_to_string(path(&format!("weights/output_random_{name}.txt"))).unwrap();
        let expected: Vec<_> = expected
            .split_whitespace()
            .map(|length| length.parse().ok())
            .collect();
        assert_eq!(
            [lengths.iter().copied().max(), lengths.iter().copied().min()][..],
            expected,
            "{name}"
        );
    }
}

fn bytes_in_blocks(path: &str) -> u64 {
    json(&["inspect", path])["blocks"]
        .as_array()
        .unwrap()
        .iter()
        .map(|block| block["bytes"].as_u64().unwrap())
        .sum()
}

/// The reader also checks each file's own checksum, so its bytes are right and not just its counts.
#[test]
#[ignore = "needs HUFFSCOPE_DATA"]
fn our_reader_agrees_with_zlib_and_the_pictures_sizes() {
    for name in [
        "bgziptest.txt.gz",
        "empty.gz",
        "good-file.gz",
        "multi.gz",
        "romeo.txt.gz",
    ] {
        let path = path(&format!("deflate/{name}"));
        let mut text = Vec::new();
        flate2::read::MultiGzDecoder::new(std::fs::File::open(&path).unwrap())
            .read_to_end(&mut text)
            .unwrap();
        assert_eq!(bytes_in_blocks(&path), text.len() as u64, "{name}");
        assert_eq!(piped(&["decompress", &path, "-o", "-"], b"").stdout, text);
    }
    // 32 rows, each a filter byte and 32 pixels of 3 or 6 bytes.
    for (name, pixel) in [
        ("basn2c08", 3),
        ("z00n2c08", 3),
        ("z09n2c08", 3),
        ("oi9n2c16", 6),
    ] {
        assert_eq!(
            bytes_in_blocks(&path(&format!("deflate/{name}.png"))),
            32 * (1 + 32 * pixel),
            "{name}"
        );
    }
    assert_eq!(
        bytes_in_blocks(&path("deflate/test.zip")),
        "This is a test text file.\n".len() as u64
    );
}

#[test]
#[ignore = "needs HUFFSCOPE_DATA"]
fn gzip_reads_our_corpus() {
    for file in std::fs::read_dir(path("corpus")).unwrap() {
        let contents = std::fs::read(file.unwrap().path()).unwrap();
        assert!(system_gunzip(&piped(&["compress"], &contents).stdout) == contents);
    }
}
