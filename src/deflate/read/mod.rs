//! A plain DEFLATE reader that reports what it finds: every block, and on request every bit of one.

mod bits;
mod block;
mod container;
mod decoder;
mod history;
mod inflate;
pub mod survey;
mod trace;
mod zip;

use std::io::{self, Read};
use std::ops::ControlFlow;

use self::bits::BitReader;
pub use self::block::{Block, Fit, Usage};
pub use self::trace::{Field, FieldMeaning, Trace};

pub trait Listener {
    /// A gzip member, zip entry or other DEFLATE stream begins. Its title may hold a name from the
    /// file, and so is not safe to show as it is.
    fn stream(&mut self, _title: String) {}

    /// Whether to trace the block that comes next.
    fn wants_trace(&self) -> bool {
        false
    }

    fn block(&mut self, block: Block) -> ControlFlow<()>;
}

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("this is not a gzip, zlib, PNG or zip file; for bare DEFLATE, use --raw")]
    UnknownFormat,
    #[error("the file ends too soon")]
    CutShort,
    #[error("{0}")]
    Invalid(&'static str),
    #[error("the {0} code has more words than its lengths leave room for")]
    Overfull(super::CodeKind),
    #[error("the {0} code leaves words unused")]
    Incomplete(super::CodeKind),
    #[error("these bits are no symbol of the {0} code")]
    NoSuchWord(super::CodeKind),
    #[error("the {0} does not match the data")]
    Mismatch(&'static str),
    #[error("stopped on request")]
    Stopped,
    #[error(transparent)]
    Io(#[from] io::Error),
}

fn expect<T: PartialEq>(stored: T, computed: T, name: &'static str) -> Result<(), Fault> {
    if stored == computed {
        Ok(())
    } else {
        Err(Fault::Mismatch(name))
    }
}

#[derive(Debug, thiserror::Error)]
#[error("at byte offset {offset}: {fault}")]
pub struct Damage {
    pub offset: u64,
    pub fault: Fault,
}

/// Tells the listener all that can be read. `is_raw` means bare DEFLATE, which has no signature.
pub fn inspect(file: impl Read, is_raw: bool, listener: &mut dyn Listener) -> Result<(), Damage> {
    let mut input = BitReader::new(file);
    match container::read(&mut input, is_raw, listener) {
        Ok(()) | Err(Fault::Stopped) => Ok(()),
        Err(fault @ Fault::CutShort) => Err(Damage {
            offset: input.offset(),
            fault,
        }),
        Err(fault) => Err(Damage {
            offset: input.offset().saturating_sub(1),
            fault,
        }),
    }
}
