//! Everything that a key or the mouse can ask for.

use strum::{Display, VariantArray};
use tui_input::InputRequest;

use crate::formats::Tile;
use crate::huffman::{NodeId, SymbolId};
use crate::input::Framing;
use crate::walkthrough::{Stage, Travel};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Step(Travel),
    Play,
    /// The speed changes by this many notches.
    Speed(isize),
    Select(SelectionChange),
    View(ViewChange),
    Show(ScreenKind),
    Open(ToolKind),
    Input(Input),
    Edit(InputRequest),
    Host(Effect),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SelectionChange {
    Click(Selection),
    /// The selection moves down the table by this many rows.
    Move(isize),
    ToParent,
    Fold,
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
    Desk,
    #[default]
    Main,
}

/// The screens, in the order of their tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, VariantArray)]
pub enum ScreenKind {
    Build,
    Check,
    Proof,
    Compare,
    Quiz,
    File,
}

/// A field or a dialog that opens over the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ToolKind {
    Source,
    File,
    Encode,
    Decode,
    ByHand,
    WholeCode,
    Examples,
    Settings,
    Find,
    Write,
    Help,
}

/// An input goes to the open tool, or else to the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Move(Movement),
    /// A click on this row of a list.
    Pick(usize),
    /// A click on this tile of a map.
    PickTile(Tile),
    /// The choice on a map moves so many long strides to the right and down.
    Leap(isize, isize),
    /// The value changes to the next or the previous one.
    Change(isize),
    Confirm,
    Close,
    /// The field gives way to its counterpart.
    Switch,
    MakeSource,
    FlipBit,
    SwitchDecoder,
    /// An adaptive code starts from the other of its two trees.
    SwitchStart,
    Overwrite,
    /// A bit was typed before its field was open.
    EarlyBit,
    Swap,
    Undo,
    CopyBuild,
    Restart,
    NextCode,
    GoToFault,
    Search,
}

/// How the choice moves in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Movement {
    Down(isize),
    ToFirst,
    ToLast,
}

impl Movement {
    /// Returns the row that it leads to from `row`, stopping at the ends of the list.
    pub fn target(self, row: usize, length: usize) -> usize {
        let last = length.saturating_sub(1);
        match self {
            Self::Down(by) => row.saturating_add_signed(by).min(last),
            Self::ToFirst => 0,
            Self::ToLast => last,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// This text was typed or pasted.
    Insert(String),
    Request(InputRequest),
}

/// What only the host can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Redraw,
    Suspend,
    Quit,
}

impl Edit {
    /// A message is typed as the source counts it.
    pub fn folded(&self, framing: Framing) -> Self {
        match self {
            Self::Insert(text) => {
                Self::Insert(String::from_utf8_lossy(&framing.fold(text.as_bytes())).into())
            }
            Self::Request(_) => self.clone(),
        }
    }
}

impl Selection {
    pub fn of(node: NodeId, stage: &Stage) -> Self {
        stage
            .forest
            .tree
            .symbol(node)
            .map_or(Self::Node(node), Self::Symbol)
    }

    /// Returns what a click on it does.
    pub fn on_click(self) -> Action {
        Action::Select(SelectionChange::Click(self))
    }

    /// Returns `None` for one that does not exist at this step.
    pub fn node(self, stage: &Stage) -> Option<NodeId> {
        let forest = stage.forest;
        match self {
            Self::Symbol(symbol) if symbol.index() < forest.alphabet.len() => forest.leaf(symbol),
            Self::Symbol(_) => None,
            Self::Node(node) => forest.contains(node).then_some(node),
        }
    }
}

impl Edit {
    /// Says whether it does more than move the cursor.
    pub fn changes_text(&self) -> bool {
        use InputRequest::{
            GoToEnd, GoToNextChar, GoToNextWord, GoToPrevChar, GoToPrevWord, GoToStart,
        };
        !matches!(
            self,
            Self::Request(
                GoToStart | GoToEnd | GoToPrevChar | GoToNextChar | GoToPrevWord | GoToNextWord
            )
        )
    }
}
