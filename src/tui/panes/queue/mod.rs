//! The priority queue as it is now: the heap, the list, or the two queues.

mod entries;
mod heap;
mod slots;

use std::ops::Range;

use ratatui::layout::Rect;

use self::entries::Entries;
pub use self::entries::QueueView;
use self::heap::HeapShape;
use super::tags::heap_levels;
use crate::huffman::{Cursor, Operation, QueueKind};
use crate::layout::{Size, count_of};
use crate::tui::action::Pane;
use crate::tui::areas::{cells_of, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, Span, below, placeholder, span, top};

/// A heap that does not fit still shows its top, if there is room for this many levels.
const LEAST_LEVELS: usize = 3;
/// An index and an entry.
const ARRAY_ROWS: usize = 2;

fn title(kind: QueueKind) -> &'static str {
    match kind {
        QueueKind::Heap => "Min-heap",
        QueueKind::List => "Unsorted list",
        QueueKind::TwoQueues => "Two queues",
    }
}

/// With no cursor, the queue holds the leaves and is not in order yet.
pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    kind: QueueKind,
    cursor: Option<&Cursor>,
    view: &QueueView,
) {
    let area = padded(pane);
    let entries = Entries::new(view, cursor, canvas.namer(view.stage.forest));
    let mut frame = Frame::pane(canvas, pane, title(kind), Pane::Side);
    if view.stage.forest.size == 0 {
        return placeholder(
            canvas,
            area,
            "The trees will wait here to be merged, lightest first.",
        );
    }
    let all = 0..entries.len();
    let shown = match cursor.and_then(|cursor| cursor.queue().second_queue(cursor.build())) {
        _ if all.is_empty() => {
            placeholder(canvas, area, "Empty: the last trees have been taken.");
            0
        }
        None if kind == QueueKind::Heap => draw_heap(canvas, area, &entries, cursor),
        None => slots::draw(canvas, area, &entries, all.clone()),
        Some(split) => {
            let half = usize::from(area.height).div_ceil(2);
            named(
                canvas,
                top(area, half),
                "leaves, front first",
                &entries,
                0..split,
            ) + named(
                canvas,
                below(area, half),
                "merged trees, front first",
                &entries,
                split..all.end,
            )
        }
    };
    if shown < all.end {
        let more = span(format!("{shown} of {}", all.end), Ink::Plain);
        frame.caption(canvas, Corner::TopRight, &[more]);
    }
    match cursor.filter(|cursor| cursor.done() >= cursor.build().preparations) {
        None => {
            frame.note(canvas, Corner::TopRight, "not in order yet");
        }
        Some(cursor) => {
            frame.caption(canvas, Corner::TopRight, &in_hand(cursor, &entries));
            frame.note(canvas, Corner::TopRight, &count_of(all.end, "tree"));
            frame.note(
                canvas,
                Corner::TopRight,
                &count_of(cursor.comparisons(), "comparison"),
            );
        }
    }
    frame.note(canvas, Corner::TopLeft, "the waiting line");
}

/// As a tree, with its array too if there is room; or else as the array alone.
fn draw_heap(canvas: &mut Canvas, area: Rect, entries: &Entries, cursor: Option<&Cursor>) -> usize {
    let room = cells_of(area);
    let tags = entries.view.tags;
    let all = 0..entries.len();
    let at_first = cursor.map_or(all.end, |cursor| cursor.build().leaf_count);
    // Judged by the start of the merge, so that the form does not change inside one.
    let during_merge = match cursor.and_then(Cursor::operation) {
        Some(
            Operation::Take { merge, .. } | Operation::Join { merge } | Operation::Insert { merge },
        ) => at_first - merge * (entries.view.stage.arity.get() - 1),
        Some(Operation::Prepare(_)) | None => at_first,
    };
    let capacity = tags.heap_capacity(room.width, room.height).min(at_first);
    let array_rows = ARRAY_ROWS * tags.even_rows(room.width, capacity);
    if during_merge <= capacity {
        let has_array = heap_levels(capacity) + array_rows <= room.height;
        let height = room.height - if has_array { array_rows } else { 0 };
        let shape = HeapShape::new(capacity, Size { height, ..room }, tags.pitch);
        shape.draw(canvas, area, entries);
        if has_array {
            slots::draw(
                canvas,
                below(area, height.min(shape.rows() + 1)),
                entries,
                all.clone(),
            );
        }
        return all.end;
    }
    // The top of the tree, in whatever room the whole array leaves, or else in half.
    let whole_array = tags.tight_rows(room.width, at_first);
    let height = if whole_array <= room.height {
        room.height - whole_array
    } else {
        room.height / 2
    };
    if height < LEAST_LEVELS {
        return slots::draw(canvas, area, entries, all);
    }
    let whole_levels = heap_levels(tags.heap_capacity(room.width, height) + 1) - 1;
    let shape = HeapShape::new((1 << whole_levels) - 1, Size { height, ..room }, tags.pitch);
    shape.draw(canvas, area, entries);
    slots::draw(
        canvas,
        below(area, height.min(shape.rows() + 1)),
        entries,
        all,
    )
}

fn named(
    canvas: &mut Canvas,
    area: Rect,
    name: &str,
    entries: &Entries,
    slots: Range<usize>,
) -> usize {
    let has_name = area.height > 1;
    if has_name {
        canvas.put(area, (0, 0), name, Ink::Faint);
    }
    slots::draw(canvas, below(area, usize::from(has_name)), entries, slots)
}

/// The trees that are out of the queue.
fn in_hand(cursor: &Cursor, entries: &Entries) -> Vec<Span> {
    let (word, nodes) = match cursor.operation() {
        Some(Operation::Take { .. }) => ("taken", cursor.taken().to_vec()),
        Some(Operation::Join { merge }) => ("to insert", vec![cursor.build().merged(merge)]),
        Some(Operation::Prepare(_) | Operation::Insert { .. }) | None => return Vec::new(),
    };
    let mut spans = Vec::from_iter((!nodes.is_empty()).then(|| span(word, Ink::Faint)));
    for node in nodes {
        spans.push(span(" ", Ink::Plain));
        spans.push(span(
            entries.namer.tag(node),
            Ink::of_node(node, entries.view.stage),
        ));
    }
    spans
}
