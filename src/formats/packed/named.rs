//! The packings of well-known courses and standards.

use crate::huffman::Ties;

pub struct NamedPacking {
    pub name: &'static str,
    /// These are in the language that a user writes.
    pub fields: &'static str,
    pub code: CodeRule,
}

/// Where a named packing gets its code, unless options say otherwise.
#[derive(Clone, Copy)]
pub enum CodeRule {
    /// The code is built for the bytes in their order, under this tie rule.
    Built(Ties),
    /// The code is that of this example.
    Fixed(&'static str),
}

const fn row(name: &'static str, fields: &'static str, code: CodeRule) -> NamedPacking {
    NamedPacking { name, fields, code }
}

#[rustfmt::skip]
pub const NAMED: [NamedPacking; 7] = [
    row("algs4",  "msb tree:8 count:32 message",                                CodeRule::Built(Ties::Heap)),
    row("duke",   "msb magic:face8201 tree:9 message eof",                      CodeRule::Built(Ties::Heap)),
    row("ut",     "msb magic:face8200face8202 tree-bits:32 tree:9 message eof", CodeRule::Built(Ties::Oldest)),
    row("purdue", "lsb file-bytes:64 tree-bytes:64 count:64 tree:8 pad message", CodeRule::Built(Ties::Oldest)),
    row("cse143", "lsb message eof",                                            CodeRule::Built(Ties::Heap)),
    row("cse123", "lsb padding:8 message",                                      CodeRule::Built(Ties::Heap)),
    row("hpack",  "msb message ones",                                           CodeRule::Fixed("hpack")),
];
