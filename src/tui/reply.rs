//! How a screen or a tool answers an input, where the answer reaches beyond itself.

use super::action::ToolKind;
use super::coded_source::CodedSource;
use crate::huffman::Code;

pub enum Reply {
    Stay,
    CloseTool,
    OpenTool(ToolKind),
    /// The tool opens with this text in its field.
    PasteInto(ToolKind, String),
    /// The tool shows a new coded source, which the screens take up when it closes.
    Adopt(CodedSource),
    /// The screens take up a new coded source, and the tool closes.
    CloseAndAdopt(CodedSource),
    /// Build takes up this coded source, and is shown.
    Explore(CodedSource),
    /// Build takes up this coded source, and this tool opens on it afresh.
    ExploreWith(CodedSource, ToolKind),
    /// The tool closes, and Check shows this as the user's own code.
    Check(Code),
}
