//! The ways to make a code other than by merging.

mod dealing;
pub mod limiting;
pub mod package_merge;
mod shannon_fano;

pub use dealing::{Dealing, canonical_code};
pub use shannon_fano::Splitting;
