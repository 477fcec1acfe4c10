//! Where results, notices and the exit status go.

use std::io::{self, BufWriter, Write};

use crate::layout::Charset;

const OUTPUT_BUFFER: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    WrongCode = 1,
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

    pub fn say(&self, message: &str) {
        // If standard error is gone, there is nowhere to say so.
        _ = writeln!(io::stderr(), "huffscope: {}", self.charset.safe(message));
    }

    pub fn notify(&self, notices: &[String]) {
        for notice in notices {
            self.say(&format!("note: {notice}"));
        }
    }
}
