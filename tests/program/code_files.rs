//! Codes that are saved and read again.

use serde_json::Value;

use crate::folder::Folder;
use crate::{code_list, error, json, notices, piped, printed, with};

#[test]
fn a_saved_code_comes_back_exactly_with_its_weights() {
    let methods: [&[&str]; 5] = [
        &[],
        &["--arity", "3"],
        &["--method", "shannon"],
        &["--canonical", "--first-bit", "1"],
        &["--max-length", "5"],
    ];
    for method in methods {
        let made = with(
            &["codes", "--text", "a =space,\n\"aaa  |&\\山\u{1b}␣"],
            method,
        );
        for format in ["csv", "json", "text", "markdown", "latex"] {
            let folder = Folder::with(
                "code",
                printed(&with(&made, &["--format", format])).as_bytes(),
            );
            let [before, after] = [
                json(&made),
                json(&["codes", "--code-file", &folder.path("code")]),
            ];
            assert_eq!(
                (code_list(&before), &before["total"]),
                (code_list(&after), &after["total"])
            );
        }
    }
}

#[test]
fn saved_words_are_not_passed_over_in_silence() {
    for (first_bit, is_told) in [("0", false), ("1", true)] {
        let saved = printed(&[
            "codes",
            "-w",
            "5,2,1",
            "--first-bit",
            first_bit,
            "--format",
            "csv",
        ]);
        let folder = Folder::with("code.csv", saved.as_bytes());
        assert_eq!(
            notices(&["codes", "-t", &folder.path("code.csv")]).contains("--code-file"),
            is_told
        );
    }
}

#[test]
fn a_code_may_be_for_the_numbers_of_characters() {
    let folder = Folder::with("code", b"97\r\n0\r\n32\r\n10\r\n98\r\n11\r\n");
    let path = folder.path("code");
    assert_eq!(
        printed(&[
            "decode",
            "\u{feff}01011",
            "--code-file",
            &path,
            "--char-codes"
        ]),
        "a b"
    );
    assert!(error(&["encode", "ab", "-w", "97=2,98=1"]).contains("--char-codes"));
}

#[test]
fn a_file_without_words_says_so() {
    for contents in ["", "symbol,code\n", "symbol,code\na,\nb,\n"] {
        let folder = Folder::with("code", contents.as_bytes());
        assert!(
            error(&["encode", "ab", "--code-file", &folder.path("code")]).contains("no code words")
        );
    }
}

#[test]
fn a_code_without_a_source_borrows_no_weights() {
    let verdict = json(&["check", "--code", "a=000,b=001,c=010,d=011,e=10,f=11"]);
    assert_eq!([&verdict["total"], &verdict["best"]], ["16", "16"]);
}

#[test]
fn an_empty_pipe_beside_a_code_is_no_source() {
    let total = |input: &[u8]| {
        let args = ["check", "--code", "a=0,b=10,c=11", "--format", "json"];
        serde_json::from_slice::<Value>(&piped(&args, input).stdout).unwrap()["total"].clone()
    };
    assert_eq!([total(b""), total(b"aaabc")], ["5", "7"]);
}

#[test]
fn bits_may_be_a_list() {
    for bits in ["[0, 1, 0, 1, 1]", "('0', '10', '11')\n", "0,1,0,1,1"] {
        assert_eq!(printed(&["decode", bits, "--code", "k=0,m=10,r=11"]), "kmr");
    }
    assert!(error(&["decode", "[0, 1, 2]", "--code", "k=0,m=10,r=11"]).contains("bit 3"));
}

#[test]
fn a_printed_table_comes_back_in_ascii_in_bytes_and_in_several_parts() {
    let pangram = "The quick brown fox, 12 jumps over: THE LAZY DOG é!";
    let ways: [(&[&str], &str); 4] = [
        (&["--ascii"], "text"),
        (&["--unit", "byte", "--eof"], "markdown"),
        (&["--unit", "word"], "text"),
        (&[], "latex"),
    ];
    for (options, format) in ways {
        let made = with(&["codes", "--text", pangram], options);
        let folder = Folder::with(
            "code",
            printed(&with(&made, &["--format", format])).as_bytes(),
        );
        let read = json(&with(
            &["codes", "--code-file", &folder.path("code")],
            options,
        ));
        assert_eq!(read["symbols"], json(&made)["symbols"], "{options:?}");
    }
}

#[test]
fn the_character_number_256_is_the_end() {
    let folder = Folder::with("code", b"97\n0\n98\n10\n256\n11\n");
    let code = ["--code-file", &folder.path("code"), "--char-codes"];
    let verdict = json(&with(&["check", "--text", "aab", "--eof"], &code));
    assert_eq!([&verdict["total"], &verdict["best"]], ["6", "6"]);
    assert_eq!(
        printed(&with(&["decode", "0101100", "--unit", "byte"], &code)),
        "ab"
    );
    let weights = json(&["codes", "-w", "97=5 256=2", "--char-codes", "--eof"]);
    assert_eq!(weights["symbols"][1]["symbol"], "EOF");
    assert_eq!(weights["total"], "7");

    assert!(error(&with(&["check", "--text", "aab", "--unit", "byte"], &code)).contains("--eof"));
    assert!(error(&with(&["check", "--text", "aab"], &code[..2])).contains("--char-codes"));
}

#[test]
fn raw_bytes_are_the_symbols_of_a_code_for_bytes() {
    for code in [
        &b"\xe8:0\na:10\n\xff:11\n"[..],
        b"01\xe801a1\xff\n",
        b"(\xe8 (a 0xff))",
    ] {
        let folder = Folder::with("code", code);
        let args = [
            "check",
            "--code-file",
            &folder.path("code"),
            "--format",
            "json",
        ];
        let verdict: Value =
            serde_json::from_slice(&piped(&args, b"a\xe8\xe8\xe8\xff\xff").stdout).unwrap();
        assert_eq!([&verdict["total"], &verdict["best"]], ["9", "9"]);
    }
}

#[test]
fn a_saved_tree_is_read_in_the_form_that_its_extension_names() {
    for form in ["preorder", "postorder", "shape", "bits", "brackets"] {
        let source = ["--text", "go go gophers 0110"];
        let name = format!("tree.{form}");
        let folder = Folder::with(
            &name,
            printed(&with(&["tree", "--format", form], &source)).as_bytes(),
        );
        let read = json(&["codes", "--code-file", &folder.path(&name)]);
        assert_eq!(
            code_list(&read),
            code_list(&json(&with(&["codes"], &source))),
            "{form}"
        );
    }
    assert_eq!(
        printed(&["decode", "010110111", "--code", "(k(m(rs)))"]),
        "kmrs"
    );
}

#[test]
fn weights_beside_the_words_count_unless_there_is_a_source() {
    let tables = [
        "Letter\tWeight\tCode\nk\t20\t00\nm\t4\t01\nr\t3\t10\ns\t2\t11\n",
        "k 20 2 00\nm 4 2 01\nr 3 2 10\ns 2 2 11\n",
    ];
    for table in tables {
        let folder = Folder::with("code", table.as_bytes());
        let check = ["check", "--code-file", &folder.path("code")];
        let verdict = json(&check);
        assert_eq!([&verdict["total"], &verdict["best"]], ["58", "43"]);
        assert_eq!(json(&with(&check, &["--text", "kmrs"]))["total"], "8");
    }
}
