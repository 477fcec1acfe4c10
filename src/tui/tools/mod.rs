//! The fields and dialogs that open over a screen, one file or folder each.

mod adaptive;
mod by_hand;
mod decode;
mod encode;
mod examples;
mod find;
mod finished_code;
mod help;
mod open_file;
mod settings;
mod source;
pub mod tool;
mod whole_code;
mod write;

use dyn_clone::clone_box;

use self::tool::Tool;
use crate::huffman::Coding;
use crate::tui::action::ToolKind;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::screens::screen::Screen;
use crate::tui::workspace::Workspace;

/// A tool takes what it needs of the screen now, since the screen stands still while it is open.
pub fn open(
    kind: ToolKind,
    workspace: &Workspace,
    screen: &(dyn Screen + 'static),
) -> Outcome<Box<dyn Tool>> {
    let Workspace { coded, drafts, .. } = workspace;
    Ok(match kind {
        ToolKind::Encode | ToolKind::Decode if screen.hides_the_code() => {
            return Err(ActionError::WouldGiveAway);
        }
        ToolKind::Source => Box::new(source::SourceEditor::new(coded, drafts.source.clone())),
        ToolKind::File => Box::new(open_file::Opener::default()),
        ToolKind::Encode => match screen.coding(workspace) {
            Coding::Static(solution) => {
                Box::new(encode::Encoder::new(&solution, drafts.message.clone()))
            }
            Coding::Adaptive(code) => {
                Box::new(adaptive::AdaptiveEncoder::new(workspace, code.rule)?)
            }
        },
        ToolKind::Decode => match screen.coding(workspace) {
            Coding::Static(solution) => {
                Box::new(decode::Decoder::new(&solution, drafts.bits.clone())?)
            }
            Coding::Adaptive(code) => {
                Box::new(adaptive::AdaptiveDecoder::new(workspace, code.rule)?)
            }
        },
        ToolKind::ByHand => Box::new(by_hand::ByHand::new(coded, drafts.by_hand.clone())?),
        ToolKind::WholeCode => Box::new(whole_code::WholeCode::new(coded)),
        ToolKind::Examples => Box::new(examples::Examples::new(coded)),
        ToolKind::Settings => Box::new(settings::Settings::new(coded)),
        ToolKind::Find => Box::new(find::Finder::new(clone_box(screen))),
        ToolKind::Write => Box::new(write::Writer::new(clone_box(screen), workspace)),
        ToolKind::Help => Box::new(help::Help::new(screen.context())),
    })
}
