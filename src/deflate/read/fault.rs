//! What can be wrong with a compressed file.

use std::io;

use crate::deflate::CodeKind;

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("this is not a gzip, zlib, PNG or zip file; for bare DEFLATE, use --raw")]
    UnknownFormat,
    #[error("the file ends too soon")]
    CutShort,
    #[error("{0}")]
    Invalid(&'static str),
    #[error("the {0} code has more words than its lengths leave room for")]
    Overfull(CodeKind),
    #[error("the {0} code leaves words unused")]
    Incomplete(CodeKind),
    #[error("these bits are no symbol of the {0} code")]
    NoSuchWord(CodeKind),
    #[error("the {0} does not match the data")]
    Mismatch(&'static str),
    #[error("stopped on request")]
    Stopped,
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Compares a checksum or a length in the file with the one computed from its data.
pub fn expect<T: PartialEq>(stored: T, computed: T, name: &'static str) -> Result<(), Fault> {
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
