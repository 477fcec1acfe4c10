//! Output that waits, so that an error in a small input leaves none of it behind.

use std::io::{self, Write};

/// A larger result is streamed, and so may stop short at an error.
const MOST_HELD: usize = 1 << 20;

pub struct HeldOutput<W> {
    out: W,
    /// This is `None` once the output has outgrown it.
    held: Option<Vec<u8>>,
}

impl<W: Write> HeldOutput<W> {
    pub fn new(out: W) -> Self {
        Self {
            out,
            held: Some(Vec::new()),
        }
    }

    pub fn release(&mut self) -> io::Result<()> {
        self.out.write_all(&self.held.take().unwrap_or_default())
    }
}

impl<W: Write> Write for HeldOutput<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.held {
            Some(held) if held.len() + bytes.len() <= MOST_HELD => held.write(bytes),
            _ => self.release().and_then(|()| self.out.write(bytes)),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
