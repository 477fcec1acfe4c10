//! A plain DEFLATE reader that reports what it finds: every block, and on request every field.
//!
//! A `container` finds the streams in a file and hands each to `inflate` as a `source` of bytes.

mod bits;
mod block;
mod container;
mod decoder;
mod fault;
mod field;
mod header;
mod history;
mod inflate;
mod listener;
mod source;
mod trace;

pub use self::block::{Block, Fit, Spending};
pub use self::container::inspect;
pub use self::fault::Fault;
pub use self::field::{Check, Field, FieldMeaning};
pub use self::listener::StreamListener;
pub use self::trace::{Trace, TracedField, Tracer};
