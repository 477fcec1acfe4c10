//! A queue's entries, and how each looks at this step.

use ratatui::prelude::*;

use super::tag_widths::{TagWidths, entry_tag};
use crate::huffman::queue::QueueEvent;
use crate::huffman::{Cursor, NodeId, Snapshot};
use crate::tui::action::Selection;
use crate::tui::panes::motion::{Motion, Point};
use crate::tui::widgets::{Ink, Ui, render_at};
use crate::walkthrough::Stage;

#[derive(Clone, Copy)]
pub struct Entries<'a> {
    pub ui: Ui<'a>,
    pub stage: &'a Stage<'a>,
    /// With no cursor, the entries are the stage's leaves, and are not in order yet.
    pub cursor: Option<&'a Cursor>,
    pub tag_widths: TagWidths,
    pub motion: Option<&'a Motion>,
}

impl Entries<'_> {
    pub fn len(&self) -> usize {
        let stage = self.stage;
        stage.queue.map_or(stage.forest.size, Snapshot::len)
    }

    fn node(&self, slot: usize) -> NodeId {
        self.stage
            .queue
            .map_or(NodeId::new(slot), |queue| queue.entry(slot).node)
    }

    fn swaps(&self) -> impl DoubleEndedIterator<Item = &QueueEvent> {
        let events = self.cursor.map_or(&[][..], Cursor::events);
        events
            .iter()
            .filter(|event| matches!(event, QueueEvent::Swap { .. }))
    }

    /// Returns the slots that this step has touched so far, the latest first. A scan touches every
    /// slot, so only its latest comparison counts.
    pub fn touched(&self) -> impl Iterator<Item = usize> {
        let latest = self.cursor.and_then(|cursor| cursor.events().last());
        latest
            .into_iter()
            .chain(self.swaps().rev())
            .flat_map(slots_of)
    }

    /// Says whether the entry that is being sifted has passed through this slot.
    pub fn is_on_trail(&self, slot: usize) -> bool {
        self.cursor.and_then(Cursor::event).is_some()
            && self.swaps().flat_map(slots_of).any(|passed| passed == slot)
    }

    pub fn tag_of(&self, node: NodeId) -> Line<'static> {
        let tag = entry_tag(self.stage.namer(self.ui.look.charset), node);
        self.ui.tag(&tag, self.stage.role(node))
    }

    /// A box tells an entry of the queue from a node of the code tree.
    pub fn boxed(&self, slot: usize) -> Line<'static> {
        let ink = Ink::Faint.unless(self.stage.role(self.node(slot)));
        let [open, close] = ["[", "]"].map(|bracket| self.ui.span(bracket, ink));
        [open]
            .into_iter()
            .chain(self.tag(slot))
            .chain([close])
            .collect()
    }

    pub fn has_begun(&self) -> bool {
        self.cursor.is_some_and(|cursor| cursor.done() > 0)
    }

    /// Says whether the first entry is known to be the lightest.
    pub fn is_ordered(&self) -> bool {
        self.cursor.is_some_and(|cursor| {
            cursor.done() >= cursor.build().preparations && cursor.event().is_none()
        })
    }

    pub fn tag(&self, slot: usize) -> Line<'static> {
        self.tag_of(self.node(slot))
    }

    /// Returns where a slot's entry is now. In motion, it is on its way from the slot that it had.
    pub fn place(&self, slot: usize, place_of: impl Fn(usize) -> Option<Point>) -> Option<Point> {
        let target = place_of(slot)?;
        let Some(motion) = self.motion else {
            return Some(target);
        };
        let source = motion.earlier_slot(self.node(slot)).and_then(place_of);
        Some(source.map_or(target, |source| motion.between(source, target)))
    }

    pub fn render_entry(&self, slot: usize, entry: Line, at: Point, area: Rect, buf: &mut Buffer) {
        let taken = render_at(entry, at, area, buf);
        let selection = Selection::of(self.node(slot), self.stage);
        self.ui.hotspots.add_button(taken, selection.on_click());
    }
}

fn slots_of(event: &QueueEvent) -> [usize; 2] {
    match *event {
        QueueEvent::Compare {
            challenger, holder, ..
        } => [challenger.slot, holder.slot],
        QueueEvent::Swap { child, parent } => [child.slot, parent.slot],
        QueueEvent::Remove(seat) | QueueEvent::Append(seat) => [seat.slot; 2],
    }
}
