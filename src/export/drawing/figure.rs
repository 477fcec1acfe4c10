//! A stage as a list of placed nodes, which every picture format starts from.

use foldhash::HashSet;

use crate::huffman::{Coding, Content, Digit, Forest};
use crate::layout::{
    Charset, Namer, Placed, TreeLayout, VisiblePart, layout_for_picture, shorten, widest_forest,
    width,
};
use crate::walkthrough::{Role, Stage, Story, Travel, Walkthrough, WordSoFar};

/// Neighbours are at least this many characters' widths apart.
const LEAST_GAP: usize = 4;
/// A longer word is cut short under its leaf.
const LONGEST_WORD: usize = 24;
/// An adaptive tree is measured at so many of its steps.
const MOST_STEPS_MEASURED: usize = 5000;

/// What a node is known by from one step to the next.
#[derive(Clone, Copy, strum::Display)]
pub enum Identity {
    #[strum(to_string = "s{0}")]
    Leaf(usize),
    #[strum(to_string = "n{0}")]
    Other(usize),
}

/// A node, ready for any format.
pub struct DrawnNode {
    /// This is `None` for an inner node.
    pub name: Option<String>,
    pub is_dummy: bool,
    pub weight: String,
    /// Only a leaf of the finished tree has a word.
    pub word: Option<String>,
    pub role: Option<Role>,
    pub identity: Identity,
    /// This step gives this digit to the tree that the node is in.
    pub branch: Option<Digit>,
    /// The edge above it is on a lit path.
    pub is_lit: bool,
    pub is_spent: bool,
    /// This is its weight as a part of the source's whole weight.
    pub share: f64,
    /// The parent's place in the list of nodes.
    pub parent: Option<usize>,
    pub digit: Option<Digit>,
    /// The centre is measured in widths of a character.
    pub centre: i64,
    pub depth: usize,
}

impl DrawnNode {
    pub fn width(&self) -> usize {
        self.name.as_deref().map_or(0, width).max(self.weight.len())
    }

    pub fn edge_label(&self) -> String {
        self.digit.map_or(String::new(), |digit| digit.to_string())
    }
}

/// The room that every figure of one construction has, so that they share a size and a scale.
#[derive(Clone, Copy)]
pub struct Extent {
    /// The width and the gap are measured in widths of a character.
    pub width: usize,
    pub depth: usize,
    pub gap: usize,
}

impl Extent {
    /// Returns an extent that grows to whatever is put in it.
    pub fn least(longest_word: usize) -> Self {
        // Words are set at two thirds of the size.
        let gap = (longest_word.min(LONGEST_WORD) * 2 / 3 + 1).max(LEAST_GAP);
        Self {
            width: 0,
            depth: 0,
            gap,
        }
    }

    /// Returns an extent that holds this forest at every step of its making.
    pub fn of(forest: Forest, longest_word: usize) -> Self {
        Self::least(longest_word).holding(forest)
    }

    pub fn of_story(coding: &Coding) -> Self {
        let solution = coding.solution();
        let first = Forest::whole(&solution.alphabet, solution.construction.tree());
        let mut extent = Self::of(solution.forest(), solution.deepest()).holding(first);
        if let Coding::Adaptive(_) = coding {
            let mut story = Story::of(coding);
            for step in 0..story.step_count().min(MOST_STEPS_MEASURED) {
                story.travel(Travel::ToStep(step));
                extent = extent.holding(story.stage().forest);
            }
        }
        extent
    }

    fn layout(self, forest: Forest) -> TreeLayout {
        layout_for_picture(Namer::new(forest, Charset::Document), self.gap)
    }

    fn holding(self, forest: Forest) -> Self {
        let layout = self.layout(forest);
        Self {
            width: self.width.max(widest_forest(&layout, forest.tree)),
            depth: self.depth.max(layout.depth()),
            ..self
        }
    }
}

pub struct Figure {
    /// Parents before children, and left to right.
    pub nodes: Vec<DrawnNode>,
    pub extent: Extent,
}

impl Figure {
    /// Puts the figure in the middle of the extent, which grows if it must.
    pub fn of(stage: &Stage, extent: Extent) -> Self {
        let forest = stage.forest;
        let namer = stage.namer(Charset::Document);
        let layout = extent.layout(forest);
        let forest_layout = stage.lineup.lay_out(&layout, forest, 0);
        let extent = Extent {
            width: extent.width.max(forest_layout.size.width),
            depth: extent.depth.max(layout.depth()),
            ..extent
        };
        let margin = (extent.width - forest_layout.size.width) as i64 / 2;
        let word = |symbol| match stage.word(symbol) {
            WordSoFar::Known(word) => Some(shorten(word.as_str(), LONGEST_WORD)),
            _ => None,
        };
        let mut places = vec![0; forest.size];
        let mut branches = vec![None; forest.size];
        let lit: HashSet<_> = stage
            .paths
            .iter()
            .flat_map(|&end| forest.upwards(end))
            .collect();
        let mut nodes = Vec::new();
        for Placed { node, x, y } in
            forest_layout.visible(&layout, forest, &VisiblePart::EVERYTHING)
        {
            places[node.index()] = nodes.len();
            branches[node.index()] = match stage.role(node) {
                Some(Role::Branch(digit)) => Some(digit),
                _ => forest
                    .parent(node)
                    .and_then(|parent| branches[parent.index()]),
            };
            nodes.push(DrawnNode {
                name: match forest.tree[node].content {
                    Content::Inner => None,
                    Content::Leaf(symbol) => Some(namer.symbol(symbol)),
                    Content::Dummy | Content::Nyt => Some(namer.name(node)),
                },
                is_dummy: matches!(forest.tree[node].content, Content::Dummy | Content::Nyt),
                weight: namer.weight(node),
                word: forest.tree.symbol(node).and_then(word),
                role: stage.role(node),
                identity: forest
                    .tree
                    .symbol(node)
                    .map_or(Identity::Other(node.index()), |symbol| {
                        Identity::Leaf(symbol.index())
                    }),
                branch: branches[node.index()],
                is_lit: lit.contains(&node),
                is_spent: (stage.is_spent)(node),
                share: forest.alphabet.share(forest.tree[node].weight),
                parent: forest.parent(node).map(|parent| places[parent.index()]),
                digit: forest.tree[node].digit,
                centre: x + margin,
                depth: y as usize / layout.along(1),
            });
        }
        Self { nodes, extent }
    }

    /// Returns a figure with no room to spare. The words under its leaves are at most so long.
    pub fn cropped(stage: &Stage, longest_word: usize) -> Self {
        let mut figure = Self::of(stage, Extent::least(longest_word));
        figure.extent.depth = figure
            .nodes
            .iter()
            .map(|node| node.depth)
            .max()
            .unwrap_or(0);
        figure
    }
}
