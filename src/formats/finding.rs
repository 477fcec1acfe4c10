//! What is found wrong with a file, and where to look for it.

use std::fmt::Display;

use super::cost_map::Tile;
use super::place::Place;

/// A bookmark names a field of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bookmark {
    Start,
    /// The field holds this bit of the file.
    At(Place),
    /// The field is the first of this tile, or else the last before it.
    Tile(Tile),
    Last,
}

impl Bookmark {
    /// Says whether its field is passed once one at this place begins.
    pub fn is_before(self, place: Place) -> bool {
        match self {
            Self::Start => true,
            Self::At(own) => own < place,
            Self::Tile(_) | Self::Last => false,
        }
    }
}

/// Damage is what stops the reading.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}{cause}", place.map_or(String::new(), |place| format!("at {place}: ")))]
pub struct Damage {
    /// The wrong field starts here. It is `None` if the fault is not inside the file.
    pub place: Option<Place>,
    /// This is the offset of the last byte that was read, or else of the end of the file.
    pub offset: u64,
    pub cause: String,
    /// The fault shows at this field of the last block.
    pub shows_at: Bookmark,
}

/// The outcome of comparing a file with its original.
#[derive(Clone, Debug)]
pub struct Comparison {
    pub difference: Option<Difference>,
}

/// The first sign that a file is not the compressed form of its original.
#[derive(Clone, Debug)]
pub struct Difference {
    pub place: Place,
    /// This byte of the output is the first that is wrong.
    pub output: Option<u64>,
    /// These whole sentences say what is wrong. They may hold a user's text.
    pub meaning: String,
    /// That shows best here. The first difference may be harmless, or only follow from it.
    pub shows_at: Place,
    /// This sentence tells of the first difference, if the meaning does not.
    pub aside: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum FindingKind {
    Fault,
    Difference,
}

/// Damage or a difference, as the explorer tells of it.
#[derive(Clone, Debug)]
pub struct Finding {
    pub kind: FindingKind,
    pub sentences: String,
    /// This is `None` if it lies outside every block.
    pub spot: Option<Spot>,
}

#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub block: usize,
    pub field: Bookmark,
}

impl Damage {
    /// Returns a fault that has no place inside the file.
    pub fn outside(cause: &dyn Display) -> Self {
        Self {
            place: None,
            offset: 0,
            cause: cause.to_string(),
            shows_at: Bookmark::Start,
        }
    }
}

impl Difference {
    pub fn tell(&self) -> String {
        match &self.aside {
            Some(aside) => format!("{} {aside}", self.meaning),
            None => self.meaning.clone(),
        }
    }
}
