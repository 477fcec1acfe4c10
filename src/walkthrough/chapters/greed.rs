//! Where greed fails: the knapsack, set beside the proof. A step adds one way to pack it.

use std::sync::Arc;

use crate::huffman::Solution;
use crate::layout::{Charset, Sentence, list_of, sentence};
use crate::lesson::knapsack::{Amount, Knapsack, Load, name_of, show};
use crate::walkthrough::{
    Chapter, Heading, LoadBar, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough,
    Worktable, WorktableRow,
};

const WAYS: [&str; 3] = ["greed", "the best", "greed, with fractions"];
const PSEUDO_CODE: &[&str] = &[
    "go through the items, the highest ratio of value to weight first",
    "  pack each one that still fits",
    "  with fractions, pack as much of it as fits",
];

#[derive(Clone)]
pub struct Greed {
    /// This is the code that the proof has come to.
    solution: Arc<Solution>,
    sack: Arc<Knapsack>,
    /// There is a load for each of the ways.
    loads: Arc<[Load; 3]>,
    step: usize,
}

impl Greed {
    pub fn new(solution: Arc<Solution>, sack: Knapsack) -> Self {
        Self {
            solution,
            loads: Arc::new([sack.greedy(), sack.best(), sack.fractional()]),
            sack: Arc::new(sack),
            step: 0,
        }
    }

    /// Returns the values of greed's load, of the best, and of the best with fractions.
    pub fn values(&self) -> [Amount; 3] {
        self.loads.each_ref().map(|load| self.sack.value_of(load))
    }

    fn bar(&self, way: usize) -> LoadBar {
        let share_of_sack = |weight: Amount| {
            let share = weight / self.sack.capacity;
            *share.numer() as f64 / *share.denom() as f64
        };
        let part = |&(place, share): &(usize, Amount)| {
            (
                label(place, share),
                share_of_sack(self.sack.items[place].weight * share),
            )
        };
        LoadBar {
            name: WAYS[way],
            parts: self.loads[way].0.iter().map(part).collect(),
            value: show(self.values()[way]),
            is_made: way < self.step,
            is_current: way + 1 == self.step,
        }
    }
}

fn label(place: usize, share: Amount) -> String {
    match share.is_integer() {
        true => name_of(place).into(),
        false => format!("{share} of {}", name_of(place)),
    }
}

fn contents(Load(parts): &Load) -> String {
    match &parts[..] {
        [] => "nothing".into(),
        _ => list_of(parts.iter().map(|&(place, share)| label(place, share)), 6),
    }
}

impl Walkthrough for Greed {
    fn chapter(&self) -> Chapter {
        Chapter::Knapsack
    }

    fn step_count(&self) -> usize {
        WAYS.len() + 2
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        Stage::finished(&self.solution)
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        let row = |place: usize| {
            let item = self.sack.items[place];
            let figures = [item.value, item.weight, item.value_per_weight()].map(show);
            WorktableRow {
                cells: [name_of(place).into()].into_iter().chain(figures).collect(),
                ..WorktableRow::default()
            }
        };
        let items = Worktable {
            title: "Items",
            headings: vec![
                Heading::Text("item"),
                Heading::Number("value"),
                Heading::Number("weight"),
                Heading::Number("ratio"),
            ],
            length: self.sack.items.len(),
            current: None,
            row: Box::new(row),
        };
        let loads = (0..WAYS.len()).map(|way| self.bar(way)).collect();
        MethodPane::Knapsack {
            capacity: show(self.sack.capacity),
            items,
            loads,
        }
    }

    fn narrate(&self, _stride: Stride, _charset: Charset) -> Sentence {
        let ([greedy, best, fractional], values) = (&*self.loads, self.values());
        let [greedy_value, best_value, fractional_value] = values.map(show);
        match self.step {
            0 => sentence!("Huffman's algorithm is greedy: it never takes a choice back. Does greed always work? Fill a knapsack that holds a weight of {} with the most value.", show(self.sack.capacity)),
            1 => sentence!("Greed takes the most value per weight first, and packs {}. That is worth {}, and {} of the room is left empty.", contents(greedy), greedy_value, show(self.sack.room_beside(greedy))),
            2 if values[0] == values[1] => sentence!("No choice of whole items beats {} here, but that is luck. A poorer item cannot always be exchanged for a richer one, since that may not fit.", best_value),
            2 => sentence!("But the best is {}, worth {}. No exchange turns it into greed's choice for free: a whole item must leave, and the room that it leaves may be wasted.", contents(best), best_value),
            3 => sentence!("If items may be cut, greed packs {}, worth {}. Nothing beats that, since any poorer part can be exchanged for a richer one of equal weight.", contents(fractional), fractional_value),
            _ => "A tree is like the fractions: any two leaves can trade places, and it is still a code. Greed is safe where an exchange always fits and never does harm.".into(),
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        let line = match self.step {
            1 => Some(1),
            3 => Some(2),
            _ => None,
        };
        Some(Pseudocode::new(PSEUDO_CODE, line))
    }

    fn status(&self) -> String {
        "where greed fails".into()
    }
}
