//! What stops the reading.

use std::io;

use super::marker::Marker;
use super::table_id::TableId;

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("this is {0}")]
    UnreadKind(&'static str),
    #[error("the file ends too soon")]
    CutShort,
    #[error("the marker FF {0:02X} ends the scan before its last block")]
    EarlyMarker(u8),
    #[error("the marker FF {0:02X} has no place here")]
    MisplacedMarker(u8),
    #[error("the restart marker FF {expected:02X} is due, but FF {:02X} comes", .found.code)]
    WrongRestart { expected: u8, found: Marker },
    #[error("the length of this segment does not fit what it holds")]
    SegmentLength,
    #[error("{what} is {value}, but must be from {least} to {most}")]
    OutOfRange {
        what: &'static str,
        value: u16,
        least: u16,
        most: u16,
    },
    #[error("a second frame starts, but a file has only one")]
    SecondFrame,
    #[error("a scan starts before any frame has given the picture's size")]
    NoFrame,
    #[error("the image ends without a scan")]
    NoScan,
    #[error("the frame leaves the height open, and no DNL marker gives it after the first scan")]
    NoHeight,
    #[error("the scan names the component {0}, which the frame lacks or the scan has already")]
    NoSuchComponent(u8),
    #[error("the scan needs the table {0}, which the file has not defined")]
    NoSuchTable(TableId),
    #[error("this scan has AC coefficients of a component whose DC coefficients have not come")]
    AcBeforeDc,
    #[error("the file has more than {0} scans, which is the limit")]
    TooManyScans(usize),
    #[error(
        "the table {table} has more code words of up to {length} bits than there is room for: its Kraft sum is over 1"
    )]
    OverSubscribed { table: TableId, length: u8 },
    #[error("no code word of the table {0} starts with these bits")]
    NoWord(TableId),
    #[error("the symbol {symbol} of the table {table} has no meaning in this kind of scan")]
    Meaningless { table: TableId, symbol: u8 },
    #[error("this run of zeros goes past the last coefficient that the scan has of the block")]
    LongRun,
}

impl Fault {
    /// Returns the table that the wrong bits were read by.
    pub fn table(&self) -> Option<TableId> {
        match *self {
            Self::NoWord(table) | Self::Meaningless { table, .. } => Some(table),
            _ => None,
        }
    }
}

/// Returns the value if it lies in the range.
pub fn within<T: Copy + Into<u16>>(
    what: &'static str,
    value: T,
    least: u16,
    most: u16,
) -> Result<T, Fault> {
    match (least..=most).contains(&value.into()) {
        true => Ok(value),
        false => Err(Fault::OutOfRange {
            what,
            value: value.into(),
            least,
            most,
        }),
    }
}
