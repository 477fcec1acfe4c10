//! What a scan holds: which components, by which tables, and which part of each block.

use super::fault::{Fault, within};
use super::frame::{Frame, Process};
use super::oddity::{Oddities, Oddity};
use super::table_id::{Class, TableId};

const LAST_COEFFICIENT: u8 = 63;

/// The coefficients from one place along the zigzag to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Band {
    pub first: u8,
    pub last: u8,
}

impl Band {
    const DC: Self = Self { first: 0, last: 0 };
    pub const AC: Self = Self {
        first: 1,
        last: LAST_COEFFICIENT,
    };
}

/// A progressive file first sends coefficients without so many of their lowest bits as `shift`
/// says, and then refines them by one bit in each later scan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pass {
    Sequential,
    Lossless,
    FirstDc { shift: u8 },
    RefineDc { shift: u8 },
    FirstAc { band: Band, shift: u8 },
    RefineAc { band: Band, shift: u8 },
}

impl Pass {
    pub fn band(self) -> Band {
        match self {
            Self::Sequential => Band {
                first: 0,
                last: LAST_COEFFICIENT,
            },
            Self::Lossless | Self::FirstDc { .. } | Self::RefineDc { .. } => Band::DC,
            Self::FirstAc { band, .. } | Self::RefineAc { band, .. } => band,
        }
    }

    pub fn shift(self) -> u8 {
        match self {
            Self::Sequential | Self::Lossless => 0,
            Self::FirstDc { shift }
            | Self::RefineDc { shift }
            | Self::FirstAc { shift, .. }
            | Self::RefineAc { shift, .. } => shift,
        }
    }

    pub fn is_refinement(self) -> bool {
        matches!(self, Self::RefineDc { .. } | Self::RefineAc { .. })
    }

    /// Returns the classes of the tables that it reads by.
    pub fn classes(self) -> &'static [Class] {
        match self {
            Self::Sequential => &[Class::Dc, Class::Ac],
            Self::Lossless | Self::FirstDc { .. } => &[Class::Dc],
            Self::RefineDc { .. } => &[],
            Self::FirstAc { .. } | Self::RefineAc { .. } => &[Class::Ac],
        }
    }

    fn progressive(band: Band, approximation: u8) -> Result<Self, Fault> {
        let shift = within(
            "the number of bits left for later",
            approximation & 15,
            0,
            13,
        )?;
        let most = if band.first == 0 { 0 } else { LAST_COEFFICIENT };
        within(
            "the scan's first coefficient",
            band.first,
            0,
            LAST_COEFFICIENT.into(),
        )?;
        within(
            "the scan's last coefficient",
            band.last,
            band.first.into(),
            most.into(),
        )?;
        Ok(match (band.first, approximation >> 4) {
            (0, 0) => Self::FirstDc { shift },
            (0, _) => Self::RefineDc { shift },
            (_, 0) => Self::FirstAc { band, shift },
            (_, _) => Self::RefineAc { band, shift },
        })
    }
}

/// A component as a scan has it.
#[derive(Clone, Copy)]
pub struct Member {
    /// This is its place in the frame.
    pub component: usize,
    /// The high half is the number of its DC table, and the low half that of its AC table.
    tables: u8,
}

impl Member {
    pub fn table(self, class: Class) -> TableId {
        let number = match class {
            Class::Dc => self.tables >> 4,
            Class::Ac => self.tables & 15,
        };
        TableId { class, number }
    }
}

pub struct ScanHeader {
    pub members: Vec<Member>,
    pub pass: Pass,
}

impl ScanHeader {
    pub fn parse(body: &[u8], frame: &Frame, oddities: &mut Oddities) -> Result<Self, Fault> {
        let &[count, ref listed @ .., first, last, approximation] = body else {
            return Err(Fault::SegmentLength);
        };
        let band = Band { first, last };
        let pass = match frame.process {
            Process::Baseline | Process::Extended => Pass::Sequential,
            Process::Lossless => Pass::Lossless,
            Process::Progressive => Pass::progressive(band, approximation)?,
        };
        if pass == Pass::Sequential && (band != pass.band() || approximation != 0) {
            oddities.note(Oddity::PartialBand);
        }
        let most = if pass.band().first > 0 { 1 } else { 4 };
        within("the number of components in this scan", count, 1, most)?;
        if listed.len() != 2 * usize::from(count) {
            return Err(Fault::SegmentLength);
        }
        let mut members: Vec<Member> = Vec::new();
        for &[id, tables] in listed.as_chunks().0 {
            // Some encoders give several components one id, and mean them in their order.
            let is_meant = |&place: &usize| {
                frame.components[place].id == id
                    && members.iter().all(|member| member.component != place)
            };
            let component = (0..frame.components.len()).find(is_meant);
            let component = component.ok_or(Fault::NoSuchComponent(id))?;
            members.push(Member { component, tables });
        }
        Ok(Self { members, pass })
    }
}
