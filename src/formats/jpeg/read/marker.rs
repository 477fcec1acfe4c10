//! The codes that follow the byte FF, from table B.1 of the standard.

pub const BASELINE_FRAME: u8 = 0xc0;
pub const EXTENDED_FRAME: u8 = 0xc1;
pub const PROGRESSIVE_FRAME: u8 = 0xc2;
pub const LOSSLESS_FRAME: u8 = 0xc3;
pub const HUFFMAN_TABLES: u8 = 0xc4;
pub const FIRST_RESTART: u8 = 0xd0;
pub const LAST_RESTART: u8 = 0xd7;
pub const START_OF_IMAGE: u8 = 0xd8;
pub const END_OF_IMAGE: u8 = 0xd9;
pub const START_OF_SCAN: u8 = 0xda;
pub const QUANTISATION_TABLES: u8 = 0xdb;
pub const NUMBER_OF_LINES: u8 = 0xdc;
pub const RESTART_INTERVAL: u8 = 0xdd;
pub const FIRST_APPLICATION: u8 = 0xe0;
pub const EXIF: u8 = 0xe1;
pub const LAST_APPLICATION: u8 = 0xef;
pub const COMMENT: u8 = 0xfe;

#[derive(Clone, Copy, Debug)]
pub struct Marker {
    /// This is the offset of its byte FF.
    pub offset: u64,
    pub code: u8,
}

/// Returns the name of the kind of JPEG that a marker belongs to, if that kind is not read.
pub fn unread_kind(code: u8) -> Option<&'static str> {
    match code {
        0xc9..=0xcb => Some("a JPEG with arithmetic coding, which has no Huffman code"),
        0xc5..=0xc7 | 0xcd..=0xcf | 0xde | 0xdf => Some("a hierarchical JPEG, which is not read"),
        0xf7 | 0xf8 => Some("a JPEG-LS image, which has Golomb codes and no Huffman tables"),
        _ => None,
    }
}
