//! Single comparisons and swaps inside a queue.

use super::Narrator;
use crate::huffman::Ties;
use crate::huffman::queue::{Event, Purpose, Seat};

impl Narrator<'_> {
    pub(super) fn event(&self, event: Event) -> String {
        let tag = |seat: Seat| self.namer.tag(seat.entry.node);
        match event {
            Event::Compare {
                purpose,
                challenger,
                holder,
                challenger_wins,
            } => self.comparison(purpose, challenger, holder, challenger_wins),
            Event::Swap { child, parent } => {
                format!(
                    "Slots {} and {} swap: {} moves up, and {} moves down.",
                    parent.slot,
                    child.slot,
                    tag(child),
                    tag(parent)
                )
            }
            Event::Append(seat) => format!(
                "{} goes into the first free place, slot {}.",
                tag(seat),
                seat.slot
            ),
            Event::Remove(seat) => {
                let filler = self
                    .cursor
                    .queue()
                    .filter(|queue| queue.len() > 0)
                    .map(|queue| (queue.entry(0).node, queue.len()));
                let gap = filler.map(|(node, slot)| {
                    format!(
                        " The last entry, {}, moves from slot {slot} into the gap.",
                        self.namer.tag(node)
                    )
                });
                format!(
                    "{} is on top, so it is the lightest, and it comes out.{}",
                    tag(seat),
                    gap.unwrap_or_default()
                )
            }
        }
    }

    fn comparison(
        &self,
        purpose: Purpose,
        challenger: Seat,
        holder: Seat,
        challenger_wins: bool,
    ) -> String {
        let new = self.namer.tag(challenger.entry.node);
        let old = self.namer.tag(holder.entry.node);
        let winner = if challenger_wins { &new } else { &old };
        let finding = match self.solution.recipe.convention.ties {
            _ if { challenger.entry.weight } != { holder.entry.weight } => {
                format!("{winner} is lighter")
            }
            Ties::Heap => format!("They are equal, which leaves {winner} in front"),
            Ties::Oldest => format!("They tie, and {winner} is older"),
            Ties::MergedFirst => format!("They tie, and the rule puts {winner} first"),
        };
        let outcome = if challenger_wins {
            "so they must swap"
        } else {
            "so the sift stops here"
        };
        let slot = holder.slot;
        let other = challenger.slot;
        match purpose {
            Purpose::LighterChild => {
                let parent = (slot - 1) / 2;
                format!(
                    "Slot {parent} has two children: {old} at 2×{parent}+1 = {slot} and {new} at 2×{parent}+2 = {other}. {finding}, so it is the one that may move up."
                )
            }
            Purpose::Sink => format!(
                "{old}, in slot {slot}, is compared with its child {new}, in slot {other}. {finding}, {outcome}."
            ),
            Purpose::Rise => {
                format!(
                    "{new}, in slot {other}, is compared with its parent {old}, in slot ⌊({other}−1)/2⌋ = {slot}. {finding}, {outcome}."
                )
            }
            Purpose::Scan => {
                format!(
                    "The scan reaches {new}, in slot {other}; the lightest so far was {old}. {finding}."
                )
            }
            Purpose::Fronts => {
                format!(
                    "Only the two fronts can be the lightest: the leaf {old} and the merged {new}. {finding}."
                )
            }
        }
    }
}
