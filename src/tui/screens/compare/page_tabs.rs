//! The names of Compare's pages, set into the border of its main pane.

use strum::VariantArray;

use super::state::PageKind;
use crate::tui::action::{Action, Input};
use crate::tui::widgets::{Panel, TabBar, Target, Ui};

pub fn page_panel(ui: Ui, current: PageKind) -> Panel {
    let tab = |&page: &PageKind| {
        let turn = Action::Input(Input::Change(page as isize - current as isize));
        (ui.plain(format!(" {page} ")).into(), Some(turn))
    };
    let tabs = TabBar {
        ui,
        tabs: PageKind::VARIANTS.iter().map(tab).collect(),
        selected: current as usize,
    };
    Panel::new(ui, "").tabs(tabs).target(Target::List)
}
