//! The segments of a file, from its start marker to its end marker.

use std::collections::BTreeMap;
use std::io::Read;

use super::bit_string::BitString;
use super::bits::BitReader;
use super::fault::{Fault, within};
use super::field::{Field, Meaning, Observer, Segment};
use super::frame::{Frame, Process};
use super::history::History;
use super::marker::{self, Marker};
use super::oddity::Oddity;
use super::scan::{ScanReader, Surroundings, next_marker};
use super::scan_header::ScanHeader;
use super::structure::{Section, Structure};
use super::table::Table;
use super::table_id::TableId;
use crate::cancel::checkpoint;
use crate::formats::detect::JPEG_MARK;
use crate::formats::finding::{Bookmark, Damage};
use crate::formats::place::Place;

/// Encoders write about ten scans. Each takes time for every block, however few bytes it has.
const MOST_SCANS: usize = 1000;

/// Reads all that can be read. The first byte of `file` has this offset.
pub fn read(file: &mut dyn Read, offset: u64, observer: &mut impl Observer) -> Structure {
    let mut reader = FileReader {
        bits: BitReader::new(file, offset),
        observer,
        structure: Structure::default(),
        section: Section::starting_at(8 * offset),
        tables: BTreeMap::new(),
        histories: Vec::new(),
        restart_interval: None,
        is_untransformed: false,
        part_offset: None,
    };
    reader.observer.section(0);
    if let Err(fault) = reader.read_segments() {
        reader.stop_at(&fault);
    }
    reader.structure
}

struct FileReader<'a, 'f, O> {
    bits: BitReader<'f>,
    observer: &'a mut O,
    structure: Structure,
    /// This section is being read.
    section: Section,
    tables: BTreeMap<TableId, Table>,
    histories: Vec<History>,
    restart_interval: Option<u16>,
    is_untransformed: bool,
    /// The segment or the table that is being read starts here. This is `None` in coded data.
    part_offset: Option<u64>,
}

impl<O: Observer> FileReader<'_, '_, O> {
    fn read_segments(&mut self) -> Result<(), Fault> {
        while !self.observer.has_enough() {
            checkpoint();
            self.part_offset = None;
            let Some(marker) = next_marker(&mut self.bits, &mut self.structure.oddities)? else {
                return self.end_without_marker();
            };
            self.part_offset = Some(marker.offset);
            if !matches!(marker.code, marker::END_OF_IMAGE | marker::NUMBER_OF_LINES) {
                self.close_scanned_section(marker.offset)?;
            }
            match marker.code {
                marker::END_OF_IMAGE => return self.end(marker),
                marker::START_OF_IMAGE
                    if 8 * marker.offset == self.section.bits.start
                        && self.structure.frame.is_none() =>
                {
                    self.report(marker, Segment::Start)
                }
                // Some encoders write one more restart marker after a scan's last block.
                marker::FIRST_RESTART..=marker::LAST_RESTART => {
                    self.report(marker, Segment::Restart)
                }
                code @ (..marker::BASELINE_FRAME | marker::START_OF_IMAGE) => {
                    return Err(Fault::MisplacedMarker(code));
                }
                code if let Some(kind) = marker::unread_kind(code) => {
                    return Err(Fault::UnreadKind(kind));
                }
                _ => self.read_segment(marker)?,
            }
        }
        self.close_last_section(self.bits.place());
        Ok(())
    }

    fn read_segment(&mut self, marker: Marker) -> Result<(), Fault> {
        let body = self.read_body()?;
        let bytes = body.len() as u16;
        let number = || {
            Ok::<_, Fault>(u16::from_be_bytes(
                body[..].try_into().or(Err(Fault::SegmentLength))?,
            ))
        };
        let segment = match marker.code {
            marker::HUFFMAN_TABLES => return self.read_tables(marker, &body),
            marker::START_OF_SCAN => return self.read_scan(marker, &body),
            code if let Some(process) = Process::of_marker(code) => {
                self.read_frame(process, &body)?
            }
            marker::RESTART_INTERVAL => {
                self.restart_interval = Some(number()?).filter(|&groups| groups > 0);
                Segment::RestartInterval(number()?)
            }
            marker::NUMBER_OF_LINES => self.set_height(number()?)?,
            marker::QUANTISATION_TABLES => Segment::Quantisation,
            marker::COMMENT => Segment::Comment { bytes },
            code @ marker::FIRST_APPLICATION..=marker::LAST_APPLICATION => {
                self.look_into_application(marker, &body);
                Segment::Application {
                    number: code - marker::FIRST_APPLICATION,
                    bytes,
                }
            }
            _ => Segment::Unknown { bytes },
        };
        self.report(marker, segment);
        Ok(())
    }

