//! The list of a file's entries and their blocks.

use std::ops::Range;

use ratatui::prelude::*;

use super::state::{FileScreen, Sought};
use crate::formats::BlockOutline;
use crate::layout::{Sentence, sentence, shorten};
use crate::tui::action::{Action, Input, Pane};
use crate::tui::keymap::{key_for_input, mention_input};
use crate::tui::panes::Narration;
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Column, FittedTable, Ink, Menu, Panel, TableRow, TextBox, Ui};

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

pub struct BlocksPane<'a> {
    pub ui: Ui<'a>,
    pub screen: &'a FileScreen,
}

impl BlocksPane<'_> {
    fn block_row(&self, nth: usize) -> TableRow {
        let BlockOutline {
            kind,
            place,
            bit_counts,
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
        let share = if yielded == 0 {
            0.0
        } else {
            bits as f64 / (8 * yielded) as f64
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
            figure(&format!("{}s out", legend.yield_name)),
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
