//! The top line: the program's name, the screens, and where the user is.

use ratatui::prelude::*;
use strum::VariantArray;

use super::state::App;
use crate::tui::action::{Action, ScreenKind};
use crate::tui::keymap::key_for;
use crate::tui::widgets::{TabBar, Ui, to_u16};

const NAME: &str = " huffscope ";
/// The name is shown only if it leaves a status this many columns.
const ROOM_FOR_LONG_STATUS: usize = 16;
/// The other screens are named only if that leaves a status this many columns.
const ROOM_FOR_SHORT_STATUS: usize = 12;

pub struct Header<'a> {
    pub ui: Ui<'a>,
    pub app: &'a App,
}

impl<'a> Header<'a> {
    fn tabs(&self, are_all_named: bool) -> TabBar<'a> {
        let Self { ui, app } = *self;
        let tab = |&kind: &ScreenKind| {
            // In a field a digit is typed, and so is not offered.
            let is_typing = app.context().is_field() && are_all_named;
            let key = if is_typing {
                " ".into()
            } else {
                key_for(Action::Show(kind))
            };
            let mut title = Line::from(ui.faint(format!(" {key} ")));
            if are_all_named || kind == app.current_tab() {
                title += ui.plain(format!("{kind} "));
            }
            (title, Some(Action::Show(kind)))
        };
        let mut offered = ScreenKind::VARIANTS.to_vec();
        offered.retain(|&kind| app.offers_tab(kind));
        TabBar {
            ui,
            tabs: offered.iter().map(tab).collect(),
            selected: offered.partition_point(|&kind| kind < app.current_tab()),
        }
    }

    /// What does not fit of the status is dropped from its front, a part at a time.
    fn status(&self, room: u16) -> Option<Span<'static>> {
        if self.app.is_screen_covered() {
            return None;
        }
        let parts = self.app.screen().status();
        (0..parts.len())
            .map(|first| self.ui.plain(format!(" {} ", parts[first..].join("  "))))
            .find(|rest| rest.width() <= room.into())
    }
}

impl Widget for Header<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        // The window alone decides what is named, so that the tabs stand still as the status changes.
        let named = self.tabs(true);
        let spare = usize::from(area.width).saturating_sub(named.width());
        let name = if spare >= NAME.len() + ROOM_FOR_LONG_STATUS {
            NAME
        } else {
            ""
        };
        let tabs = if spare >= ROOM_FOR_SHORT_STATUS {
            named
        } else {
            self.tabs(false)
        };
        let [name_area, tabs_area, status_area] = area.layout(&Layout::horizontal([
            Constraint::Length(to_u16(name.len())),
            Constraint::Length(to_u16(tabs.width())),
            Constraint::Fill(1),
        ]));
        self.ui.strong(name).render(name_area, buf);
        tabs.render(tabs_area, buf);
        self.status(status_area.width)
            .map(Span::into_right_aligned_line)
            .render(status_area, buf);
    }
}
