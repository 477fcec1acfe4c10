//! A packed file, in the terms of a [`FileFormat`]. It is one entry of one block.

mod block;
mod difference;
mod mistakes;
mod recorder;
mod sentences;
mod trial;

use std::fs::File;
use std::io::{self, Read};
use std::sync::Arc;

use serde_json::{Value, json};
use smallvec::smallvec;

use self::block::PackedBlock;
use self::recorder::{Account, Watcher, record};
use super::fault::{Cause, Fault};
use super::unpack::Unpacker;
use crate::cancel::Cancellable;
use crate::formats::detect::{self, Dump};
use crate::formats::finding::{Bookmark, Damage, Difference};
use crate::formats::format::{Detail, FileFormat, Legend, Listener};
use crate::formats::open_block::OpenBlock;
use crate::formats::outline::{BitCounts, BlockOutline, CodeOutline};
use crate::formats::place::Place;

const LEGEND: Legend = Legend {
    block_name: "block",
    is_one_block: true,
    kind_width: 7,
    yield_name: "byte",
    best_code: "Huffman's",
    parts: &["header", "tree", "message", "padding"],
    things: &[["symbol", "symbols"]],
    about_things: "",
    about_columns: "",
};

/// To compare a file with its original, the unpacker's code must be the one that it should have.
pub struct Packed(pub Unpacker);

impl FileFormat for Packed {
    fn legend(&self) -> Legend {
        LEGEND
    }

    fn read(&self, file: &mut dyn Read, listener: &mut dyn Listener) -> Result<(), Damage> {
        let mut start = Vec::new();
        file.take(detect::LENGTH as u64)
            .read_to_end(&mut start)
            .map_err(|error| Damage::outside(&error))?;
        if let Some(dump) = Dump::of(&start) {
            return Err(Damage::outside(&dump));
        }
        listener.entry(format!("packed as {}", self.0.packing));
        let detail = listener.wants();
        let mut list = |field| {
            if let Detail::Fields(charset) = detail {
                let mut line = sentences::line(field);
                line.meaning = charset.safe(&line.meaning).into();
                listener.field(line);
            }
            !listener.has_enough()
        };
        let watcher = matches!(detail, Detail::Fields(_)).then_some(&mut list as Watcher);
        let (account, outcome) = record(&self.0, start.chain(file), watcher);
        listener.block(self.outline(&account, outcome.is_ok()));
        if detail == Detail::Json {
            listener.block_json(self.json(&account, outcome.is_ok()));
            listener.total_json(figures_json(&account));
        }
        if let Some(oddity) = outcome? {
            listener.notice(oddity.to_string());
        }
        Ok(())
    }

    fn open(
        &self,
        file: &File,
        _block: usize,
        at: Bookmark,
    ) -> io::Result<Option<Arc<dyn OpenBlock>>> {
        Ok(Some(Arc::new(PackedBlock::read(&self.0, file, at)?)))
    }

    fn compare(&self, file: &File, original: &File) -> io::Result<Option<Difference>> {
        let whole = |file| {
            let mut bytes = Vec::new();
            Cancellable(file).read_to_end(&mut bytes).map(|_| bytes)
        };
        let file = whole(file)?;
        // Reading the file will say what it is.
        if Dump::of(&file[..file.len().min(detect::LENGTH)]).is_some() {
            return Ok(None);
        }
        difference::find(&self.0, &file, &whole(original)?)
    }
}

impl Packed {
    fn outline(&self, account: &Account, is_whole: bool) -> BlockOutline {
        let (bits, best) = (account.message_bits, account.best_bits());
        let mut words_of_length = smallvec![];
        for (_, word) in account
            .solution
            .iter()
            .flat_map(|solution| solution.code.words())
        {
            words_of_length.resize(words_of_length.len().max(word.len() + 1), 0);
            words_of_length[word.len()] += 1;
        }
        BlockOutline {
            kind: Some("packed".into()),
            about: match self.0.packing.has_tree() {
                true => {
                    "The file holds its own tree, so that it can be read by itself. After that comes the message, as code words packed into bytes."
                }
                false => {
                    "The file holds no tree, so it is read by the code that was given. The message is code words packed into bytes."
                }
            },
            place: Place::default(),
            is_whole,
            bit_counts: BitCounts {
                parts: smallvec![
                    account.header_bits,
                    account.tree_bits,
                    bits,
                    account.padding_bits
                ],
                things: smallvec![account.symbols()],
                slack: bits - best,
                yielded: account.bytes,
            },
            codes: smallvec![CodeOutline {
                name: "message".into(),
                bits,
                best
            }],
            words_of_length,
            picture: None,
        }
    }

    fn json(&self, account: &Account, is_whole: bool) -> Value {
        let words = account.solution.iter().flat_map(|solution| {
            solution.code.words().map(|(id, word)| {
                let (symbol, weight) = (
                    solution.alphabet.symbol(id).name(),
                    account.counts[id.index()],
                );
                json!({ "symbol": symbol, "weight": weight.to_string(), "code": word.as_str() })
            })
        });
        let mut block = figures_json(account);
        block["type"] = "packed".into();
        block["packing"] = self.0.packing.to_string().into();
        block["complete"] = is_whole.into();
        block["symbols"] = words.collect();
        block
    }
}

fn figures_json(account: &Account) -> Value {
    json!({
        "bytes": account.bytes,
        "header_bits": account.header_bits,
        "tree_bits": account.tree_bits,
        "message_bits": account.message_bits,
        "padding_bits": account.padding_bits,
        "slack_bits": account.message_bits - account.best_bits(),
    })
}

impl From<Fault> for Damage {
    fn from(Fault { position, cause }: Fault) -> Self {
        let place = Place::of_bit(position);
        match cause {
            Cause::Io(_) | Cause::NoCode => Self::outside(&cause),
            _ => Self {
                place: Some(place),
                offset: place.byte,
                cause: cause.to_string(),
                shows_at: Bookmark::At(place),
            },
        }
    }
}
