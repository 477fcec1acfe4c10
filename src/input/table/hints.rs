//! What the user has settled about a table.

use crate::input::Decimal;

#[derive(Clone, Debug, Default)]
pub struct Hints {
    pub column: Option<String>,
    pub decimal: Option<Decimal>,
    pub encoding: Option<&'static encoding_rs::Encoding>,
}
