//! The priority queue as it is now: the heap, the list, or the two queues.

mod entries;
mod heap;
mod slots;

use ratatui::layout::Rect;

use self::entries::Entries;
use crate::huffman::{Cursor, Operation, QueueKind};
use crate::layout::{Namer, count_of, shorten};
use crate::tui::action::Pane;
use crate::tui::areas::inside;
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, Span, below, span, top};
use crate::walkthrough::Stage;

fn title(kind: QueueKind) -> &'static str {
    match kind {
        QueueKind::Heap => "Min-heap",
        QueueKind::List => "Unsorted list",
        QueueKind::TwoQueues => "Two queues",
    }
}

/// `pinned` is the first slot to show, if the user has scrolled.
pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    cursor: &Cursor,
    stage: &Stage,
    pinned: Option<usize>,
) {
    let queue = cursor.queue();
    let build = cursor.build();
    let area = inside(pane);
    let namer = canvas.namer(stage.forest);
    let mut frame = Frame::pane(canvas, pane, title(build.recipe.queue), Pane::Side);
    let comparisons = cursor.comparisons();
    if !frame.note(
        canvas,
        Corner::TopRight,
        &count_of(comparisons, "comparison"),
    ) {
        frame.note(canvas, Corner::TopRight, &format!("{comparisons} cmp"));
    }
    frame.caption(canvas, Corner::BottomLeft, &in_hand(cursor, stage, namer));

    let view = Entries::new(cursor, stage, namer, pinned);
    let shown = match queue.second_queue(build) {
        None if build.recipe.queue == QueueKind::Heap => {
            let rest = heap::draw(canvas, area, &view, build.leaf_count);
            slots::draw(canvas, rest, &view, 0..queue.len())
        }
        None => labelled(
            canvas,
            area,
            "every take scans them all",
            &view,
            0..queue.len(),
        ),
        Some(split) => {
            let half = usize::from(area.height).div_ceil(2);
            labelled(
                canvas,
                top(area, half),
                "leaves, front first",
                &view,
                0..split,
            ) + labelled(
                canvas,
                below(area, half),
                "merged trees, front first",
                &view,
                split..queue.len(),
            )
        }
    };
    if shown < queue.len() {
        frame.note(
            canvas,
            Corner::BottomRight,
            &format!("{shown} of {}", queue.len()),
        );
    }
}

fn labelled(
    canvas: &mut Canvas,
    area: Rect,
    label: &str,
    view: &Entries,
    slots: std::ops::Range<usize>,
) -> usize {
    let has_label = area.height >= 3;
    if has_label {
        canvas.put(area, (1, 0), label, Ink::Faint);
    }
    slots::draw(canvas, below(area, usize::from(has_label)), view, slots)
}

/// The trees that are out of the queue.
fn in_hand(cursor: &Cursor, stage: &Stage, namer: Namer) -> Vec<Span> {
    let (word, nodes) = match cursor.operation() {
        Some(Operation::Take { .. }) => ("taken", cursor.taken().to_vec()),
        Some(Operation::Join { merge }) => ("to insert", vec![cursor.build().merged(merge)]),
        Some(Operation::Prepare(_) | Operation::Insert { .. }) | None => return Vec::new(),
    };
    let tags = nodes.iter().rev().take(2).rev().flat_map(|&node| {
        [
            span(" ", Ink::Plain),
            span(
                shorten(&namer.tag(node), 11),
                Ink::Plain.unless(stage.role(node)),
            ),
        ]
    });
    (!nodes.is_empty())
        .then(|| span(word, Ink::Faint))
        .into_iter()
        .chain(tags)
        .collect()
}
