//! Properties of a drawn forest, read back from its characters, in every style.

use std::collections::HashMap;

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::huffman::tests::{code_of, random_words, recipes, seeded, solve, weights};
use crate::huffman::{Alphabet, Convention, Forest, NodeId, Origin, Recipe, Solution};

type Cells = HashMap<(i64, i64), (char, NodeId, StrokePart)>;

fn cells_of(strokes: &[Stroke]) -> Cells {
    let mut cells = Cells::new();
    for stroke in strokes {
        for (x, character) in (stroke.x..).zip(stroke.text.chars()) {
            cells.insert((x, stroke.y), (character, stroke.node, stroke.part));
        }
    }
    cells
}

fn is_text(part: StrokePart) -> bool {
    matches!(part, StrokePart::Label | StrokePart::Weight)
}

/// Says whether the child's label can be reached from its parent's through cells of its own edge
/// and its siblings', with the last of them its own.
fn is_joined(cells: &Cells, forest: Forest, parent: NodeId, child: NodeId) -> bool {
    let of_parent = cells
        .iter()
        .filter(|(_, cell)| cell.1 == parent && cell.2 == StrokePart::Label);
    let mut pending: Vec<_> = of_parent.map(|(&at, _)| (at, parent)).collect();
    // Sideways, an inner node may have no label but its fork.
    let forks = cells
        .iter()
        .filter(|(_, cell)| cell.2 == StrokePart::Trunk && forest.parent(cell.1) == Some(parent));
    pending.extend(forks.map(|(&at, cell)| (at, cell.1)));
    let mut seen = Vec::new();
    while let Some(((x, y), owner)) = pending.pop() {
        for at in [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)] {
            let Some(&(_, node, part)) = cells.get(&at).filter(|_| !seen.contains(&at)) else {
                continue;
            };
            let is_arrival = node == child && part == StrokePart::Label
                || part == StrokePart::Trunk && forest.parent(node) == Some(child);
            if is_arrival && owner == child {
                return true;
            }
            if !is_text(part) && forest.parent(node) == Some(parent) {
                seen.push(at);
                pending.push((at, node));
            }
        }
    }
    false
}

fn assert_well_drawn(forest: Forest, style: TreeStyle, stretch: Stretch, is_lined_up: bool) {
    let namer = Namer::new(forest, Charset::Terminal);
    let layout = TreeLayout::whole(namer, Folds::new(), style, stretch);
    let forest_layout = if is_lined_up {
        ForestLayout::lined_up(&layout, &forest.roots(), 70)
    } else {
        ForestLayout::in_final_places(&layout)
    };
    let placed = forest_layout.visible(&layout, forest, &VisiblePart::EVERYTHING);
    let strokes = strokes(&layout, namer, &placed, &VisiblePart::EVERYTHING);
    let cells = cells_of(&strokes);
    assert_eq!(placed.len(), forest.size);
    for &(x, y) in cells.keys() {
        assert!(
            (0..forest_layout.size.width as i64).contains(&x)
                && (0..forest_layout.size.height as i64).contains(&y)
        );
    }
    // Nothing but a node's own branches comes within a cell of its label, on its row.
    for label in strokes.iter().filter(|stroke| is_text(stroke.part)) {
        let columns = label.x - 1..=label.x + width(&label.text) as i64;
        for other in strokes
            .iter()
            .filter(|other| other.y == label.y && other.node != label.node)
        {
            let is_own_branch =
                !is_text(other.part) && forest.parent(other.node) == Some(label.node);
            let touches =
                other.x <= *columns.end() && other.x + width(&other.text) as i64 > *columns.start();
            assert!(is_own_branch || !touches, "{label:?} {other:?}");
        }
    }
    for child in &placed {
        assert_eq!(
            forest_layout.place_of(&layout, forest, child.node),
            Some(*child)
        );
        let Some(parent) = forest.parent(child.node) else {
            continue;
        };
        let is_bare_stub = style == TreeStyle::SidewaysBare
            && forest.tree.is_inner(child.node)
            && forest.children(child.node).count() == 0;
        assert!(
            is_bare_stub || is_joined(&cells, forest, parent, child.node),
            "{child:?}"
        );
        if style.is_flat() {
            let is_left = child.x < forest_layout.place_of(&layout, forest, parent).unwrap().x;
            assert_eq!(forest.tree[child.node].digit, Some(u8::from(!is_left)));
        }
    }
}

fn stretches() -> impl Strategy<Value = Stretch> {
    (0..3usize, 0..3usize).prop_map(|(across, along)| Stretch { across, along })
}

