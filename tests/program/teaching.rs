//! Worksheets, and grading.

use std::fs;

use crate::*;

#[test]
fn a_worksheet_is_made_of_a_source_and_its_key_can_stand_alone() {
    let own = ["worksheet", "-w", "A=5,B=10,C=7,D=3"];
    let exercise = &json(&own)["exercises"][0];
    assert_eq!(exercise["total"], "48");
    let decoded: String = exercise["decode"]["symbols"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it.as_str().unwrap())
        .collect();
    assert_eq!(
        printed(&[
            "decode",
            exercise["decode"]["bits"].as_str().unwrap(),
            "--code",
            "A=111,B=0,C=10,D=110"
        ]),
        decoded
    );
    let [sheet, key] = [printed(&own), printed(&with(&own, &["--key-only"]))];
    assert!(
        sheet.contains("Efficiency: __") && !sheet.contains("97.63%") && sheet.contains("no ties")
    );
    assert!(key.contains("97.63%") && key.contains(&decoded) && !key.contains("Exercise"));
    assert!(printed(&["worksheet", "-w", "1,1,2"]).contains("Where weights are equal"));
}

#[test]
fn an_exercise_is_found_by_its_seed_and_number() {
    let verdict = json(&[
        "check",
        "--seed",
        "7",
        "--exercise",
        "2",
        "--code",
        "a=10,b=01,c=110,d=000,e=111,f=001",
    ]);
    assert_eq!(
        (&verdict["verdict"], &verdict["total"]),
        (&"identical".into(), &"315".into())
    );
}

#[test]
fn a_class_gets_a_row_each_and_its_commonest_mistake() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("late")).unwrap();
    let answers = [
        (".hidden", ""),
        ("=1+1.txt", "a 1\nb 01\nc 00\n"),
        ("b.py", "{'a': '0', 'b': '01', 'c': '1'}"),
        ("c", "I could not finish."),
        ("late/d", "a=1,b=1,c=0"),
    ];
    for (name, contents) in answers {
        fs::write(folder.path().join(name), contents).unwrap();
    }
    let grade = |format| {
        let args = [
            "check",
            "-w",
            "5,2,1",
            "--format",
            format,
            "--answers",
            "=1+1.txt",
            "b.py",
            "c",
            "late",
            "missing",
        ];
        let output = Command::new(PROGRAM)
            .args(args)
            .current_dir(&folder)
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(1));
        String::from_utf8(output.stdout).unwrap()
    };
    let table = grade("csv");
    let verdicts: Vec<_> = table
        .lines()
        .skip(1)
        .map(|row| row.split(',').nth(1).unwrap())
        .collect();
    assert_eq!(
        verdicts,
        [
            "identical",
            "not-prefix-free",
            "unreadable",
            "not-prefix-free",
            "unreadable"
        ]
    );
    assert!(table.contains("\n'=1+1.txt,"));
    assert!(grade("text").contains("   2  one code is the start of another"));
    let all = json(&[
        "check",
        "-w",
        "5,2,1",
        "--answers",
        folder.path().to_str().unwrap(),
    ]);
    assert_eq!(all["answers"].as_array().unwrap().len(), 4);
}

#[test]
fn answers_are_read_as_students_hand_them_in() {
    let sheet = printed(&["worksheet", "-w", "A=5,B=10,C=7,D=3"])
        .replace("| code |  |  |  |  |", "| code | 111 | 0 | 10 | 110 |");
    let answers = [
        "Bo Chen\nStudent ID: 20231101\nA: 111\nB: 0\nC: 10\nD: 110\n",
        "a 111\nb 0\nc 10\nd 110\n",
        "01B01C01D1A\n",
        "1B1C1D1A0000",
        &sheet,
    ];
    for answer in answers {
        let folder = crate::folder::Folder::with("answer", answer.as_bytes());
        let graded = json(&[
            "check",
            "-w",
            "A=5,B=10,C=7,D=3",
            "--answers",
            &folder.path("answer"),
        ]);
        assert_eq!(
            graded["answers"][0]["verdict"], "identical",
            "{answer}: {graded}"
        );
    }
}

#[test]
fn a_message_of_a_worksheet_ends_with_its_end_of_file() {
    let source = ["-w", "a=1,b=2,c=3,d=9", "--eof"];
    let message = &json(&with(&["worksheet"], &source))["exercises"][0]["decode"];
    assert!(
        ["cab", "dab"].contains(
            &printed(&with(
                &["decode", message["bits"].as_str().unwrap()],
                &source
            ))
            .as_str()
        )
    );
}

/// Grades one sheet on A=5 B=10 C=7 D=3, which is printed with these options and then filled in.
fn graded(options: &[&str], code: &str, answers: &[&str], format: &str) -> Output {
    let source = ["-w", "A=5,B=10,C=7,D=3"];
    let sheet = printed(&[&["worksheet"], &source[..], options].concat());
    let mut sheet = sheet.replace("| code |  |  |  |  |", &format!("| code | {code} |"));
    let start = sheet.find("## Exercise").unwrap();
    for answer in answers {
        let blank = start + sheet[start..].find(" ____________").unwrap();
        sheet.replace_range(blank..blank + 13, &format!(" __{answer}____"));
    }
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("ada.md"), sheet).unwrap();
    let answers = [
        "--answers",
        folder.path().to_str().unwrap(),
        "--format",
        format,
    ];
    run(&[&["check"], &source[..], &answers[..]].concat())
}

