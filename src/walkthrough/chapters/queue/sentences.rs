//! What happens inside a queue, in words. Slots and their arithmetic are spoken of only here.

use crate::huffman::queue::{Purpose, QueueEvent, Seat};
use crate::huffman::{Cursor, NodeId, Ties};
use crate::layout::{Namer, count_of};

pub fn event(event: QueueEvent, cursor: &Cursor, namer: Namer) -> String {
    let tag = |seat: Seat| namer.tag(seat.entry.node);
    match event {
        QueueEvent::Compare {
            purpose,
            challenger,
            holder,
            challenger_wins,
        } => {
            let winner = tag(if challenger_wins { challenger } else { holder });
            let is_tie = { challenger.entry.weight } == { holder.entry.weight };
            let finding = match cursor.build().recipe.convention.ties {
                _ if !is_tie => format!("{winner} is lighter"),
                Ties::Heap => format!("They are equal, which leaves {winner} in front"),
                Ties::Oldest => format!("They tie, and {winner} is older"),
                Ties::MergedFirst => format!("They tie, and the rule puts {winner} first"),
            };
            let consequence = match purpose {
                Purpose::LighterChild => ", so it is the one that may move up",
                Purpose::Sink | Purpose::Rise if challenger_wins => ", so they must swap",
                Purpose::Sink | Purpose::Rise => ", so the sift stops here",
                Purpose::Scan | Purpose::Fronts => "",
            };
            format!(
                "{} {finding}{consequence}.",
                compared(purpose, challenger, holder, namer)
            )
        }
        QueueEvent::Swap { child, parent } => format!(
            "Slots {} and {} swap: {} moves up, and {} moves down.",
            parent.slot,
            child.slot,
            tag(child),
            tag(parent)
        ),
        QueueEvent::Append(seat) => format!(
            "{} goes into the first free place, slot {}.",
            tag(seat),
            seat.slot
        ),
        QueueEvent::Remove(seat) => {
            let removal = format!(
                "{} is on top, so it is the lightest, and it comes out.",
                tag(seat)
            );
            match cursor.queue().entries().next() {
                Some(filler) => format!(
                    "{removal} The last entry, {}, moves from slot {} into the gap.",
                    namer.tag(filler.node),
                    cursor.queue().len()
                ),
                None => removal,
            }
        }
    }
}

/// Returns which two entries are compared, and where they are.
fn compared(purpose: Purpose, challenger: Seat, holder: Seat, namer: Namer) -> String {
    let new = namer.tag(challenger.entry.node);
    let old = namer.tag(holder.entry.node);
    let new_slot = challenger.slot;
    let old_slot = holder.slot;
    match purpose {
        Purpose::LighterChild => {
            let parent = (old_slot - 1) / 2;
            format!(
                "Slot {parent} has two children: {old} at 2×{parent}+1 = {old_slot} and {new} at \
                 2×{parent}+2 = {new_slot}."
            )
        }
        Purpose::Sink => format!(
            "{old}, in slot {old_slot}, is compared with its child {new}, in slot {new_slot}."
        ),
        Purpose::Rise => format!(
            "{new}, in slot {new_slot}, is compared with its parent {old}, in slot \
             ⌊({new_slot}−1)/2⌋ = {old_slot}."
        ),
        Purpose::Scan => {
            format!("The scan reaches {new}, in slot {new_slot}; the lightest so far was {old}.")
        }
        Purpose::Fronts => {
            format!("Only the two fronts can be the lightest: the leaf {old} and the merged {new}.")
        }
    }
}

/// Returns a whole insertion into the heap, which the cursor has just finished.
pub fn rise(node: NodeId, cursor: &Cursor, namer: Namer) -> String {
    let tag = namer.tag(node);
    let entered_at = cursor.queue().len() - 1;
    let is_swap = |event: &&QueueEvent| matches!(event, QueueEvent::Swap { .. });
    let swaps = cursor.events().iter().filter(is_swap).count();
    match cursor.ended_at() {
        _ if entered_at == 0 => format!("{tag} goes into the empty heap, at slot 0."),
        Some(slot) if swaps > 0 => format!(
            "{tag} entered the heap at the end, slot {entered_at}, and has risen to slot {slot} \
             in {}.",
            count_of(swaps, "swap")
        ),
        Some(_) | None => format!(
            "{tag} entered the heap at the end, slot {entered_at}. It does not go before its \
             parent, so it stays."
        ),
    }
}
