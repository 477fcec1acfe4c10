//! One pass over the picture.
//!
//! A scan goes through groups of blocks, row by row; the standard calls a group an MCU. Where
//! components are interleaved, a group has a few blocks of each, and they all cover the same pixels.
//! A scan of one component has one block in a group, and none that lies wholly outside the picture.

use std::collections::BTreeMap;

use itertools::{Itertools, iproduct};

use super::annex_k;
use super::bit_string::BitString;
use super::bits::{BitReader, Stop};
use super::fault::Fault;
use super::field::{Block, Field, Meaning, Observer, Segment};
use super::frame::{Extent, Frame};
use super::history::History;
use super::marker::{self, Marker};
use super::oddity::{Oddities, Oddity};
use super::scan_header::{Pass, ScanHeader};
use super::table::{Decoder, Table, Usage};
use super::table_id::{Class, TableId};
use super::words::{Spending, WordReader};
use crate::cancel::checkpoint;
use crate::formats::cost_map::{CostMap, Tile};

/// All that is kept of a scan once it has been read.
pub struct Scan {
    pub pass: Pass,
    pub components: Vec<ScanComponent>,
    /// The DC tables come first, and then the lower numbers.
    pub tables: Vec<Usage>,
    /// This is the map of the first component.
    pub map: CostMap,
}

pub struct ScanComponent {
    /// This is its place in the frame.
    pub component: usize,
    pub name: String,
    /// It has so many blocks in a group.
    pub in_group: Extent,
    pub tables: Vec<TableId>,
    pub spending: Spending,
    /// For each class that the scan uses, this has the place of the table among the scan's.
    decoders: [usize; 2],
    last_dc: i32,
}

impl Scan {
    /// The main table is the first component's AC table, if the scan uses one.
    pub fn main_table(&self) -> Option<&Usage> {
        let id = self.components[0].tables.last()?;
        self.tables.iter().find(|usage| usage.table.id == *id)
    }

    pub fn spending(&self) -> Spending {
        self.components
            .iter()
            .map(|component| component.spending)
            .sum()
    }
}

/// What the reading of a scan shares with that of its file.
pub struct Surroundings<'a, 'f, O> {
    pub bits: &'a mut BitReader<'f>,
    pub observer: &'a mut O,
    pub oddities: &'a mut Oddities,
    pub histories: &'a mut [History],
    /// A restart marker follows every so many groups.
    pub restart_interval: Option<u16>,
}

pub struct ScanReader {
    pass: Pass,
    components: Vec<ScanComponent>,
    decoders: Vec<Decoder>,
    map: CostMap,
    groups: Extent,
    has_height: bool,
    /// So many further blocks have been ended by a word that is already read.
    ended: u16,
}

impl ScanReader {
    pub fn new(
        ScanHeader { members, pass }: ScanHeader,
        frame: &Frame,
        tables: &BTreeMap<TableId, Table>,
        oddities: &mut Oddities,
    ) -> Result<Self, Fault> {
        let used = iproduct!(&members, pass.classes()).map(|(member, &class)| member.table(class));
        let used = used.sorted().dedup().collect_vec();
        let decoder = |&id: &TableId| {
            let standard = || annex_k::table(id).inspect(|_| oddities.note(Oddity::StandardTables));
            let table = tables.get(&id).cloned().or_else(standard);
            table.map(Decoder::new).ok_or(Fault::NoSuchTable(id))
        };
        let decoders = used.iter().map(decoder).try_collect()?;

        let sampling = |component: usize| frame.components[component].sampling;
        let is_interleaved = members.len() > 1;
        let groups = match is_interleaved {
            true => frame.blocks(Extent::ONE),
            false => frame.blocks(sampling(members[0].component)),
        };
        let components = Vec::from_iter(members.iter().map(|member| {
            ScanComponent {
                component: member.component,
                name: frame.components[member.component].name.clone(),
                in_group: if is_interleaved {
                    sampling(member.component)
                } else {
                    Extent::ONE
                },
                tables: pass
                    .classes()
                    .iter()
                    .map(|&class| member.table(class))
                    .collect(),
                spending: Spending::default(),
                decoders: [Class::Dc, Class::Ac]
                    .map(|class| used.partition_point(|&id| id < member.table(class))),
                last_dc: 0,
            }
        }));
        let (in_group, has_height) = (components[0].in_group, frame.height.is_some());
        let rows = if has_height {
            groups.down * in_group.down
        } else {
            1
        };
        Ok(Self {
            pass,
            components,
            decoders,
            map: CostMap::new(groups.across * in_group.across, rows),
            groups,
            has_height,
            ended: 0,
        })
    }

