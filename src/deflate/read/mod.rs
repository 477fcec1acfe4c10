//! A plain DEFLATE reader that reports what it finds: every block, and on request every bit of one.

mod bits;
mod block;
mod container;
mod decoder;
mod fault;
mod history;
mod inflate;
mod listener;
pub mod survey;
mod trace;
mod zip;

pub use self::block::{Block, Fit, Usage};
pub use self::container::inspect;
pub use self::fault::{Damage, Fault};
pub use self::listener::Listener;
pub use self::trace::{Field, FieldMeaning, Trace};
