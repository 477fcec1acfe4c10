//! Small inputs that are known to break other Huffman programs.

use serde_json::{Value, json as value};

use crate::{error, json, lengths, notices, piped, printed, symbols};

fn of_weights(list: &str) -> Value {
    json(&["codes", "-w", list])
}

fn of_bytes(bytes: &[u8], unit: &str) -> Value {
    serde_json::from_slice(&piped(&["codes", "--unit", unit, "--format", "json"], bytes).stdout)
        .unwrap()
}

#[test]
fn one_symbol_gets_one_bit_by_every_method() {
    for method in ["huffman", "shannon-fano", "shannon", "fixed"] {
        let codes = json(&["codes", "--text", "qqqqq", "--method", method]);
        assert_eq!(symbols(&codes).collect::<Vec<_>>(), [("q", "0")]);
        assert_eq!(
            [&codes["total"], &codes["kraft"], &codes["entropy"]],
            [&value!("5"), &value!("1/2"), &value!(0.0)]
        );
    }
    assert_eq!(printed(&["decode", "00000", "--text", "qqqqq"]), "qqqqq");
    assert_eq!(
        json(&["check", "--text", "qqqqq", "--code", "q=1"])["verdict"],
        "optimal"
    );
    assert_eq!(
        json(&["prove", "--text", "qqqqq"])["steps"][1]["total"],
        "5"
    );
}

#[test]
fn no_symbols_take_no_bits() {
    let codes = json(&["codes", "--text", ""]);
    assert_eq!(
        [&codes["symbols"], &codes["total"], &codes["average"]],
        [&value!([]), &value!("0"), &value!(0.0)]
    );
    for command in ["codes", "steps", "tree", "prove", "compare"] {
        assert!(!printed(&[command, "--text", ""]).contains("NaN"));
    }
}

#[test]
fn padding_is_counted_apart() {
    let size = &json(&["compare", "--text", "kkkkmmp"])["size_in_bits"];
    assert_eq!([&size["payload"], &size["padding"]], ["10", "6"]);
}

#[test]
fn equal_weights_give_the_same_code_in_every_run() {
    let first = json(&["codes", "--text", "uvwxyz"]);
    assert!(
        first["total"] == "16" && (0..20).all(|_| json(&["codes", "--text", "uvwxyz"]) == first)
    );
}

#[test]
fn weights_are_exact() {
    let short = of_weights("0.45,0.25,0.2,0.09");
    assert_eq!(
        (lengths(&short), short["average"].as_f64()),
        (vec![1, 2, 3, 3], Some(182.0 / 99.0))
    );
    assert!(notices(&["codes", "-w", "0.45,0.25,0.2,0.09"]).contains("0.99"));
    assert_eq!(
        (
            &of_weights("0.7,0.2,0.1")["average"],
            notices(&["codes", "-w", "0.7,0.2,0.1"])
        ),
        (&value!(1.3), String::new())
    );
    assert_eq!(lengths(&of_weights("0.1,0.7,0.8,0.8")), [2, 2, 2, 2]);
}

#[test]
fn a_weight_of_zero_gets_no_code() {
    let codes = of_weights("a=7,b=4,c=0,d=0");
    assert!(codes["total"] == "11" && codes["symbols"][2]["code"].is_null());
    assert!(notices(&["codes", "-w", "a=7,b=4,c=0,d=0"]).contains(r#""c" and "d""#));
}

#[test]
fn a_word_may_be_longer_than_a_machine_word() {
    let numbers = std::iter::successors(Some((1u64, 1u64)), |&(a, b)| Some((b, a + b))).take(66);
    let codes = of_weights(
        &numbers
            .map(|(number, _)| number.to_string())
            .collect::<Vec<_>>()
            .join(","),
    );
    assert_eq!(lengths(&codes).into_iter().max(), Some(65));
    assert_eq!([&codes["total"], &codes["kraft"]], ["190392490709065", "1"]);
}

#[test]
fn the_unit_decides_what_a_symbol_is() {
    let text = "e\u{301}e\u{301}\u{e9}\u{1f1f3}\u{1f1f4}".as_bytes();
    for (unit, count, total) in [("grapheme", 3, "6"), ("char", 5, "16"), ("byte", 10, "52")] {
        assert_eq!(
            (
                lengths(&of_bytes(text, unit)).len(),
                &of_bytes(text, unit)["total"]
            ),
            (count, &value!(total))
        );
    }
}

#[test]
fn white_space_and_every_byte_survive_a_round_trip() {
    let blanks = b" a\r\n\tb  \n".to_vec();
    let all = (0..=255).rev().cycle().take(768).collect::<Vec<u8>>();
    let labels = String::from_utf8(piped(&["codes"], &blanks).stdout).unwrap();
    assert!(
        ["␣", "\\r", "\\n", "\\t"]
            .iter()
            .all(|label| labels.contains(&format!("\n{label} ")))
    );
    for (message, total) in [(blanks, 22), (all, 6144)] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &message).unwrap();
        for unit in ["char", "grapheme", "word", "byte"] {
            let bits = piped(&["encode", "-", "--unit", unit], &message).stdout;
            assert!(!["char", "byte"].contains(&unit) || bits.len() == total + 1);
            assert_eq!(
                piped(
                    &[
                        "decode",
                        "-",
                        "--unit",
                        unit,
                        "-f",
                        file.path().to_str().unwrap()
                    ],
                    &bits
                )
                .stdout,
                message
            );
        }
    }
}

#[test]
fn different_lengths_can_all_be_optimal() {
    let total_and_verdict = |code| {
        let verdict = json(&["check", "-w", "6,3,3,2,1", "--code", code]);
        (
            verdict["total"].as_str().unwrap().to_owned(),
            verdict["verdict"] != "suboptimal",
        )
    };
    for code in [
        "0,10,110,1110,1111",
        "0,100,101,110,111",
        "00,01,10,110,111",
    ] {
        assert_eq!(total_and_verdict(code), ("33".into(), true));
    }
    assert_eq!(total_and_verdict("000,001,01,10,11"), ("39".into(), false));
}

#[test]
fn limits_and_arity_cost_what_they_should() {
    let total =
        |limit| json(&["codes", "-w", "1,2,4,8,16,32", "--max-length", limit])["total"].clone();
    assert_eq!(["9", "4", "3"].map(total), ["119", "124", "141"]);
    assert!(
        error(&["codes", "-w", "1,2,4,8,16,32", "--max-length", "2"])
            .contains("smallest limit that works is 3")
    );
    let ternary = json(&["codes", "-w", "9,7,5,3,2,1", "--arity", "3"]);
    assert!(ternary["total"] == "41" && lengths(&ternary).len() == 6);
}
