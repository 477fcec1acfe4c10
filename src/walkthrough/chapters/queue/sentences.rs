//! What happens inside a queue, in words. Slots and their arithmetic are spoken of only here.

use crate::huffman::queue::{Purpose, QueueEvent, Seat};
use crate::huffman::{Cursor, NodeId, Ties};
use crate::layout::{Namer, Sentence, count_of, sentence};

pub fn event(event: QueueEvent, cursor: &Cursor, namer: Namer) -> Sentence {
    let mention = |seat: Seat| namer.mention(seat.entry.node);
    match event {
        QueueEvent::Compare {
            purpose,
            challenger,
            holder,
            challenger_wins,
        } => {
            let winner = mention(if challenger_wins { challenger } else { holder });
            let is_tie = { challenger.entry.weight } == { holder.entry.weight };
            let finding = match cursor.build().recipe.convention.ties {
                _ if !is_tie => sentence!("{} is lighter", winner),
                Ties::Heap => sentence!("They are equal, which leaves {} in front", winner),
                Ties::Oldest => sentence!("They tie, and {} is older", winner),
                Ties::MergedFirst => sentence!("They tie, and the rule puts {} first", winner),
            };
            let consequence = match purpose {
                Purpose::LighterChild => ", so it is the one that may move up",
                Purpose::Sink | Purpose::Rise if challenger_wins => ", so they must swap",
                Purpose::Sink | Purpose::Rise => ", so both stay where they are",
                Purpose::Scan | Purpose::Fronts => "",
            };
            sentence!(
                "{} {}{}.",
                compared(purpose, challenger, holder, namer),
                finding,
                consequence
            )
        }
        QueueEvent::Swap { child, parent } => sentence!(
            "Slots {} and {} swap: {} moves up, and {} moves down.",
            parent.slot,
            child.slot,
            mention(child),
            mention(parent)
        ),
        QueueEvent::Append(seat) => sentence!(
            "{} goes into the first free place, slot {}.",
            mention(seat),
            seat.slot
        ),
        QueueEvent::Remove(seat) => {
            let filling = cursor.queue().entries().next().map(|filler| {
                sentence!(
                    "The last entry, {}, moves from slot {} into the gap.",
                    namer.mention(filler.node),
                    cursor.queue().len()
                )
            });
            sentence!(
                "{} is in front, in slot 0, so it is the lightest, and it comes out.",
                mention(seat)
            )
            .then(filling)
        }
    }
}

/// Returns which two entries are compared, and where they are.
fn compared(purpose: Purpose, challenger: Seat, holder: Seat, namer: Namer) -> Sentence {
    let [new, old] = [challenger, holder].map(|seat| namer.mention(seat.entry.node));
    let [new_slot, old_slot] = [challenger.slot, holder.slot];
    match purpose {
        Purpose::LighterChild => {
            let parent = (old_slot - 1) / 2;
            sentence!(
                "Slot {} has two children: {} at {} and {} at {}.",
                parent,
                old,
                format!("2×{parent}+1 = {old_slot}"),
                new,
                format!("2×{parent}+2 = {new_slot}")
            )
        }
        Purpose::Sink => sentence!(
            "{}, in slot {}, is compared with its child {}, in slot {}.",
            old,
            old_slot,
            new,
            new_slot
        ),
        Purpose::Rise => sentence!(
            "{}, in slot {}, is compared with its parent {}, in slot {}.",
            new,
            new_slot,
            old,
            format!("⌊({new_slot}−1)/2⌋ = {old_slot}")
        ),
        Purpose::Scan => sentence!(
            "The scan reaches {}, in slot {}; the lightest so far was {}.",
            new,
            new_slot,
            old
        ),
        Purpose::Fronts => sentence!(
            "Only the two fronts can be the lightest: the leaf {} and the merged {}.",
            old,
            new
        ),
    }
}

/// Returns a whole insertion into the heap, which the cursor has just finished.
pub fn rise(node: NodeId, cursor: &Cursor, namer: Namer) -> Sentence {
    let tree = namer.mention(node);
    let entered_at = cursor.queue().len() - 1;
    let is_swap = |event: &&QueueEvent| matches!(event, QueueEvent::Swap { .. });
    let swaps = cursor.events().iter().filter(is_swap).count();
    match cursor.ended_at() {
        _ if entered_at == 0 => sentence!("{} goes into the empty heap, at slot 0.", tree),
        Some(slot) if swaps > 0 => sentence!(
            "{} entered the heap at the end, slot {}, and has risen to slot {} in {}.",
            tree,
            entered_at,
            slot,
            count_of(swaps, "swap")
        ),
        Some(_) | None => sentence!(
            "{} entered the heap at the end, slot {}. It does not go before its parent, so it stays.",
            tree,
            entered_at
        ),
    }
}
