//! Stopping a long read or write from another thread.

use std::io::{self, Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Its clones share one flag.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    pub fn request(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_requested(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    pub fn check(&self) -> io::Result<()> {
        if self.is_requested() {
            return Err(io::Error::other("cancelled"));
        }
        Ok(())
    }

    /// A reader or writer that fails from the request on.
    pub fn guard<T>(&self, stream: T) -> Guarded<'_, T> {
        Guarded {
            stream,
            cancel: self,
        }
    }
}

pub struct Guarded<'a, T> {
    stream: T,
    cancel: &'a Cancel,
}

impl<R: Read> Read for Guarded<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.cancel.check()?;
        self.stream.read(buffer)
    }
}

impl<W: Write> Write for Guarded<'_, W> {
    fn write(&mut self, buffer: &[u8]) -> io::Result<usize> {
        self.cancel.check()?;
        self.stream.write(buffer)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.cancel.check()?;
        self.stream.flush()
    }
}
