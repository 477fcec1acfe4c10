//! The picture's size, its components, and how it is coded.

use super::fault::{Fault, within};
use super::marker;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Process {
    Baseline,
    Extended,
    Progressive,
    Lossless,
}

impl Process {
    pub fn of_marker(code: u8) -> Option<Self> {
        match code {
            marker::BASELINE_FRAME => Some(Self::Baseline),
            marker::EXTENDED_FRAME => Some(Self::Extended),
            marker::PROGRESSIVE_FRAME => Some(Self::Progressive),
            marker::LOSSLESS_FRAME => Some(Self::Lossless),
            _ => None,
        }
    }
}

pub struct Frame {
    pub process: Process,
    /// A sample has so many bits.
    pub precision: u8,
    pub width: u16,
    /// This is `None` until a DNL marker gives it, after the first scan.
    pub height: Option<u16>,
    pub components: Vec<Component>,
}

pub struct Component {
    pub id: u8,
    pub name: String,
    /// It has so many blocks across and down in each group of a scan that interleaves components.
    pub sampling: Extent,
}

/// A number of things across and down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    pub across: u32,
    pub down: u32,
}

impl Extent {
    pub const ONE: Self = Self { across: 1, down: 1 };
}

impl Frame {
    /// `is_untransformed` says that the file has declared its components not to be Y, Cb and Cr.
    pub fn parse(process: Process, body: &[u8], is_untransformed: bool) -> Result<Self, Fault> {
        let Some((&[precision, y1, y0, x1, x0, count], rest)) = body.split_first_chunk() else {
            return Err(Fault::SegmentLength);
        };
        let (specifications, []) = rest.as_chunks() else {
            return Err(Fault::SegmentLength);
        };
        within("the number of components", count, 1, 255)?;
        if specifications.len() != usize::from(count) {
            return Err(Fault::SegmentLength);
        }
        let ids = Vec::from_iter(specifications.iter().map(|&[id, _, _]| id));
        let component = |(&[id, sampling, _], name): (&[u8; 3], String)| {
            let factor = |factor: u8| within("a sampling factor", factor, 1, 4).map(u32::from);
            let sampling = Extent {
                across: factor(sampling >> 4)?,
                down: factor(sampling & 15)?,
            };
            Ok(Component { id, name, sampling })
        };
        let components = specifications.iter().zip(names(&ids, is_untransformed));
        Ok(Self {
            process,
            precision: within("the precision", precision, 2, 16)?,
            width: within("the width", u16::from_be_bytes([x1, x0]), 1, u16::MAX)?,
            height: Some(u16::from_be_bytes([y1, y0])).filter(|&height| height > 0),
            components: components.map(component).collect::<Result<_, Fault>>()?,
        })
    }

    /// Returns how many blocks cover the picture in a component with this sampling. An unknown height counts as the greatest.
    pub fn blocks(&self, sampling: Extent) -> Extent {
        let side = if self.process == Process::Lossless {
            1
        } else {
            8
        };
        let along = |pixels: u16, factor: fn(Extent) -> u32| {
            let factors = self.components.iter().map(|other| factor(other.sampling));
            (u32::from(pixels) * factor(sampling)).div_ceil(side * factors.fold(1, u32::max))
        };
        Extent {
            across: along(self.width, |extent| extent.across),
            down: along(self.height.unwrap_or(u16::MAX), |extent| extent.down),
        }
    }
}

/// The standard gives components only numbers. These names are those of JFIF and of Adobe.
fn names(ids: &[u8], is_untransformed: bool) -> Vec<String> {
    let known: &[&str] = match (ids.len(), is_untransformed) {
        _ if ids.iter().all(u8::is_ascii_uppercase) => {
            return ids.iter().map(|&id| char::from(id).into()).collect();
        }
        (1, _) => &["Y"],
        (3, false) => &["Y", "Cb", "Cr"],
        (3, true) => &["R", "G", "B"],
        (4, true) => &["C", "M", "Y", "K"],
        _ => return ids.iter().map(|id| format!("#{id}")).collect(),
    };
    known.iter().map(|&name| name.into()).collect()
}
