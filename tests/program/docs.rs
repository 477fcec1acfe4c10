//! Every `console` block in the manual is run, and must print what it shows.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::PROGRAM;

#[test]
fn the_commands_in_the_manual_print_what_it_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|page| page.unwrap().path())
        .chain([root.join("README.md")]);
    let path = format!(
        "{}:{}",
        Path::new(PROGRAM).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let mut count = 0;
    for page in pages {
        // The commands of one page share a folder, so that one can read what another wrote.
        let text = fs::read_to_string(&page).unwrap();
        let folder = tempfile::tempdir().unwrap();
        let blocks = text
            .split("```console")
            .skip(1)
            .map(|rest| rest.split("\n```\n").next().unwrap());
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
            let mut shell = Command::new("sh");
            shell
                .args(["-c", &format!("exec 2>&1; {command}")])
                .current_dir(&folder)
                .env("PATH", &path)
                .env("LC_ALL", "C.UTF-8");
            let output = String::from_utf8(shell.output().unwrap().stdout).unwrap();
            assert_eq!(
                output.trim_end(),
                expected.trim_end(),
                "{}: {command}",
                page.display()
            );
            count += 1;
        }
    }
    assert!(count >= 10, "only {count} commands were found");
}
