//! Packed bytes: the files of courses and of HTTP/2, and what is said of a wrong one.

use std::fs;

use serde_json::Value;

use crate::{error, json, notices, piped, printed, with};

const GOPHERS: &str = "go go gophers";

#[test]
fn each_named_packing_gives_the_published_bytes_and_reads_them() {
    // The last two are from appendix C of RFC 7541.
    let cases = [
        ("algs4", "ABRACADABRA!", "504a22434354a8400000018f968f94"),
        (
            "duke",
            GOPHERS,
            "face82012679bc4cb802729c1102689cc70e1be8af90",
        ),
        (
            "ut",
            GOPHERS,
            "face8200face8202000000622679bc88132cd04e139273c0060c1cbadef0",
        ),
        (
            "purdue",
            GOPHERS,
            "27000000000000000a000000000000000d000000000000003cfbc6b9202c8b265c39582cdece07",
        ),
        ("cse143", GOPHERS, "381cf6457d02"),
        ("cse123", GOPHERS, "03381ca6eb1e"),
        ("hpack", "www.example.com", "f1e3c2e5f23a6ba0ab90f4ff"),
        ("hpack", "no-cache", "a8eb10649cbf"),
    ];
    for (name, text, hex) in cases {
        assert_eq!(printed(&["encode", text, "--pack", name]).trim_end(), hex);
        let source = if name.starts_with("cse") {
            &["--text", text][..]
        } else {
            &[]
        };
        assert_eq!(
            printed(&with(&["decode", hex, "--pack", name], source)),
            text
        );
    }
}

#[test]
fn an_option_overrules_what_a_name_implies() {
    let own = [
        "--pack",
        "msb tree:8 count:32 message",
        "--unit",
        "byte",
        "--order",
        "symbol",
    ];
    let named = printed(&["encode", GOPHERS, "--pack", "algs4", "--ties", "oldest"]);
    assert_eq!(named, printed(&with(&["encode", GOPHERS], &own)));
    assert_ne!(named, printed(&["encode", GOPHERS, "--pack", "algs4"]));
}

#[test]
fn padding_that_could_be_a_symbol_gets_a_notice_and_any_other_rest_is_refused() {
    assert_eq!(
        printed(&["encode", "face", "-x", "six-letters", "--bits", "hex"]),
        "c4d0\n"
    );
    for hex in ["c4 d0", "C4:D0", "0xc4d0", "{0xc4, 0xd0}"] {
        assert_eq!(printed(&["decode", hex, "--bits", "hex"]), "face");
    }
    assert!(error(&["decode", "0x4, 0xd", "--bits", "hex"]).contains("\"x\""));
    assert!(notices(&["decode", "c4d0", "--bits", "hex"]).contains("could spell \"a\""));
    assert!(error(&["decode", "c4d", "--bits", "hex"]).contains("inside byte 1"));
    for (hex, cause) in [
        ("6402ff", "padding"),
        ("18", "padding"),
        ("1fffffffe3", "EOF"),
    ] {
        assert!(
            error(&["decode", hex, "--pack", "hpack"]).contains(cause),
            "{hex}"
        );
    }
}

#[test]
fn what_does_not_fit_a_packing_is_refused_before_anything_is_written() {
    let cases: [(&[&str], &str); 5] = [
        (
            &["abcde", "--pack", "msb message pad count:2"],
            "count:2 cannot hold 5",
        ),
        (&["a山", "--pack", "msb tree:8 message"], "--unit byte"),
        (
            &["to be", "--pack", "msb tree:8 message", "--unit", "word"],
            "no number",
        ),
        (
            &["ab", "--pack", "algs4", "--code", "a=0,b=10"],
            "two branches",
        ),
        (&["ab", "--bits", "hex", "--method", "fgk"], "adaptive"),
    ];
    for (options, cause) in cases {
        let args = with(&["encode"], options);
        assert!(error(&args).contains(cause), "{}", error(&args));
        assert_eq!(crate::run(&args).stdout, b"");
    }
}

/// Returns the exit status, and the difference between a file and the gophers.
fn compare(file: &[u8], packing: &str) -> (i32, Value) {
    let original = tempfile::NamedTempFile::new().unwrap();
    fs::write(&original, GOPHERS).unwrap();
    let path = original.path().to_str().unwrap();
    let output = piped(
        &[
            "inspect", "-", "--pack", packing, "--expect", path, "--format", "json",
        ],
        file,
    );
    let listing: Value = serde_json::from_slice(&output.stdout).unwrap();
    (output.status.code().unwrap(), listing["difference"].clone())
}