    /// Reads up to the marker that follows the scan.
    pub fn read<O: Observer>(&mut self, around: &mut Surroundings<O>) -> Result<(), Fault> {
        let interval = around.restart_interval.map_or(u64::MAX, u64::from);
        let (mut since_restart, mut restarts) =
            (0, (marker::FIRST_RESTART..=marker::LAST_RESTART).cycle());
        for row in 0..self.groups.down {
            checkpoint();
            if around.observer.has_enough() {
                return Ok(());
            }
            if row > 0 && self.ends_early(around.bits)? {
                break;
            }
            for column in 0..self.groups.across {
                if since_restart == interval
                    && let Some(expected) = restarts.next()
                {
                    self.restart(around, expected)?;
                    since_restart = 0;
                }
                self.read_group(around, Tile { row, column })?;
                since_restart += 1;
            }
        }
        read_padding(around)
    }

    pub fn finish(self) -> Scan {
        Scan {
            pass: self.pass,
            components: self.components,
            tables: self.decoders.into_iter().map(Decoder::finish).collect(),
            map: self.map,
        }
    }

    /// A DNL marker may end a file's first scan after any row, and must if the height is open.
    fn ends_early(&self, bits: &mut BitReader) -> Result<bool, Fault> {
        Ok(match bits.stop_after_padding()? {
            Some(Stop::Marker(Marker { code, .. })) => match code {
                marker::NUMBER_OF_LINES => true,
                marker::FIRST_RESTART..=marker::LAST_RESTART => false,
                _ => !self.has_height,
            },
            Some(Stop::EndOfFile) | None => false,
        })
    }

    /// After a restart marker nothing depends on earlier blocks, so a damaged file can be read on.
    fn restart<O: Observer>(
        &mut self,
        around: &mut Surroundings<O>,
        expected: u8,
    ) -> Result<(), Fault> {
        read_padding(around)?;
        let Marker { offset, code } =
            next_marker(around.bits, around.oddities)?.ok_or(Fault::CutShort)?;
        if code != expected {
            return Err(Fault::WrongRestart {
                expected,
                found: Marker { offset, code },
            });
        }
        around
            .observer
            .field(|| Field::of_marker(offset, code, Segment::Restart));
        self.ended = 0;
        for component in &mut self.components {
            component.last_dc = 0;
        }
        Ok(())
    }

    fn read_group<O: Observer>(
        &mut self,
        around: &mut Surroundings<O>,
        group: Tile,
    ) -> Result<(), Fault> {
        for nth in 0..self.components.len() {
            let Extent { across, down } = self.components[nth].in_group;
            for row in group.row * down..(group.row + 1) * down {
                for column in group.column * across..(group.column + 1) * across {
                    let tile = Tile { row, column };
                    let before = self.components[nth].spending.bits();
                    self.read_block(around, nth, tile)?;
                    let spending = &mut self.components[nth].spending;
                    spending.blocks += 1;
                    if nth == 0 {
                        self.map.add(tile, (spending.bits() - before) as u32);
                    }
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn read_block<O: Observer>(
        &mut self,
        around: &mut Surroundings<O>,
        nth: usize,
        tile: Tile,
    ) -> Result<(), Fault> {
        let ScanComponent {
            component,
            spending,
            decoders: [dc, ac],
            last_dc,
            ..
        } = &mut self.components[nth];
        let (component, dc, ac, decoders) = (*component, *dc, *ac, &mut self.decoders);
        around.observer.block(Block { component, tile });
        let (history, block) = (&mut around.histories[component], spending.blocks as usize);
        let mut words = WordReader {
            bits: around.bits,
            observer: around.observer,
            spending,
        };
        match self.pass {
            Pass::Sequential => {
                words.dc(&mut decoders[dc], last_dc)?;
                words.all_ac(&mut decoders[ac])
            }
            Pass::Lossless => words.sample(&mut decoders[dc]),
            Pass::FirstDc { .. } => words.dc(&mut decoders[dc], last_dc),
            Pass::RefineDc { .. } => words.take_refinement(0),
            Pass::FirstAc { band, .. } => words.first_ac(
                &mut decoders[ac],
                band,
                history.non_zero(block),
                &mut self.ended,
            ),
            Pass::RefineAc { band, .. } => words.refine_ac(
                &mut decoders[ac],
                band,
                history.non_zero(block),
                &mut self.ended,
            ),
        }
    }
}

fn read_padding<O: Observer>(
    Surroundings { bits, observer, .. }: &mut Surroundings<O>,
) -> Result<(), Fault> {
    let length = bits.bits_left_in_byte();
    if length > 0 {
        let padding = BitString::first(bits.peek()?, length as u8);
        observer.field(|| Field::plain(bits.place(), padding, Meaning::Padding));
        bits.consume(length);
    }
    Ok(())
}

/// Returns `None` at the end of the file.
pub fn next_marker(bits: &mut BitReader, oddities: &mut Oddities) -> Result<Option<Marker>, Fault> {
    let (Stop::Marker(marker), bytes) = bits.next_stop()? else {
        return Ok(None);
    };
    if bytes > 0 {
        oddities.note(Oddity::StrayBytes {
            offset: marker.offset,
            bytes,
        });
    }
    Ok(Some(marker))
}
