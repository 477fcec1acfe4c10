//! The list of entries and their blocks, and the chosen block in brief.

use std::ops::Range;

use ratatui::layout::Rect;

use super::bit_counts;
use super::state::{Activity, FileScreen, Sought};
use crate::layout::{bar, shorten};
use crate::lesson::dissection::{BlockOutline, bits_per_byte};
use crate::tui::action::{Action, Input, Pane};
use crate::tui::areas::{Areas, cut_bottom, padded};
use crate::tui::canvas::sheet::{self, Row, left, right};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, Target, span, text_field, top};
use crate::tui::keymap::key_for_input;
use crate::tui::text_field::TextField;

/// A line of the list.
enum Line<'a> {
    Entry(&'a str),
    Block(usize),
}

pub fn draw(canvas: &mut Canvas, areas: &Areas, screen: &FileScreen) {
    let file = &screen.file;
    let chosen = (file.block_count() > 0).then(|| file.block(screen.place));
    list(canvas, areas.main, screen);
    if let Some(block) = &chosen {
        bit_counts::spending(canvas, areas.table, &block.bit_counts, &file.bit_counts());
        bit_counts::codes(canvas, areas.side, block);
    }
    if let Activity::Searching(field) = &screen.activity {
        return search(canvas, areas.panel, screen, field);
    }
    let title = chosen.as_ref().map_or("No blocks".into(), |_| {
        format!("Block {}", screen.place + 1)
    });
    Frame::plain(canvas, areas.panel, &title);
    let mut area = padded(areas.panel);
    let advice = match &chosen {
        _ if file.can_step_to_fault() => format!(
            "Press {} to step to the fault.",
            key_for_input(Input::GoToFault)
        ),
        Some(_) => format!(
            "Press {} to see its trees and step through its bits.",
            key_for_input(Input::Confirm)
        ),
        None => String::new(),
    };
    let last_row = cut_bottom(&mut area, 1);
    canvas.line(last_row, 0, &[span(advice, Ink::Accent)]);
    match (file.fault(), chosen) {
        (Some(fault), _) => canvas.paragraph(area, &fault, Ink::Bad),
        (None, Some(block)) => canvas.paragraph(area, &format!("{} A literal is one byte; a match is a length and a distance, and copies earlier bytes.", block.about), Ink::Plain),
        (None, None) => canvas.paragraph(area, "Nothing in this file is compressed in a way that can be shown.", Ink::Plain),
    };
}

fn search(canvas: &mut Canvas, pane: Rect, screen: &FileScreen, field: &TextField) {
    Frame::plain(canvas, pane, "Find");
    let area = padded(pane);
    text_field(
        canvas,
        top(area, 1),
        field,
        "part of an entry's name, or an offset such as 1200 or 0x4b0",
        &[],
    );
    let result = match screen.sought(field.text()) {
        Some(Sought::Offset(offset)) => span(
            format!(
                "{} opens block {} at byte {offset}.",
                key_for_input(Input::Confirm),
                screen.place + 1
            ),
            Ink::Plain,
        ),
        Some(Sought::Entry(entry)) => span(
            canvas.charset.safe(&screen.file.entries()[entry].0),
            Ink::Plain,
        ),
        None if field.text().is_empty() => return,
        None => span("No entry matches.", Ink::Bad),
    };
    canvas.line(area, 1, &[result]);
}

/// Each entry's line comes before those of its blocks.
fn lines(entries: &[(String, usize)], shown: Range<usize>) -> impl Iterator<Item = Line<'_>> {
    let mut passed = entries
        .iter()
        .enumerate()
        .take_while(|(nth, (_, before))| nth + before < shown.start)
        .count();
    shown.map(move |line| match entries.get(passed) {
        Some((title, before)) if passed + before == line => {
            passed += 1;
            Line::Entry(title)
        }
        Some(_) | None => Line::Block(line - passed),
    })
}

fn list(
    canvas: &mut Canvas,
    pane: Rect,
    FileScreen {
        name, file, place, ..
    }: &FileScreen,
) {
    let area = padded(pane);
    let mut frame = Frame::pane(canvas, pane, "Blocks", Pane::Main);
    canvas.hotspot(pane, Target::List);
    let name = shorten(&canvas.charset.safe(name), usize::from(pane.width) / 2);
    frame.caption(canvas, Corner::TopLeft, &[span(name, Ink::Accent)]);
    let entries = file.entries();
    let length = entries.len() + file.block_count();
    let shown = sheet::window(
        area,
        length,
        place + entries.partition_point(|(_, before)| before <= place),
    );
    frame.overflow(canvas, shown.clone(), length);

    let mut columns = vec![
        right("block", 0),
        left("type", 7),
        right("offset", 10),
        right("bytes out", 10),
        right("bits", 10),
        right("bits a byte", 12),
    ];
    let room = sheet::spare(area, &columns).min(30);
    columns.push(left("", room));
    let row = |line: Line| {
        let Line::Block(nth) = line else {
            return Row::default();
        };
        let BlockOutline {
            kind,
            offset,
            bit_counts,
            ..
        } = file.block(nth);
        let cells = [
            (nth + 1).to_string(),
            kind,
            offset.to_string(),
            bit_counts.bytes.to_string(),
            bit_counts.bits().to_string(),
            bits_per_byte(bit_counts.bits(), bit_counts.bytes),
        ];
        let mut row = Row::new(cells, Ink::Plain.current_if(nth == *place));
        let share = if bit_counts.bytes == 0 {
            0.0
        } else {
            bit_counts.bits() as f64 / (8 * bit_counts.bytes) as f64
        };
        row.cells.push((bar(share, room), Ink::Accent));
        row.clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(
        canvas,
        area,
        &columns,
        lines(entries, shown.clone()).map(row),
    );
    for (y, line) in (1..).zip(lines(entries, shown)) {
        if let Line::Entry(title) = line {
            canvas.line(area, y, &[span(canvas.charset.safe(title), Ink::Strong)]);
        }
    }
}
