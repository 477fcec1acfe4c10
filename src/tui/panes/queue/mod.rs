//! The priority queue as it is now: the heap, the list, or the two queues.

mod entries;
mod heap_tree;
mod slot_array;
mod tag_widths;

use std::ops::Range;

use ratatui::prelude::*;

pub use self::entries::Entries;
use self::heap_tree::HeapTree;
use self::slot_array::SlotArray;
pub use self::tag_widths::TagWidths;
use self::tag_widths::heap_levels;
use crate::huffman::{Cursor, Operation, QueueKind};
use crate::layout::{GridSize, count_of};
use crate::tui::action::Pane;
use crate::tui::keymap::scroll_keys;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Panel, Placeholder, grid_size, split_top};

/// A heap that is too large for its second drawing has its top drawn, if that has this many levels.
const LEAST_LEVELS: usize = 3;
/// A row of the array has the numbers of its slots above it.
const ARRAY_ROWS: usize = 2;
/// A narrower pane would have no room for its captions.
const LEAST_WIDTH: usize = 35;

pub struct QueuePane<'a> {
    pub kind: QueueKind,
    pub entries: Entries<'a>,
    pub scroll: &'a Scroll,
}

impl QueuePane<'_> {
    /// Returns the width in which a queue that starts with this many entries shows them all in
    /// boxes, on a desk of this height.
    pub fn width(entries: usize, tags: TagWidths, area: Rect) -> usize {
        let rows = usize::from(Panel::inner(area).height);
        let across = entries.div_ceil((rows / ARRAY_ROWS).max(1));
        (across * tags.pitch + Panel::MARGINS - 1).max(LEAST_WIDTH)
    }

    /// Returns the width for this many boxes with no numbers above them, each with a tag this wide.
    pub fn unordered_width(entries: usize, tag_width: usize, area: Rect) -> usize {
        let across = entries.div_ceil(usize::from(Panel::inner(area).height).max(1));
        (across * (tag_width + "[] ".len()) + Panel::MARGINS - 1).max(LEAST_WIDTH)
    }

    /// Returns how many entries the queue had before the first merge.
    fn first_length(&self) -> usize {
        let entries = self.entries;
        entries
            .cursor
            .map_or(entries.len(), |cursor| cursor.build().leaf_count)
    }

    /// Returns how many it had when this merge began, so that its form does not change within one.
    fn length_before_merge(&self) -> usize {
        let merges = match self.entries.cursor.and_then(Cursor::operation) {
            Some(
                Operation::Take { merge, .. }
                | Operation::Join { merge }
                | Operation::Insert { merge },
            ) => merge,
            Some(Operation::Prepare(_)) | None => 0,
        };
        self.first_length() - merges * (self.entries.stage.arity.get() - 1)
    }

    /// Returns how many entries are in view, as do the next two functions.
    fn render_array(&self, slots: Range<usize>, area: Rect, buf: &mut Buffer) -> usize {
        // Two queues share the scrolling, so it is bounded by all the entries and not by one array.
        let start = self.scroll.in_view(self.entries.len(), 1, 0).start;
        let array = SlotArray::new(
            self.entries,
            slots,
            self.kind == QueueKind::Heap && self.entries.is_ordered(),
            grid_size(area),
            self.scroll.is_pinned.then_some(start),
        );
        let shown = array.shown();
        array.render(area, buf);
        shown
    }

    /// Returns how many entries the heap's second drawing has, in a room of this size. Its top alone
    /// is drawn only under a row that says so.
    fn drawn_entries(&self, width: usize, rows: usize) -> usize {
        let (tags, length) = (self.entries.tag_widths, self.length_before_merge());
        if (2..=tags.heap_capacity(width, rows)).contains(&length) {
            return length;
        }
        match heap_levels(tags.heap_capacity(width, rows.saturating_sub(1)) + 1) - 1 {
            levels @ LEAST_LEVELS.. if length > 2 => (1 << levels) - 1,
            _ => 0,
        }
    }

    /// Returns the rows of the heap's array, and how many entries its second drawing has under them.
    /// The numbers of the slots give way where that shows more of the drawing.
    fn heap_form(&self, GridSize { width, height }: GridSize) -> (usize, usize) {
        let (tags, length) = (self.entries.tag_widths, self.length_before_merge());
        // The mark on the next entry takes about the room of another.
        let plain_rows = tags.rows(width, length + 1);
        if !self.entries.has_begun() {
            return (plain_rows, 0);
        }
        let [plain, numbered] = [plain_rows, ARRAY_ROWS * tags.rows(width, length)]
            .map(|rows| (rows, self.drawn_entries(width, height.saturating_sub(rows))));
        if plain.1 > numbered.1 {
            plain
        } else {
            numbered
        }
    }

    /// The heap is its array. Once that is being put in order, the tree that it stands for is drawn
    /// under it.
    fn render_heap(&self, area: Rect, buf: &mut Buffer) -> usize {
        let all = 0..self.entries.len();
        let (array_rows, drawn) = self.heap_form(grid_size(area));
        let [array_area, rest] = split_top(area, array_rows);
        let [_, under_gap] = split_top(rest, 1);
        if !self.entries.has_begun() {
            self.entries
                .ui
                .faint("They wait here to be merged.")
                .render(under_gap, buf);
        }
        if drawn == 0 {
            return self.render_array(all, area, buf);
        }
        let (label, tree_area) = match heap_levels(drawn) < rest.height.into() {
            true if drawn < self.length_before_merge() => (
                "Its top as a tree, where nothing is lighter than what is above it:",
                under_gap,
            ),
            true => (
                "The same as a tree, where nothing is lighter than what is above it:",
                under_gap,
            ),
            false => ("", rest),
        };
        let fitting = if label.len() <= area.width.into() {
            label
        } else {
            label.split(',').next().unwrap_or(label)
        };
        self.entries.ui.faint(fitting).render(rest, buf);
        // The tree stands under the array, however wide the pane is.
        let width = (self.length_before_merge() * self.entries.tag_widths.pitch).max(LEAST_WIDTH);
        let room = GridSize {
            width: width.min(area.width.into()),
            height: tree_area.height.into(),
        };
        HeapTree::new(self.entries, drawn, room).render(tree_area, buf);
        self.render_array(all, array_area, buf)
    }

    fn render_two_queues(&self, split: usize, area: Rect, buf: &mut Buffer) -> usize {
        let halves = split_top(area, usize::from(area.height).div_ceil(2));
        let queues = [
            ("leaves, front first", 0..split),
            ("merged trees, front first", split..self.entries.len()),
        ];
        let mut shown = 0;
        for ((name, slots), half) in queues.into_iter().zip(halves) {
            let [name_area, array_area] = split_top(half, usize::from(half.height > 1));
            self.entries.ui.faint(name).render(name_area, buf);
            shown += self.render_array(slots, array_area, buf);
        }
        shown
    }

    /// Names the trees that are out of the queue.
    fn in_hand(&self, cursor: &Cursor) -> Line<'static> {
        let ui = self.entries.ui;
        let (verb, nodes) = match cursor.operation() {
            Some(Operation::Take { .. }) if !cursor.taken().is_empty() => {
                ("taken out", cursor.taken().to_vec())
            }
            Some(Operation::Join { merge }) => ("to put back", vec![cursor.build().merged(merge)]),
            _ => return Line::default(),
        };
        let tags = nodes
            .into_iter()
            .flat_map(|node| [ui.plain(" ")].into_iter().chain(self.entries.tag_of(node)));
        [ui.faint(verb)].into_iter().chain(tags).collect()
    }

    fn panel(&self, shown: usize) -> Panel<'_> {
        let Entries {
            ui, cursor, stage, ..
        } = self.entries;
        let title = match self.kind {
            QueueKind::Heap => "Min-heap",
            QueueKind::List => "Unsorted list",
            QueueKind::TwoQueues => "Two queues",
        };
        let mut panel = Panel::new(ui, title).focusable(Pane::Desk);
        if stage.forest.size == 0 {
            return panel;
        }
        let length = self.entries.len();
        if shown < length {
            let count = ui.plain(format!("{shown} of {length}"));
            let keys = ui.faint(format!(": {}", scroll_keys(ui.focus == Pane::Desk)));
            panel = panel.right_or_shorter([count.clone() + keys, count.into()]);
        }
        match cursor.filter(|cursor| cursor.done() >= cursor.build().preparations) {
            None => panel.right(ui.faint("not in order yet")),
            // Comparisons are counted for those who step through them.
            Some(cursor) if cursor.event().is_some() => {
                panel.right(ui.faint(count_of(cursor.comparisons(), "comparison")))
            }
            Some(cursor) => {
                panel = panel.right(self.in_hand(cursor));
                // The row is easily taken for the order in which the trees will go.
                if self.kind == QueueKind::Heap && length > 2 {
                    panel = panel.left(ui.faint("only the first is in order"));
                }
                panel.right(ui.faint(count_of(length, "tree")))
            }
        }
    }
}

impl Widget for QueuePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Entries {
            ui, cursor, stage, ..
        } = self.entries;
        let inner = Panel::inner(area);
        let shown = match cursor.and_then(|cursor| cursor.queue().second_queue(cursor.build())) {
            _ if self.entries.len() == 0 => {
                let text = match stage.forest.size {
                    0 => "The trees will wait here to be merged, lightest first.",
                    _ => "Empty: the last trees have been taken out.",
                };
                Placeholder(ui, text).render(inner, buf);
                0
            }
            Some(split) => self.render_two_queues(split, inner, buf),
            None if self.kind == QueueKind::Heap => self.render_heap(inner, buf),
            None => self.render_array(0..self.entries.len(), inner, buf),
        };
        self.panel(shown).render(area, buf);
    }
}
