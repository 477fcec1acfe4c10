//! Files that are typed in bit by bit, and others that libjpeg makes.

mod faults;
mod libjpeg;
mod scans;

use std::io::Write;
use std::sync::Arc;

use super::Jpeg;
use crate::formats::{Bookmark, Dissection, GridCell, OpenBlock, Output};

pub const BASELINE: u8 = 0xc0;
pub const PROGRESSIVE: u8 = 0xc2;
pub const LOSSLESS: u8 = 0xc3;
/// A scan's first and last coefficient and its bits, for a block that is sent whole.
pub const WHOLE: [u8; 3] = [0, 63, 0];

/// A file that is being put together.
#[derive(Clone)]
pub struct Draft(pub Vec<u8>);

impl Draft {
    /// Each component is given by its sampling, as `0x21` for two blocks across and one down. Their
    /// ids count from 1.
    pub fn new(frame: u8, [width, height]: [u16; 2], samplings: &[u8]) -> Self {
        let mut body = [&[8][..], &height.to_be_bytes(), &width.to_be_bytes()].concat();
        body.push(samplings.len() as u8);
        body.extend(
            (1..)
                .zip(samplings)
                .flat_map(|(id, &sampling)| [id, sampling, 0]),
        );
        Self(vec![0xff, 0xd8]).segment(frame, &body)
    }

    pub fn bytes(mut self, bytes: &[u8]) -> Self {
        self.0.extend(bytes);
        self
    }

    pub fn segment(self, code: u8, body: &[u8]) -> Self {
        let length = body.len() as u16 + 2;
        self.bytes(&[0xff, code])
            .bytes(&length.to_be_bytes())
            .bytes(body)
    }

    /// Each word is given by its length and its symbol.
    pub fn table(self, name: u8, words: &[(u8, u8)]) -> Self {
        let count = |length| words.iter().filter(|word| word.0 == length).count() as u8;
        let body = [name].into_iter().chain((1..=16).map(count));
        self.segment(
            0xc4,
            &Vec::from_iter(body.chain(words.iter().map(|word| word.1))),
        )
    }

    /// Every component is read by the tables with the number 0.
    pub fn scan(self, ids: &[u8], part: [u8; 3], bits: &str) -> Self {
        let mut body = vec![ids.len() as u8];
        body.extend(ids.iter().flat_map(|&id| [id, 0]).chain(part));
        self.segment(0xda, &body).data(bits)
    }

    /// Pads the bits with ones, and stuffs each byte FF.
    pub fn data(mut self, bits: &str) -> Self {
        for digits in bits.replace(' ', "").as_bytes().chunks(8) {
            let padded = format!("{:1<8}", str::from_utf8(digits).unwrap());
            let byte = u8::from_str_radix(&padded, 2).unwrap();
            self.0.push(byte);
            self.0.extend((byte == 0xff).then_some(0));
        }
        self
    }

    pub fn end(self) -> Vec<u8> {
        self.bytes(&[0xff, 0xd9]).0
    }
}

/// Two blocks, in the words that tables K.3 and K.5 of the standard print. The first has 5, -2, a
/// zero and 1. The second has 3, seventeen zeros and -1.
pub fn two_blocks() -> Vec<u8> {
    let bits = "100 101  01 01  1100 1  1010   011 01  11111111001  1100 0  1010";
    Draft::new(BASELINE, [16, 8], &[0x11])
        .scan(&[1], WHOLE, bits)
        .end()
}

/// One block in four scans. They give it 4, then 6 and -2 with two zeros between them, and then one
/// more bit of each, which makes 5, 7 and -2 and turns the second zero into 1.
pub fn refined_block() -> Vec<u8> {
    Draft::new(PROGRESSIVE, [8, 8], &[0x11])
        .table(0x00, &[(1, 2)])
        .table(0x10, &[(2, 0x02), (2, 0x21), (2, 0x00), (3, 0x11)])
        .scan(&[1], [0, 0, 0x01], "0 10")
        .scan(&[1], [1, 63, 0x01], "00 11  01 0  10")
        .scan(&[1], [0, 0, 0x10], "1")
        .scan(&[1], [1, 63, 0x10], "110 1 1  10 0")
        .end()
}

pub fn dissect(bytes: &[u8]) -> Dissection {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(bytes).unwrap();
    Dissection::new(Arc::new(Jpeg(0)), file, bytes)
}

fn open(bytes: &[u8], scan: usize) -> Arc<dyn OpenBlock> {
    dissect(bytes).open(scan, Bookmark::Start).unwrap()
}

/// Returns each grid's title and numbers, row by row, as they are after its last field.
fn grids(scan: &dyn OpenBlock) -> Vec<(String, Vec<i32>)> {
    let starts = (0..scan.field_count()).filter(|&nth| scan.is_landmark(nth));
    let grid_after = |fields_read| {
        let Output::Grid(grid) = scan.output(fields_read) else {
            panic!("a scan yields a grid");
        };
        let number = |cell| match cell {
            GridCell::Earlier(number) | GridCell::Read(number) | GridCell::New(number) => number,
            GridCell::Absent | GridCell::Ahead(_) | GridCell::Skipped => 0,
        };
        (grid.title, grid.cells.into_iter().map(number).collect())
    };
    starts
        .skip(1)
        .chain([scan.field_count()])
        .map(grid_after)
        .collect()
}
