//! Writing a message and the fields round it.

use std::io::{self, Read};

use super::bit_writer::BitWriter;
use super::encoder::Encoder;
use super::fault::Refusal;
use super::notation::Notation;
use super::packing::{Packing, PackingField, Size, padding_after};
use super::tree::{self, Node};
use crate::huffman::{Digit, Solution};

/// The message is streamed, unless a field before it depends on it.
pub fn pack(
    packing: &Packing,
    solution: &Solution,
    message: &mut dyn Read,
    mut out: BitWriter,
) -> Result<(), Refusal> {
    let packer = Packer::new(packing, solution)?;
    let (header, trailer) = packing.header_and_trailer();
    let is_of_message =
        |field: &PackingField| matches!(field, PackingField::Size(size, _) if !size.is_of_tree());
    let extent = if header.iter().any(is_of_message) {
        let mut whole = Vec::new();
        message.read_to_end(&mut whole)?;
        let mut sink = io::sink();
        let extent = packer.message(
            &mut &whole[..],
            &mut BitWriter::new(&mut sink, Notation::Raw, packing.order),
        )?;
        packer.fields(header, extent, &mut out)?;
        packer.message(&mut &whole[..], &mut out)?
    } else {
        packer.fields(header, Extent::default(), &mut out)?;
        packer.message(message, &mut out)?
    };
    packer.fields(trailer, extent, &mut out)?;
    if let Some(filler) = packing.filler {
        pad(filler, &mut out);
    }
    Ok(out.finish()?)
}

/// How large a message is.
#[derive(Clone, Copy, Default)]
struct Extent {
    symbols: u64,
    /// These include the word of `EOF`.
    bits: u64,
}

struct Packer<'a> {
    packing: &'a Packing,
    solution: &'a Solution,
    encoder: Encoder<'a>,
    nodes: Vec<Node>,
    tree_bits: u64,
}

impl<'a> Packer<'a> {
    fn new(packing: &'a Packing, solution: &'a Solution) -> Result<Self, Refusal> {
        let (mut nodes, mut tree_bits) = (Vec::new(), 0);
        if let Some(width) = packing.symbol_width() {
            nodes = tree::nodes_of(solution, width)?;
            // A reader expects some tree unless a size says otherwise, so no symbols get a spare leaf.
            if nodes.is_empty() && !packing.announces_tree() {
                nodes.push(Some(0));
            }
            tree_bits = tree::length_of(&nodes, width);
        }
        Ok(Self {
            packing,
            solution,
            encoder: Encoder::new(solution),
            nodes,
            tree_bits,
        })
    }

    fn message(&self, message: &mut dyn Read, out: &mut BitWriter) -> Result<Extent, Refusal> {
        let start = out.position();
        let symbols = self.encoder.encode(message, out)?;
        if self.packing.has_eof {
            let Solution { alphabet, code, .. } = self.solution;
            out.word(
                alphabet
                    .end()
                    .and_then(|end| code.word(end))
                    .ok_or(Refusal::NoEnd)?,
            );
        }
        Ok(Extent {
            symbols,
            bits: out.position() - start,
        })
    }

    fn fields(
        &self,
        fields: &[PackingField],
        message: Extent,
        out: &mut BitWriter,
    ) -> Result<(), Refusal> {
        for field in fields {
            match *field {
                PackingField::Magic(ref bytes) => {
                    bytes.iter().for_each(|&byte| out.number(byte.into(), 8))
                }
                PackingField::Size(size, width) => match self.value_of(size, message) {
                    value if value.unbounded_shr(width) == 0 => {
                        out.number(self.packing.arrange_size(value, width), width)
                    }
                    value => return Err(Refusal::WideSize { size, value, width }),
                },
                PackingField::Tree(width) => {
                    for node in &self.nodes {
                        out.bit(node.is_some().into());
                        node.inspect(|&number| out.number(number, width));
                    }
                }
                PackingField::Pad => pad(0, out),
                PackingField::Message => {}
            }
        }
        Ok(())
    }

    fn value_of(&self, size: Size, message: Extent) -> u64 {
        let end_of = |fields: &[PackingField], start| {
            fields.iter().fold(start, |at, field| {
                at + field.length_at(at).unwrap_or(self.tree_bits)
            })
        };
        let (header, trailer) = self.packing.header_and_trailer();
        let message_end = end_of(header, 0) + message.bits;
        let unpadded = trailer
            .split(|field| *field == PackingField::Pad)
            .next()
            .unwrap_or_default();
        match size {
            Size::Count => message.symbols,
            Size::Padding => padding_after(end_of(unpadded, message_end)),
            Size::TreeBits => self.tree_bits,
            Size::TreeBytes => self.tree_bits.div_ceil(8),
            Size::FileBytes => end_of(trailer, message_end).div_ceil(8),
        }
    }
}

fn pad(filler: Digit, out: &mut BitWriter) {
    for _ in 0..padding_after(out.position()) {
        out.bit(filler);
    }
}