    /// A segment starts with its length, which counts its own two bytes.
    fn read_body(&mut self) -> Result<Vec<u8>, Fault> {
        let mut byte = || self.bits.byte()?.ok_or(Fault::CutShort);
        let length = within(
            "a segment's length",
            u16::from_be_bytes([byte()?, byte()?]),
            2,
            u16::MAX,
        )?;
        (2..length).map(|_| byte()).collect()
    }

    fn read_frame(&mut self, process: Process, body: &[u8]) -> Result<Segment, Fault> {
        if self.structure.frame.is_some() {
            return Err(Fault::SecondFrame);
        }
        let frame =
            self.structure
                .frame
                .insert(Frame::parse(process, body, self.is_untransformed)?);
        self.histories = vec![History::default(); frame.components.len()];
        Ok(Segment::Frame {
            process,
            width: frame.width,
            height: frame.height,
            components: frame.components.len() as u8,
        })
    }

    fn set_height(&mut self, height: u16) -> Result<Segment, Fault> {
        let follows_first_scan = self.structure.sections.is_empty() && self.section.scan.is_some();
        let frame = self.structure.frame.as_mut().filter(|_| follows_first_scan);
        let frame = frame.ok_or(Fault::MisplacedMarker(marker::NUMBER_OF_LINES))?;
        frame.height = Some(within("the height", height, 1, u16::MAX)?);
        Ok(Segment::Height(height))
    }

    fn read_tables(&mut self, marker: Marker, mut body: &[u8]) -> Result<(), Fault> {
        let end = self.bits.place().byte;
        self.section.table_bits += 8 * (end - marker.offset);
        self.report(marker, Segment::Tables);
        while let Some(&name) = body.first() {
            let offset = *self.part_offset.insert(end - body.len() as u64);
            let table = Table::parse(&mut body)?;
            if table.has_word_of_ones() {
                self.structure.oddities.note(Oddity::AllOnes(table.id));
            }
            let segment = Segment::Table {
                id: table.id,
                words: table.lengths.len() as u16,
            };
            let name = BitString {
                value: name.into(),
                length: 8,
            };
            self.observer
                .field(|| Field::plain(Place::of_byte(offset), name, Meaning::Segment(segment)));
            self.tables.insert(table.id, table);
        }
        Ok(())
    }

    fn look_into_application(&mut self, marker: Marker, body: &[u8]) {
        if let [b'A', b'd', b'o', b'b', b'e', _, _, _, _, _, _, transform] = *body {
            self.is_untransformed = transform == 0;
        } else if marker.code == marker::EXIF
            && let Some(at) = body
                .windows(JPEG_MARK.len())
                .position(|bytes| bytes == JPEG_MARK)
        {
            let offset = self.bits.place().byte - (body.len() - at) as u64;
            self.structure.oddities.note(Oddity::Thumbnail(offset));
        }
    }

    fn read_scan(&mut self, marker: Marker, body: &[u8]) -> Result<(), Fault> {
        let Structure {
            frame,
            sections,
            oddities,
            ..
        } = &mut self.structure;
        let frame = frame.as_ref().ok_or(Fault::NoFrame)?;
        if sections.len() == MOST_SCANS {
            return Err(Fault::TooManyScans(MOST_SCANS));
        }
        let header = ScanHeader::parse(body, frame, oddities)?;
        for member in &header.members {
            let history = &mut self.histories[member.component];
            if header.pass.band().first > 0 && !history.has_dc() {
                return Err(Fault::AcBeforeDc);
            }
            if !history.advance(header.pass) {
                oddities.note(Oddity::Progression(sections.len() + 1));
            }
        }
        let mut reader = ScanReader::new(header, frame, &self.tables, oddities)?;
        self.observer
            .field(|| Field::of_marker(marker.offset, marker.code, Segment::Scan));
        self.part_offset = None;
        let start = self.bits.place().bits();
        let outcome = reader.read(&mut Surroundings {
            bits: &mut self.bits,
            observer: self.observer,
            oddities,
            histories: &mut self.histories,
            restart_interval: self.restart_interval,
        });
        self.section.data_bits = self.bits.place().bits() - start;
        self.section.scan = Some(reader.finish());
        outcome
    }

