//! The binary min-heap: an array in which slot `i` has the children `2i + 1` and `2i + 2`, and no
//! entry is lighter than its parent.

use super::{Entry, Purpose, QueueEvent, Referee, Seat};
use crate::huffman::Ties;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heap {
    entries: Vec<Entry>,
    /// Under [`Ties::Heap`], these leaves are still to be inserted, the next one last.
    waiting: Option<Vec<Entry>>,
}

fn parent(slot: usize) -> usize {
    (slot - 1) / 2
}

impl Heap {
    pub fn new(mut leaves: Vec<Entry>, ties: Ties) -> Self {
        if ties == Ties::Heap {
            leaves.reverse();
            Self {
                entries: Vec::with_capacity(leaves.len()),
                waiting: Some(leaves),
            }
        } else {
            Self {
                entries: leaves,
                waiting: None,
            }
        }
    }

    pub fn finished(&self, root: Entry) -> Self {
        Self {
            entries: vec![root],
            waiting: self.waiting.as_ref().map(|_| Vec::new()),
        }
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// There is one insert for each leaf, or one sift for each slot that has a child.
    pub fn preparations(&self) -> usize {
        self.waiting
            .as_ref()
            .map_or(self.entries.len() / 2, Vec::len)
    }

    pub fn prepare(&mut self, nth: usize, referee: &mut Referee) -> usize {
        match self.waiting.as_mut().and_then(Vec::pop) {
            Some(entry) => {
                referee.note(QueueEvent::Append(Seat { slot: nth, entry }));
                self.insert(entry, referee)
            }
            None => self.sift_down(self.nth_from_bottom(nth), referee),
        }
    }

    /// Building bottom-up starts at the last parent and ends at the root.
    fn nth_from_bottom(&self, nth: usize) -> usize {
        self.entries.len() / 2 - 1 - nth
    }

    pub fn take(&mut self, referee: &mut Referee) -> (Entry, usize) {
        referee.note(QueueEvent::Remove(self.seat(0)));
        let lightest = self.entries.swap_remove(0);
        (lightest, self.sift_down(0, referee))
    }

    pub fn insert(&mut self, entry: Entry, referee: &mut Referee) -> usize {
        self.entries.push(entry);
        self.sift_up(self.entries.len() - 1, referee)
    }

    fn sift_down(&mut self, mut slot: usize, referee: &mut Referee) -> usize {
        loop {
            let left = 2 * slot + 1;
            let right = 2 * slot + 2;
            if left >= self.entries.len() {
                return slot;
            }
            let right_is_lighter = right < self.entries.len()
                && referee.beats(Purpose::LighterChild, self.seat(right), self.seat(left));
            let child = if right_is_lighter { right } else { left };
            if !referee.beats(Purpose::Sink, self.seat(child), self.seat(slot)) {
                return slot;
            }
            self.swap_with_parent(child, referee);
            slot = child;
        }
    }

    fn sift_up(&mut self, mut slot: usize, referee: &mut Referee) -> usize {
        while slot > 0 && referee.beats(Purpose::Rise, self.seat(slot), self.seat(parent(slot))) {
            self.swap_with_parent(slot, referee);
            slot = parent(slot);
        }
        slot
    }

    #[inline]
    fn swap_with_parent(&mut self, child: usize, referee: &mut Referee) {
        referee.note(QueueEvent::Swap {
            child: self.seat(child),
            parent: self.seat(parent(child)),
        });
        self.entries.swap(child, parent(child));
    }

    fn seat(&self, slot: usize) -> Seat {
        Seat {
            slot,
            entry: self.entries[slot],
        }
    }

    pub fn undo_prepare(&mut self, nth: usize, ended_at: usize) {
        let inserted = self.entries[ended_at];
        match &mut self.waiting {
            Some(waiting) => {
                waiting.push(inserted);
                self.undo_insert(ended_at);
            }
            None => self.undo_sift_down(self.nth_from_bottom(nth), ended_at),
        }
    }

    pub fn undo_take(&mut self, entry: Entry, ended_at: usize) {
        self.undo_sift_down(0, ended_at);
        let last = self.entries.len();
        self.entries.push(entry);
        self.entries.swap(0, last);
    }

    /// The entries that the new one passed each move back up, and the last of them overwrites it.
    pub fn undo_insert(&mut self, ended_at: usize) {
        let Some(mut displaced) = self.entries.pop() else {
            return;
        };
        let mut slot = self.entries.len();
        while slot > ended_at {
            slot = parent(slot);
            displaced = std::mem::replace(&mut self.entries[slot], displaced);
        }
    }

    fn undo_sift_down(&mut self, started_at: usize, mut slot: usize) {
        while slot > started_at {
            self.entries.swap(slot, parent(slot));
            slot = parent(slot);
        }
    }
}
