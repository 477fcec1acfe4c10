//! The list of a file's entries and their blocks.

use std::ops::Range;

use ratatui::prelude::*;

use super::bit_counts::{BitCountsPane, CodesPane};
use super::state::{FileScreen, Sought};
use crate::formats::BlockOutline;
use crate::layout::{Sentence, sentence, shorten};
use crate::tui::action::{Action, Input, Pane};
use crate::tui::frame::Places;
use crate::tui::keymap::{key_for_input, mention_input};
use crate::tui::panes::{CostMapPane, Narration};
use crate::tui::text_field::TextField;
use crate::tui::view::View;
use crate::tui::widgets::{
    Column, FittedTable, Ink, Menu, Panel, TableRow, TextBox, Ui, side_by_side,
};

/// A figure's column is at least this wide, so that it stands still as the list scrolls.
const FIGURE_WIDTH: usize = 10;

enum ListRow<'a> {
    Entry(&'a str),
    Block(usize),
}

/// Each entry's row comes before those of its blocks.
fn rows(entries: &[(String, usize)], shown: Range<usize>) -> impl Iterator<Item = ListRow<'_>> {
    let mut passed = entries
        .iter()
        .enumerate()
        .take_while(|(nth, (_, before))| nth + before < shown.start)
        .count();
    shown.map(move |row| match entries.get(passed) {
        Some((title, before)) if passed + before == row => {
            passed += 1;
            ListRow::Entry(title)
        }
        Some(_) | None => ListRow::Block(row - passed),
    })
}

/// Draws the list, and under it what is known of the chosen block.
pub fn render_panes(ui: Ui, screen: &FileScreen, view: &View, places: &Places, buf: &mut Buffer) {
    BlocksPane { ui, screen }.render(places.main, buf);
    let Some(block) = screen.file.blocks.get(screen.place) else {
        return;
    };
    let (legend, mut counts_area, mut codes_area) =
        (screen.file.legend(), places.table, places.desk);
    if let Some(picture) = screen.picture() {
        let widths = [BitCountsPane::WIDTH, CodesPane::WIDTH, CostMapPane::WIDTH];
        let [counts, codes, map] = side_by_side(counts_area.union(codes_area), widths);
        if !map.is_empty() && !counts_area.is_empty() && !codes_area.is_empty() {
            (counts_area, codes_area) = (counts, codes);
            CostMapPane {
                ui,
                picture,
                chosen: None,
            }
            .render(map, buf);
        }
    }
    CodesPane {
        ui,
        block,
        legend,
        scroll: &view.scrolls.desk,
    }
    .render(codes_area, buf);
    BitCountsPane {
        ui,
        block,
        file: &screen.file.total,
        legend,
        scroll: &view.scrolls.table,
    }
    .render(counts_area, buf);
}

struct BlocksPane<'a> {
    ui: Ui<'a>,
    screen: &'a FileScreen,
}

impl BlocksPane<'_> {
    fn block_row(&self, nth: usize) -> TableRow {
        let BlockOutline {
            kind,
            place,
            bit_counts,
            picture,
            ..
        } = &self.screen.file.blocks[nth];
        let (bits, yielded) = (bit_counts.bits(), bit_counts.yielded);
        let cells = [
            (nth + 1).to_string(),
            kind.as_deref().unwrap_or("unknown").into(),
            place.byte.to_string(),
            yielded.to_string(),
            bits.to_string(),
            bit_counts.rate(),
        ];
        // Every block of a picture covers all of it, so its bar is its share of the file.
        let full_bar = match picture {
            Some(_) => self.screen.file.total.bits(),
            None => 8 * yielded,
        };
        let share = if full_bar == 0 {
            0.0
        } else {
            bits as f64 / full_bar as f64
        };
        TableRow::new(
            self.ui,
            cells,
            Ink::Plain.current_if(nth == self.screen.place),
        )
        .with_bar(share)
        .clickable(Action::Input(Input::Pick(nth)))
    }
}