    /// Starts the next section at this offset, if the present one has its scan.
    fn close_scanned_section(&mut self, offset: u64) -> Result<(), Fault> {
        if self.section.scan.is_some() {
            self.require_height()?;
            self.section.bits.end = 8 * offset;
            let next = Section::starting_at(8 * offset);
            self.structure
                .sections
                .push(std::mem::replace(&mut self.section, next));
            self.observer.section(self.structure.sections.len());
        }
        Ok(())
    }

    /// Segments that no scan follows go to the last scan's section.
    fn close_last_section(&mut self, end: Place) {
        let mut section = std::mem::take(&mut self.section);
        section.bits.end = end.bits();
        match self.structure.sections.last_mut() {
            Some(last) if section.scan.is_none() && self.structure.damage.is_none() => {
                last.bits.end = section.bits.end;
                last.table_bits += section.table_bits;
            }
            _ => self.structure.sections.push(section),
        }
    }

    fn require_height(&self) -> Result<(), Fault> {
        match self.structure.frame {
            Some(Frame { height: None, .. }) => Err(Fault::NoHeight),
            _ => Ok(()),
        }
    }

    fn end(&mut self, marker: Marker) -> Result<(), Fault> {
        if !self.histories.iter().any(History::has_dc) {
            return Err(Fault::NoScan);
        }
        self.require_height()?;
        self.report(marker, Segment::End);
        let end = self.bits.place();
        let mut trailer = Vec::new();
        while let Some(byte) = self.bits.byte()? {
            trailer.extend((trailer.len() < JPEG_MARK.len()).then_some(byte));
        }
        let (offset, bytes) = (end.byte, self.bits.place().byte - end.byte);
        if bytes > 0 {
            self.structure
                .oddities
                .note(Oddity::Trailer { offset, bytes });
        }
        if trailer == JPEG_MARK {
            self.structure.oddities.note(Oddity::NextImage(offset));
        }
        self.close_last_section(end);
        Ok(())
    }

    /// A file may lack its end marker, but no component.
    fn end_without_marker(&mut self) -> Result<(), Fault> {
        if self.section.scan.is_none() || !self.histories.iter().all(History::has_dc) {
            return Err(Fault::CutShort);
        }
        self.require_height()?;
        self.structure.oddities.note(Oddity::NoEnd);
        self.close_last_section(self.bits.place());
        Ok(())
    }

    fn stop_at(&mut self, fault: &Fault) {
        let offset = match fault {
            Fault::WrongRestart { found, .. } => Some(found.offset),
            // The byte that counts the words of this length is the one that is wrong.
            Fault::OverSubscribed { length, .. } => {
                self.part_offset.map(|table| table + u64::from(*length))
            }
            _ => self.part_offset,
        };
        let place = offset.map_or(self.bits.place(), Place::of_byte);
        if matches!(fault, Fault::UnreadKind(_)) && self.structure.sections.is_empty() {
            self.structure = Structure {
                damage: Some(Damage::outside(fault)),
                ..Structure::default()
            };
            return;
        }
        self.observer
            .field(|| Field::plain(place, BitString::default(), Meaning::Fault(fault.table())));
        self.structure.damage = Some(Damage {
            place: Some(place),
            offset: place.byte,
            cause: fault.to_string(),
            shows_at: Bookmark::Last,
        });
        self.close_last_section(self.bits.place());
    }

    fn report(&mut self, Marker { offset, code }: Marker, segment: Segment) {
        self.observer
            .field(|| Field::of_marker(offset, code, segment));
    }
}
