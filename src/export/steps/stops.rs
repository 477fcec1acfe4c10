//! Where a worked solution stops, and what stands beside the tree there.

use super::Steps;

use crate::huffman::{Cursor, NodeId, QueueKind, Solution};
use crate::layout::Charset;
use crate::walkthrough::{
    Chapter, CoinRow, CoinState, MethodPane, Role, Stage, StepPosition, Story, Stride, Travel,
    Walkthrough,
};
use crate::wording::totals::cost;

/// A longer queue, printed after every merge, would bury the steps.
const MOST_SYMBOLS_WITH_QUEUE: usize = 256;

/// The story at each of its stops. A worked solution is about making the code, so the encoding of
/// its own text is one stop, and it goes on from there only for messages that were asked for.
pub struct Stops {
    story: Story,
    detail: Stride,
    last_step: usize,
    has_begun: bool,
}

impl Stops {
    pub fn new(steps: &Steps) -> Self {
        let mut story = steps.story();
        if steps.detail == Stride::Comparison {
            story.travel(Travel::Start);
        }
        let last_step = match (&steps.messages.to_encode, &steps.messages.to_decode) {
            (_, Some(_)) => story.last_step(),
            (Some(message), None) => story.result_step() + 1 + message.pieces.len(),
            (None, None) => story.result_step(),
        };
        Self {
            story,
            detail: steps.detail,
            last_step,
            has_begun: false,
        }
    }

    pub fn advance(&mut self) -> Option<&Story> {
        let story = &mut self.story;
        if std::mem::replace(&mut self.has_begun, true) {
            // The queue in order is worth a stop of its own, though a whole merge strides past it.
            let ready = story
                .step_after_merges(0)
                .filter(|_| self.detail == Stride::Merge);
            match ready {
                _ if story.position() == StepPosition::after(self.last_step) => return None,
                Some(ready) if story.position().step < ready => story.travel(Travel::ToStep(ready)),
                Some(_) | None => story.travel(Travel::Forward(self.detail)),
            }
            if story.chapter() == Chapter::Encode && story.position().step < story.result_step() {
                story.travel(Travel::End);
            }
        }
        Some(story)
    }
}

/// Returns `None` where there are too many to list.
pub fn waiting(solution: &Solution, cursor: &Cursor) -> Option<Vec<NodeId>> {
    let nodes = cursor.queue().entries().map(|entry| entry.node);
    (solution.coded.len() <= MOST_SYMBOLS_WITH_QUEUE).then(|| nodes.collect())
}

/// A named row of things, such as a queue.
#[derive(Clone, PartialEq, Eq)]
pub struct Line {
    pub name: String,
    pub items: Vec<(String, Option<Role>)>,
}

impl Line {
    pub fn text(&self) -> String {
        let items: Vec<_> = self.items.iter().map(|(text, _)| text.as_str()).collect();
        format!(
            "{}: {}",
            self.name,
            if items.is_empty() {
                "empty".into()
            } else {
                items.join("  ")
            }
        )
    }
}

/// Returns what the method works with: its queue and the total so far, or its coins.
pub fn working_lines(solution: &Solution, story: &Story, charset: Charset) -> Vec<Line> {
    match story.method_pane(charset) {
        MethodPane::Queue(cursor) => {
            let mut lines = queue_lines(solution, cursor, &story.stage(), charset);
            lines.extend((cursor.cost() > 0).then(|| Line {
                name: "total so far".into(),
                items: vec![(cost(solution, cursor.cost()), None)],
            }));
            lines
        }
        MethodPane::Coins(rows) => rows
            .into_iter()
            .map(coin_line)
            .filter(|line| !line.items.is_empty())
            .collect(),
        MethodPane::Encoding { message, written } if written == message.pieces.len() => {
            let words = message
                .pieces
                .iter()
                .map(|piece| (message.bits[piece.bits.clone()].into(), None));
            vec![Line {
                name: "encoded".into(),
                items: words.collect(),
            }]
        }
        MethodPane::Decoded(message) => {
            let text = charset.safe(&String::from_utf8_lossy(&message.text)).into();
            vec![Line {
                name: "decoded".into(),
                items: vec![(text, None)],
            }]
        }
        MethodPane::Nothing
        | MethodPane::Knapsack { .. }
        | MethodPane::Unordered(_)
        | MethodPane::Worktable(_)
        | MethodPane::Encoding { .. }
        | MethodPane::Decoding { .. }
        | MethodPane::Bits(_)
        | MethodPane::File { .. } => Vec::new(),
    }
}

fn coin_line(CoinRow { length, items }: CoinRow) -> Line {
    let is_buying = items.iter().any(|item| item.state == CoinState::Bought);
    let shown = items.into_iter().filter(|item| {
        item.state
            == if is_buying {
                CoinState::Bought
            } else {
                CoinState::Offered
            }
    });
    Line {
        name: format!("bit {length}{}", if is_buying { ", bought" } else { "" }),
        items: shown.map(|item| (item.text, item.role)).collect(),
    }
}

fn queue_lines(solution: &Solution, cursor: &Cursor, stage: &Stage, charset: Charset) -> Vec<Line> {
    let Some(nodes) = waiting(solution, cursor) else {
        return Vec::new();
    };
    let build = cursor.build();
    let namer = stage.namer(charset);
    let line = |name: &str, nodes: &[NodeId]| Line {
        name: name.into(),
        items: nodes
            .iter()
            .map(|&node| (namer.tag(node), stage.role(node)))
            .collect(),
    };
    match cursor.queue().second_queue(build) {
        Some(split) => vec![
            line("leaves", &nodes[..split]),
            line("merged", &nodes[split..]),
        ],
        None if build.recipe.queue == QueueKind::List => vec![line("list", &nodes)],
        None if cursor.done() < build.preparations => vec![line("array", &nodes)],
        None => vec![line("heap", &nodes)],
    }
}
