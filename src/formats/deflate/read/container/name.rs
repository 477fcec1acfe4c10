//! The names inside a file. Whatever a standard says, one that is valid UTF-8 is meant so.

use crate::formats::deflate::read::fault::Fault;

/// A name is only shown, so no more of it than this many bytes is kept.
const LONGEST: usize = 256;

/// These are the characters of code page 437 from 128 on.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// Reads a name in Latin-1, up to a zero byte.
pub fn zero_terminated(mut next: impl FnMut() -> Result<u8, Fault>) -> Result<String, Fault> {
    let mut bytes = Vec::new();
    while let byte @ 1.. = next()? {
        if bytes.len() < LONGEST {
            bytes.push(byte);
        }
    }
    Ok(String::from_utf8(bytes)
        .unwrap_or_else(|error| error.as_bytes().iter().copied().map(char::from).collect()))
}

/// Reads a name in code page 437, as in a zip file.
pub fn from_dos(bytes: Vec<u8>) -> String {
    let character = |&byte: &u8| {
        byte.checked_sub(128)
            .and_then(|nth| CP437.chars().nth(nth.into()))
            .unwrap_or(byte.into())
    };
    String::from_utf8(bytes)
        .unwrap_or_else(|error| error.as_bytes().iter().map(character).collect())
}
