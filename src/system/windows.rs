//! Console events, devices and permissions on Windows.

use std::fs::{File, Permissions};
use std::path::Path;
use std::{io, process};

use winapi_util::HandleRef;

/// This is `STATUS_CONTROL_C_EXIT`, with which Windows ends a program on Ctrl-C or a closed
/// console.
const INTERRUPTED: u32 = 0xC000_013A;

pub type OnCtrlC = Box<dyn Fn() + Send>;

/// Calls `clean_up` when Ctrl-C, Ctrl-Break or a closing console is about to end the program. In
/// raw mode Ctrl-C is a key, so `_on_ctrl_c` is never needed.
pub fn on_termination(clean_up: fn(), _on_ctrl_c: Option<OnCtrlC>) -> io::Result<()> {
    let handler = move || {
        clean_up();
        exit_as_hung_up();
    };
    ctrlc::set_handler(handler).map_err(io::Error::other)
}

pub fn exit_as_hung_up() -> ! {
    process::exit(INTERRUPTED.cast_signed())
}

/// Says whether the input is neither a console nor `NUL`, which a script gives to a program that it
/// has nothing for.
pub fn is_stdin_piped() -> bool {
    winapi_util::file::typ(HandleRef::stdin()).is_ok_and(|kind| kind.is_disk() || kind.is_pipe())
}

/// Opens a device such as `NUL`, or a pipe. `None` for a name that a file may take.
pub fn open_stream(path: &Path) -> io::Result<Option<File>> {
    let Ok(file) = File::options().write(true).open(path) else {
        return Ok(None);
    };
    let is_ordinary = winapi_util::file::typ(&file)?.is_disk();
    Ok((!is_ordinary).then_some(file))
}

/// The only permission here is "read-only", and a file with it could not be removed on a failure.
pub fn copy_permissions(_: &File, _: &Permissions) -> io::Result<()> {
    Ok(())
}
