//! A queue's entries, and how each looks at this step.

use ratatui::layout::Rect;

use crate::huffman::queue::Event;
use crate::huffman::{Cursor, NodeId, Snapshot};
use crate::layout::{Namer, shorten};
use crate::tui::action::Selection;
use crate::tui::canvas::{Canvas, Ink};
use crate::tui::motion::Motion;
use crate::tui::panes::tags::{TagWidths, WIDEST_TAG};
use crate::walkthrough::Stage;

pub struct QueueView<'a> {
    pub stage: &'a Stage<'a>,
    pub tags: TagWidths,
    /// The first slot to show, if the user has scrolled.
    pub pinned: Option<usize>,
    pub motion: Option<&'a Motion>,
}

pub struct Entries<'a> {
    pub view: &'a QueueView<'a>,
    pub namer: Namer<'a>,
    /// The slots that this step has touched so far, the latest first.
    pub touched: Vec<usize>,
    /// The slots that the sifted entry has passed through, while a sentence tells of that.
    pub trail: Vec<usize>,
}

/// Where a slot's tag is centred, or starts.
pub type Place = (i64, i64);

impl<'a> Entries<'a> {
    pub fn new(view: &'a QueueView, cursor: Option<&Cursor>, namer: Namer<'a>) -> Self {
        let events = cursor.map_or(&[][..], Cursor::events);
        let is_under_way = cursor.and_then(Cursor::event).is_some();
        let swaps = events
            .iter()
            .filter(|event| matches!(event, Event::Swap { .. }));
        // A scan touches every slot, so only its latest comparison counts.
        let latest = events.last().into_iter().chain(swaps.clone().rev());
        Self {
            view,
            namer,
            touched: latest.flat_map(slots_of).collect(),
            trail: swaps.filter(|_| is_under_way).flat_map(slots_of).collect(),
        }
    }

    /// With no queue yet, the entries are the leaves in their order.
    pub fn len(&self) -> usize {
        let stage = self.view.stage;
        stage.queue.map_or(stage.forest.size, Snapshot::len)
    }

    fn node(&self, slot: usize) -> NodeId {
        self.view
            .stage
            .queue
            .map_or(NodeId::new(slot), |queue| queue.entry(slot).node)
    }

    pub fn tag(&self, slot: usize) -> String {
        shorten(
            &self.namer.charset.spell(&self.namer.tag(self.node(slot))),
            WIDEST_TAG,
        )
    }

    /// Where a slot's entry is now: in motion, on its way from the slot that it had.
    pub fn place(&self, slot: usize, place_of: impl Fn(usize) -> Option<Place>) -> Option<Place> {
        let target = place_of(slot)?;
        let Some(motion) = self.view.motion else {
            return Some(target);
        };
        let source = motion.earlier_slot(self.node(slot)).and_then(place_of);
        Some(source.map_or(target, |source| motion.between(source, target)))
    }

    pub fn draw_tag(&self, canvas: &mut Canvas, area: Rect, slot: usize, (x, y): Place) {
        let stage = self.view.stage;
        let node = self.node(slot);
        let end = canvas.put(area, (x, y), &self.tag(slot), Ink::of_node(node, stage));
        canvas.button(area, x..end, y, Selection::of(node, stage).on_click());
    }
}

fn slots_of(event: &Event) -> [usize; 2] {
    match *event {
        Event::Compare {
            challenger, holder, ..
        } => [challenger.slot, holder.slot],
        Event::Swap { child, parent } => [child.slot, parent.slot],
        Event::Remove(seat) | Event::Append(seat) => [seat.slot; 2],
    }
}
