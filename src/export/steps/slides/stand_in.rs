//! What a slide draws while it has no tree to show: the heap, the coins, or the knapsack.

use std::io::{self, Write};

use super::room::MAIN_HEIGHT;
use super::{desk, ink};
use crate::export::escape;
use crate::export::steps::stops::working_lines;
use crate::huffman::Solution;
use crate::layout::{Charset, width};
use crate::walkthrough::{Chapter, LoadBar, Role, Story, Walkthrough};

/// A larger heap is only a row on the desk.
const MOST_DRAWN: usize = 31;
/// The heap takes this share of the height, above the leaves.
const HEAP_SHARE: f64 = 0.72;

type Tag = (String, Option<Role>);

/// Returns the heap's entries while it is being put in order, if they can be drawn.
pub fn heap_tags(solution: &Solution, story: &Story) -> Option<Vec<Tag>> {
    let line = working_lines(solution, story, Charset::Document)
        .into_iter()
        .next()?;
    (story.chapter() == Chapter::Heap && line.items.len() <= MOST_DRAWN).then_some(line.items)
}

/// Gives each leaf of a heap a column, and centres every other entry over its children. So a last
/// level that is nearly empty takes little room.
fn heap_columns(entries: usize) -> Vec<f64> {
    let (first_leaf, last_level) = (entries / 2, (1 << entries.max(1).ilog2()) - 1);
    let mut columns = vec![0.0; entries];
    for (column, leaf) in (last_level..entries)
        .chain(first_leaf..last_level)
        .enumerate()
    {
        columns[leaf] = column as f64;
    }
    for parent in (0..first_leaf).rev() {
        let (left, right) = (2 * parent + 1, (2 * parent + 2).min(entries - 1));
        columns[parent] = columns[left].midpoint(columns[right]);
    }
    columns
}

/// Its lines are dotted, so that nobody takes it for the code tree.
pub fn heap(out: &mut impl Write, tags: &[Tag], room: f64, largest_font: f64) -> io::Result<()> {
    let levels = tags.len().max(1).ilog2() + 1;
    let box_width = 0.6 * tags.iter().map(|(tag, _)| width(tag)).max().unwrap_or(0) as f64 + 0.5;
    let column = room / tags.len().div_ceil(2) as f64;
    let font = largest_font.min(column / (box_width + 0.2));
    let columns = heap_columns(tags.len());
    let place = |index: usize| {
        let level = (index + 1).ilog2();
        let down = (f64::from(level) + 0.3) / f64::from(levels);
        (
            (columns[index] + 0.5) * column,
            down * HEAP_SHARE * MAIN_HEIGHT,
        )
    };
    for index in 1..tags.len() {
        let ((x1, y1), (x2, y2)) = (place((index - 1) / 2), place(index));
        writeln!(
            out,
            r#"<line class="dotted" x1="{x1:.0}" y1="{y1:.0}" x2="{x2:.0}" y2="{y2:.0}"/>"#
        )?;
    }
    for (index, (tag, role)) in tags.iter().enumerate() {
        let ((x, y), width, height) = (place(index), box_width * font, 1.5 * font);
        writeln!(
            out,
            r#"<g class="node {}" font-size="{font:.1}"><rect x="{:.0}" y="{:.0}" width="{width:.0}" height="{height:.0}"/><text x="{x:.0}" y="{y:.0}">{}</text></g>"#,
            ink::class(*role),
            x - width / 2.0,
            y - height / 2.0,
            escape::xml(tag)
        )?;
    }
    Ok(())
}

pub fn coins(out: &mut impl Write, solution: &Solution, story: &Story) -> io::Result<()> {
    writeln!(out, r#"<figure class="rows">"#)?;
    desk::lines(out, &working_lines(solution, story, Charset::Document))?;
    writeln!(out, "</figure>")
}

pub fn knapsack(out: &mut impl Write, capacity: &str, loads: &[LoadBar]) -> io::Result<()> {
    writeln!(
        out,
        r#"<figure class="loads"><figcaption>The knapsack holds a weight of {capacity}.</figcaption>"#
    )?;
    for LoadBar {
        name,
        parts,
        value,
        is_made,
        is_current,
    } in loads
    {
        let (state, class) = (
            if *is_made { "made" } else { "unmade" },
            ink::class(is_current.then_some(Role::New)),
        );
        write!(
            out,
            r#"<div class="{state}"><span>{name}</span><b>worth {value}</b><ol>"#
        )?;
        for (name, share) in parts {
            write!(
                out,
                r#"<li class="{class}" style="width: {:.2}%">{name}</li>"#,
                100.0 * share
            )?;
        }
        writeln!(out, "</ol></div>")?;
    }
    writeln!(out, "</figure>")
}
