//! Huffman's algorithm, an operation at a time.

use super::Narrator;
use crate::huffman::queue::Event;
use crate::huffman::{Build, NodeId, Operation, QueueKind, Ties};
use crate::layout::{count_of, list_of};
use crate::lesson::totals::cost;

impl Narrator<'_> {
    pub(super) fn start_merging(&self, build: &Build) -> String {
        let symbols = self.solution.coded.len();
        let arity = build.recipe.arity.get();
        if symbols == 1 {
            return "With one symbol there is nothing to merge. It still needs one digit, or a message of it would have no length.".into();
        }
        if build.dummy_count > 0 {
            return format!(
                "Each merge joins {arity} trees, and {symbols} symbols would leave the last merge short, wasting a short word. \
                 So {} of weight 0 {} added, to waste only the longest.",
                count_of(build.dummy_count, "dummy symbol"),
                if build.dummy_count == 1 { "is" } else { "are" },
            );
        }
        let queue = match build.recipe.queue {
            QueueKind::Heap => {
                "First they are put in order as a min-heap, which keeps the lightest on top."
            }
            QueueKind::List => "They wait in an unsorted list.",
            QueueKind::TwoQueues => {
                "They wait in one queue, and merged trees will wait in a second."
            }
        };
        let taken = if arity == 2 {
            "two".into()
        } else {
            arity.to_string()
        };
        format!(
            "Each of the {symbols} symbols starts as a tree of its own. The {taken} lightest are merged, again and again, until one tree is left. {queue}"
        )
    }

    pub(super) fn operation(&self, build: &Build, operation: Operation) -> String {
        match operation {
            Operation::Prepare(nth) => self.prepare(build, nth),
            Operation::Take { merge, nth } => self.take(build, merge, nth),
            Operation::Join { merge } => self.join(build, merge),
            Operation::Insert { merge } => self.insert(build, merge),
        }
    }

    /// For a worked solution that goes a merge at a time.
    pub fn whole_merge(&self, build: &Build, merge: usize) -> String {
        let taken = build.taken_by(merge);
        let sum = self.namer.sum(taken, build.merged(merge));
        let cost = cost(self.solution, build.cost_after(merge + 1));
        // Only a tie with a tree that is left waiting changes the result.
        let last = taken.len() - 1;
        let tie = self.tie(build, merge, last).map_or(String::new(), |tie| {
            format!(" {} {tie}", self.namer.tag(taken[last]))
        });
        format!("Merge {sum}. The cost so far is {cost}.{tie}")
    }

    fn swaps(&self) -> usize {
        self.cursor
            .events()
            .iter()
            .filter(|event| matches!(event, Event::Swap { .. }))
            .count()
    }

    fn sifted(&self) -> String {
        self.cursor
            .sifted()
            .map_or_else(String::new, |node| self.namer.tag(node))
    }

    fn ended_at(&self, build: &Build) -> usize {
        build.ended_at(self.cursor.number() - 1).unwrap_or(0)
    }

    fn prepare(&self, build: &Build, nth: usize) -> String {
        if build.recipe.queue == QueueKind::TwoQueues {
            let comparisons = count_of(build.comparisons_after(1), "comparison");
            return format!(
                "The leaves are sorted once, in {comparisons}. From here on, the lightest tree is at the front of one queue or the other."
            );
        }
        let ending = if nth + 1 == build.preparations {
            " The heap is ready: no entry is lighter than its parent."
        } else {
            ""
        };
        if build.recipe.convention.ties == Ties::Heap {
            return self.rise(build, NodeId::new(nth), nth) + ending;
        }
        let slot = build.leaf_count / 2 - 1 - nth;
        let ended_at = self.ended_at(build);
        let tag = self.sifted();
        let children = match 2 * slot + 2 < build.leaf_count {
            true => format!(
                "children at 2×{slot}+1 = {} and {}",
                2 * slot + 1,
                2 * slot + 2
            ),
            false => format!("child at 2×{slot}+1 = {}", 2 * slot + 1),
        };
        let outcome = if slot == ended_at {
            "Nothing below it goes first, so it stays.".into()
        } else {
            format!("It sinks to slot {ended_at}.")
        };
        format!(
            "Building the heap from the bottom up: {tag}, in slot {slot}, is checked against its {children}. {outcome}{ending}"
        )
    }

    fn take(&self, build: &Build, merge: usize, nth: usize) -> String {
        let tag = self.namer.tag(build.taken_by(merge)[nth]);
        let choice = if nth == 0 {
            format!("The greedy choice: take the lightest tree, {tag}.")
        } else {
            format!("Take the lightest that is left, {tag}.")
        };
        let detail = self.tie(build, merge, nth).map_or_else(
            || self.after_take(build, build.taken_by(merge)[nth]),
            |tie| format!("It {tie}"),
        );
        format!("{choice} {detail}")
    }

    fn after_take(&self, build: &Build, taken: NodeId) -> String {
        let left = self.cursor.queue().filter(|queue| queue.len() > 0);
        let Some(queue) = left else {
            return "Nothing else is waiting.".into();
        };
        let ended_at = self.ended_at(build);
        match build.recipe.queue {
            QueueKind::Heap => {
                let sinking = if ended_at == 0 {
                    "stays there".into()
                } else {
                    format!("sinks to slot {ended_at}")
                };
                format!(
                    "The heap's last entry, {}, fills the gap at the top and {sinking}.",
                    self.sifted()
                )
            }
            QueueKind::List => {
                format!("Finding it meant scanning all {} entries.", queue.len() + 1)
            }
            QueueKind::TwoQueues => format!(
                "It was at the front of the {}.",
                if build.tree.is_inner(taken) {
                    "merged trees"
                } else {
                    "leaves"
                }
            ),
        }
    }

    /// Names the waiting trees that weigh as much as the one taken, and the rule that passed them over.
    fn tie(&self, build: &Build, merge: usize, nth: usize) -> Option<String> {
        // Trees are taken in order of weight, so the rivals are the next to go.
        let upcoming = &build.taken[merge * build.recipe.arity.get() + nth..];
        let weight = build.tree[upcoming[0]].weight;
        let equal = upcoming[1..]
            .iter()
            .take_while(|&&node| build.tree[node].weight == weight && weight > 0);
        let mut rivals: Vec<_> = equal
            .take(4)
            .filter(|&&node| node < build.merged(merge))
            .map(|&node| self.namer.tag(node))
            .collect();
        if rivals.len() > 3 {
            rivals.splice(2.., ["more".into()]);
        }
        let rule = match build.recipe.convention.ties {
            Ties::MergedFirst if build.tree.is_inner(upcoming[0]) => {
                "the newest merged tree goes first"
            }
            Ties::Oldest | Ties::MergedFirst => "the older goes first",
            Ties::Heap => "whichever is on top of the heap goes first",
        };
        (!rivals.is_empty()).then(|| {
            format!(
                "ties with {}, and {rule}. Either way the total is the same.",
                list_of(rivals, 3)
            )
        })
    }

    fn join(&self, build: &Build, merge: usize) -> String {
        let taken = build.taken_by(merge);
        let node = build.merged(merge);
        let weights: Vec<_> = taken.iter().map(|&node| self.namer.weight(node)).collect();
        let tags = if taken.len() > 3 {
            format!("The {} trees", taken.len())
        } else {
            list_of(taken.iter().map(|&node| self.namer.tag(node)), 3)
        };
        format!(
            "{tags} join under a new node: {} = {}. Every symbol below it gets one {} longer, so the cost rises by {} to {}.",
            weights.join(" + "),
            self.namer.weight(node),
            self.digit(),
            self.namer.weight(node),
            cost(self.solution, build.cost_after(merge + 1)),
        )
    }

    fn insert(&self, build: &Build, merge: usize) -> String {
        let node = build.merged(merge);
        let tag = self.namer.tag(node);
        let waiting = self.cursor.queue().map_or(1, |queue| queue.len());
        match build.recipe.queue {
            _ if waiting == 1 => {
                format!("{tag} goes back, and it is the only tree left. That is the code tree.")
            }
            QueueKind::Heap => self.rise(build, node, waiting - 1),
            QueueKind::List => {
                format!(
                    "{tag} goes on the end of the list, which takes no comparison. {waiting} trees are waiting."
                )
            }
            QueueKind::TwoQueues => format!(
                "{tag} goes to the back of the merged queue. No earlier merge was heavier, so that queue stays sorted."
            ),
        }
    }

    fn rise(&self, build: &Build, node: NodeId, slot: usize) -> String {
        let tag = self.namer.tag(node);
        let Some(before) = slot.checked_sub(1) else {
            return format!("{tag} goes into the empty heap, at slot 0.");
        };
        let outcome = match self.swaps() {
            0 => "It does not go before that parent, so it stays.".into(),
            swaps => format!(
                "It rises to slot {}, in {}.",
                self.ended_at(build),
                count_of(swaps, "swap")
            ),
        };
        format!(
            "{tag} enters the heap at the end, slot {slot}, whose parent is slot ⌊({slot}−1)/2⌋ = {}. {outcome}",
            before / 2
        )
    }
}
