//! One scan, in the terms of an [`OpenBlock`].

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

use foldhash::HashMap;
use itertools::Itertools;

use super::grid::{self, Coefficients};
use super::recorder::{EarlierScans, Recorder, Step};
use super::{codes, sentences};
use crate::cancel::Cancellable;
use crate::formats::cost_map::Tile;
use crate::formats::finding::Bookmark;
use crate::formats::jpeg::read::{
    self, Block, Meaning, Observer, Pass, Process, Scan, ScanComponent, Structure, TableId,
};
use crate::formats::open_block::{
    CodeFocus, FieldView, GridCell, GridOutput, NamedCode, OpenBlock, Output,
};
use crate::formats::place::BitOrder;
use crate::huffman::SymbolId;
use crate::layout::Charset;

/// A lossless scan has no blocks to fill the grid, which shows so many samples of a row instead.
const SAMPLES_SHOWN: u32 = 32;
/// The fields of one grid lie within so many steps, since a group has up to 64 samples.
const GRID_REACH: usize = 64 * SAMPLES_SHOWN as usize;
/// So many bytes from the start of the last field on are shown, and the first two mark a fault.
const BYTES_AFTER: u64 = 32;
const FAULT_BITS: usize = 16;

pub struct OpenScan {
    /// This is `None` if a fault comes before the scan.
    scan: Option<Scan>,
    steps: Vec<Step>,
    is_partial: bool,
    /// Both lists have the main table first.
    codes: Vec<NamedCode>,
    tables: Vec<TableId>,
    earlier: HashMap<Block, Coefficients>,
    /// The first of the bytes has this offset in the file.
    offset: u64,
    bytes: Vec<u8>,
    stuffed: Vec<usize>,
}

impl OpenScan {
    /// The image starts at `start`. Returns `None` if it has no such section.
    pub fn read(mut file: &File, start: u64, nth: usize, at: Bookmark) -> io::Result<Option<Self>> {
        let mut recorder = Recorder::new(nth, at);
        let Structure {
            frame,
            mut sections,
            ..
        } = read_again(file, start, &mut recorder)?;
        let Recorder {
            steps, is_partial, ..
        } = recorder;
        let (Some(first), Some(last), Some(section)) =
            (steps.first(), steps.last(), sections.get_mut(nth))
        else {
            return Ok(None);
        };
        let scan = section.scan.take();

        let mut earlier = HashMap::default();
        let is_progressive = frame.is_some_and(|frame| frame.process == Process::Progressive);
        if nth > 0 && scan.is_some() && is_progressive {
            let mut observer = EarlierScans::new(&sections[..nth], &steps);
            read_again(file, start, &mut observer)?;
            earlier = observer.coefficients;
        }

        let (offset, mut bytes) = (first.field.place.byte, Vec::new());
        file.seek(SeekFrom::Start(offset))?;
        file.take(last.field.place.byte - offset + BYTES_AFTER)
            .read_to_end(&mut bytes)?;
        let first_data = steps.iter().find(|step| step.block.is_some());
        let data_start = first_data.map_or(bytes.len(), |step| {
            (step.field.place.byte - offset) as usize
        });
        let stuffed = (data_start + 1..bytes.len()).filter(|&at| bytes[at - 1..=at] == [0xff, 0]);

        let (codes, tables) = named_codes(scan.as_ref());
        Ok(Some(Self {
            stuffed: stuffed.collect(),
            scan,
            steps,
            is_partial,
            codes,
            tables,
            earlier,
            offset,
            bytes,
        }))
    }

    fn pass(&self) -> Pass {
        self.scan
            .as_ref()
            .map_or(Pass::Sequential, |scan| scan.pass)
    }

    fn component_of(&self, block: Block) -> Option<&ScanComponent> {
        let mut components = self.scan.as_ref()?.components.iter();
        components.find(|member| member.component == block.component)
    }

    /// Returns the bit that lies so many bits of data after another.
    fn bit_after(&self, bit: usize, length: usize) -> usize {
        (0..length).fold(bit, |bit, _| {
            let is_stuffed = self.stuffed.binary_search(&(bit / 8)).is_ok();
            bit + if is_stuffed { 9 } else { 1 }
        })
    }

    /// Returns the block that the grid is of. In a lossless scan, that is the first of its samples.
    fn grid_block(&self, step: &Step) -> Option<Block> {
        let mut block = step.block?;
        if self.pass() == Pass::Lossless {
            block.tile.column -= block.tile.column % SAMPLES_SHOWN;
        }
        Some(block)
    }

    /// Returns the steps that have filled the grid, once so many fields have been read.
    fn grid_steps(&self, fields_read: usize) -> impl Iterator<Item = &Step> {
        let steps = &self.steps[fields_read.saturating_sub(GRID_REACH)..fields_read];
        let block = steps.last().and_then(|last| self.grid_block(last));
        steps
            .iter()
            .filter(move |step| block.is_some() && self.grid_block(step) == block)
    }

    fn earlier_coefficients(&self, block: Option<Block>) -> Coefficients {
        block
            .and_then(|block| self.earlier.get(&block))
            .copied()
            .unwrap_or_default()
    }

