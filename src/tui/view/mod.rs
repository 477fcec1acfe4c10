//! How the stage is looked at, whichever screen it is from.

mod selection;
mod settling;
mod showing;
mod state;

pub use self::settling::Showing;
pub use self::state::View;
