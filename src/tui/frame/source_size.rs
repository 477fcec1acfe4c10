//! How much room a source takes, at every step of its story.

use crate::huffman::{Forest, Solution};
use crate::layout::{Charset, Fitting, Folds, Footprint, GridSize, Namer, TreeStyle};
use crate::tui::panes::{CellWidths, TagWidths};

#[derive(Default)]
pub struct SourceSize {
    /// The richest style comes first. A tree that no terminal could hold has none.
    pub footprints: Vec<Footprint>,
    pub symbols: usize,
    pub cells: CellWidths,
    /// The sum of the weights takes this many cells.
    pub sum_width: usize,
    pub tags: TagWidths,
}

impl SourceSize {
    pub fn of(solution: &Solution, charset: Charset) -> Self {
        let namer = |tree| Namer::new(Forest::whole(&solution.alphabet, tree), charset);
        let footprints_of = |tree| {
            Fitting {
                namer: namer(tree),
                folds: &Folds::new(),
                direction: None,
                richest: TreeStyle::Roomy,
                depth: solution.deepest(),
            }
            .footprints()
        };
        let first_tree = solution.construction.tree();
        let mut footprints = footprints_of(first_tree);
        // A canonical code has a second tree, which is drawn in the same pane and style.
        if let Some(canonical) = &solution.canonical {
            for (first, second) in footprints.iter_mut().zip(footprints_of(&canonical.tree)) {
                first.size.width = first.size.width.max(second.size.width);
                first.size.height = first.size.height.max(second.size.height);
            }
        }
        Self {
            footprints,
            symbols: solution.alphabet.len(),
            cells: CellWidths::of(namer(first_tree), solution.deepest()),
            sum_width: namer(first_tree).amount(solution.alphabet.sum()).len(),
            tags: TagWidths::of(namer(first_tree)),
        }
    }

    /// Returns the richest style in which the whole tree fits this room.
    pub fn style_for(&self, room: GridSize) -> Option<TreeStyle> {
        let fitting = self
            .footprints
            .iter()
            .find(|footprint| footprint.size.fits(room));
        fitting.map(|footprint| footprint.style)
    }
}
