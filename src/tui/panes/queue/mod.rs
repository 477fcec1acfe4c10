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

/// A heap that does not fit still shows its top, if there is room for this many levels.
const LEAST_LEVELS: usize = 3;
/// An entry of the array has its index above it.
const ARRAY_ROWS: usize = 2;
/// A narrower pane would have no room for its captions.
const LEAST_WIDTH: usize = 35;

pub struct QueuePane<'a> {
    pub kind: QueueKind,
    pub entries: Entries<'a>,
    pub scroll: &'a Scroll,
}

impl QueuePane<'_> {
    /// Returns the width in which a queue that starts with this many entries shows them all, as a
    /// tree if the area has the rows for one.
    pub fn width(entries: usize, tags: TagWidths, area: Rect) -> usize {
        let rows = usize::from(Panel::inner(area).height);
        let across = if heap_levels(entries) <= rows {
            entries.div_ceil(2)
        } else {
            entries.div_ceil((rows / ARRAY_ROWS).max(1))
        };
        (across * tags.pitch + Panel::MARGINS).max(LEAST_WIDTH)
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
            grid_size(area),
            self.scroll.is_pinned.then_some(start),
        );
        let shown = array.shown();
        array.render(area, buf);
        shown
    }

    /// The heap is a tree, with its array too if there is room. Failing that it is the array, under
    /// as much of the tree's top as fits.
    fn render_heap(&self, area: Rect, buf: &mut Buffer) -> usize {
        let GridSize { width, height } = grid_size(area);
        let tags = self.entries.tag_widths;
        let all = 0..self.entries.len();
        let capacity = tags.heap_capacity(width, height).min(self.first_length());
        let is_whole = self.length_before_merge() <= capacity;
        let (capacity, tree_rows) = if is_whole {
            let beside_array = height.saturating_sub(ARRAY_ROWS * tags.even_rows(width, capacity));
            let has_array = heap_levels(self.length_before_merge()) <= beside_array;
            (capacity, if has_array { beside_array } else { height })
        } else {
            let array_rows = tags.tight_rows(width, self.first_length());
            let rows = height.checked_sub(array_rows).unwrap_or(height / 2);
            if rows < LEAST_LEVELS {
                return self.render_array(all, area, buf);
            }
            let whole_levels = heap_levels(tags.heap_capacity(width, rows) + 1) - 1;
            ((1 << whole_levels) - 1, rows)
        };
        let tree = HeapTree::new(
            self.entries,
            capacity,
            GridSize {
                width,
                height: tree_rows,
            },
        );
        let [tree_area, array_area] = split_top(area, tree_rows.min(tree.rows() + 1));
        tree.render(tree_area, buf);
        if tree_rows == height {
            return all.end;
        }
        let in_array = self.render_array(all.clone(), array_area, buf);
        if is_whole { all.end } else { in_array }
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
                ("taken", cursor.taken().to_vec())
            }
            Some(Operation::Join { merge }) => ("to insert", vec![cursor.build().merged(merge)]),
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
            Some(cursor) => panel
                .right(self.in_hand(cursor))
                .right(ui.faint(count_of(length, "tree")))
                .right(ui.faint(count_of(cursor.comparisons(), "comparison"))),
        }
        .left(ui.faint("the waiting line"))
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
                    _ => "Empty: the last trees have been taken.",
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
