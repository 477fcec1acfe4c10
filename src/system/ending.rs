//! What must be undone however the program ends: its temporary files, and its hold on the terminal.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::{fs, io};

use super::platform;

static TEMPORARY_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
static RESTORE_TERMINAL: OnceLock<fn()> = OnceLock::new();
static IS_WATCHING: Mutex<bool> = Mutex::new(false);

/// The files to remove at the end. The end waits for this lock, so a file is made under it.
pub(super) fn temporary_files() -> MutexGuard<'static, Vec<PathBuf>> {
    TEMPORARY_FILES
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
}

/// From now on, a signal that ends the program cleans up first. It does so on a thread of its own,
/// and so waits for nothing else.
pub(super) fn watch(on_ctrl_c: Option<platform::OnCtrlC>) -> io::Result<()> {
    let mut is_watching = IS_WATCHING.lock().unwrap_or_else(PoisonError::into_inner);
    if !*is_watching {
        platform::on_termination(clean_up, on_ctrl_c)?;
        *is_watching = true;
    }
    Ok(())
}

/// Has `restore` called at the end. Whoever holds the terminal also decides what Ctrl-C does.
pub fn hold_terminal(restore: fn(), on_ctrl_c: platform::OnCtrlC) -> io::Result<()> {
    RESTORE_TERMINAL.get_or_init(|| restore);
    watch(Some(on_ctrl_c))
}

/// This is the last thing that the program does. No file can be made after it.
pub fn clean_up() {
    static DONE: OnceLock<()> = OnceLock::new();
    DONE.get_or_init(|| {
        let files = temporary_files();
        for path in files.iter() {
            // There is nobody left to tell of a failure.
            _ = fs::remove_file(path);
        }
        // A thread that is still at work now waits for the exit, instead of making another file.
        std::mem::forget(files);
        if let Some(restore) = RESTORE_TERMINAL.get() {
            restore();
        }
    });
}

/// Ends the program because its terminal has gone.
pub fn hang_up() -> ! {
    clean_up();
    platform::exit_as_hung_up()
}
