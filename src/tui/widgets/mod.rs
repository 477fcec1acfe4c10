//! The widgets that panes are made of. Each is built from ratatui's own.

mod ascii;
mod dialog;
mod excerpt;
mod facts;
mod fitted_table;
mod hotspots;
mod menu;
mod pairs;
mod panel;
mod prose;
pub mod scroll;
mod side_by_side;
mod tab_bar;
mod text;
mod text_box;
mod theme;
mod ui;

pub use self::ascii::AsciiOnly;
pub use self::dialog::{Backdrop, Dialog};
pub use self::excerpt::Excerpt;
pub use self::facts::Facts;
pub use self::fitted_table::{Column, FittedTable, TableRow};
pub use self::hotspots::{Hotspot, Hotspots, Target};
pub use self::menu::Menu;
pub use self::pairs::{Pair, Pairs};
pub use self::panel::Panel;
pub use self::prose::Prose;
pub use self::side_by_side::side_by_side;
pub use self::tab_bar::TabBar;
pub use self::text::{
    Placeholder, as_sentence, grid_size, render_at, shortened, split_top, to_u16, wrapped,
};
pub use self::text_box::TextBox;
pub use self::theme::{GREYS, Ink};
pub use self::ui::Ui;
