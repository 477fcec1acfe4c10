//! The ways to draw a tree in characters, and what each writes at a node.

use super::Namer;
use crate::huffman::NodeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Down,
    Sideways,
}

/// ```text
///  Roomy       RoomyStacked   Flat       FlatStacked   FlatBare   Skeleton   Sideways
///    (7)        (7)            ┌─7─┐      ┌7┐           ┌7┐        ┌─┐        (7)┬0─e:3
///   ┌0┴1┐       0┴1           e:3 o:4     e o           e o        e o           └1─o:4
///  e:3 o:4      e o                       3 4
///               3 4
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Roomy,
    RoomyStacked,
    Flat,
    FlatStacked,
    FlatBare,
    Skeleton,
    Sideways,
    /// With no weights on inner nodes but the roots.
    SidewaysBare,
}

/// What is written at a node.
pub struct Label {
    pub text: String,
    /// A leaf's weight, where that goes under its symbol.
    pub below: Option<String>,
}

impl Style {
    /// From the one that tells the most to the one that tells the least. `RoomyStacked` comes late
    /// because its weights and digits share rows, and are easily taken for each other.
    pub const RICHEST_FIRST: [Self; 8] = [
        Self::Roomy,
        Self::Flat,
        Self::FlatStacked,
        Self::RoomyStacked,
        Self::Sideways,
        Self::FlatBare,
        Self::SidewaysBare,
        Self::Skeleton,
    ];

    pub fn direction(self) -> Direction {
        match self {
            Self::Sideways | Self::SidewaysBare => Direction::Sideways,
            Self::Roomy
            | Self::RoomyStacked
            | Self::Flat
            | Self::FlatStacked
            | Self::FlatBare
            | Self::Skeleton => Direction::Down,
        }
    }

    /// Whether a level is one row, with a node's weight on its own branches. There is no room for
    /// digits then: the left branch is 0 and the right is 1.
    pub fn is_flat(self) -> bool {
        matches!(
            self,
            Self::Flat | Self::FlatStacked | Self::FlatBare | Self::Skeleton
        )
    }

    /// Whether some nodes are drawn without their weights.
    pub fn is_bare(self) -> bool {
        matches!(self, Self::FlatBare | Self::SidewaysBare | Self::Skeleton)
    }

    pub fn is_stacked(self) -> bool {
        matches!(self, Self::RoomyStacked | Self::FlatStacked)
    }

    /// For a node below which nothing is drawn: a leaf, or a folded subtree.
    pub fn tip_label(self, namer: Namer, node: NodeId) -> Label {
        let text = match self {
            _ if namer.forest.tree.is_inner(node) => {
                return Label {
                    text: format!("▸{}", namer.tag(node)),
                    below: None,
                };
            }
            Self::Roomy | Self::Flat | Self::Sideways | Self::SidewaysBare => namer.tag(node),
            Self::RoomyStacked | Self::FlatStacked | Self::FlatBare | Self::Skeleton => {
                namer.name(node)
            }
        };
        Label {
            text,
            below: self.is_stacked().then(|| namer.weight(node)),
        }
    }

    pub fn inner_label(self, namer: Namer, node: NodeId) -> Label {
        let text = match self {
            Self::SidewaysBare if namer.forest.parent(node).is_some() => String::new(),
            Self::Roomy | Self::RoomyStacked | Self::Sideways | Self::SidewaysBare => {
                namer.tag(node)
            }
            Self::Flat | Self::FlatStacked | Self::FlatBare => namer.weight(node),
            Self::Skeleton => "─".into(),
        };
        Label { text, below: None }
    }
}
