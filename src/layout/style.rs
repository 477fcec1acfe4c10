//! The ways to draw a tree in characters, and what each writes at a node.

use super::Namer;
use crate::huffman::NodeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Orientation {
    Down,
    Sideways,
}

/// ```text
///  Roomy       RoomyStacked   Flat       FlatStacked   FlatBare   Sideways
///    (7)        (7)            ┌─7─┐      ┌7┐           ┌7┐        (7)┬0─e:3
///   ┌0┴1┐       0┴1           e:3 o:4     e o           e o           └1─o:4
///  e:3 o:4      e o                       3 4
///               3 4
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeStyle {
    Roomy,
    RoomyStacked,
    Flat,
    FlatStacked,
    FlatBare,
    Sideways,
    /// This style has no weights on inner nodes but the roots.
    SidewaysBare,
}

/// What is written at a node.
pub struct Label {
    pub text: String,
    /// A leaf's weight, where that goes under its symbol.
    pub below: Option<String>,
}

impl TreeStyle {
    /// The styles run from the one that tells the most to the one that tells the least.
    /// `RoomyStacked` comes late because its weights and digits share rows, and are easily taken
    /// for each other.
    pub const RICHEST_FIRST: [Self; 7] = [
        Self::Roomy,
        Self::Flat,
        Self::FlatStacked,
        Self::RoomyStacked,
        Self::Sideways,
        Self::FlatBare,
        Self::SidewaysBare,
    ];

    pub fn direction(self) -> Orientation {
        match self {
            Self::Sideways | Self::SidewaysBare => Orientation::Sideways,
            Self::Roomy | Self::RoomyStacked | Self::Flat | Self::FlatStacked | Self::FlatBare => {
                Orientation::Down
            }
        }
    }

    /// Says whether a level is one row, with a node's weight on its own branches. There is no room
    /// for digits then: the left branch is 0 and the right is 1.
    pub fn is_flat(self) -> bool {
        matches!(self, Self::Flat | Self::FlatStacked | Self::FlatBare)
    }

    /// Says whether some nodes are drawn without their weights.
    pub fn is_bare(self) -> bool {
        matches!(self, Self::FlatBare | Self::SidewaysBare)
    }

    pub fn is_stacked(self) -> bool {
        matches!(self, Self::RoomyStacked | Self::FlatStacked)
    }

    /// The mark of a fold stands where a leaf has its symbol.
    pub fn fold_label(self, namer: Namer, node: NodeId, symbols: usize) -> Label {
        let weight = namer.weight(node);
        match self {
            Self::Roomy | Self::Flat | Self::Sideways | Self::SidewaysBare => Label {
                text: format!("▸{symbols}:{weight}"),
                below: None,
            },
            Self::RoomyStacked | Self::FlatStacked | Self::FlatBare => Label {
                text: format!("▸{symbols}"),
                below: self.is_stacked().then_some(weight),
            },
        }
    }

    pub fn leaf_label(self, namer: Namer, node: NodeId) -> Label {
        let text = match self {
            Self::Roomy | Self::Flat | Self::Sideways | Self::SidewaysBare => namer.tag(node),
            Self::RoomyStacked | Self::FlatStacked | Self::FlatBare => namer.name(node),
        };
        Label {
            text,
            below: self.is_stacked().then(|| namer.weight(node)),
        }
    }

    pub fn inner_label(self, namer: Namer, node: NodeId) -> Label {
        let text = match self {
            Self::Roomy | Self::RoomyStacked | Self::Sideways | Self::SidewaysBare => {
                format!("({})", namer.weight(node))
            }
            Self::Flat | Self::FlatStacked | Self::FlatBare => namer.weight(node),
        };
        Label { text, below: None }
    }
}
