//! A place in a solution's timeline, and the three sizes of step that move it.

use std::sync::Arc;

use strum::{Display, VariantArray};

use super::queue::Event;
use super::{Forest, NodeId, Operation, QueueKind, Replay, Snapshot, Solution, Step};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Stride {
    /// One comparison or swap inside the queue.
    Comparison,
    #[default]
    Operation,
    Merge,
}

#[derive(Clone, Debug)]
pub struct Cursor {
    solution: Arc<Solution>,
    number: usize,
    /// The last event that has happened, while the step is under way.
    event: Option<usize>,
    replay: Option<Replay>,
}

impl Cursor {
    pub fn at_start(solution: Arc<Solution>) -> Self {
        Self {
            replay: solution.build().map(Replay::new),
            solution,
            number: 0,
            event: None,
        }
    }

    pub fn at(solution: Arc<Solution>, number: usize) -> Self {
        let mut cursor = Self::at_start(solution);
        cursor.seek(number);
        cursor
    }

    /// Numbers past the end mean the end.
    pub fn seek(&mut self, number: usize) {
        self.number = number.min(self.solution.last_step());
        self.event = None;
        if let (Some(replay), Some(build)) = (&mut self.replay, self.solution.build()) {
            replay.seek(build, self.number.min(build.operation_count()));
        }
    }

    pub fn forward(&mut self, stride: Stride) {
        match (stride, self.event) {
            (Stride::Comparison, Some(event)) => self.event = self.inner_event(event + 1),
            (Stride::Comparison, None) if !self.is_at_end() => {
                self.seek(self.number + 1);
                self.event = self.inner_event(0);
            }
            (Stride::Comparison, None) => {}
            (Stride::Operation, _) => self.seek(self.steps_done() + 1),
            (Stride::Merge, _) => {
                let mut ahead = self.steps_done() + 1..self.solution.last_step();
                self.seek(
                    ahead
                        .find(|&number| self.solution.is_milestone(number))
                        .unwrap_or(usize::MAX),
                );
            }
        }
    }

    pub fn back(&mut self, stride: Stride) {
        let earlier_event = self.event.unwrap_or(self.shown_events()).checked_sub(1);
        match (stride, earlier_event) {
            (Stride::Comparison, Some(event)) => self.event = Some(event),
            (Stride::Comparison | Stride::Operation, _) => self.seek(self.number.saturating_sub(1)),
            (Stride::Merge, _) => {
                self.seek(
                    (0..self.number)
                        .rev()
                        .find(|&number| self.solution.is_milestone(number))
                        .unwrap_or(0),
                );
            }
        }
    }

    /// How many stops there are inside this step. An event that is the whole step is not shown twice.
    fn shown_events(&self) -> usize {
        match self.events() {
            [Event::Remove(_) | Event::Append(_)] => 0,
            [scan @ .., Event::Remove(_)] => scan.len(),
            events => events.len(),
        }
    }

    fn inner_event(&self, event: usize) -> Option<usize> {
        (event < self.shown_events()).then_some(event)
    }

    fn steps_done(&self) -> usize {
        self.number - usize::from(self.event.is_some())
    }

    pub fn is_at_end(&self) -> bool {
        self.steps_done() == self.solution.last_step()
    }

    pub fn solution(&self) -> &Arc<Solution> {
        &self.solution
    }

    pub fn number(&self) -> usize {
        self.number
    }

    pub fn step(&self) -> Step {
        self.solution.step(self.number)
    }

    pub fn forest(&self) -> Forest<'_> {
        self.solution.forest_at(self.number)
    }

    /// All the events of the current step.
    pub fn events(&self) -> &[Event] {
        self.replay
            .as_ref()
            .filter(|replay| replay.done() == self.number)
            .map_or(&[], Replay::events)
    }

    /// While a step is under way, what has just happened.
    pub fn event(&self) -> Option<Event> {
        self.event.map(|event| self.events()[event])
    }

    /// While a step is under way: the event's number from 1, and how many there are.
    pub fn event_progress(&self) -> Option<(usize, usize)> {
        self.event.map(|event| (event + 1, self.shown_events()))
    }

    /// How many trees this merge has taken so far. A scan does not know its pick until it ends.
    pub fn taken_count(&self) -> usize {
        let Step::Merging(Operation::Take { nth, .. }) = self.step() else {
            return 0;
        };
        nth + usize::from(
            self.event.is_none() || matches!(self.events().first(), Some(Event::Remove(_))),
        )
    }

    /// The node that this step sifts through the heap, if it sifts one.
    pub fn sifted(&self) -> Option<NodeId> {
        let build = self
            .solution
            .build()
            .filter(|build| build.recipe.queue == QueueKind::Heap)?;
        let heap = self.replay.as_ref()?.snapshot(None);
        let is_sifting = matches!(self.step(), Step::Merging(operation) if !matches!(operation, Operation::Join { .. }));
        (is_sifting && heap.len() > 0).then(|| {
            heap.entry(build.ended_at(self.number - 1).unwrap_or(0))
                .node
        })
    }

    pub fn queue(&self) -> Option<Snapshot<'_>> {
        self.replay
            .as_ref()
            .map(|replay| replay.snapshot(self.event))
    }

    pub fn comparisons(&self) -> Option<u64> {
        let build = self.solution.build()?;
        let replay = self.replay.as_ref()?;
        Some(
            build.comparisons_after(replay.done())
                - replay.snapshot(self.event).pending_comparisons(),
        )
    }
}
