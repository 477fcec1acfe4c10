//! Written files against Unix's permissions, links, pipes and signals.

use std::fs;
use std::io::Write;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::{Command, Stdio};

use rustix::process::{Pid, Signal, kill_process};

use crate::folder::{Folder, text};
use crate::pty::wait_until;
use crate::{PROGRAM, error, notices, piped, printed, system_gunzip};

#[test]
fn the_input_is_kept_its_permissions_carry_over_and_nothing_is_replaced_unasked() {
    let folder = Folder::with("log", &text());
    let (log, packed) = (folder.path("log"), folder.path("log.gz"));
    fs::set_permissions(&log, fs::Permissions::from_mode(0o640)).unwrap();
    assert!(notices(&["compress", &log]).contains("code tables"));
    assert_eq!(
        fs::metadata(&packed).unwrap().permissions().mode() & 0o777,
        0o640
    );
    assert!(
        error(&["compress", &log]).contains("--force")
            && error(&["decompress", &packed]).contains("--force")
    );
    assert!(error(&["compress", &log, "-o", &log, "--force"]).contains("is an input"));
    fs::write(&log, "changed").unwrap();
    printed(&["decompress", &packed, "--force"]);
    assert!(fs::read(&log).unwrap() == text() && folder.names() == ["log", "log.gz"]);
}

#[test]
fn a_write_that_fails_leaves_no_file() {
    let folder = Folder::with("log", &text());
    let output = Command::new("sh")
        .args([
            "-c",
            r#"ulimit -f 8; exec "$0" compress "$1""#,
            PROGRAM,
            &folder.path("log"),
        ])
        .output()
        .unwrap();
    assert_eq!(
        (output.status.code(), folder.names()),
        (Some(2), vec!["log".to_owned()])
    );
}

/// The signal is not SIGINT: a shell has its background jobs ignore that, and the program would
/// inherit it.
#[test]
fn a_signal_to_stop_leaves_no_file() {
    let folder = Folder::empty();
    let mut child = Command::new(PROGRAM)
        .args(["compress", "-o", &folder.path("out.gz")])
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    let _still_open = child.stdin.take();
    assert!(wait_until(|| !folder.names().is_empty()));
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    assert!(!child.wait().unwrap().success() && folder.names().is_empty());
}

/// Runs a line of shell in the folder, with the program as `$0`.
fn shell(folder: &Folder, line: &str) -> Command {
    let mut shell = Command::new("sh");
    shell
        .args(["-c", line, PROGRAM])
        .current_dir(folder.path(""));
    shell
}

#[test]
fn the_setuid_setgid_and_sticky_bits_are_dropped() {
    let folder = Folder::with("tool.gz", &piped(&["compress"], b"#!/bin/sh").stdout);
    let packed = folder.path("tool.gz");
    fs::set_permissions(&packed, fs::Permissions::from_mode(0o7755)).unwrap();
    printed(&["decompress", &packed]);
    let permissions = fs::metadata(folder.path("tool")).unwrap().permissions();
    assert_eq!(permissions.mode() & 0o7777, 0o755);
}

#[test]
fn a_link_is_followed_whether_or_not_its_target_exists() {
    let folder = Folder::with("a.gz", &piped(&["compress"], b"new").stdout);
    let [packed, link, target] = ["a.gz", "link", "target"].map(|name| folder.path(name));
    symlink("target", &link).unwrap();
    printed(&["decompress", &packed, "-o", &link]);
    assert_eq!(fs::read(&target).unwrap(), b"new");

    fs::write(&target, "old").unwrap();
    assert!(error(&["decompress", &packed, "-o", &link]).contains("--force"));
    printed(&["decompress", &packed, "-o", &link, "--force"]);
    assert_eq!(fs::read(&target).unwrap(), b"new");
    assert!(fs::symlink_metadata(&link).unwrap().is_symlink());

    symlink("circle", folder.path("circle")).unwrap();
    assert!(
        error(&["decompress", &packed, "-o", &folder.path("circle")]).contains("round in a circle")
    );
}

#[test]
fn a_descriptor_is_written_where_the_shell_has_put_it() {
    let folder = Folder::with("a.gz", &piped(&["compress"], b"middle ").stdout);
    let line = r#"{ printf 'start '; "$0" decompress a.gz -o /dev/stdout; printf 'end '; } >out
                  "$0" decompress a.gz -o /dev/fd/3 3>>out"#;
    assert!(shell(&folder, line).status().unwrap().success());
    assert_eq!(
        fs::read(folder.path("out")).unwrap(),
        b"start middle end middle "
    );
}

#[test]
fn waiting_for_the_reader_of_a_pipe_can_be_ended() {
    let folder = Folder::with("log", &text());
    let mut child = shell(&folder, r#"mkfifo pipe; exec "$0" compress log -o pipe"#)
        .spawn()
        .unwrap();
    // Long enough to be waiting, though the test holds at any earlier moment too.
    std::thread::sleep(std::time::Duration::from_millis(200));
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    assert!(wait_until(|| child.try_wait().unwrap().is_some()));
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_that_was_ignored_at_the_start_stays_ignored() {
    let folder = Folder::empty();
    let mut command = shell(
        &folder,
        r#"trap '' HUP; exec "$0" compress -o out.gz 2>/dev/null"#,
    );
    let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
    assert!(wait_until(|| !folder.names().is_empty()));
    kill_process(Pid::from_child(&child), Signal::HUP).unwrap();
    child.stdin.take().unwrap().write_all(&text()).unwrap();
    assert!(child.wait().unwrap().success());
    assert!(system_gunzip(&fs::read(folder.path("out.gz")).unwrap()) == text());
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs strace"]
fn a_volume_without_an_exclusive_rename_or_permissions_is_written_to() {
    for call in ["renameat2", "fchmod"] {
        let folder = Folder::with("log", &text());
        let fault = format!("inject={call}:error=EOPNOTSUPP:when=1");
        let output = Command::new("strace")
            .args(["-f", "-e", &format!("trace={call}"), "-e", &fault])
            .args([PROGRAM, "compress", &folder.path("log")])
            .output()
            .unwrap();
        assert!(String::from_utf8_lossy(&output.stderr).contains("INJECTED"));
        assert!(output.status.success() && folder.names() == ["log", "log.gz"]);
        assert!(system_gunzip(&fs::read(folder.path("log.gz")).unwrap()) == text());
    }
}

#[test]
fn no_input_is_replaced_or_added_to_however_it_is_named() {
    for line in [
        "compress -f x x.gz",
        "decompress -f x.gz x",
        "compress -f -o x - < x",
        "compress -c x >> x",
    ] {
        let folder = tempfile::tempdir().unwrap();
        let files = [
            ("x", b"one".to_vec()),
            ("x.gz", crate::piped(&["compress"], b"two").stdout),
        ];
        for (name, contents) in &files {
            std::fs::write(folder.path().join(name), contents).unwrap();
        }
        let mut shell = std::process::Command::new("sh");
        shell
            .args(["-c", &format!("\"$0\" {line}"), crate::PROGRAM])
            .current_dir(&folder);
        assert_eq!(shell.output().unwrap().status.code(), Some(2), "{line}");
        for (name, contents) in files {
            assert_eq!(
                std::fs::read(folder.path().join(name)).unwrap(),
                contents,
                "{line}"
            );
        }
    }
}
