//! A queue's entries, and how each looks at this step.

use crate::huffman::queue::Event;
use crate::huffman::{Cursor, NodeId, Snapshot};
use crate::layout::Namer;
use crate::tui::widgets::Ink;
use crate::walkthrough::Stage;

/// What the heap's tree and the rows of slots both draw from.
pub struct Entries<'a> {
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

impl<'a> Entries<'a> {
    pub fn new(
        cursor: &'a Cursor,
        stage: &'a Stage,
        namer: Namer<'a>,
        pinned: Option<usize>,
    ) -> Self {
        let queue = cursor.queue();
        let events = cursor.events();
        let swaps = events
            .iter()
            .filter(|event| matches!(event, Event::Swap { .. }));
        // A scan touches every slot, so only its latest comparison counts.
        let latest = events.last().into_iter().chain(swaps.clone().rev());
        Self {
            queue,
            stage,
            namer,
            touched: latest
                .flat_map(slots_of)
                .filter(|&slot| slot < queue.len())
                .collect(),
            trail: swaps.flat_map(slots_of).collect(),
            pinned,
        }
    }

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

fn slots_of(event: &Event) -> [usize; 2] {
    match *event {
        Event::Compare {
            challenger, holder, ..
        } => [challenger.slot, holder.slot],
        Event::Swap { child, parent } => [child.slot, parent.slot],
        Event::Remove(seat) | Event::Append(seat) => [seat.slot; 2],
    }
}
