//! How a screen or a tool answers an input, where the answer reaches beyond itself.

use super::action::ToolKind;
use super::subject::Subject;
use crate::huffman::Code;

pub enum Reply {
    Stay,
    CloseTool,
    OpenTool(ToolKind),
    /// The screens take up a new subject, and the tool stays open.
    Adopt(Subject),
    /// The same, but the tool closes.
    CloseAndAdopt(Subject),
    /// Build takes up this subject, and is shown.
    Explore(Subject),
    /// The tool closes, and Check shows this as the user's own code.
    Check(Code),
}
