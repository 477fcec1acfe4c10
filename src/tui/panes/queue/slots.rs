//! A queue's array. A long one shows the slots in use, and then its front.

use std::collections::BTreeSet;
use std::ops::Range;

use ratatui::layout::Rect;

use super::entries::{Entries, Place};
use crate::layout::{Size, width};
use crate::tui::areas::cells_of;
use crate::tui::canvas::{Canvas, Ink};

/// Indices count from the start of `slots`. Returns how many it had room for.
pub fn draw(canvas: &mut Canvas, area: Rect, entries: &Entries, slots: Range<usize>) -> usize {
    let room = cells_of(area);
    // No tag is narrower than this, with its blank.
    let most = room.width * room.height / "a:1 ".len() + room.height;
    if slots.len() <= most {
        let widths: Vec<_> = slots
            .clone()
            .map(|slot| width(&entries.tag(slot)))
            .collect();
        let pitch = widths
            .iter()
            .map(|width| width + 1)
            .fold(entries.view.tags.pitch, usize::max);
        let across = ((room.width + 1) / pitch).max(1);
        for rows_each in [2, 1] {
            if slots.len().div_ceil(across) * rows_each <= room.height {
                let place = |slot: usize| {
                    let nth = slot.checked_sub(slots.start)?;
                    Some((
                        (nth % across * pitch) as i64,
                        ((nth / across + 1) * rows_each - 1) as i64,
                    ))
                };
                draw_at(
                    canvas,
                    area,
                    entries,
                    slots.clone(),
                    place,
                    (rows_each == 2).then_some(slots.start),
                );
                return slots.len();
            }
        }
        if let Some(places) = as_running_text(&widths, room) {
            let place = |slot: usize| places.get(slot.checked_sub(slots.start)?).copied();
            draw_at(canvas, area, entries, slots.clone(), place, None);
            return slots.len();
        }
    }
    draw_part(canvas, area, entries, slots)
}

/// With `first_index`, the slot that counts as 0, each entry has its index above it.
fn draw_at(
    canvas: &mut Canvas,
    area: Rect,
    entries: &Entries,
    slots: impl Iterator<Item = usize>,
    place_of: impl Fn(usize) -> Option<Place>,
    first_index: Option<usize>,
) {
    for slot in slots {
        if let (Some(first), Some((x, y))) = (first_index, place_of(slot)) {
            let ink = if entries.trail.contains(&slot) {
                Ink::Strong
            } else {
                Ink::Faint
            };
            canvas.put(area, (x, y - 1), &index(slot - first), ink);
        }
        if let Some(place) = entries.place(slot, &place_of) {
            entries.draw_tag(canvas, area, slot, place);
        }
    }
}

/// In brackets, so that it is not taken for a weight.
fn index(place: usize) -> String {
    format!("[{place}]")
}

fn as_running_text(widths: &[usize], room: Size) -> Option<Vec<Place>> {
    let mut places = Vec::new();
    let mut x = 0;
    let mut y = 0;
    for &width in widths {
        if x + width > room.width {
            x = 0;
            y += 1;
        }
        places.push((x as i64, y as i64));
        x += width + 1;
    }
    (y < room.height).then_some(places)
}

fn draw_part(canvas: &mut Canvas, area: Rect, entries: &Entries, slots: Range<usize>) -> usize {
    let pinned = entries.view.pinned;
    let touched = entries
        .touched
        .iter()
        .copied()
        .filter(|slot| slots.contains(slot) && pinned.is_none());
    let front = (slots.start + pinned.unwrap_or(0)).min(slots.end.saturating_sub(1))..slots.end;
    let room = cells_of(area);
    let bands = room.height / 2;
    let mut seen = BTreeSet::new();
    let wanted = touched.chain(front).filter(|&slot| seen.insert(slot));
    let mut shown: Vec<_> = wanted
        .take(bands * (room.width + 1) / entries.view.tags.pitch)
        .collect();
    let cells = |&slot: &usize| width(&entries.tag(slot)).max(index(slot).len()) + 1;
    let pitch = shown
        .iter()
        .map(cells)
        .fold(entries.view.tags.pitch, usize::max);
    let across = ((room.width + 1) / pitch).max(1);
    shown.truncate(across * bands);
    shown.sort_unstable();
    let place = |slot| {
        let nth = shown.binary_search(&slot).ok()?;
        Some((
            (nth % across * pitch) as i64,
            (2 * (nth / across) + 1) as i64,
        ))
    };
    draw_at(
        canvas,
        area,
        entries,
        shown.iter().copied(),
        place,
        Some(slots.start),
    );
    shown.len()
}
