//! What a screen has to show, in terms from which its panes can be arranged.

use crate::huffman::QueueKind;

/// In cells: the most that a step of Huffman's algorithm takes to tell, and that any other does.
pub const SHORT_TELLING: usize = 150;
pub const LONG_TELLING: usize = 225;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Needs {
    pub body: BodyNeeds,
    pub panel: PanelNeeds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BodyNeeds {
    /// The table, the tree and perhaps a side pane.
    Code(CodeNeeds),
    /// The main pane alone, which scrolls through so many rows.
    Single { rows: usize },
    /// So many rows of the whole width, with the other two panes side by side below.
    Band {
        main_rows: usize,
        table_rows: usize,
        log_rows: usize,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CodeNeeds {
    pub words: WordNeeds,
    pub side: SideNeeds,
    pub has_opening: bool,
    /// Pseudo-code and a log are shown only in room that nothing else needs.
    pub has_listing: bool,
    pub log_rows: usize,
    /// The source or the method changes with each key, and the panes must not.
    pub is_changing: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum WordNeeds {
    /// Each is as long as its leaf is deep.
    #[default]
    Final,
    /// The same, but they are still growing, so a crowded table may leave them out.
    Growing,
    /// Any may be this long, because the tree changes shape.
    UpTo(usize),
    /// The same, but a crowded table may leave them out.
    Changing(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SideNeeds {
    #[default]
    Nothing,
    Queue {
        kind: QueueKind,
        entries: usize,
    },
    /// So many rows under a heading, of which a few will do.
    List(usize),
    /// The same, but it is what explains the step, and so worth more than any detail.
    Nodes(usize),
    /// So many bytes, which no step can do without.
    Bits(usize),
    /// So many names and values, in as many columns as there is room for.
    Facts(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PanelNeeds {
    /// Of running text, in cells.
    pub text: usize,
    /// Besides those of the text.
    pub rows: usize,
    /// Of bars, which are given up before a symbol is.
    pub bar_rows: usize,
    /// The cells across of a text over its words, of which the start will do.
    pub coded_text: usize,
}

impl PanelNeeds {
    pub fn telling(text: usize) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }

    pub fn of_rows(rows: usize) -> Self {
        Self {
            rows,
            ..Self::default()
        }
    }
}

impl Needs {
    pub fn code(code: CodeNeeds, panel: PanelNeeds) -> Self {
        Self {
            body: BodyNeeds::Code(code),
            panel,
        }
    }
}

impl WordNeeds {
    pub fn may_be_left_out(self) -> bool {
        matches!(self, Self::Growing | Self::Changing(_))
    }
}
