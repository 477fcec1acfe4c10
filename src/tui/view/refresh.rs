//! Bringing the view up to date. Whatever takes time in proportion to the source is worked out
//! here, and only when it has changed, so that a frame costs only what is visible.

use std::sync::Arc;
use std::time::Instant;

use ratatui::layout::Rect;

use super::state::{SortedFor, TreeChoice, View};
use crate::huffman::{Origin, Snapshot, Solution};
use crate::layout::{Charset, GridSize, TreeStyle, VisiblePart};
use crate::tui::action::{Pane, Selection};
use crate::tui::frame::{Places, Shape, SourceSize};
use crate::tui::panes::{
    CellWidths, Drawing, DrawingOptions, MOST_NODES, Motion, Pose, RowOrder, Rows, TableForm,
    TreePicture, folded_style,
};
use crate::tui::widgets::{Panel, grid_size};
use crate::walkthrough::{Stage, WordsShown};

/// What a screen has above its narration.
#[derive(Clone, Copy)]
pub enum Body<'a> {
    /// The table, the tree and the desk have the places that suit this solution.
    Code(&'a Arc<Solution>),
    /// A grid of numbers, which is too high for the desk, has a corner beside them.
    CodeAndGrid(&'a Arc<Solution>),
    /// A list of this many rows stands over two other panes.
    Band {
        rows: usize,
    },
    Page,
}

/// What is on show.
pub struct OnShow<'a> {
    pub body: Body<'a>,
    pub stage: Option<Stage<'a>>,
    /// The source or its method changes with each key, and the panes should not.
    pub is_being_edited: bool,
}

impl View {
    /// `moves_at` is the time, if what has changed may be shown in motion.
    pub fn refresh(
        &mut self,
        on_show: OnShow,
        window: Rect,
        charset: Charset,
        moves_at: Option<Instant>,
    ) {
        let earlier_frame = (self.window, self.shape);
        if let Body::Code(solution) | Body::CodeAndGrid(solution) = on_show.body {
            self.measure(solution, charset);
        }
        self.shape = self.shape_for(&on_show, window);
        self.window = window;
        if (self.window, self.shape) != earlier_frame {
            self.pose = None;
        }
        let is_of_another_tree = |drawing: &mut Drawing| {
            on_show
                .stage
                .as_ref()
                .is_none_or(|stage| !drawing.is_of(stage))
        };
        if self.drawing.take_if(is_of_another_tree).is_some() {
            // All of these name nodes of that tree.
            self.folded.clear();
            self.selection
                .take_if(|selection| matches!(selection, Selection::Node(_)));
            self.pose = None;
        }
        let Some(stage) = on_show.stage.map(|stage| self.shown(stage)) else {
            self.motion = None;
            return;
        };
        let places = Places::new(self.shape, window, 0);
        self.refresh_table(&stage, grid_size(Panel::inner(places.table)), charset);
        let tree_area = TreePicture::inner(places.main);
        self.refresh_tree(&stage, grid_size(tree_area), charset);
        self.refresh_motion(&stage, tree_area, moves_at);
    }

    fn measure(&mut self, solution: &Arc<Solution>, charset: Charset) {
        if !self
            .measured
            .as_ref()
            .is_some_and(|measured| Arc::ptr_eq(measured, solution))
        {
            self.source_size = Arc::new(SourceSize::of(solution, charset));
            self.measured = Some(solution.clone());
        }
    }

    fn shape_for(&mut self, on_show: &OnShow, window: Rect) -> Shape {
        let has_one_pane = self.is_zoomed || !Shape::has_room_for_panes(window);
        match on_show.body {
            Body::Code(_) | Body::CodeAndGrid(_) if has_one_pane => Shape::Zoomed(self.focus),
            Body::CodeAndGrid(_) if let Some(shape) = Shape::with_corner(window) => shape,
            Body::Code(_) if on_show.is_being_edited && window == self.window => {
                self.shape.unless_outgrown(&self.source_size, window)
            }
            Body::Code(_) | Body::CodeAndGrid(_) => Shape::for_source(&self.source_size, window),
            Body::Band { .. } if has_one_pane => Shape::Page(self.focus),
            Body::Band { rows } => Shape::Band { rows },
            Body::Page => {
                self.focus = Pane::Main;
                Shape::Page(Pane::Main)
            }
        }
    }

