//! The top line: the program's name, the screens, and where the user is.

use ratatui::prelude::*;

use super::state::App;
use crate::tui::action::Action;
use crate::tui::keymap::key_for;
use crate::tui::screens::TABS;
use crate::tui::widgets::{TabBar, Ui, cells};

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
        let tab = |place: usize| {
            // In a field a digit is typed, and so is not offered.
            let is_typing = app.context().is_field() && are_all_named;
            let key = if is_typing {
                " ".into()
            } else {
                key_for(Action::Show(place))
            };
            let mut title = Line::from(ui.faint(format!(" {key} ")));
            if are_all_named || place == app.current_tab() {
                title += ui.plain(format!("{} ", TABS[place].name));
            }
            (title, Some(Action::Show(place)))
        };
        let offered = (0..TABS.len()).filter(|&place| app.offers_tab(place));
        TabBar {
            ui,
            tabs: offered.map(tab).collect(),
            selected: app.current_tab(),
        }
    }

    /// What does not fit of the status is dropped from its front, a part at a time.
    fn status(&self, room: u16) -> Option<Span<'static>> {
        if self.app.is_screen_covered() {
            return None;
        }
        let status = self.app.screen().status() + " ";
        let starts = [0]
            .into_iter()
            .chain(status.match_indices("  ").map(|(at, _)| at + 1));
        starts
            .map(|at| self.ui.plain(&status[at..]))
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
            Constraint::Length(cells(name.len())),
            Constraint::Length(cells(tabs.width())),
            Constraint::Fill(1),
        ]));
        self.ui.strong(name).render(name_area, buf);
        tabs.render(tabs_area, buf);
        self.status(status_area.width)
            .map(Span::into_right_aligned_line)
            .render(status_area, buf);
    }
}