#[test]
fn the_first_difference_is_found_and_explained() {
    let pack = |text, options: &[&str]| {
        crate::run(&with(&["encode", text, "--bits", "raw", "--pack"], options)).stdout
    };
    let [algs4, duke] = ["algs4", "duke"].map(|name| pack(GOPHERS, &[name]));
    assert_eq!(compare(&algs4, "algs4"), (0, Value::Null));
    let with_last = |file: &[u8], last: u8| [&file[..file.len() - 1], &[last]].concat();
    let cases = [
        (
            pack(GOPHERS, &["algs4", "--ties", "oldest"]),
            "algs4",
            "--ties oldest --order symbol --first-bit 0",
        ),
        (
            pack(GOPHERS, &["algs4", "--method", "fixed"]),
            "algs4",
            "2 bits more",
        ),
        (
            pack(GOPHERS, &["lsb tree:8 count:32 message"]),
            "algs4",
            "other bit order",
        ),
        (
            duke.iter().map(|byte| byte.reverse_bits()).collect(),
            "duke",
            "other bit order",
        ),
        (with_last(&duke, 0x80), "duke", "EOF is missing"),
        (
            with_last(&algs4, algs4[18] | 1),
            "algs4",
            "the padding is 0001",
        ),
        (
            pack("go go gofhers", &["algs4"]),
            "algs4",
            "wrong at its byte 8",
        ),
        (algs4[..18].into(), "algs4", "has 12 bytes"),
        (
            [
                &duke[..4],
                &Vec::from_iter(duke[4..].iter().map(|byte| byte.reverse_bits())),
            ]
            .concat(),
            "duke",
            "from byte 4 on",
        ),
        (
            pack(GOPHERS, &["msb little-endian tree:8 count:32 message"]),
            "algs4",
            "add little-endian",
        ),
        (
            String::from_iter(algs4.iter().map(|&byte| char::from(byte))).into(),
            "algs4",
            "binary mode",
        ),
    ];
    for (file, packing, meaning) in cases {
        let (status, difference) = compare(&file, packing);
        assert!(
            status == 1 && difference["meaning"].to_string().contains(meaning),
            "{difference}"
        );
    }
    let (_, difference) = compare(&with_last(&algs4, algs4[18] | 1), "algs4");
    assert_eq!([&difference["byte"], &difference["bit"]], [18, 7]);
}

#[test]
fn every_byte_can_get_a_word() {
    // The 254 absent bytes and b weigh 1 each and a weighs 2, so 256 words of eight bits are best.
    let codes = json(&["codes", "--text", "aab", "--unit", "byte", "--all-bytes"]);
    assert_eq!(codes["total"], "2056");
    let steps = printed(&["steps", "--text", "aab", "--unit", "byte", "--all-bytes"]);
    assert!(
        steps.contains("\"aab\" has 3 bytes, and each that it lacks"),
        "{steps}"
    );
    assert!(notices(&["codes", "--text", "aab", "--all-bytes"]).contains("--unit byte"));
}

#[test]
fn the_fixed_codes_are_those_of_their_standards() {
    // These are the words at which the table in section 3.2.6 of RFC 1951 changes length.
    let fixed = json(&["codes", "-x", "deflate-fixed"]);
    let words = [0, 144, 256, 280].map(|symbol| fixed["symbols"][symbol]["code"].clone());
    assert_eq!(words, ["00110000", "110010000", "0000000", "11000000"]);
    assert_eq!(json(&["codes", "-x", "hpack"])["kraft"], "1");
    assert_eq!(printed(&["encode", "SOS", "-x", "morse"]), "000111000\n");
    assert_eq!(
        json(&["check", "-x", "morse"])["verdict"],
        "not-prefix-free"
    );
}

#[test]
fn a_mistake_in_every_word_is_named() {
    let options = [
        "--text", GOPHERS, "--unit", "byte", "--order", "symbol", "--ties", "heap",
    ];
    let codes = json(&with(&["codes"], &options));
    let word_of = |byte: u8| {
        crate::symbols(&codes)
            .find(|(name, _)| *name == format!("{byte:#04x}"))
            .unwrap()
            .1
    };
    // The tree of eight leaves takes 79 bits, and the count 32.
    let header = &printed(&["encode", GOPHERS, "--pack", "algs4", "--bits", "text"])[..111];
    let explain = |spoil: fn(&str) -> String| {
        let bits = header.to_owned() + &String::from_iter(GOPHERS.bytes().map(word_of).map(spoil));
        let byte = |bits: &[u8]| {
            u8::from_str_radix(&format!("{:0<8}", str::from_utf8(bits).unwrap()), 2).unwrap()
        };
        compare(
            &Vec::from_iter(bits.as_bytes().chunks(8).map(byte)),
            "algs4",
        )
        .1["meaning"]
            .to_string()
    };
    assert!(explain(|word| word.chars().rev().collect()).contains("backwards"));
    assert!(
        explain(|word| word.replace('0', "x").replace('1', "0").replace('x', "1"))
            .contains("exchanged")
    );
    assert!(
        explain(|word| format!("{:b}", u8::from_str_radix(word, 2).unwrap()))
            .contains("leading zeros")
    );
}

#[test]
fn a_code_that_a_program_printed_serves_for_bytes() {
    let code = "{'a': '0', 'b': '10', 'c': '11'}";
    let bits = printed(&["encode", "cab", "--unit", "byte", "--code", code]);
    assert_eq!(bits.trim(), "11010");
}

#[test]
fn a_last_byte_that_was_not_shifted_is_named() {
    // The published file ends in the bits 1111 and four of padding.
    let mut file = hex::decode("2cf6f2e0b2da1205cae60000001a3870cbaef0").unwrap();
    file[18] = 0x0f;
    let meaning = compare(&file, "algs4").1["meaning"].to_string();
    assert!(meaning.contains("Shift that byte by 4 bits"), "{meaning}");
}

#[test]
fn a_file_with_no_tree_may_have_been_written_by_another_code() {
    let meaning = compare(&[0xff; 5], "msb message").1["meaning"].to_string();
    assert!(meaning.contains("--code-file"), "{meaning}");
}