impl Widget for BlocksPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let FileScreen {
            name, file, place, ..
        } = self.screen;
        let (entries, legend) = (&file.entries, file.legend());
        let chosen_row = place + entries.partition_point(|(_, before)| before <= place);
        let menu = Menu::new(ui, entries.len() + file.blocks.len(), chosen_row, area);
        let name = shorten(&ui.look.charset.safe(name), usize::from(area.width) / 2);
        menu.panel(Panel::new(ui, &(legend.block_title() + "s")).focusable(Pane::Main))
            .left(ui.plain(name))
            .render(area, buf);
        let figure = |title: &str| Column::number(title).at_least(FIGURE_WIDTH);
        let columns = [
            Column::number(legend.block_name),
            Column::text("type").at_least(legend.kind_width),
            figure("offset"),
            figure(&format!("{}s", legend.yield_name)),
            figure("bits"),
            figure(&format!("bits a {}", legend.yield_name)),
        ];
        let rows = rows(entries, menu.shown.clone()).map(|row| match row {
            ListRow::Block(nth) => self.block_row(nth),
            ListRow::Entry(title) => TableRow {
                is_heading: true,
                ..TableRow::new(ui, [ui.look.charset.safe(title)], Ink::Strong)
            },
        });
        FittedTable::new(ui, columns, rows).render(Panel::inner(area), buf);
    }
}

/// Tells of the chosen block, or of what is wrong with the file.
pub fn narration<'a>(ui: Ui<'a>, FileScreen { file, place, .. }: &FileScreen) -> Narration<'a> {
    let (finding, block) = (file.finding(), file.blocks.get(*place));
    let legend = file.legend();
    let title = match block {
        Some(_) => format!("{} {}", legend.block_title(), place + 1),
        None => format!("No {}s", legend.block_name),
    };
    let (story, ink) = match (&finding, block) {
        (Some(finding), _) => (ui.look.charset.safe(&finding.sentences).into(), Ink::Bad),
        (None, Some(block)) => (
            format!("{} {}", block.about, legend.about_things),
            Ink::Plain,
        ),
        (None, None) => (
            "Nothing in this file is compressed in a way that can be shown.".into(),
            Ink::Plain,
        ),
    };
    let advice = match (finding.filter(|finding| finding.spot.is_some()), block) {
        (Some(finding), _) => sentence!(
            "Press {} to step to the {}.",
            mention_input(Input::GoToFault),
            finding.kind.to_string()
        ),
        (
            None,
            Some(BlockOutline {
                picture: Some(picture),
                ..
            }),
        ) => sentence!(
            "Press {} for a map of its bits, and to watch a {} being read.",
            mention_input(Input::Confirm),
            picture.tile_name
        ),
        (None, Some(_)) => sentence!(
            "Press {} to see its trees and step through its bits.",
            mention_input(Input::Confirm)
        ),
        (None, None) => Sentence::default(),
    };
    Narration::new(ui, title).say(story, ink).advise(&advice)
}

pub fn search<'a>(ui: Ui<'a>, screen: &FileScreen, field: &'a TextField) -> Narration<'a> {
    let suggestion = "part of an entry's name, or an offset such as 1200 or 0x4b0";
    let narration = Narration::new(ui, "Find").field(TextBox::new(ui, field, suggestion));
    match screen.sought(field.text()) {
        Some(Sought::Offset(offset)) => {
            let (key, block) = (key_for_input(Input::Confirm), screen.place + 1);
            narration.say(
                format!(
                    "{key} opens {} {block} at byte {offset}.",
                    screen.file.legend().block_name
                ),
                Ink::Plain,
            )
        }
        Some(Sought::Entry(entry)) => narration.say(
            ui.look.charset.safe(&screen.file.entries[entry].0),
            Ink::Plain,
        ),
        None if field.text().is_empty() => narration,
        None => narration.say("No entry matches.", Ink::Bad),
    }
}
