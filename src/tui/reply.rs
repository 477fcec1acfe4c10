//! How a screen or a tool answers an input, where the answer reaches beyond itself.

use super::action::ToolKind;
use super::subject::Subject;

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
}
