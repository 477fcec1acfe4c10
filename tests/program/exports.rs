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

const HOSTILE: [&str; 6] = ["\"; */ x", "??/", "a\\", "\n\u{202e}", "é😀", "{}%s"];

fn hostile_source(format: &str) -> String {
    let weights = serde_json::Map::from_iter(
        HOSTILE
            .iter()
            .zip(0..)
            .map(|(&symbol, nth)| (symbol.into(), (1 << nth).into())),
    );
    let table = serde_json::Value::Object(weights).to_string();
    String::from_utf8(
        crate::piped(&["codes", "-t", "-", "--format", format], table.as_bytes()).stdout,
    )
    .unwrap()
}

#[test]
fn a_code_as_rust_has_its_symbols_as_text_and_its_words_as_numbers() {
    let file = syn::parse_file(&hostile_source("rust")).unwrap();
    let literals = |nth: usize| {
        let syn::Item::Static(item) = &file.items[nth] else {
            panic!("an array is expected")
        };
        let syn::Expr::Array(array) = &*item.expr else {
            panic!("an array is expected")
        };
        let literal = |element: &syn::Expr| match element {
            syn::Expr::Lit(syn::ExprLit {
                lit: syn::Lit::Str(text),
                ..
            }) => text.value(),
            syn::Expr::Lit(syn::ExprLit {
                lit: syn::Lit::Int(number),
                ..
            }) => number.base10_digits().into(),
            _ => panic!("a literal is expected"),
        };
        Vec::from_iter(array.elems.iter().map(literal))
    };
    // Each weight outweighs all the lighter ones together, so the tree is a ladder of zeros.
    assert_eq!(literals(0), ["0", "1", "1", "1", "1", "1"]);
    assert_eq!(literals(1), ["5", "5", "4", "3", "2", "1"]);
    assert_eq!(literals(2), HOSTILE);
}

#[test]
fn symbols_are_escaped_in_c_and_python() {
    let [c, python] = ["c", "python"].map(hostile_source);
    for literal in [
        r#""\"; */ x""#,
        r#""\?\?/""#,
        r#""a\\""#,
        r#""\012\342\200\256""#,
    ] {
        assert!(c.contains(literal), "{literal} in {c}");
    }
    for literal in [r#""a\\""#, r#""\n\u202e""#, r#""\u00e9\U0001f600""#] {
        assert!(python.contains(literal), "{literal} in {python}");
    }
}

#[test]
fn bytes_index_the_arrays_and_a_word_must_fit_its_integer() {
    let source = crate::printed(&[
        "codes", "--text", "aab", "--unit", "byte", "--format", "python",
    ]);
    let lengths = Vec::from_iter(
        source
            .split("LENGTHS = [\n")
            .nth(1)
            .unwrap()
            .split(",\n")
            .map(str::trim),
    );
    assert_eq!(lengths[96..100], ["0", "1", "1", "0"]);
    assert_eq!(lengths[256..], ["]"]);

    let fibonacci =
        std::iter::successors(Some((1u64, 1)), |&(last, next)| Some((next, last + next)));
    let weights =
        Vec::from_iter(fibonacci.take(66).map(|(weight, _)| weight.to_string())).join(",");
    assert!(crate::error(&["codes", "-w", &weights, "--format", "c"]).contains("--max-length"));
}
