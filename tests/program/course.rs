//! The questions that courses ask, with the answers that their books and sheets print.

use crate::*;

#[track_caller]
fn assert_near(value: &serde_json::Value, expected: f64) {
    assert!(
        (value.as_f64().unwrap() - expected).abs() < 1e-6,
        "{value} is not {expected}"
    );
}

#[test]
fn efficiency_redundancy_and_variance() {
    let codes = json(&["codes", "-w", "0.4,0.2,0.2,0.1,0.1"]);
    assert_near(&codes["efficiency"], 0.964513);
    assert_near(&codes["redundancy"], 0.078072);
    assert_near(&codes["variance"], 0.16);
    assert!(codes.get("utf8_bits").is_none());
}

#[test]
fn each_baseline_is_named_with_its_own_saving() {
    let text = printed(&["codes", "--text", "LOSSLESS"]);
    assert!(text.contains("16 bits at 2 per symbol; this code saves 12.5%"));
    assert!(text.contains("7 bits each   56 bits; this code saves 75%"));
    let accented = json(&["codes", "--text", "año"]);
    assert_eq!(
        (accented.get("ascii_bits"), &accented["utf8_bits"]),
        (None, &"32".into())
    );
}

#[test]
fn blocks_of_weights_are_products() {
    for (weights, block, total, per_symbol) in [
        ("0.7,0.15,0.15", "2", "2.395", 1.1975),
        ("0.8,0.2", "3", "2.184", 0.728),
        ("0.8,0.2", "4", "2.9632", 0.7408),
    ] {
        let codes = json(&["codes", "-w", weights, "--block", block]);
        assert_eq!(codes["total"], total);
        assert_near(&codes["per_symbol"], per_symbol);
    }
    assert!(error(&["codes", "-x", "english", "--block", "5"]).contains("works is --block 4"));
    assert!(error(&["codes", "-w", "a=1,aa=2", "--block", "2"]).contains("\"aaa\""));
}

#[test]
fn blocks_of_a_text_end_in_a_short_one() {
    let codes = json(&["codes", "--text", "ababaaabb", "--block", "2"]);
    assert_eq!(
        Vec::from_iter(symbols(&codes).map(|(name, _)| name)),
        ["ab", "aa", "b"]
    );
    assert_near(&codes["per_symbol"], 7.0 / 9.0);
}

#[test]
fn every_framing_decodes_what_it_encodes() {
    let text = "añ to  be\nor añ to be ";
    for unit in ["char", "grapheme", "byte", "word", "token"] {
        for rest in [
            &[][..],
            &["--eof"],
            &["--block", "3"],
            &["--block", "2", "--eof"],
        ] {
            let options = with(&["--text", text, "--unit", unit], rest);
            let bits = printed(&with(&["encode", text], &options));
            let expected = if unit == "token" {
                "añ to be or añ to be"
            } else {
                text
            };
            assert_eq!(printed(&with(&["decode", &bits], &options)), expected);
        }
    }
}

#[test]
fn the_end_of_file_ends_a_message() {
    assert_eq!(
        printed(&["encode", "ab ab cab", "--eof"]),
        "1011001011000101011011\n"
    );
    let code = ["--code", "a=0,b=10,EOF=11", "--eof"];
    assert_eq!(printed(&with(&["decode", "010110001"], &code)), "ab");
    assert!(error(&with(&["decode", "010"], &code)).contains("without the word of EOF"));
    assert!(error(&["codes", "-w", "a=1,EOF=2", "--eof"]).contains("has one already"));
}

#[test]
fn lengths_give_the_canonical_code_or_the_sum_that_forbids_it() {
    // RFC 1951, 3.2.2.
    let lengths = "A=3,B=3,C=3,D=3,E=3,F=2,G=4,H=4";
    assert_eq!(
        printed(&["encode", "ABCDEFGH", "--lengths", lengths]),
        "0100111001011100011101111\n"
    );
    assert_eq!(
        printed(&["encode", "zyx", "-w", "z=1,y=1,x=1", "--lengths", "2,2,1"]),
        "11100\n"
    );
    assert!(error(&["codes", "--lengths", "1,2,2,3"]).contains("9/8"));
    assert!(error(&["codes", "--lengths", "1,2.5"]).contains("\"b\" is not a whole number"));
}

#[test]
fn a_tree_that_is_built_is_told_from_one_that_is_merely_optimal() {
    for (code, is_built) in [
        ("0,110,100,111,1011,1010", false),
        ("0,100,101,111,1101,1100", true),
    ] {
        let verdict = json(&["check", "-x", "six-letters", "--code", code]);
        assert_eq!(
            (&verdict["verdict"], &verdict["huffman_builds"]),
            (&"optimal".into(), &is_built.into())
        );
    }
    assert!(printed(&["check", "--code", "0,10,11"]).contains("Some weights would"));
    assert_eq!(json(&["check", "--code", "00,01,10,110"])["full"], false);
}

