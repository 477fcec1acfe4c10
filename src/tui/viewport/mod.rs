//! How the stage is looked at, whichever screen it is from.

mod selecting;
mod showing;
mod state;

pub use self::state::Viewport;
