//! What scripts rely on: results, JSON fields, messages and exit statuses.

use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::json as value;

use crate::{PROGRAM, code_list, error, json, notices, piped, printed, run, with};

const COMMITTEE: &str = "c=10 e=01 i=001 m=000 o=1110 t=1111";

#[test]
fn messages_are_encoded_and_decoded() {
    let letters =
        "A=000 C=11100 D=0100 E=110 H=1111 I=1011 L=0101 N=1010 O=001 R=1000 S=1001 T=011 U=11101";
    assert_eq!(printed(&["decode", "0 0 101 1101"]), "aabe");
    assert_eq!(
        ["aabaacda", "committee"].map(|text| printed(&["encode", text]).len() - 1),
        [13, 23]
    );
    assert_eq!(
        printed(&["encode", "committee", "--code", COMMITTEE]),
        "101110000000001111111110101\n"
    );
    assert_eq!(
        printed(&["encode", "DELTA", "--code", letters]),
        "01001100101011000\n"
    );
    assert_eq!(
        printed(&["encode", "a1 aEOF", "--code", "a=0,a1=10,EOF=11"]),
        "10011\n"
    );
    assert_eq!(
        printed(&["decode", "12", "-w", "1,2,3", "--arity", "3"]),
        "bc"
    );
}

#[test]
fn the_steps_give_the_heap_after_each_merge() {
    let text = printed(&["steps"]);
    assert_eq!(
        text.lines()
            .find_map(|line| line.trim().strip_prefix("heap: ")),
        Some("f:5  e:9  c:12  d:16  b:13  a:45")
    );
    let steps = json(&["steps"]);
    assert_eq!(steps["heap"], value!(["5", "9", "12", "16", "13", "45"]));
    assert_eq!(
        steps["merges"][0],
        value!({"take": ["5", "9"], "weight": "14", "heap": ["12", "13", "45", "16", "14"]})
    );
    let merged: Vec<_> = steps["merges"]
        .as_array()
        .unwrap()
        .iter()
        .map(|merge| &merge["weight"])
        .collect();
    assert_eq!(merged, ["14", "25", "30", "55", "100"]);
}

#[test]
fn check_grades_by_exit_status() {
    let check = |text, code| {
        let args = ["check", "--text", text, "--code", code];
        (run(&args).status.code(), json(&args))
    };
    let (status, verdict) = check("committee", COMMITTEE);
    assert_eq!(
        (
            status,
            [&verdict["total"], &verdict["best"], &verdict["kraft"]]
        ),
        (Some(1), [&value!("27"), &value!("23"), &value!("7/8")])
    );
    assert_eq!(check("aabaacda", "a=1 b=01 c=001 d=0001").1["total"], "14");
    let (status, verdict) = check("abc", "a=0 b=01 c=10");
    assert_eq!(
        (status, &verdict["clash"], &verdict["ambiguous"]),
        (Some(1), &value!(["a", "b"]), &value!("010"))
    );
    assert!(check("abc", "a=0 b=01 c=11").1["ambiguous"].is_null());
    let (status, verdict) = check("aab", "a=0 b=1");
    assert_eq!(
        (status, &verdict["conventions"][0]),
        (
            Some(0),
            &value!({"ties": "oldest", "order": "input", "first_bit": 1})
        )
    );
}

#[test]
fn the_proof_and_the_comparison_reach_the_printed_totals() {
    let proof = json(&["prove", "--text", "committee", "--code", COMMITTEE]);
    let steps = proof["steps"].as_array().unwrap();
    assert_eq!(
        [&steps[0]["total"], &steps[steps.len() - 1]["total"]],
        ["27", "23"]
    );
    let comparison = json(&["compare", "-w", "15,7,6,6,5"]);
    assert_eq!(
        [0, 1, 2, 3].map(|method| &comparison["methods"][method]["total"]),
        ["87", "89", "102", "117"]
    );
    // Scans of 5, 4, then 4, 3, then 3, 2, then 2, 1 entries.
    assert_eq!(
        comparison["queues"][1],
        value!({"name": "list", "comparisons": 4 + 3 + 3 + 2 + 2 + 1 + 1})
    );
}

