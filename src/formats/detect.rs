//! What a file is, by its first bytes.

use crate::formats::deflate::format::DEFLATE_METHOD;

/// This many bytes are enough to tell any format.
pub const LENGTH: usize = 264;

/// A JPEG image starts with its own marker and the first byte of the next.
pub const JPEG_MARK: &[u8] = b"\xff\xd8\xff";

/// A mark is listed with its offset, and with the name of its format.
type Mark = (usize, &'static [u8], &'static str);

/// These formats may have a DEFLATE stream somewhere inside.
const HOLDERS: &[Mark] = &[
    (0, b"7z\xbc\xaf\x27\x1c", "a 7z archive"),
    (0, b"MSCF\0", "a cabinet archive"),
    (257, b"ustar", "a tar archive"),
    (0, b"%PDF-", "a PDF document"),
    (0, b"II*\0", "a TIFF image"),
    (0, b"MM\0*", "a TIFF image"),
    (0, b"wOFF", "a WOFF font"),
];

const OTHERS: &[Mark] = &[
    (0, JPEG_MARK, "a JPEG image"),
    (0, b"BZh", "a bzip2 file"),
    (0, b"\x28\xb5\x2f\xfd", "a zstd file"),
    (0, b"\xfd7zXZ\0", "an xz file"),
    (0, b"\x5d\0\0", "an LZMA file"),
    (0, b"\x04\x22\x4d\x18", "an LZ4 file"),
    (0, b"LZIP", "an lzip file"),
    (0, b"\x1f\x9d", "a file from Unix compress (LZW)"),
    (0, b"\x1f\x1e", "a file from Unix pack"),
    (0, b"Rar!\x1a\x07", "a RAR archive"),
    (0, b"GIF8", "a GIF image"),
    (8, b"WEBP", "a WebP image"),
    (4, b"ftyp", "an MP4 or HEIF file"),
    (0, b"ID3", "an MP3 file"),
    (0, b"OggS", "an Ogg file"),
    (0, b"fLaC", "a FLAC file"),
    (0, b"wOF2", "a WOFF2 font"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signature {
    Gzip,
    /// Its check value may still be wrong.
    Zlib,
    Png,
    Zip,
    /// The format's name comes with its article.
    Other(&'static str),
    /// This other format may have a DEFLATE stream inside.
    Holder(&'static str),
    Dump(Dump),
    Text,
    Unknown,
}

impl Signature {
    pub fn of(start: &[u8]) -> Self {
        let name_among = |marks: &[Mark]| {
            let has_mark =
                |(at, mark, _): &&Mark| start.get(*at..).is_some_and(|rest| rest.starts_with(mark));
            marks.iter().find(has_mark).map(|&(.., name)| name)
        };
        let other = name_among(OTHERS)
            .map(Self::Other)
            .or(name_among(HOLDERS).map(Self::Holder));
        match (start, other.or(Dump::of(start).map(Self::Dump))) {
            ([0x1f, 0x8b, ..] | [0x1f], _) => Self::Gzip,
            ([0x89, b'P', b'N', b'G', ..], _) => Self::Png,
            ([b'P', b'K', 1..=8, ..] | [b'P', b'K', b'0', b'0', b'P', b'K', ..], _) => Self::Zip,
            (_, Some(other)) => other,
            // A text may start as a zlib header does, with "80" or "x^".
            _ if is_text(start) => Self::Text,
            (&[method, flags, ..], _) if method == 0x78 || is_zlib_header(method, flags) => {
                Self::Zlib
            }
            _ => Self::Unknown,
        }
    }
}

/// Says whether a gzip member starts here: its magic number, its method, and flags that exist.
pub fn starts_gzip(bytes: &[u8]) -> bool {
    matches!(bytes, [0x1f, 0x8b, DEFLATE_METHOD, ..32, ..])
}

pub fn is_zlib_header(method: u8, flags: u8) -> bool {
    method & 15 == DEFLATE_METHOD
        && method >> 4 <= 7
        && u16::from_be_bytes([method, flags]).is_multiple_of(31)
}

fn is_text(start: &[u8]) -> bool {
    let text = match str::from_utf8(start) {
        Ok(text) => text,
        // The last character may be cut off.
        Err(error) if error.error_len().is_none() && start.len() == LENGTH => {
            str::from_utf8(&start[..error.valid_up_to()]).unwrap_or_default()
        }
        Err(_) => return false,
    };
    !text.is_empty()
        && text
            .chars()
            .all(|character| !character.is_control() || character.is_whitespace())
}

/// Bytes that have been written down as text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Dump {
    #[error("this is text, a hex dump, and not the bytes themselves; xxd -r -p undoes it")]
    Hex,
    #[error(
        "this is text, a hex dump with offsets, and not the bytes themselves; xxd -r undoes it"
    )]
    Xxd,
    #[error(
        "this is what hexdump -C prints, and not the bytes themselves; cut -c 11-58 | xxd -r -p undoes it, unless it has a line with only *"
    )]
    Hexdump,
    #[error("this is text in base64, and not the bytes themselves; base64 -d undoes it")]
    Base64,
    #[error("this is a text of 0s and 1s, and not packed bytes; decode --bits text reads it")]
    Bits,
}

impl Dump {
    /// A few bytes can look like anything, so a shorter text is taken for no dump.
    const SHORTEST: usize = 8;

    pub fn of(start: &[u8]) -> Option<Self> {
        let start = str::from_utf8(start)
            .ok()?
            .trim_start_matches('\u{feff}')
            .trim();
        let is_all = |text: &str, test: fn(char) -> bool| {
            text.chars()
                .all(|character| test(character) || character.is_whitespace())
        };
        let is_hex = |character: char| {
            character.is_ascii_hexdigit() || matches!(character, ',' | 'x' | '\\')
        };
        let is_base64 =
            |character: char| character.is_ascii_alphanumeric() || "+/=-_".contains(character);
        // A word has no capital after its first letter, whereas base64 is full of them.
        let first_line = start.lines().next()?;
        let is_mixed = first_line.chars().skip(1).any(char::is_uppercase)
            && first_line.contains(char::is_lowercase);
        if start.len() < Self::SHORTEST {
            None
        } else if start.starts_with("00000000: ") {
            Some(Self::Xxd)
        } else if start.starts_with("00000000  ") {
            Some(Self::Hexdump)
        } else if is_all(start, |character| matches!(character, '0' | '1')) {
            Some(Self::Bits)
        } else if is_all(start, is_hex) {
            Some(Self::Hex)
        } else {
            (is_all(start, is_base64) && !start.contains(' ') && is_mixed).then_some(Self::Base64)
        }
    }
}
