//! The forest, stretched to fill its place on a slide. All lengths are pixels of that slide.

use std::io::{self, Write};

use super::room::CHARACTER;
use super::room::MAIN_HEIGHT;
use super::{ink, stand_in};
use crate::export::drawing::{DrawnNode, Figure};
use crate::export::escape;
use crate::huffman::Solution;
use crate::layout::Charset;
use crate::walkthrough::{MethodPane, Role, Stage, Story, Walkthrough};

const LARGEST_FONT: f64 = 44.0;
/// Levels close up before the font gets smaller than this.
const LEGIBLE_FONT: f64 = 24.0;
/// These lengths are shares of the font's size.
const LEAF_HEIGHT: f64 = 2.3;
const FORK_HEIGHT: f64 = 1.5;
const WORD_HEIGHT: f64 = 1.0;
const LEAST_LEVEL: f64 = 2.4;
const ROOMY_LEVEL: f64 = 3.1;
const LARGEST_LEVEL: f64 = 7.0;
const LARGEST_SPACING: f64 = 7.0;
/// A tree of more symbols leaves the words to the table.
const MOST_SYMBOLS_WITH_WORDS: usize = 8;

type Point = (f64, f64);

/// The room for the figure, and one size of font with which every forest of the deck fits in it.
pub struct Canvas {
    pub width: f64,
    pub font: f64,
    /// This is 0 if no words stand under the leaves.
    longest_word: usize,
    /// A bar of the full height stands for this weight.
    heaviest: f64,
}

fn width_of(node: &DrawnNode) -> f64 {
    (CHARACTER * node.width() as f64 + 0.6).max(FORK_HEIGHT)
}

/// A code that is dealt out word by word starts as a root alone.
fn has_leaves(nodes: &[DrawnNode]) -> bool {
    nodes.iter().any(|node| node.name.is_some())
}

/// Returns the centres of the first node and the last, in characters.
fn span_of(nodes: &[DrawnNode]) -> (f64, f64) {
    let centres = || nodes.iter().map(|node| node.centre);
    (
        centres().min().unwrap_or(0) as f64,
        centres().max().unwrap_or(0) as f64,
    )
}

impl Canvas {
    pub fn new(width: f64, solution: &Solution) -> Self {
        let alphabet = &solution.alphabet;
        let has_words = solution.coded.len() <= MOST_SYMBOLS_WITH_WORDS;
        Self {
            width,
            font: LARGEST_FONT,
            longest_word: if has_words { solution.deepest() } else { 0 },
            heaviest: alphabet
                .ids()
                .map(|id| alphabet.weight(id))
                .max()
                .unwrap_or(0) as f64,
        }
    }

    fn word_height(&self) -> f64 {
        if self.longest_word > 0 {
            WORD_HEIGHT
        } else {
            0.0
        }
    }

    /// Returns what the widest node or word sticks out by, on both sides together.
    fn overhang(&self, nodes: &[DrawnNode]) -> f64 {
        let word = 0.75 * CHARACTER * self.longest_word as f64;
        nodes.iter().map(width_of).fold(word, f64::max) + 0.3
    }

    pub fn make_room_for(&mut self, stage: &Stage) {
        let Figure { nodes, extent } = Figure::cropped(stage, self.longest_word);
        let (first, last) = span_of(&nodes);
        // The layout leaves each node its own characters and a gap.
        let per_character =
            |node: &DrawnNode| (width_of(node) + 0.2) / (node.width() + extent.gap) as f64;
        let across = (last - first) * nodes.iter().map(per_character).fold(0.0, f64::max)
            + self.overhang(&nodes);
        let font_at = |level: f64| {
            MAIN_HEIGHT / (extent.depth as f64 * level + LEAF_HEIGHT + self.word_height())
        };
        let by_height = font_at(ROOMY_LEVEL)
            .max(LEGIBLE_FONT)
            .min(font_at(LEAST_LEVEL));
        self.font = self.font.min(self.width / across).min(by_height);
    }

    /// Leaves that stand alone go to the bottom, to leave room for their bars or for the heap.
    fn places(&self, Figure { nodes, extent }: &Figure) -> Vec<Point> {
        let ((first, last), font) = (span_of(nodes), self.font);
        let widest = LARGEST_SPACING * font / (extent.gap + 1) as f64;
        let across =
            ((self.width - font * self.overhang(nodes)) / (last - first).max(1.0)).min(widest);
        let [top, bottom] = [
            font * FORK_HEIGHT / 2.0,
            MAIN_HEIGHT - font * (LEAF_HEIGHT - FORK_HEIGHT / 2.0 + self.word_height()) - 3.0,
        ];
        let level = ((bottom - top) / extent.depth.max(1) as f64).min(LARGEST_LEVEL * font);
        let top = match extent.depth {
            0 if has_leaves(nodes) => bottom,
            0 => top,
            depth => top.midpoint(bottom - level * depth as f64),
        };
        let place = |node: &DrawnNode| {
            (
                self.width / 2.0 + (node.centre as f64 - first.midpoint(last)) * across,
                top + node.depth as f64 * level,
            )
        };
        nodes.iter().map(place).collect()
    }

