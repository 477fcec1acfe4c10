//! Everything that a key or the mouse can ask for.

use strum::{Display, VariantArray};
use tui_input::InputRequest;

use crate::huffman::{NodeId, SymbolId};
use crate::walkthrough::{Stage, Travel};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action<'a> {
    Step(Travel),
    Play,
    Faster,
    Slower,
    /// The player's clock has struck.
    Tick,
    Select(Selection),
    SelectParent,
    Fold,
    View(ViewChange),
    Show(Tab),
    Open(Tool),
    Input(Input<'a>),
    Suspend,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    Symbol(SymbolId),
    /// An inner node of the tree on show.
    Node(NodeId),
}

/// Changes how things are shown, never what they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ViewChange {
    Focus(Pane),
    NextPane,
    Zoom,
    /// Moves the focused pane's window by this many columns and rows.
    Pan(i64, i64),
    Scroll(Pane, i64, i64),
    TreeStyle,
    ForestOrder,
    RowOrder,
}

/// The three panes that every screen has, by their places.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray)]
pub enum Pane {
    Table,
    Side,
    #[default]
    Main,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
pub enum Tab {
    Build,
    Check,
    Proof,
    Compare,
    Quiz,
    File,
}

/// A field or a dialog that opens over the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Source,
    Encode,
    Decode,
    Examples,
    Settings,
    Find,
    Write,
    Help,
}

/// For the open tool, or else for the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input<'a> {
    Edit(Edit<'a>),
    /// Down a list by this many rows.
    Move(isize),
    /// A click on this row of a list.
    Pick(usize),
    /// To the next or the previous value.
    Change(isize),
    Confirm,
    Close,
    /// To the field's counterpart.
    Switch,
    MakeSource,
    FlipBit,
    Overwrite,
    Swap,
    Undo,
    CopyBuild,
    NewExercise,
    NextCode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit<'a> {
    /// Typed or pasted.
    Insert(&'a str),
    Request(InputRequest),
}

/// What an action needs from the world outside the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Write { may_replace: bool },
    ReadBlock(usize),
    Suspend,
    Quit,
}

impl Selection {
    pub fn of(node: NodeId, stage: &Stage) -> Self {
        stage
            .forest
            .tree
            .symbol(node)
            .map_or(Self::Node(node), Self::Symbol)
    }

    /// `None` for one that does not exist at this step.
    pub fn node(self, stage: &Stage) -> Option<NodeId> {
        let forest = stage.forest;
        match self {
            Self::Symbol(symbol) if symbol.index() < forest.alphabet.len() => forest.leaf(symbol),
            Self::Symbol(_) => None,
            Self::Node(node) => forest.contains(node).then_some(node),
        }
    }
}
