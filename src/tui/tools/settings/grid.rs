//! The settings in three columns.

use ratatui::layout::Flex;
use ratatui::prelude::*;

use super::state::{Setting, Settings};
use crate::tui::action::{Action, Input};
use crate::tui::frame::Places;
use crate::tui::widgets::{Dialog, Ink, Panel, Target, Ui, shortened};

/// Each group is a column, which holds the next few settings in their order.
const GROUPS: [&str; 3] = ["Convention", "Method", "Symbols"];
const SETTING_ROWS: usize = 4;
/// The groups' names and the borders take three more rows.
const HEIGHT: u16 = SETTING_ROWS as u16 + 3;
const WIDEST_COLUMN: u16 = 30;

pub struct SettingsGrid<'a> {
    pub ui: Ui<'a>,
    pub settings: &'a Settings,
}

impl SettingsGrid<'_> {
    /// The grid lies on the desk, or reaches up from there as a dialog where the desk is too short.
    pub fn render_on(self, places: &Places, buf: &mut Buffer) {
        let panel = Panel::new(self.ui, "Settings").target(Target::List);
        if places.desk.height >= HEIGHT {
            panel.render(places.desk, buf);
            return self.render(Panel::inner(places.desk), buf);
        }
        let [area] = places
            .above_narration()
            .layout(&Layout::vertical([HEIGHT]).flex(Flex::End));
        Dialog(panel).render(area, buf);
        self.render(Panel::inner(area), buf);
    }

    fn line(&self, place: usize, name_width: usize) -> Line<'static> {
        let Self { ui, settings } = *self;
        let setting = settings.rows[place];
        let value = settings.value(setting);
        let value = if place == settings.place {
            ui.span(format!("‹{value}›"), Ink::Current)
        } else {
            ui.strong(format!(" {value}"))
        };
        ui.plain(format!("{setting:name_width$} ")) + value
    }
}

impl Widget for SettingsGrid<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let columns: [Rect; 3] =
            area.layout(&Layout::horizontal([Constraint::Max(WIDEST_COLUMN); 3]));
        let groups = self.settings.rows.chunks(SETTING_ROWS).zip(GROUPS);
        for (nth, ((group, name), column)) in groups.zip(columns).enumerate() {
            let name_width = group
                .iter()
                .map(Setting::to_string)
                .map(|name| name.len())
                .fold(0, usize::max);
            ui.faint(name).render(column, buf);
            let places = (nth * SETTING_ROWS..).take(group.len());
            for (place, row) in places.zip(column.rows().skip(1)) {
                shortened(ui, self.line(place, name_width), row.width.into()).render(row, buf);
                ui.hotspots
                    .add_button(row, Action::Input(Input::Pick(place)));
            }
        }
    }
}
