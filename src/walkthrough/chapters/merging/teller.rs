//! The steps of a merge, in words.

use crate::huffman::{
    Arity, Build, Content, Cursor, NodeId, Origin, QueueKind, Solution, Ties, Word,
};
use crate::layout::{Namer, Sentence, sentence};
use crate::walkthrough::Stride;
use crate::walkthrough::chapters::queue::sentences;
use crate::wording::totals::{cost, digit_name};

/// More trees than this are counted rather than named.
const MOST_NAMED: usize = 3;

pub struct Teller<'a> {
    pub solution: &'a Solution,
    pub cursor: &'a Cursor,
    /// Merges count from 0.
    pub merge: usize,
    pub namer: Namer<'a>,
}

impl Teller<'_> {
    fn build(&self) -> &Build {
        self.cursor.build()
    }

    fn mention_all(&self, nodes: &[NodeId]) -> Sentence {
        Sentence::list(nodes.iter().map(|&node| self.namer.mention(node)))
    }

    pub fn take(&self, nth: usize, stride: Stride) -> Sentence {
        let build = self.build();
        let taken = build.taken_by(self.merge)[nth];
        let choice = match nth {
            0 => sentence!("Take out the lightest tree, {}.", self.namer.mention(taken)),
            1.. => sentence!("Take out the next lightest, {}.", self.namer.mention(taken)),
        };
        let detail = if stride == Stride::Comparison {
            Some(self.search(taken))
        } else if build.tree[taken].content == Content::Dummy {
            Some(sentence!(
                "It is no symbol. It fills up the first merge, so that the last has all {} trees \
                 and wastes no short code.",
                build.recipe.arity.get()
            ))
        } else if self.merge == 0 && nth == 0 {
            Some(sentence!(
                "Each merge will make its symbols' codes one {} longer, so the rarest go first. \
                 Common ones join late, and stay short.",
                digit_name(build.recipe.arity)
            ))
        } else {
            self.tie(nth)
        };
        choice.then(detail)
    }

    /// Says what it took the queue to give up a tree.
    fn search(&self, taken: NodeId) -> Sentence {
        let waiting = self.cursor.queue().len();
        let sift = self.cursor.sifted().zip(self.cursor.ended_at());
        match (self.build().recipe.queue, sift) {
            (QueueKind::Heap, Some((filler, slot))) => sentence!(
                "The heap's last entry, {}, filled the gap and came to rest in slot {}.",
                self.namer.mention(filler),
                slot
            ),
            (QueueKind::List, _) if waiting > 0 => {
                sentence!("Finding it meant scanning all {} entries.", waiting + 1)
            }
            (QueueKind::Heap | QueueKind::List, _) => "Nothing else is waiting.".into(),
            (QueueKind::TwoQueues, _) if self.build().tree.is_inner(taken) => {
                "It was at the front of the merged trees.".into()
            }
            (QueueKind::TwoQueues, _) => "It was at the front of the leaves.".into(),
        }
    }

    /// Says that waiting trees weigh as much as the one taken, and by which rule they were passed
    /// over.
    fn tie(&self, nth: usize) -> Option<Sentence> {
        let build = self.build();
        // Trees are taken in order of weight, so the rivals are the next to go.
        let place = self.merge * build.recipe.arity.get() + nth;
        let (&taken, upcoming) = build.taken[place..].split_first()?;
        let is_rival = |node: &&NodeId| {
            build.tree[**node].weight == build.tree[taken].weight
                && **node < build.merged(self.merge)
        };
        let rivals = match Vec::from_iter(upcoming.iter().take_while(is_rival).take(2))[..] {
            [] => return None,
            [&rival] => self.namer.mention(rival),
            [..] => "several others".into(),
        };
        let rule = match build.recipe.convention.ties {
            Ties::MergedFirst if build.tree.is_inner(taken) => "the newest merged tree",
            Ties::Oldest | Ties::MergedFirst => "the one that has waited longest",
            Ties::Heap => "whichever is in front",
        };
        Some(sentence!(
            "It ties with {}. Here {} goes first, but any of them would do as well.",
            rivals,
            rule
        ))
    }

    /// Says which trees join, what that does to their codes, and what it adds to the total.
    pub fn join(&self, stride: Stride) -> Sentence {
        let taken = self.build().taken_by(self.merge);
        let trees = match (stride, taken.len()) {
            (_, count) if count > MOST_NAMED => sentence!("The {} lightest", count),
            (Stride::Merge, 2) => sentence!("The two lightest, {},", self.mention_all(taken)),
            (Stride::Merge, _) => sentence!("The lightest, {},", self.mention_all(taken)),
            (Stride::Comparison | Stride::Operation, _) => self.mention_all(taken),
        };
        let joined = self.build().merged(self.merge);
        sentence!(
            "{} join as {}. {} {}",
            trees,
            self.namer.mention(joined),
            self.new_digits(joined),
            self.addition(joined)
        )
    }

    fn new_digits(&self, joined: NodeId) -> Sentence {
        let tree = &self.build().tree;
        if self.build().recipe.arity != Arity::BINARY {
            return "Each code below gains a digit.".into();
        }
        let [zero, one] = [0, 1].map(|digit| Sentence::from(&Word::from_iter([digit])));
        match Vec::from_iter(tree.children(joined).map(|child| tree.symbol(child)))[..] {
            [Some(left), Some(right)] => sentence!(
                "The code of {} gains {} in front, and that of {} gains {}.",
                self.namer.mention_symbol(left),
                zero,
                self.namer.mention_symbol(right),
                one
            ),
            _ => sentence!(
                "Left codes gain {} in front, and right codes {}.",
                zero,
                one
            ),
        }
    }

    /// A merge adds its weight to the total, because every symbol under it gets one digit longer.
    fn addition(&self, joined: NodeId) -> String {
        let tree = &self.build().tree;
        let weight = tree[joined].weight;
        let terms = Vec::from_iter(tree.children(joined).map(|child| self.namer.weight(child)));
        match self.solution.alphabet.origin {
            Origin::Counted(_) => {
                format!("They occur {weight} times, so the total grows by {weight}.")
            }
            Origin::Listed => format!(
                "That adds {} = {}.",
                terms.join(" + "),
                cost(self.solution, weight)
            ),
        }
    }

    pub fn insert(&self, stride: Stride) -> Sentence {
        let build = self.build();
        let node = build.merged(self.merge);
        let tree = self.namer.mention(node);
        if self.cursor.queue().len() == 1 {
            return sentence!(
                "{} is the only tree left, so it is the code tree. Rare symbols were merged most \
                 often, so they hang deepest. Common ones are near the top.",
                tree
            );
        }
        let next = build.taken_by(self.merge + 1);
        let next = (next.len() <= MOST_NAMED).then(|| {
            sentence!(
                "Now the lightest are {}, so they go next.",
                self.mention_all(next)
            )
        });
        match build.recipe.queue {
            QueueKind::Heap if stride == Stride::Comparison => {
                sentences::rise(node, self.cursor, self.namer)
            }
            QueueKind::Heap => sentence!(
                "{} goes back into the heap, to wait like any other tree.",
                tree
            )
            .then(next),
            QueueKind::List => sentence!(
                "{} goes on the end of the list, which takes no comparison.",
                tree
            )
            .then(next),
            QueueKind::TwoQueues => sentence!(
                "{} goes to the back of the merged queue. No earlier merge was heavier, so that \
                 queue stays sorted.",
                tree
            ),
        }
    }
}