#[test]
fn a_pangram_takes_no_more_room_than_its_leaves() {
    let text = "the quick brown fox jumps over the lazy dog";
    let first_seen = text
        .char_indices()
        .filter(|&(at, letter)| text.find(letter) == Some(at));
    let counts = first_seen.map(|(_, letter)| (letter.into(), text.matches(letter).count() as u64));
    let solution = Solution::huffman(
        Alphabet::counted(counts, Origin::Listed).into(),
        Convention::default(),
    );
    let namer = Namer::new(solution.forest(), Charset::Terminal);
    let layout = TreeLayout::whole(
        namer,
        Folds::new(),
        TreeStyle::FlatStacked,
        Stretch::default(),
    );
    let GridSize { width, height } = ForestLayout::in_final_places(&layout).size;
    // 27 leaves with a blank between each two; six levels, and the weights under the last.
    assert!(width < 2 * 27 && height == 7, "{width}×{height}");
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn no_two_labels_touch_and_each_edge_ends_at_its_child(
        weights in weights(14),
        recipe in recipes(),
        merges in 0..14usize,
        style in select(&TreeStyle::RICHEST_FIRST[..]),
        stretch in stretches(),
        is_lined_up: bool,
    ) {
        let solution = solve(&weights, recipe);
        let mut forest = solution.forest();
        if let Some(build) = solution.build().filter(|_| solution.canonical.is_none()) {
            forest.size = forest.size.min(build.leaf_count + merges);
        }
        let style = if style.is_flat() && recipe.arity.get() > 2 {
            TreeStyle::Roomy
        } else {
            style
        };
        assert_well_drawn(forest, style, stretch, is_lined_up);
    }

    #[test]
    fn so_too_where_nodes_have_one_child(
        weights in weights(10),
        seed: u64,
        style in select(&TreeStyle::RICHEST_FIRST[..]),
        stretch in stretches(),
    ) {
        let code = code_of(&random_words(weights.len(), seed));
        let solution = Solution::given(
            Alphabet::lettered(&weights).into(),
            &code,
            Convention::default(),
        );
        assert_well_drawn(solution.forest(), style, stretch, false);
    }

    #[test]
    fn a_footprint_holds_the_forest_at_every_merge(weights in weights(20)) {
        let solution = solve(&weights, Recipe::default());
        let namer = Namer::new(solution.forest(), Charset::Terminal);
        let fitting = Fitting {
            namer,
            folds: &Folds::new(),
            direction: None,
            richest: TreeStyle::Roomy,
            depth: 0,
        };
        for Footprint { style, size } in fitting.footprints() {
            let layout = TreeLayout::whole(namer, Folds::new(), style, Stretch::default());
            for nodes in weights.len()..=namer.forest.size {
                let roots = Forest {
                    size: nodes,
                    ..namer.forest
                }
                .roots();
                prop_assert!(ForestLayout::lined_up(&layout, &roots, size.width).size.fits(size));
            }
        }
    }

    #[test]
    fn a_folded_tree_fits_shows_its_heaviest_symbol_and_counts_the_rest(
        weights in prop::collection::vec(1..1000u64, 2..200),
        width in 40..120usize,
        height in 10..30usize,
    ) {
        let solution = solve(&weights, Recipe::default());
        let (forest, tree) = (solution.forest(), solution.tree());
        let room = GridSize { width, height };
        let folding = Folding {
            namer: Namer::new(forest, Charset::Terminal),
            subtrees: &Subtrees::of(tree),
            style: TreeStyle::FlatStacked,
            roots: &Vec::from_iter(tree.root()),
            unfolded: &[],
            folded: &Default::default(),
        };
        let layout = folding.layout_for(room);
        let forest_layout = ForestLayout::in_final_places(&layout);
        prop_assert!(forest_layout.size.fits(room));

        let mut accounted_for = 0;
        let mut heaviest_shown = 0;
        for Placed { node, .. } in forest_layout.visible(&layout, forest, &VisiblePart::EVERYTHING) {
            if let Some(&count) = layout.folds.get(&node) {
                prop_assert_eq!(count, tree.symbols_under(node).count());
                accounted_for += count;
            } else if tree.symbol(node).is_some() {
                accounted_for += 1;
                heaviest_shown = heaviest_shown.max(tree[node].weight);
            }
        }
        prop_assert_eq!(accounted_for, weights.len());
        prop_assert!(weights.iter().all(|&weight| heaviest_shown >= weight.into()));
    }
}
