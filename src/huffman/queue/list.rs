//! An unsorted list: inserting is free, and taking scans every entry.

use super::{Entry, Purpose, QueueEvent, Referee, Seat};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List(Vec<Entry>);

impl List {
    pub fn new(leaves: Vec<Entry>) -> Self {
        Self(leaves)
    }

    pub fn entries(&self) -> &[Entry] {
        &self.0
    }

    pub fn take(&mut self, referee: &mut Referee) -> (Entry, usize) {
        let mut lightest = Seat {
            slot: 0,
            entry: self.0[0],
        };
        for (slot, &entry) in self.0.iter().enumerate().skip(1) {
            let candidate = Seat { slot, entry };
            if referee.beats(Purpose::Scan, candidate, lightest) {
                lightest = candidate;
            }
        }
        referee.note(QueueEvent::Remove(lightest));
        (self.0.remove(lightest.slot), lightest.slot)
    }

    pub fn insert(&mut self, entry: Entry) -> usize {
        self.0.push(entry);
        self.0.len() - 1
    }

    pub fn undo_take(&mut self, entry: Entry, slot: usize) {
        self.0.insert(slot, entry);
    }

    pub fn undo_insert(&mut self) {
        self.0.pop();
    }
}
