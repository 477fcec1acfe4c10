//! The look-up table in the tree's place, with the entry that is read at the cursor.

use std::ops::Range;

use ratatui::layout::Rect;

use super::state::Decoder;
use crate::huffman::lookup::{Entry, LookupTable, Part, Probe};
use crate::huffman::{Digit, Solution, Word, bits_of};
use crate::layout::{Namer, count_of, shorten, width};
use crate::tui::action::Pane;
use crate::tui::areas::{cells_of, cut_bottom, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span};
use crate::tui::widgets::scroll::follow;
use crate::walkthrough::Role;

const LONGEST_LABEL: usize = 6;
const SENTENCE_ROWS: u16 = 2;

pub fn draw(canvas: &mut Canvas, pane: Rect, decoder: &Decoder, table: &LookupTable) {
    let namer = canvas.namer(decoder.solution.forest());
    let start = decoder
        .current()
        .map(|place| decoder.decoded.words[place].0.digits.start);
    let bits = start.map(|start| &decoder.decoded.digits[start..]);
    let look = bits.and_then(|bits| table.looks(bits).last());
    let part = &table.parts[look.map_or(0, |(part, _)| part)];

    let title = if part.start.is_empty() {
        "Look-up table".into()
    } else {
        format!("Second table, after {}", part.start)
    };
    let mut frame = Frame::pane(canvas, pane, &title, Pane::Main);
    frame.note(
        canvas,
        Corner::TopLeft,
        &format!("next {}, symbol, length", count_of(part.bits, "bit")),
    );
    let mut area = padded(pane);
    let telling = cut_bottom(&mut area, SENTENCE_ROWS);
    let sentence = match bits.zip(look) {
        Some((bits, look)) => tell_look(table, look, bits, namer),
        None => tell_filling(table, &decoder.solution, namer),
    };
    canvas.paragraph(telling, &sentence, Ink::Plain);
    let shown = entries(canvas, area, part, look.map(|(_, index)| index), namer);
    frame.overflow(canvas, shown, part.entries.len());
}

fn key(part: &Part, index: usize) -> Word {
    bits_of(index as u32, part.bits as u32).collect()
}

/// In columns. The bits beyond a word are faint. Returns the entries that had room.
fn entries(
    canvas: &mut Canvas,
    area: Rect,
    part: &Part,
    current: Option<usize>,
    namer: Namer,
) -> Range<usize> {
    let charset = canvas.charset;
    let meaning = |entry: &Entry| match *entry {
        Entry::Empty => "-".into(),
        Entry::Symbol { symbol, length } => format!(
            "{} {length}",
            shorten(&charset.spell(&namer.symbol(symbol)), LONGEST_LABEL)
        ),
        Entry::Link(_) => "more".into(),
    };
    let cells = part.bits
        + 1
        + part
            .entries
            .iter()
            .map(|entry| width(&meaning(entry)))
            .max()
            .unwrap_or(0);
    let room = cells_of(area);
    let most_columns = ((room.width + 2) / (cells + 2)).max(1);
    let count = part.entries.len();
    // A power of two, so that the entries of a word stay together.
    let height = (1 << room.height.max(1).ilog2()).min(count);
    let height = if count <= height * most_columns {
        height
    } else {
        room.height.max(1)
    };
    let columns = count.div_ceil(height);
    let first = height * follow(columns, most_columns, current.unwrap_or(0) / height);
    let shown = first..count.min(first + height * most_columns);
    let pitch = (room.width / columns).clamp(cells + 2, cells + 8);
    for index in shown.clone() {
        let entry = part.entries[index];
        let (used, ink) = match entry {
            Entry::Empty => (0, Ink::Faint),
            Entry::Symbol { symbol, length } => (length - part.start.len(), Ink::of_symbol(symbol)),
            Entry::Link(_) => (part.bits, Ink::Plain),
        };
        let role = (current == Some(index)).then_some(Role::Selected);
        let key = key(part, index);
        let (word, beyond) = key.as_str().split_at(used);
        let line = [
            span(word, ink.unless(role)),
            span(beyond, Ink::Faint.unless(role)),
            span(format!(" {}", meaning(&entry)), ink.unless(role)),
        ];
        let nth = index - first;
        canvas.spans(
            area,
            ((nth / height * pitch) as i64, (nth % height) as i64),
            &line,
        );
    }
    shown
}

fn tell_filling(table: &LookupTable, solution: &Solution, namer: Namer) -> String {
    let first = &table.parts[0];
    let Some((symbol, word)) = solution
        .code
        .words()
        .min_by_key(|(_, word)| word.len())
        .filter(|(_, word)| word.len() <= first.bits)
    else {
        return "There is an entry for all that the next bits can be.".into();
    };
    format!(
        "There is an entry for all that the next {} can be. A word fills every entry that starts with it: {word} fills {} for {}.",
        count_of(first.bits, "bit"),
        1 << (first.bits - word.len()),
        namer.symbol(symbol)
    )
}

/// `bits` are those from the word's start on.
fn tell_look(table: &LookupTable, look: Probe, bits: &[Digit], namer: Namer) -> String {
    let part = &table.parts[look.0];
    let key = key(part, look.1);
    let padding = if bits.len() < part.start.len() + part.bits {
        ", padded with 0s"
    } else {
        ""
    };
    let looking = match part.start.len() {
        0 => format!("Look at {}{padding}: {key}.", count_of(part.bits, "bit")),
        _ => format!(
            "The first table sends {} here. Look at {} more{padding}: {key}.",
            part.start, part.bits
        ),
    };
    match table.entry(look) {
        Entry::Symbol { length, .. } if length > bits.len() => {
            format!(
                "{looking} That finds a word of {length} bits, and only {} are there, so type more.",
                bits.len()
            )
        }
        Entry::Symbol { symbol, length } => format!(
            "{looking} Its entry says {}, of length {length}, so advance by {length}.",
            namer.symbol(symbol)
        ),
        Entry::Empty | Entry::Link(_) => format!("{looking} No word starts so."),
    }
}
