//! The panes that several screens share. Each is a widget that draws the data that it is handed.

mod bits;
mod coded;
mod coins;
mod decoding;
mod dump;
mod encoding;
mod merges;
mod motion;
mod narration;
mod output;
mod progress_bar;
mod pseudocode;
mod queue;
mod result;
mod size_bars;
mod table;
mod totals;
mod tree;
mod worktable;

pub use self::bits::BitsPane;
pub use self::coded::CodedPane;
pub use self::coins::CoinsPane;
pub use self::decoding::DecodingPane;
pub use self::dump::DumpPane;
pub use self::encoding::{EncodingPane, Reach};
pub use self::merges::{Merge, MergesPane};
pub use self::motion::{MOST_NODES, Motion, Pose};
pub use self::narration::Narration;
pub use self::output::OutputPane;
pub use self::pseudocode::PseudocodePane;
pub use self::queue::{Entries, QueuePane, TagWidths};
pub use self::result::ResultPanes;
pub use self::table::{CellWidths, RowOrder, Rows, TableForm, TablePane};
pub use self::tree::{Drawing, DrawingOptions, TreeArrays, TreePicture, folded_style};
pub use self::worktable::WorktablePane;
