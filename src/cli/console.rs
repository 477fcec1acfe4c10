//! Where results, notices and the exit status go.

use std::io::{self, BufWriter, IsTerminal, Write};

use crate::layout::Charset;

const OUTPUT_BUFFER: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    FoundWrong = 1,
    Failed = 2,
}

pub struct Console {
    pub out: BufWriter<io::Stdout>,
    pub charset: Charset,
    pub status: Status,
}

impl Console {
    pub fn new(charset: Charset) -> Self {
        Self {
            out: BufWriter::with_capacity(OUTPUT_BUFFER, io::stdout()),
            charset,
            status: Status::Done,
        }
    }

    /// Writes a user's own bytes as they are or, on a terminal, made safe and ended by a newline.
    pub fn write_exactly(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !io::stdout().is_terminal() {
            return self.out.write_all(bytes);
        }
        let text = String::from_utf8_lossy(bytes);
        let mut lines = text.strip_suffix('\n').unwrap_or(&text).split('\n');
        lines.try_for_each(|line| writeln!(self.out, "{}", self.charset.safe(line)))
    }

    pub fn say(&self, message: &str) {
        // If standard error is gone, there is nowhere to say so.
        _ = writeln!(io::stderr(), "huffscope: {}", self.charset.safe(message));
    }

    pub fn fail(&mut self, error: &anyhow::Error) {
        self.say(&format!("{error:#}"));
        self.status = Status::Failed;
    }

    pub fn notify(&self, notices: &[String]) {
        for notice in notices {
            self.say(&format!("note: {notice}"));
        }
    }
}

/// The reader has seen enough, which is no failure.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error
        .root_cause()
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