fn parts(output: &Output) -> Value {
    serde_json::from_slice::<Value>(&output.stdout).unwrap()["answers"][0]["parts"].clone()
}

#[test]
fn a_message_is_judged_by_the_students_own_code() {
    let options = ["--questions", "encode,code,total", "--encode", "BAD"];
    let mirrored = graded(&options, "000 | 1 | 01 | 001", &["48", "1 000 001"], "json");
    assert_eq!(
        parts(&mirrored),
        serde_json::json!({"code": true, "total": true, "encode": true})
    );
    assert_eq!(mirrored.status.code(), Some(0));
    let ours = graded(&options, "000 | 1 | 01 | 001", &["", "0111110"], "json");
    assert_eq!(
        parts(&ours),
        serde_json::json!({"code": true, "total": null, "encode": false})
    );
    assert_eq!(ours.status.code(), Some(1));
}

#[test]
fn a_sheet_need_not_ask_for_the_code() {
    let options = ["--questions", "average,efficiency"];
    assert_eq!(
        graded(&options, "", &["1.92", "97.6%"], "text")
            .status
            .code(),
        Some(0)
    );
    assert_eq!(graded(&options, "", &[], "text").status.code(), Some(1));
    let table = String::from_utf8(graded(&options, "", &["1.9", "good"], "csv").stdout).unwrap();
    assert!(
        table.starts_with("file,verdict,total,reason,average_mark,efficiency_mark,right\n"),
        "{table}"
    );
    assert!(table.ends_with(",right,unreadable,false\n"), "{table}");
}

#[test]
fn exact_accepts_one_convention_only() {
    let status = |code| {
        run(&["check", "-w", "A=5,B=10,C=7,D=3", "--exact", "--code", code])
            .status
            .code()
    };
    assert_eq!(
        ["111,0,10,110", "000,1,01,001"].map(status),
        [Some(0), Some(1)]
    );
}

#[test]
fn an_answer_under_its_question_counts_and_a_changed_question_does_not_pass() {
    let options = ["--questions", "total,average"];
    let status = |answers| graded(&options, "", answers, "text").status.code();
    assert_eq!(status(&["\n  - 48", "\n\nAnswer: 1.92"]), Some(0));
    assert_eq!(status(&["48", "\n2.5"]), Some(1));
    assert_eq!(status(&["48", "1.92\n- Efficency: 50%"]), Some(1));
}

#[test]
fn a_sheet_that_is_filled_in_from_its_key_is_right_whatever_its_symbols() {
    let sources: [&[&str]; 5] = [
        &["--text", "a: b_c*, a|a: __ `\\`"],
        &["--text", "gé go gophers", "--ascii"],
        &["--text", "to be or not to be", "--unit", "word"],
        &["--text", "go go gophers", "--eof"],
        &["--seed", "3", "--symbols", "30"],
    ];
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("ada.md");
    for source in sources {
        let command = with(&["worksheet"], source);
        let (exercise, key) = (
            &json(&command)["exercises"][0],
            printed(&with(&command, &["--key-only"])),
        );
        let mut words = symbols(exercise).map(|(_, word)| word);
        let mut answers = key.lines().filter(|line| line.starts_with("- "));
        let sheet = printed(&command);
        let filled = sheet
            .lines()
            .take_while(|&line| line != "## Exercise 2")
            .map(|line| match line {
                _ if line.starts_with("- ") => answers.next().unwrap().into(),
                _ if line.starts_with("| code") => {
                    let cells = words.by_ref().take(line.matches('|').count() - 2);
                    format!("| code | {} |", Vec::from_iter(cells).join(" | "))
                }
                _ => line.to_owned(),
            });
        fs::write(&file, Vec::from_iter(filled).join("\n")).unwrap();
        let grading = with(&["check", "--answers", file.to_str().unwrap()], source);
        assert_eq!(
            printed(&grading).matches(" right ").count(),
            5,
            "{source:?}"
        );
    }
}

#[test]
fn other_answers_may_stand_round_a_code() {
    for answer in [
        "Name: Chloe 17\na: 0\nb: 10\nc: 11\nTotal cost: 11 bits\nEncode: 01011\nEfficiency: 94%",
        "1) a: 0, b: 10, c: 11\n2) 11 bits",
    ] {
        let folder = crate::folder::Folder::with("answer.txt", answer.as_bytes());
        let report = printed(&["check", "-w", "5,2,1", "--answers", &folder.path("")]);
        assert!(
            report.contains("Right: 1 of 1") && report.contains("Only the code"),
            "{report}"
        );
    }
}