    fn edge(
        &self,
        out: &mut impl Write,
        node: &DrawnNode,
        (x1, y1): Point,
        (x2, y2): Point,
    ) -> io::Result<()> {
        let is_lit = node.is_lit || matches!(node.role, Some(Role::Branch(_)));
        let class = [
            ink::of_digit(node.digit.unwrap_or(2)),
            if is_lit { "lit" } else { "" }.into(),
            if node.is_spent { "spent" } else { "" }.into(),
        ]
        .join(" ");
        writeln!(
            out,
            r#"<g class="edge {class}" data-key="{}"><line x1="{x1:.0}" y1="{y1:.0}" x2="{x2:.0}" y2="{y2:.0}"/><text x="{:.0}" y="{:.0}">{}</text></g>"#,
            node.identity,
            x1.midpoint(x2),
            y1.midpoint(y2),
            node.edge_label()
        )
    }

    fn node(
        &self,
        out: &mut impl Write,
        node: &DrawnNode,
        parent: Option<&DrawnNode>,
        (x, y): Point,
    ) -> io::Result<()> {
        let (font, weight) = (self.font, &node.weight);
        let class = ink::class(node.role.or(node.branch.map(Role::Branch)));
        let state = [(node.is_spent, " spent"), (node.is_dummy, " dummy")]
            .map(|(is_so, class)| if is_so { class } else { "" })
            .concat();
        let parent = parent.map_or(String::new(), |parent| parent.identity.to_string());
        write!(
            out,
            r#"<g class="node {class}{state}" data-key="{}" data-parent="{parent}" data-x="{x:.0}" data-y="{y:.0}" transform="translate({x:.0} {y:.0})">"#,
            node.identity
        )?;
        let (height, radius) = if node.name.is_some() {
            (LEAF_HEIGHT, 0.25)
        } else {
            (FORK_HEIGHT, FORK_HEIGHT / 2.0)
        };
        // A leaf hangs down from where a fork would be, so that every edge has room for its digit.
        let top = -font * FORK_HEIGHT / 2.0;
        let [width, height, radius] = [width_of(node), height, radius].map(|length| length * font);
        write!(
            out,
            r#"<rect x="{:.0}" y="{:.0}" width="{width:.0}" height="{height:.0}" rx="{radius:.0}"/>"#,
            -width / 2.0,
            top
        )?;
        match &node.name {
            Some(name) => write!(
                out,
                r#"<text class="name" y="-.1em">{}</text><text y=".95em">{weight}</text>"#,
                escape::xml(name)
            )?,
            None => write!(out, "<text>{weight}</text>")?,
        }
        if let Some(word) = node
            .word
            .as_ref()
            .filter(|word| word.len() <= self.longest_word)
        {
            write!(
                out,
                r#"<text class="word" y="{:.0}">{word}</text>"#,
                top + height + font * WORD_HEIGHT / 2.0
            )?;
        }
        writeln!(out, "</g>")
    }

    /// `sum` is the weight that the node's share is of.
    fn bar(
        &self,
        out: &mut impl Write,
        node: &DrawnNode,
        sum: f64,
        (x, y): Point,
    ) -> io::Result<()> {
        let (foot, width) = (
            y - self.font * (FORK_HEIGHT / 2.0 + 0.3),
            self.font * FORK_HEIGHT,
        );
        let height = foot * (node.share * sum / self.heaviest).min(1.0);
        writeln!(
            out,
            r#"<rect class="bar" x="{:.0}" y="{:.0}" width="{width:.0}" height="{height:.0}"/>"#,
            x - width / 2.0,
            foot - height
        )
    }

    pub fn write(
        &self,
        out: &mut impl Write,
        solution: &Solution,
        story: &Story,
    ) -> io::Result<()> {
        let stage = story.stage();
        if let MethodPane::Coins(_) = story.method_pane(Charset::Document) {
            return stand_in::coins(out, solution, story);
        }
        let figure = Figure::cropped(&stage, self.longest_word);
        let (nodes, places) = (&figure.nodes, self.places(&figure));
        writeln!(
            out,
            r#"<figure><svg viewBox="0 0 {:.0} {MAIN_HEIGHT}" font-size="{:.1}" role="img" aria-label="Code tree">"#,
            self.width, self.font
        )?;
        match stand_in::heap_tags(solution, story) {
            Some(tags) => stand_in::heap(out, &tags, self.width, self.font)?,
            None if figure.extent.depth == 0 && has_leaves(nodes) => {
                let sum = stage.forest.alphabet.sum() as f64;
                nodes
                    .iter()
                    .zip(&places)
                    .try_for_each(|(node, &place)| self.bar(out, node, sum, place))?;
            }
            None => {}
        }
        for (node, &place) in nodes.iter().zip(&places) {
            if let Some(parent) = node.parent {
                self.edge(out, node, places[parent], place)?;
            }
        }
        for (node, &place) in nodes.iter().zip(&places) {
            self.node(out, node, node.parent.map(|parent| &nodes[parent]), place)?;
        }
        writeln!(out, "</svg></figure>")
    }
}