    /// The form is that of the source, unless the stage needs more, so that the columns hold still.
    fn refresh_table(&mut self, stage: &Stage, room: GridSize, charset: Charset) {
        let namer = stage.namer(charset);
        let (tree, sum) = (stage.forest.tree.revision(), stage.forest.alphabet.sum());
        let symbols = stage.forest.alphabet.len();
        let earlier = self.sorted_for.filter(|earlier| {
            earlier.tree.has_same_nodes(tree) && earlier.sum == sum && self.rows.len() == symbols
        });
        let own_cells = earlier.map_or_else(|| CellWidths::of(namer, 0), |earlier| earlier.cells);
        let mut cells = self.source_size.cells.max(own_cells);
        // Check and Proof can have longer words than the source. A word's cell has one spare column,
        // for the cursor, and they use that before the columns are widened.
        cells.word = cells.word.max(stage.longest.saturating_sub(1));
        let symbols = symbols.max(self.source_size.symbols);
        let sum_width = namer.amount(sum).len().max(self.source_size.sum_width);
        self.table_form = TableForm::best(symbols, cells, sum_width, room);

        let is_whole = symbols <= self.table_form.capacity();
        let is_listed = stage.forest.alphabet.origin == Origin::Listed;
        let usual = if is_whole && is_listed {
            RowOrder::Input
        } else {
            RowOrder::Weight
        };
        let order = self.row_order.unwrap_or(usual);
        let is_sorted =
            earlier.is_some_and(|earlier| order != RowOrder::Code || earlier.tree == tree);
        if !is_sorted || self.rows.order != order {
            self.rows = Arc::new(Rows::new(stage.forest, order));
            self.sorted_for = Some(SortedFor {
                tree,
                sum,
                cells: own_cells,
            });
        }
    }

    fn refresh_tree(&mut self, stage: &Stage, room: GridSize, charset: Charset) {
        let mut folded = self.folded.clone();
        folded.retain(|&node| stage.forest.contains(node));
        let direction = match self.tree_style {
            TreeChoice::Drawn(direction) => Some(direction),
            TreeChoice::Fitted | TreeChoice::Arrays => None,
        };
        // No step changes the style. Only the user does, by turning or folding the tree.
        let richest = if direction.is_some() || !folded.is_empty() {
            TreeStyle::Roomy
        } else {
            self.source_size
                .style_for(room)
                .unwrap_or(folded_style(stage.arity))
        };
        let options = DrawingOptions {
            room,
            charset,
            richest,
            direction,
            folded,
        };
        let drawing = Drawing::updated(self.drawing.take(), stage, options);
        // With nothing happening in a finished tree, its commonest symbol is the most worth seeing.
        let heaviest = self
            .rows
            .heaviest_symbol
            .filter(|_| stage.words == WordsShown::Known);
        let followed = stage.focus.or_else(|| stage.forest.leaf(heaviest?));
        let forest_layout = &drawing.forest_layout;
        let place =
            followed.and_then(|node| forest_layout.place_of(&drawing.layout, stage.forest, node));
        let (x, y) = place.map_or((0, 0), |place| (place.x as usize, place.y as usize));
        self.scrolls
            .tree_columns
            .follow(forest_layout.size.width, room.width, x);
        self.scrolls
            .tree_rows
            .follow(forest_layout.size.height, room.height, y);
        self.drawing = Some(drawing);
    }

    /// Returns the part of the drawing that is in the area, and where its origin is on the screen.
    pub(super) fn visible_tree(&self, drawing: &Drawing, area: Rect) -> (VisiblePart, (i64, i64)) {
        let start = (
            self.scrolls.tree_columns.start(),
            self.scrolls.tree_rows.start(),
        );
        let window = drawing.visible_part(grid_size(area), start);
        let origin = (
            i64::from(area.x) - window.columns.start,
            i64::from(area.y) - window.rows.start,
        );
        (window, origin)
    }

    fn refresh_motion(&mut self, stage: &Stage, tree_area: Rect, moves_at: Option<Instant>) {
        let earlier = self.pose.take();
        let motion = self.motion.take();
        // A window that is moved by hand follows the hand at once.
        let can_move = stage.forest.size <= MOST_NODES && !self.scrolls.tree_rows.is_pinned;
        let (Some(now), Some(drawing), true) = (moves_at, &self.drawing, can_move) else {
            return;
        };
        let (_, origin) = self.visible_tree(drawing, tree_area);
        let placed =
            drawing
                .forest_layout
                .visible(&drawing.layout, stage.forest, &VisiblePart::EVERYTHING);
        let entries = stage.queue.into_iter().flat_map(Snapshot::entries);
        let pose = Pose {
            nodes: placed
                .iter()
                .map(|placed| (placed.node, (origin.0 + placed.x, origin.1 + placed.y)))
                .collect(),
            slots: entries
                .enumerate()
                .map(|(slot, entry)| (entry.node, slot))
                .collect(),
        };
        self.motion = match earlier {
            Some(earlier) if *earlier == pose => motion.and_then(|motion| motion.at(now)),
            Some(earlier) => Some(Motion::new(earlier, now)),
            None => None,
        };
        self.pose = Some(Arc::new(pose));
    }
}
