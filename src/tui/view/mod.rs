//! How the stage is looked at, whichever screen it is from.

mod panes;
mod refresh;
mod selection;
mod state;

pub use self::refresh::{Body, OnShow};
pub use self::state::View;
