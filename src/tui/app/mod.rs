//! The explorer as its host sees it: events and the time go in, and a frame comes out.

mod batch;
mod draw;
mod footer;
mod header;
mod notes;
mod pointer;
mod state;

pub use self::state::App;