#[test]
fn compare_leaves_the_quadratic_queue_out_and_says_so() {
    let table: String = (1..=30_000)
        .map(|nth| format!("s{nth},{}\n", 1 + nth % 97))
        .collect();
    let output = piped(&["compare", "-t", "-"], table.as_bytes());
    assert!(
        String::from_utf8(output.stdout)
            .unwrap()
            .contains("left out")
    );
}

#[test]
fn two_queues_take_the_newest_of_an_equal_run() {
    let codes = json(&[
        "codes",
        "-w",
        "1,1,1,1",
        "--ties",
        "merged-first",
        "--queue",
        "two-queues",
    ]);
    assert_eq!(code_list(&codes), ["a=10", "b=11", "c=00", "d=01"]);
}

/// The weights are those of a separate SplitMix64, written in Python from the published algorithm.
#[test]
fn a_seed_gives_the_same_worksheet_in_every_release() {
    let sheet = json(&["worksheet", "--seed", "7", "--count", "1"]);
    let weights: Vec<_> = sheet["exercises"][0]["symbols"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| &it["weight"])
        .collect();
    assert_eq!(weights, ["4", "25", "19", "16", "35", "22"]);
    assert!(
        !printed(&["worksheet", "--seed", "7"]).contains("Solution")
            && printed(&["worksheet", "--key"]).contains("Solution 3")
    );
}

