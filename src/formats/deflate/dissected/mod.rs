//! DEFLATE, in the terms of a [`FileFormat`].

mod block;
mod difference;
mod json;
mod outline;
mod sentences;

use std::fs::File;
use std::io::{self, Read};
use std::sync::Arc;

use self::block::TracedBlock;
use super::read::{Block, Field, Spending, StreamListener, Tracer, inspect};
use crate::cancel::Cancellable;
use crate::formats::finding::{Bookmark, Damage, Difference};
use crate::formats::format::{Detail, FileFormat, Legend, Listener};
use crate::formats::open_block::OpenBlock;
use crate::formats::place::Start;

/// This reads the DEFLATE streams of a gzip, zlib, PNG or zip file, or a bare one.
pub struct Deflate(pub Start);

impl FileFormat for Deflate {
    fn legend(&self) -> Legend {
        outline::LEGEND
    }

    fn read(&self, file: &mut dyn Read, listener: &mut dyn Listener) -> Result<(), Damage> {
        let mut relay = Relay {
            listener,
            stream: String::new(),
            total: Spending::default(),
            output: 0,
        };
        let outcome = inspect(file, self.0, &mut relay);
        relay.listener.total_json(json::total(relay.total));
        outcome
    }

    /// It reads from the start, because a block's matches reach back into the blocks before it.
    fn open(
        &self,
        file: &File,
        block: usize,
        at: Bookmark,
    ) -> io::Result<Option<Arc<dyn OpenBlock>>> {
        let mut tracer = Tracer::new(block, at);
        // Any damage was found when the file was first read.
        _ = inspect(Cancellable(file), self.0, &mut tracer);
        Ok(tracer
            .finish()
            .map(|trace| Arc::new(TracedBlock::new(trace)) as _))
    }

    fn compare(&self, file: &File, original: &File) -> io::Result<Option<Difference>> {
        difference::find(file, self.0, original)
    }
}

/// A relay tells a listener to any format what the reader of DEFLATE finds.
struct Relay<'a> {
    listener: &'a mut dyn Listener,
    stream: String,
    total: Spending,
    /// The fields that were wanted have yielded so many bytes, in all the streams.
    output: u64,
}

impl StreamListener for Relay<'_> {
    fn stream(&mut self, title: String) {
        self.stream.clone_from(&title);
        self.listener.entry(title);
    }

    fn notice(&mut self, notice: String) {
        self.listener.notice(notice);
    }

    fn begin_block(&mut self, _history: &[u8]) -> bool {
        matches!(self.listener.wants(), Detail::Fields(_))
    }

    fn field(&mut self, field: Field) {
        if let Detail::Fields(charset) = self.listener.wants() {
            self.listener
                .field(sentences::line(&field, self.output, charset));
        }
    }

    fn output(&mut self, bytes: &[u8]) {
        self.output += bytes.len() as u64;
    }

    fn block(&mut self, block: Block) {
        let spending = block.spending();
        self.total += spending;
        self.listener.block(outline::of(&block, &spending));
        if self.listener.wants() == Detail::Json
            && let Some(record) = json::block(&block, spending, &self.stream)
        {
            self.listener.block_json(record);
        }
    }

    fn has_enough(&self) -> bool {
        self.listener.has_enough()
    }
}
