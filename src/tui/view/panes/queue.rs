//! The priority queue as it is now: the heap, the list, or the two queues.

use ratatui::layout::Rect;

use super::{heap, slots};
use crate::huffman::queue::Event;
use crate::huffman::{Build, Cursor, NodeId, Operation, QueueKind, Snapshot, Step};
use crate::layout::{Namer, count_of};
use crate::tui::action::Pane;
use crate::tui::app::App;
use crate::tui::app::stage::Stage;
use crate::tui::areas::inside;
use crate::tui::view::canvas::{Canvas, Span, below, span, top};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Frame};

/// What the heap's tree and the rows of slots both draw from.
pub struct QueueView<'a> {
    pub queue: Snapshot<'a>,
    pub stage: &'a Stage<'a>,
    pub namer: Namer<'a>,
    /// The slots that this step has touched so far, the latest first.
    pub touched: Vec<usize>,
    /// The slots that the sifted entry has passed through.
    pub trail: Vec<usize>,
    /// The first slot to show, if the user has scrolled.
    pub pinned: Option<usize>,
}

impl QueueView<'_> {
    pub fn node(&self, slot: usize) -> NodeId {
        self.queue.entry(slot).node
    }

    pub fn ink(&self, slot: usize) -> Ink {
        if self.trail.contains(&slot) {
            Ink::Strong
        } else {
            Ink::Plain
        }
        .unless(self.stage.role(self.node(slot)))
    }
}

pub fn title(kind: QueueKind) -> &'static str {
    match kind {
        QueueKind::Heap => "Min-heap",
        QueueKind::List => "Unsorted list",
        QueueKind::TwoQueues => "Two queues",
    }
}

pub fn draw(canvas: &mut Canvas, app: &App, cursor: &Cursor, stage: &Stage) {
    let (Some(queue), Some(build)) = (cursor.queue(), cursor.solution().build()) else {
        return;
    };
    let area = inside(app.areas.side);
    let namer = canvas.namer(cursor.solution().forest_at(0));
    let mut frame = Frame::pane(
        canvas,
        app.areas.side,
        title(build.recipe.queue),
        Pane::Side,
    );
    let comparisons = cursor.comparisons().unwrap_or(0);
    _ = frame.note(
        canvas,
        Corner::TopRight,
        &count_of(comparisons, "comparison"),
    ) || frame.note(canvas, Corner::TopRight, &format!("{comparisons} cmp"));
    frame.caption(
        canvas,
        Corner::BottomLeft,
        &in_hand(cursor, build, stage, namer),
    );

    let (touched, trail) = touched(cursor, queue.len());
    let pinned = Some(app.viewport.side)
        .filter(|side| side.is_pinned)
        .map(|side| side.start);
    let view = QueueView {
        queue,
        stage,
        namer,
        touched,
        trail,
        pinned,
    };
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
    view: &QueueView,
    slots: std::ops::Range<usize>,
) -> usize {
    let has_label = area.height >= 3;
    if has_label {
        canvas.put(area, (1, 0), label, Ink::Faint);
    }
    slots::draw(canvas, below(area, usize::from(has_label)), view, slots)
}

/// The trees that are out of the queue.
fn in_hand(cursor: &Cursor, build: &Build, stage: &Stage, namer: Namer) -> Vec<Span> {
    let (word, nodes) = match cursor.step() {
        Step::Merging(Operation::Take { merge, .. }) => (
            "taken",
            build.taken_by(merge)[..cursor.taken_count()].to_vec(),
        ),
        Step::Merging(Operation::Join { merge }) => ("to insert", vec![build.merged(merge)]),
        _ if cursor.queue().is_some_and(|queue| queue.len() == 1) => {
            return vec![span("one tree is left", Ink::Plain)];
        }
        _ => return Vec::new(),
    };
    let tags = nodes.iter().rev().take(2).rev().flat_map(|&node| {
        [
            span(" ", Ink::Plain),
            span(
                namer.tag_within(node, 11),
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

fn touched(cursor: &Cursor, length: usize) -> (Vec<usize>, Vec<usize>) {
    let events = &cursor.events()[..cursor
        .event_progress()
        .map_or(cursor.events().len(), |(done, _)| done)];
    let slots = |event: &Event| match *event {
        Event::Compare {
            challenger: a,
            holder: b,
            ..
        }
        | Event::Swap {
            child: a,
            parent: b,
        } => [a.slot, b.slot],
        Event::Remove(seat) | Event::Append(seat) => [seat.slot; 2],
    };
    let swaps = events
        .iter()
        .filter(|event| matches!(event, Event::Swap { .. }));
    // A scan touches every slot, so only its latest comparison counts.
    let latest = events.last().into_iter().chain(swaps.clone().rev());
    (
        latest
            .flat_map(slots)
            .filter(|&slot| slot < length)
            .collect(),
        swaps.flat_map(slots).collect(),
    )
}