#[test]
fn bad_input_names_its_cause_and_place() {
    let cases: [(&[&str], &str); 15] = [
        (&["codes", "-w", "a=1,b=-2"], r#"item 2: the weight of "b""#),
        (&["codes", "-w", "a=1e999999999"], "2^100"),
        (&["codes", "-w", "1e30,1e30"], "2^100"),
        (&["codes", "-f", "no/such/file"], "no/such/file"),
        (&["codes", "-x", "nope"], "six-letters"),
        (&["codes", "-w", "1", "--text", "a"], "cannot be used with"),
        (
            &["codes", "--ties", "heap", "--queue", "list"],
            "needs --queue heap",
        ),
        (
            &["codes", "--arity", "3", "--canonical"],
            "binary codes only",
        ),
        (&["prove", "--arity", "3"], "binary codes only"),
        (&["tree", "--merge", "6"], "past the last merge"),
        (
            &["encode", "abz", "-x", "six-letters"],
            r#""z", at position 3"#,
        ),
        (&["decode", "011"], "from bit 2"),
        (&["codes", "Cargo.toml"], "put --table or --file before it"),
        (
            &["decode", "1110110", "--code", COMMITTEE],
            "bit 7 leads nowhere",
        ),
        (
            &["check", "--text", "abc", "--code", "a=0,b=1"],
            r#"no word for "c""#,
        ),
    ];
    for (args, message) in cases {
        assert!(error(args).contains(message), "{args:?}: {}", error(args));
    }
}

#[test]
fn off_a_terminal_the_bare_command_prints_the_codes_with_any_hint() {
    assert_eq!(printed(&["hello"]), printed(&["codes", "--text", "hello"]));
    assert!(
        notices(&["Cargo.toml"]).contains("--file")
            && notices(&["cdoes"]).contains("command codes")
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let weights = (1..=5000)
        .map(|weight| weight.to_string())
        .collect::<Vec<_>>()
        .join(",");
    for command in [
        &["codes", "--format", "csv"][..],
        &["codes", "--format", "json"],
        &["steps"],
        &["tree"],
    ] {
        let mut child = Command::new(PROGRAM)
            .args(command)
            .args(["-w", &weights])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{output:?}"
        );
    }
}

#[test]
fn ascii_output_is_seven_bit() {
    for command in ["codes", "steps", "tree", "prove", "compare"] {
        assert!(
            printed(&[command, "--ascii", "--text", "山川 é"]).is_ascii(),
            "{command}"
        );
    }
}

#[test]
fn the_manual_page_and_the_completions_name_the_commands() {
    assert!(
        printed(&["man"]).contains(".SS worksheet")
            && printed(&["completions", "bash"]).contains("worksheet")
    );
}

#[test]
fn bare_words_go_to_the_symbols_in_order() {
    assert_eq!(
        printed(&[
            "encode",
            "DAB",
            "-w",
            "A=5,B=10,C=7,D=3",
            "--code",
            "000,1,01,001"
        ]),
        "0010001\n"
    );
}

#[test]
fn a_code_may_name_bytes_that_the_source_lacks() {
    assert_eq!(
        printed(&[
            "encode",
            "abc",
            "--text",
            "ab",
            "--unit",
            "byte",
            "--code",
            "a=0,0x62=10,c=11"
        ]),
        "01011\n"
    );
}

#[test]
fn ascii_respells_our_signs_and_never_the_users() {
    assert!(printed(&["worksheet", "--key", "--ascii", "--seed", "1"]).is_ascii());
    assert!(error(&["encode", "×", "--ascii", "-w", "a=1,x=2"]).contains("U+00D7"));
    assert!(printed(&["prove", "--ascii", "-w", "é=5,b=1", "--format", "json"]).contains("é:5"));
}

#[test]
fn a_word_for_a_weightless_symbol_is_named_as_the_difference() {
    assert!(printed(&["check", "-w", "a=1,b=0", "--code", "a=0,b=1"]).contains("a code for b:0"));
}

#[test]
fn two_symbols_with_one_word_are_said_to_share_it() {
    assert!(
        error(&["decode", "0", "--code", "a=0,b=0"])
            .contains(r#""a" is the same as the code word of "b""#)
    );
}

#[test]
fn output_is_ascii_only_in_a_locale_that_is_known_not_to_be_utf8() {
    let is_ascii = |locale| {
        let mut command = Command::new(PROGRAM);
        command
            .arg("tree")
            .env("LC_ALL", locale)
            .output()
            .unwrap()
            .stdout
            .is_ascii()
    };
    assert_eq!(
        ["C", "POSIX", "ru_RU.KOI8-R", "de_DE@euro"].map(is_ascii),
        [true; 4]
    );
    assert_eq!(
        ["en_IN", "C.utf8", "UTF-8", "sr_RS.UTF-8@latin"].map(is_ascii),
        [false; 4]
    );
}

#[test]
fn a_usage_error_obeys_the_choice_of_colour() {
    let is_coloured = |args: &[&str]| {
        let mut command = Command::new(PROGRAM);
        command
            .args(args)
            .env("CLICOLOR_FORCE", "1")
            .env_remove("NO_COLOR");
        command.output().unwrap().stderr.contains(&0x1b)
    };
    assert!(is_coloured(&["codes", "--bad"]));
    assert!(!is_coloured(&["codes", "--color", "never", "--bad"]));
    assert!(!is_coloured(&["codes", "--bad", "--color=never"]));
}

#[test]
fn the_short_help_is_short_and_the_long_one_has_the_rest() {
    let commands = "codes steps tree encode decode check prove compare quiz worksheet inspect";
    for command in commands.split(' ').map(|name| vec![name]).chain([vec![]]) {
        let command = &command[..];
        let mut narrow = Command::new(PROGRAM);
        narrow.args(command).arg("-h").env("COLUMNS", "80");
        let short = String::from_utf8(narrow.output().unwrap().stdout).unwrap();
        assert!(
            short.lines().count() <= 40 && !short.contains("--encoding"),
            "{short}"
        );
        assert!(printed(&with(command, &["--help"])).contains("--encoding"));
    }
}

#[test]
fn a_usage_error_echoes_no_control_character() {
    for args in [
        ["codes", "--format", "a\u{202e}b"],
        ["codes", "--x\u{202e}", "-"],
        ["encode", "--pack", "msb \u{202e}"],
    ] {
        let message = error(&args);
        assert!(
            message.contains("U+202E") && !message.contains('\u{202e}'),
            "{message}"
        );
    }
}

#[test]
fn a_newcomer_is_told_what_is_missing() {
    assert!(notices(&["decode", "0101"]).contains("--text"));
    assert!(error(&["my", "cat", "naps"]).contains("quotes"));
}
