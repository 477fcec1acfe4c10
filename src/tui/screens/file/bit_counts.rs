//! Where the bits of the chosen block went, and how good its codes are.

use ratatui::layout::Rect;

use crate::layout::bar;
use crate::lesson::dissection::{BitCounts, BlockOutline, CodeOutline, bits_per_byte};
use crate::tui::action::Pane;
use crate::tui::areas::{cut_top, padded};
use crate::tui::canvas::sheet::{self, Row, left, right};
use crate::tui::canvas::{Canvas, Frame, Ink};

pub fn spending(canvas: &mut Canvas, pane: Rect, block: &BitCounts, whole: &BitCounts) {
    let area = padded(pane);
    Frame::pane(canvas, pane, "Where the bits went", Pane::Table);
    let digits = |bit_counts: &BitCounts| bit_counts.bits().to_string().len();
    let mut columns = vec![
        left("", 13),
        right("block", digits(block)),
        right("file", digits(whole)),
    ];
    let room = sheet::spare(area, &columns);
    columns.push(left("", room));
    let figures = |name: String, ours: String, all: String, ink| Row::new([name, ours, all], ink);
    let part = |(&(name, bits), &(_, all)): (&(&str, u64), &(&str, u64))| {
        let mut row = figures(name.into(), bits.to_string(), all.to_string(), Ink::Plain);
        row.cells.push((
            bar(bits as f64 / block.bits().max(1) as f64, room),
            Ink::Accent,
        ));
        row
    };
    let count = |(&(name, count), &(_, all)): (&(&str, u64), &(&str, u64))| {
        figures(
            format!("{name} count"),
            count.to_string(),
            all.to_string(),
            Ink::Faint,
        )
    };
    let rate = |bit_counts: &BitCounts| bits_per_byte(bit_counts.bits(), bit_counts.bytes);
    let rows = block.parts.iter().zip(&whole.parts).map(part);
    let rows = rows.chain([figures(
        "bits a byte".into(),
        rate(block),
        rate(whole),
        Ink::Strong,
    )]);
    sheet::draw(
        canvas,
        area,
        &columns,
        rows.chain(block.counts.iter().zip(&whole.counts).map(count)),
    );
}

pub fn codes(canvas: &mut Canvas, pane: Rect, block: &BlockOutline) {
    let mut area = padded(pane);
    let mut frame = Frame::pane(canvas, pane, "Its codes", Pane::Side);
    let digits = block.bit_counts.bits().to_string().len();
    let code = |code: &CodeOutline| {
        Row::new(
            [
                code.name.clone(),
                code.bits.to_string(),
                code.best.to_string(),
            ],
            if code.bits > 0 {
                Ink::Plain
            } else {
                Ink::Faint
            },
        )
    };
    let columns = [
        left("", 14),
        right("bits", digits),
        right("Huffman's", digits),
    ];
    sheet::draw(
        canvas,
        cut_top(&mut area, block.codes.len() as u16 + 1),
        &columns,
        block.codes.iter().map(code),
    );

    let lengths = &block.word_lengths;
    let Some(most) = lengths.iter().map(|&(_, count)| count).max() else {
        return;
    };
    let mut columns = vec![right("length", 0), right("words", 6)];
    let room = sheet::spare(area, &columns);
    columns.push(left("of the first code", 0));
    columns[2].width = room;
    let row = |&(length, count): &(usize, u16)| {
        let mut row = Row::new([length.to_string(), count.to_string()], Ink::Plain);
        row.cells
            .push((bar(f64::from(count) / f64::from(most), room), Ink::Accent));
        row
    };
    frame.overflow(canvas, sheet::window(area, lengths.len(), 0), lengths.len());
    sheet::draw(canvas, area, &columns, lengths.iter().map(row));
}
