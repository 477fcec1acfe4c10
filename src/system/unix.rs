//! Signals, devices and permissions on Unix.

use std::fs::{self, File, Metadata, Permissions};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::{FileTypeExt, MetadataExt, PermissionsExt};
use std::path::Path;
use std::sync::Arc;
use std::{io, process, thread};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::SignalsInfo;
use signal_hook::iterator::exfiltrator::WithRawSiginfo;
use signal_hook::low_level::emulate_default_handler;

/// These are the bits to read, write and execute, without the setuid, setgid and sticky bits.
const ACCESS_BITS: u32 = 0o777;
/// A shell reports a death by signal as this plus the signal's number.
const SIGNALLED: i32 = 128;

pub type OnCtrlC = Box<dyn Fn() + Send>;

/// Calls `clean_up` when a signal is about to end the program. With `on_ctrl_c` the program is one
/// that cannot outlive its terminal, so it also heeds the signals that it was told to ignore.
pub fn on_termination(clean_up: fn(), on_ctrl_c: Option<OnCtrlC>) -> io::Result<()> {
    // Caught, a file size limit becomes an ordinary write error.
    signal_hook::flag::register(SIGXFSZ, Arc::default())?;
    let ignored = if on_ctrl_c.is_some() {
        0
    } else {
        ignored_signals()
    };
    let fatal = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];
    let heeded = fatal
        .into_iter()
        .filter(|signal| ignored >> (signal - 1) & 1 == 0);
    let mut signals = SignalsInfo::<WithRawSiginfo>::new(heeded)?;
    thread::spawn(move || {
        for signal in signals.forever() {
            // Only Linux tells a signal that `kill` has sent from one that a key has.
            let is_from_kill = cfg!(target_os = "linux") && signal.si_code <= 0;
            match &on_ctrl_c {
                Some(on_ctrl_c) if signal.si_signo == SIGINT && !is_from_kill => on_ctrl_c(),
                Some(_) | None => {
                    clean_up();
                    exit_by(signal.si_signo);
                }
            }
        }
    });
    Ok(())
}

/// Returns a bit for each signal that is ignored, as `nohup` leaves SIGHUP. Only `/proc` tells this
/// without `unsafe`, so where there is none, no signal counts as ignored.
fn ignored_signals() -> u64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok())
        .unwrap_or(0)
}

fn exit_by(signal: i32) -> ! {
    _ = emulate_default_handler(signal);
    process::exit(SIGNALLED + signal)
}

pub fn exit_as_hung_up() -> ! {
    exit_by(SIGHUP)
}

fn duplicate(descriptor: BorrowedFd) -> io::Result<File> {
    descriptor.try_clone_to_owned().map(File::from)
}

/// Says whether the input is neither a terminal nor `/dev/null`, which a script gives to a program
/// that it has nothing for.
pub fn is_stdin_piped() -> bool {
    let metadata = duplicate(io::stdin().as_fd()).and_then(|stdin| stdin.metadata());
    metadata.is_ok_and(|metadata| !metadata.file_type().is_char_device())
}

/// Opens a device, a pipe or one of our own descriptors. `None` for a name that a file may take.
pub fn open_stream(path: &Path) -> io::Result<Option<File>> {
    let Ok(target) = fs::metadata(path) else {
        return Ok(None);
    };
    // `/dev/stdout` may lead to an ordinary file, which the shell has opened at a place of its
    // choice.
    if path.starts_with("/dev/fd") || path.starts_with("/proc") || path.is_symlink() {
        for descriptor in [io::stdout().as_fd(), io::stderr().as_fd()] {
            let stream = duplicate(descriptor)?;
            if is_same_file(&stream.metadata()?, &target) {
                return Ok(Some(stream));
            }
        }
    }
    if !target.is_file() {
        return File::options().write(true).open(path).map(Some);
    }
    if path.starts_with("/dev/fd") || path.starts_with("/proc/self/fd") {
        return File::options().append(true).open(path).map(Some);
    }
    Ok(None)
}

fn is_same_file(a: &Metadata, b: &Metadata) -> bool {
    a.dev() == b.dev() && a.ino() == b.ino()
}

/// The new file is ours, so a setuid bit on it would lend our rights to somebody else's program.
pub fn copy_permissions(file: &File, permissions: &Permissions) -> io::Result<()> {
    file.set_permissions(Permissions::from_mode(permissions.mode() & ACCESS_BITS))
}
