//! The real binary, as a script or a person would run it.

mod adaptive;
mod architecture;
mod code_files;
mod commands;
mod course;
mod data;
#[cfg(unix)]
mod docs;
mod edges;
mod exports;
mod figures;
mod folder;
mod gzip;
mod imports;
mod inspect;
mod packed;
#[cfg(unix)]
mod pty;
mod published;
mod questions;
mod teaching;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod unix_files;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Output;

use assert_cmd::Command;
use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_huffscope");

fn with<'a>(first: &[&'a str], rest: &[&'a str]) -> Vec<&'a str> {
    [first, rest].concat()
}

fn piped(args: &[&str], input: &[u8]) -> Output {
    Command::new(PROGRAM)
        .args(args)
        .env("LC_ALL", "C.UTF-8")
        .write_stdin(input)
        .output()
        .unwrap()
}

/// Runs the program with nothing on standard input.
fn run(args: &[&str]) -> Output {
    std::process::Command::new(PROGRAM)
        .args(args)
        .env("LC_ALL", "C.UTF-8")
        .output()
        .unwrap()
}

#[track_caller]
fn printed(args: &[&str]) -> String {
    let output = run(args);
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{args:?}: {output:?}"
    );
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn json(args: &[&str]) -> Value {
    serde_json::from_str(&printed(&with(args, &["--format", "json"]))).unwrap()
}

fn notices(args: &[&str]) -> String {
    String::from_utf8(run(args).stderr).unwrap()
}

/// The message of a run that must fail.
#[track_caller]
fn error(args: &[&str]) -> String {
    let output = run(args);
    assert_eq!(output.status.code(), Some(2), "{args:?}");
    String::from_utf8(output.stderr).unwrap()
}

fn symbols(codes: &Value) -> impl Iterator<Item = (&str, &str)> {
    let records = codes["symbols"].as_array().unwrap().iter();
    records.map(|record| {
        (
            record["symbol"].as_str().unwrap(),
            record["code"].as_str().unwrap_or(""),
        )
    })
}

fn lengths(codes: &Value) -> Vec<usize> {
    symbols(codes).map(|(_, word)| word.len()).collect()
}

/// Returns each symbol's `symbol=word`, sorted.
fn code_list(codes: &Value) -> Vec<String> {
    let mut list: Vec<_> = symbols(codes)
        .map(|(symbol, word)| format!("{symbol}={word}"))
        .collect();
    list.sort();
    list
}

fn system_gunzip(file: &[u8]) -> Vec<u8> {
    Command::new("gzip")
        .arg("-dc")
        .write_stdin(file)
        .assert()
        .success()
        .get_output()
        .stdout
        .clone()
}

/// Returns every Rust file under a folder of the project, with its text.
fn sources(folder: &str) -> Vec<(PathBuf, String)> {
    let mut pending = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)];
    let mut files = Vec::new();
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(
                fs::read_dir(path)
                    .unwrap()
                    .map(|entry| entry.unwrap().path()),
            );
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push((path.clone(), fs::read_to_string(path).unwrap()));
        }
    }
    assert!(!files.is_empty(), "{folder}");
    files
}
