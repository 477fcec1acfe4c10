//! Places among the bits of a file.

use std::fmt;

use strum::{Display, EnumString};

/// The end of a byte that is filled, and read, first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
pub enum BitOrder {
    #[strum(serialize = "msb")]
    HighFirst,
    #[strum(serialize = "lsb")]
    LowFirst,
}

impl BitOrder {
    pub fn opposite(self) -> Self {
        match self {
            Self::HighFirst => Self::LowFirst,
            Self::LowFirst => Self::HighFirst,
        }
    }

    /// Returns "high" or "low".
    pub fn first_end(self) -> &'static str {
        match self {
            Self::HighFirst => "high",
            Self::LowFirst => "low",
        }
    }

    /// Returns a stored byte with its first bit highest, or such a byte as it is stored.
    pub fn arrange(self, byte: u8) -> u8 {
        match self {
            Self::HighFirst => byte,
            Self::LowFirst => byte.reverse_bits(),
        }
    }
}

/// A place is a byte of the file and a bit of it. Both count from 0, in the order of reading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub byte: u64,
    pub bit: u8,
}

impl Place {
    pub fn of_byte(byte: u64) -> Self {
        Self { byte, bit: 0 }
    }

    /// Returns the place that so many bits come before.
    pub fn of_bit(bits: u64) -> Self {
        Self {
            byte: bits / 8,
            bit: (bits % 8) as u8,
        }
    }

    /// Returns how many bits come before it.
    pub fn bits(self) -> u64 {
        8 * self.byte + u64::from(self.bit)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "byte {}, bit {}", self.byte, self.bit)
    }
}

/// Where in the file to start, and what is there.
#[derive(Clone, Copy, Debug, Default)]
pub struct Start {
    pub offset: u64,
    /// Bare DEFLATE has no signature.
    pub is_raw: bool,
}
