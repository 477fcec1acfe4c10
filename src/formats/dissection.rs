//! A file of any format: all its blocks in brief, and any one of them in full.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::sync::{Arc, Mutex, PoisonError};

use super::finding::{Bookmark, Damage, Difference, Finding, FindingKind, Spot};
use super::format::{FileFormat, Legend, Listener};
use super::open_block::OpenBlock;
use super::outline::{BitCounts, BlockOutline};
use super::place::Place;

pub struct Dissection {
    format: Arc<dyn FileFormat>,
    /// A file has one position, so only one thread may read it at a time.
    file: Mutex<File>,
    /// Each title comes with the number of blocks before it, and is not safe to show as it is.
    pub entries: Vec<(String, usize)>,
    pub blocks: Vec<BlockOutline>,
    pub total: BitCounts,
    pub notices: Vec<String>,
    pub damage: Option<Damage>,
    pub difference: Option<Difference>,
}

impl Dissection {
    /// `contents` are those of `file`.
    pub fn new(format: Arc<dyn FileFormat>, file: File, mut contents: impl Read) -> Self {
        let mut dissection = Self {
            format: format.clone(),
            file: Mutex::new(file),
            entries: Vec::new(),
            blocks: Vec::new(),
            total: BitCounts::default(),
            notices: Vec::new(),
            damage: None,
            difference: None,
        };
        dissection.damage = format.read(&mut contents, &mut dissection).err();
        dissection
    }

    pub fn legend(&self) -> Legend {
        self.format.legend()
    }

    /// Returns the last block that starts at this place or before it, or else the first.
    pub fn block_at(&self, place: Place) -> usize {
        self.blocks
            .partition_point(|block| block.place <= place)
            .saturating_sub(1)
    }

    /// A difference says more than the damage that may follow from it, and so comes first.
    pub fn finding(&self) -> Option<Finding> {
        if let Some(difference) = &self.difference {
            let spot = Spot {
                block: self.block_at(difference.shows_at),
                field: Bookmark::At(difference.shows_at),
            };
            return Some(Finding {
                kind: FindingKind::Difference,
                sentences: difference.meaning.clone(),
                spot: (!self.blocks.is_empty()).then_some(spot),
            });
        }
        let Damage {
            place,
            cause,
            shows_at,
            ..
        } = self.damage.as_ref()?;
        let last_entry_has_blocks = self
            .entries
            .last()
            .is_some_and(|&(_, before)| before < self.blocks.len());
        Some(Finding {
            kind: FindingKind::Fault,
            sentences: match place {
                Some(place) => format!("At {place}, {cause}."),
                None => format!("The reading stopped: {cause}."),
            },
            spot: (last_entry_has_blocks && place.is_some()).then(|| Spot {
                block: self.blocks.len() - 1,
                field: *shows_at,
            }),
        })
    }

    pub fn open(&self, block: usize, at: Bookmark) -> io::Result<Arc<dyn OpenBlock>> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.rewind()?;
        let opened = self.format.open(&file, block, at)?;
        opened.ok_or_else(|| io::Error::other("the file has changed since it was listed"))
    }
}

impl Listener for Dissection {
    fn entry(&mut self, title: String) {
        self.entries.push((title, self.blocks.len()));
    }

    fn notice(&mut self, notice: String) {
        self.notices.push(notice);
    }

    fn block(&mut self, block: BlockOutline) {
        self.total += &block.bit_counts;
        self.blocks.push(block);
    }
}
