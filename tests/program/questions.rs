//! Options that exam questions need.

use crate::*;

fn weights(args: &[&str]) -> String {
    let codes = json(&with(&["codes"], args));
    let item = |record: &Value| {
        format!(
            "{}={}",
            record["symbol"].as_str().unwrap(),
            record["weight"].as_str().unwrap()
        )
    };
    Vec::from_iter(codes["symbols"].as_array().unwrap().iter().map(item)).join(" ")
}

#[test]
fn free_branches_come_shortest_first() {
    let output = run(&[
        "check",
        "--code",
        "0,100,1100",
        "--max-length",
        "5",
        "--format",
        "json",
    ]);
    let verdict: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(verdict["free"], serde_json::json!(["101", "111", "1101"]));
    assert_eq!(verdict["room"], "10");
}

#[test]
fn a_code_is_completed_if_it_has_room() {
    let source = ["codes", "-w", "a=9,b=5,c=2,d=1", "--complete", "--code"];
    assert_eq!(json(&with(&source, &["c=0"]))["total"], "38");
    assert!(error(&with(&source, &["a=0,b=1"])).contains("free"));
    assert!(error(&with(&source, &["a=0,b=01"])).contains("prefix-free"));
}

#[test]
fn letters_are_folded_in_every_source_in_a_message_and_in_a_code() {
    assert_eq!(weights(&["--text", "Ab, aä!", "--letters"]), "A=2 B=1 Ä=1");
    assert_eq!(
        weights(&["--text", "a-b a", "--letters", "--block", "2"]),
        "AB=1 A=1"
    );
    assert_eq!(
        weights(&["--text", "To be, to", "--letters", "--unit", "token"]),
        "TO=2 BE=1"
    );
    assert_eq!(weights(&["-w", "a=1,A=2,?=4", "--ignore-case"]), "A=3 ?=4");
    assert_eq!(
        printed(&["encode", "a, Na!", "--letters", "--code", "a=0,N=1"]),
        "010\n"
    );
    assert!(error(&["codes", "--ignore-case", "--code", "a=0,A=1"]).contains("twice"));
}

#[test]
fn the_ratio_is_against_a_baseline() {
    let codes = json(&["codes", "-w", "1,1,2", "--baseline", "3"]);
    assert_eq!(
        (&codes["ratio"], &codes["bytes"]),
        (&2.0.into(), &"1".into())
    );
    assert!(json(&["codes", "-w", "0.5,0.5"]).get("bytes").is_none());
}

#[test]
fn an_adaptive_code_goes_on_as_if_the_texts_were_one() {
    for method in ["fgk", "vitter"] {
        let encode = |text, after| printed(&["encode", text, "--method", method, "--after", after]);
        let later = encode("bandana", "banana");
        assert_eq!(
            encode("banana", "").trim().to_owned() + &later,
            encode("bananabandana", "")
        );
        assert_eq!(
            printed(&["decode", &later, "--method", method, "--after", "banana"]),
            "bandana"
        );
    }
}

#[test]
fn only_an_option_without_effect_gets_a_notice() {
    let cases: [(&[&str], &str); 4] = [
        (&["encode", "ab", "--method", "fgk"], "--first-bit=1"),
        (&["encode", "ab"], "--after=a"),
        (&["codes", "--format", "csv"], "--baseline=7"),
        (&["decode", "01", "--code", "a=0,b=1"], "--ties=heap"),
    ];
    for (command, option) in cases {
        let (name, _) = option.split_once('=').unwrap();
        assert!(
            notices(&with(command, &[option])).contains(&format!("{name} has no effect")),
            "{option}"
        );
        assert_eq!(notices(command), "");
    }
    assert_eq!(
        notices(&["codes", "--first-bit=1", "--ties=heap", "--baseline=7"]),
        ""
    );
}