#[test]
fn a_code_is_judged_under_a_limit_or_more_digits() {
    let verdict = |options: &[&str], code| {
        json(&with(&["check", "--code", code], options))["verdict"].clone()
    };
    let limited = ["-w", "1,2,4,8,16,32", "--max-length", "3"];
    assert_eq!(verdict(&limited, "100,101,110,111,01,00"), "optimal");
    assert_eq!(verdict(&limited, "000,001,010,011,100,11"), "suboptimal");
    assert_eq!(verdict(&limited, "00000,00001,0001,001,01,1"), "too-long");
    let ternary = ["-w", "9,7,5,3,2,1", "--arity", "3"];
    assert_eq!(verdict(&ternary, "0,1,20,21,220,221"), "optimal");
    assert_eq!(verdict(&ternary, "00,01,10,11,20,21"), "suboptimal");
    assert!(error(&["codes", "--code", "0,1,2", "--arity", "3"]).contains("except by check"));
}

#[test]
fn a_huge_answer_is_judged_or_refused() {
    assert_eq!(
        json(&["check", "--code", &["0"; 10_000].join(",")])["ambiguous"],
        "0"
    );
    let long = format!("a=0,b={}1", "0".repeat(30_000));
    for command in ["check", "prove"] {
        assert!(error(&[command, "-w", "1,1", "--code", &long]).contains("1024"));
    }
}

#[test]
fn trees_flatten_as_assignments_print_them() {
    let gophers = [
        "tree",
        "--text",
        "go go gophers",
        "--unit",
        "byte",
        "--order",
        "symbol",
        "--format",
    ];
    assert_eq!(
        printed(&with(&gophers, &["preorder"])),
        "001g1o001s1 001e1h01p1r\n"
    );
    assert_eq!(
        printed(&with(&gophers, &["postorder"])),
        "1g1o01s1 01e1h01p1r0000\n"
    );
    assert_eq!(
        printed(&[
            "tree",
            "--text",
            "ABRACADABRA!",
            "--ties",
            "heap",
            "--order",
            "symbol",
            "--format",
            "bits"
        ]),
        "01010000010010100010001001000011010000110101010010101000010\n"
    );
    let shape = [
        "--tree",
        "110100100 FLERA",
        "--tree-form",
        "shape",
        "--leaf-mark",
        "0",
    ];
    assert_eq!(
        printed(&with(&["encode", "FLERA"], &shape)),
        "000100111011\n"
    );
    assert!(error(&["tree", "--text", "ab", "--eof", "--format", "shape"]).contains("\"EOF\""));
}

#[test]
fn a_header_in_bits_is_all_that_a_decoder_needs() {
    for options in [
        &["--eof"][..],
        &["--unit", "byte"],
        &["--unit", "byte", "--eof"],
        &["--unit", "token"],
        &["--unit", "byte", "--block", "2"],
    ] {
        let header = printed(&with(
            &["tree", "--text", "añ b añ", "--format", "bits"],
            options,
        ));
        let bits = printed(&with(&["encode", "añ b añ"], options));
        assert_eq!(
            printed(&with(
                &["decode", &bits, "--tree", &header, "--tree-form", "bits"],
                options
            )),
            "añ b añ"
        );
    }
}

#[test]
fn a_header_is_read_as_programs_write_it_or_its_form_is_named() {
    for (tree, form) in [
        ("0 1a 1b", "preorder"),
        ("01a1b0", "preorder"),
        ("0101100001101100010 00000", "bits"),
    ] {
        assert_eq!(
            printed(&["encode", "ba", "--tree", tree, "--tree-form", form]),
            "10\n"
        );
    }
    assert!(error(&["codes", "--tree", "1a1b0"]).contains("--tree-form postorder"));
}

#[test]
fn what_would_be_misread_is_refused() {
    assert!(
        error(&["check", "--text", "a b", "--code", "a=0,b=10,space=0,sp=11"])
            .contains("two words")
    );
    assert!(error(&["codes", "--code", "a=0,b=1", "--block", "3"]).contains("--block"));
    assert!(
        error(&[
            "codes",
            "--tree-form",
            "bits",
            "--tree",
            "0 1 01100001 1 11111111"
        ])
        .contains("--unit byte")
    );
    assert!(
        error(&[
            "codes",
            "--tree-form",
            "bits",
            "--tree",
            "0 1 01100001 1 01100010 1"
        ])
        .contains("character 25")
    );
    assert!(
        notices(&["encode", "a b", "--code", "a=0,b=10,space=11"]).contains("spaces only separate")
    );
}

#[test]
fn a_worked_solution_keeps_its_running_total() {
    let text = printed(&["steps", "-x", "six-letters"]);
    for total in [14, 39, 69, 124, 224] {
        assert!(
            text.contains(&format!("total so far: {total} bits")),
            "{text}"
        );
    }
}

#[test]
fn the_tree_of_a_text_shorter_than_a_block_is_read_back() {
    let tree = printed(&["tree", "--text", "b", "--block", "3", "--format", "bits"]);
    let options = ["--tree", &tree, "--tree-form", "bits", "--block", "3"];
    assert_eq!(printed(&with(&["decode", "0"], &options)), "b");
}