    fn samples(&self, fields_read: usize) -> Vec<GridCell> {
        let mut cells = vec![GridCell::Ahead('·'); SAMPLES_SHOWN as usize];
        for step in self.grid_steps(fields_read) {
            cells.iter_mut().for_each(|cell| *cell = cell.settled());
            if let (Meaning::Sample { change }, Some(block)) = (step.field.meaning, step.block) {
                cells[(block.tile.column % SAMPLES_SHOWN) as usize] = GridCell::New(change);
            }
        }
        cells
    }
}

fn read_again(mut file: &File, start: u64, observer: &mut impl Observer) -> io::Result<Structure> {
    file.seek(SeekFrom::Start(start))?;
    Ok(read::read(&mut Cancellable(file), start, observer))
}

fn named_codes(scan: Option<&Scan>) -> (Vec<NamedCode>, Vec<TableId>) {
    let none = |about| (vec![codes::none(about)], Vec::new());
    let Some(scan) = scan else {
        return none(
            "The fault comes before this scan starts, so there are only segments to step through.",
        );
    };
    let Some(main) = scan.main_table() else {
        return none("This scan has no code. It is one plain bit for each block.");
    };
    let tables = scan
        .tables
        .iter()
        .sorted_by_key(|usage| usage.table.id != main.table.id);
    tables
        .map(|usage| (codes::of_table(usage, scan), usage.table.id))
        .unzip()
}

impl OpenBlock for OpenScan {
    fn codes(&self) -> &[NamedCode] {
        &self.codes
    }

    fn field_count(&self) -> usize {
        self.steps.len()
    }

    fn is_partial(&self) -> bool {
        self.is_partial
    }

    fn field(&self, nth: usize) -> FieldView {
        let field = self.steps[nth].field;
        let start = (field.place.bits() - 8 * self.offset) as usize;
        let word = start..self.bit_after(start, field.word_bits().length.into());
        let (length, table) = match field.meaning {
            Meaning::Fault(table) => (FAULT_BITS, table),
            Meaning::Segment(read::Segment::Table { id, .. }) => {
                (field.number.length.into(), Some(id))
            }
            _ => (
                field.number.length.into(),
                field.word.map(|word| word.table),
            ),
        };
        let focus = self
            .tables
            .iter()
            .position(|&id| Some(id) == table)
            .map(|code| {
                let tree = self.codes[code].solution.tree();
                let node = field
                    .word
                    .and_then(|word| tree.leaf(SymbolId::new(word.index.into())));
                CodeFocus { code, node }
            });
        FieldView {
            place: field.place,
            number: word.end..self.bit_after(word.end, length),
            word,
            focus,
        }
    }

    fn is_landmark(&self, nth: usize) -> bool {
        let (step, last) = (
            &self.steps[nth],
            nth.checked_sub(1).map(|last| &self.steps[last]),
        );
        step.block != last.and_then(|last| last.block) && step.block == self.grid_block(step)
    }

    fn tell(&self, nth: usize, _charset: Charset) -> String {
        let Step { field, block } = self.steps[nth];
        let mut coefficients = self.earlier_coefficients(block);
        let before = coefficients;
        let fields = self
            .grid_steps(nth + 1)
            .map(|step| step.field)
            .collect_vec();
        for field in &fields {
            coefficients.apply(field, self.pass());
        }
        let block = sentences::BlockSoFar {
            before,
            now: coefficients,
            is_first_field: fields.len() == 1,
            is_interleaved: self
                .scan
                .as_ref()
                .is_some_and(|scan| scan.components.len() > 1),
        };
        sentences::tell(&field, self.pass(), &block)
    }

    fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    fn stuffed_bytes(&self) -> &[usize] {
        &self.stuffed
    }

    fn bit_order(&self) -> BitOrder {
        BitOrder::HighFirst
    }

    fn tile(&self, nth: usize) -> Option<Tile> {
        let (block, scan) = self.steps[nth].block.zip(self.scan.as_ref())?;
        let (tile, own) = (block.tile, self.component_of(block)?.in_group);
        let first = scan.components[0].in_group;
        Some(Tile {
            row: tile.row * first.down / own.down,
            column: tile.column * first.across / own.across,
        })
    }

    fn output(&self, fields_read: usize) -> Output<'_> {
        let block = fields_read
            .checked_sub(1)
            .and_then(|last| self.steps[last].block);
        let fields = self
            .grid_steps(fields_read)
            .map(|step| step.field)
            .collect_vec();
        let lengths = fields
            .iter()
            .filter(|field| field.is_data())
            .map(|field| field.word_bits().length + field.number.length);
        let (title, columns, cells) = match self.pass() {
            Pass::Lossless => ("Sample", 4, self.samples(fields_read)),
            pass => (
                "Block",
                grid::SIDE,
                grid::of_block(self.earlier_coefficients(block), &fields, pass),
            ),
        };
        let title = match block.and_then(|block| Some((block.tile, self.component_of(block)?))) {
            Some((tile, component)) => format!("{title} {tile} of {}", component.name),
            None => title.into(),
        };
        Output::Grid(GridOutput {
            title,
            columns,
            cells,
            bits: lengths.map(u32::from).sum(),
        })
    }
}
