//! A user's symbols stay text in every format.

use crate::{json, piped, printed, symbols};

const AWKWARD: &str =
    r#"<b>=1 "\""=2 \=3 %=4 |=5 "\n"=6 "=1+1"=7 total=8 0x41=9 " "=10 "'"=11 &=12 ","=13"#;

#[test]
fn our_own_tables_read_back_to_the_same_code() {
    let sources = [
        ["-w", AWKWARD],
        ["--text", "a\x1b\u{202e}\r\n\t -+@"],
        ["-w", "1/3 0.25 0 5%"],
        ["-f", crate::PROGRAM],
    ];
    for [option, source] in sources {
        for format in ["csv", "json"] {
            let table = printed(&["codes", option, source, "--format", format]);
            assert!(!table.contains(['\x1b', '\u{202e}']));
            let again = serde_json::from_slice(
                &piped(&["codes", "-t", "-", "--format", "json"], table.as_bytes()).stdout,
            )
            .unwrap();
            assert!(
                symbols(&again).eq(symbols(&json(&["codes", option, source]))),
                "{table}"
            );
        }
    }
}

#[test]
fn markup_is_escaped() {
    let cases: [(&str, &str, &[&str]); 7] = [
        ("codes", "csv", &["\n'=1+1,", "\n\"\"\"\","]),
        ("codes", "markdown", &[r"| \<b\> |", r"| \| |", r"| \\n |"]),
        (
            "codes",
            "latex",
            &[r"\texttt{\symbol{37}} &", r"\texttt{\symbol{38}} &"],
        ),
        ("tree", "tikz", &[r"\textbf{\texttt{\symbol{92}}}"]),
        ("tree", "dot", &[r#"label="\"\n2""#, r#"label="\\\n3""#]),
        ("tree", "svg", &[">&lt;b&gt;</text>", ">&amp;</text>"]),
        ("tree", "mermaid", &["#60;b#62;: 1", "#34;: 2"]),
    ];
    for (command, format, parts) in cases {
        let document = printed(&[command, "-w", AWKWARD, "--format", format]);
        assert!(
            parts.iter().all(|part| document.contains(part)),
            "{document}"
        );
    }
}

#[test]
fn a_forest_has_two_edges_for_each_merge() {
    for merges in 0..=5 {
        let forest = printed(&["tree", "--format", "dot", "--merge", &merges.to_string()]);
        assert_eq!(
            (
                forest.matches("->").count(),
                forest.matches("shape=box").count()
            ),
            (2 * merges, 6)
        );
    }
}
