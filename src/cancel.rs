//! Stopping long work from another thread.
//!
//! Long loops call [`checkpoint`], which unwinds the stack of cancelled work and otherwise does
//! nothing. So no algorithm needs an error for it, and what the work holds is freed on the way out.

use std::cell::RefCell;
use std::io::{self, Read, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

thread_local! {
    static CURRENT: RefCell<Option<CancelToken>> = const { RefCell::new(None) };
}

/// The clones of a token share one flag.
#[derive(Clone, Debug, Default)]
pub struct CancelToken(Arc<AtomicBool>);

/// A checkpoint unwinds with this, which tells it from a panic.
struct Cancelled;

impl CancelToken {
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Returns `None` if the work was stopped at a checkpoint. Whatever it was changing must then
    /// be thrown away.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        let outer = CURRENT.replace(Some(self.clone()));
        let outcome = panic::catch_unwind(AssertUnwindSafe(work));
        CURRENT.set(outer);
        match outcome {
            Ok(result) => Some(result),
            Err(cause) if cause.is::<Cancelled>() => None,
            Err(cause) => panic::resume_unwind(cause),
        }
    }
}

pub fn checkpoint() {
    if CURRENT.with_borrow(|token| token.as_ref().is_some_and(CancelToken::is_cancelled)) {
        // Unlike `panic!`, this calls no hook and prints nothing.
        panic::resume_unwind(Box::new(Cancelled));
    }
}

/// This stream has a checkpoint before each read and write.
pub struct Cancellable<T>(pub T);

impl<R: Read> Read for Cancellable<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        checkpoint();
        self.0.read(buffer)
    }
}

impl<W: Write> Write for Cancellable<W> {
    fn write(&mut self, buffer: &[u8]) -> io::Result<usize> {
        checkpoint();
        self.0.write(buffer)
    }

    fn flush(&mut self) -> io::Result<()> {
        checkpoint();
        self.0.flush()
    }
}
