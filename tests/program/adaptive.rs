//! FGK and Vitter's method.

use crate::*;

const LETTERS: [&str; 2] = ["--alphabet", "abcdefghijklmnopqrstuvwxyz"];

#[test]
fn the_published_bits_are_sent_and_received() {
    let cases: [(&str, &str, &[&str], &str); 2] = [
        (
            "fgk",
            "aardvark",
            &LETTERS,
            "00000101000100000110001011010110001010",
        ),
        ("vitter", "abb", &[], "0110000100110001011"),
    ];
    for (method, text, options, bits) in cases {
        assert_eq!(
            printed(&with(&["encode", text, "--method", method], options)).trim_end(),
            bits
        );
        assert_eq!(
            printed(&with(&["decode", bits, "--method", method], options)),
            text
        );
    }
}

#[test]
fn steps_tell_words_from_spellings() {
    let sent = &json(&["steps", "--text", "abb", "--method", "fgk"])["sent"];
    assert_eq!(
        sent[1],
        serde_json::json!({"symbol": "b", "word": "0", "spelling": "01100010"})
    );
    assert_eq!(
        sent[2],
        serde_json::json!({"symbol": "b", "word": "01", "spelling": ""})
    );
    let compared = &json(&["compare", "--text", "abb"])["sent"];
    assert_eq!(
        Vec::from_iter((0..4).map(|nth| compared[nth]["total"].as_str().unwrap())),
        ["24", "22", "19", "19"]
    );
}

#[test]
fn bad_bits_get_their_position() {
    let fault = |bits| error(&["decode", bits, "--method", "fgk"]);
    assert!(fault("0110000100110").contains("inside the new symbol that starts at bit 9"));
    assert!(fault("011000010011000100").contains("inside the code word that starts at bit 18"));
    assert!(
        fault("01100001010000000").contains("at bit 9 is spelled in bits that are no character")
    );
    assert!(fault("01100001001100001").contains("\"a\", which is not new"));
}

#[test]
fn what_cannot_be_adapted_is_refused() {
    assert!(error(&["codes", "-w", "3,2,1", "--method", "fgk"]).contains("needs a text"));
    assert!(error(&["encode", "abz", "--method", "fgk", "--alphabet", "abc"]).contains("\"z\""));
}

#[test]
fn every_framing_comes_back() {
    for options in [
        &["--eof"][..],
        &["--unit", "byte", "--eof"],
        &["--unit", "token"],
        &["--block", "2"],
    ] {
        let bits = printed(&with(&["encode", "añ b añ", "--method", "vitter"], options));
        assert_eq!(
            printed(&with(&["decode", &bits, "--method", "vitter"], options)),
            "añ b añ"
        );
    }
}

#[test]
fn the_steps_in_json_keep_their_released_wording() {
    let steps = &json(&["steps", "--text", "aa", "--method", "vitter"])["steps"];
    assert_eq!(
        steps[2],
        "a has a word by now: send 1. No node has to move, and its word is now 1."
    );
}
