//! The keys of the screen underneath, and what the highlights mean.

use super::tool::Tool;
use crate::tui::action::{Input, Outcome};
use crate::tui::areas::{Areas, HELP_FRAME, padded};
use crate::tui::keymap::{self, Context};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::scroll::moved;
use crate::tui::widgets::{Canvas, Frame, Ink, Target, span};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Role;

const LEGEND: [(&str, Role); 5] = [
    ("taken", Role::Taken),
    ("new", Role::New),
    ("compared", Role::Compared),
    ("selected", Role::Selected),
    ("wrong", Role::Wrong),
];

#[derive(Clone, Default)]
pub struct Help {
    /// The first line in view.
    top: usize,
}

impl Tool for Help {
    fn context(&self) -> Context {
        Context::Help
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, screen: &dyn Screen) {
        draw_keys(canvas, workspace.areas(), screen.context(), self.top);
    }

    fn handle(
        &mut self,
        input: Input,
        workspace: &mut Workspace,
        screen: &dyn Screen,
    ) -> Outcome<Reply> {
        let Input::Move(by) = input else {
            return Ok(Reply::CloseTool);
        };
        let lines = keymap::help(screen.context()).count();
        self.top = moved(self.top, by, 1 + workspace.areas().help_overflow(lines));
        Ok(Reply::Stay)
    }
}

fn draw_keys(canvas: &mut Canvas, areas: &Areas, context: Context, top: usize) {
    let bindings: Vec<_> = keymap::help(context).collect();
    let (pane, columns) = areas.help(bindings.len());
    let area = padded(pane);
    let rows = bindings.len().div_ceil(columns);
    let top = top.min(areas.help_overflow(bindings.len()));
    let shown = top..top + usize::from(pane.height.saturating_sub(HELP_FRAME));
    canvas.fade();
    Frame::over(canvas, pane, "Keys on this screen").overflow(canvas, shown.clone(), rows);
    canvas.hotspot(pane, Target::List);
    for (nth, binding) in bindings
        .iter()
        .enumerate()
        .filter(|(nth, _)| shown.contains(&(nth % rows)))
    {
        let x = (nth / rows * usize::from(area.width + 2) / columns) as i64;
        let y = (nth % rows - top) as i64;
        canvas.put(area, (x, y), binding.label, Ink::Strong);
        canvas.put(area, (x + 10, y), binding.help, Ink::Plain);
    }
    let legend = LEGEND.map(|(name, role)| {
        [
            span(format!(" {name} "), Ink::Marked(role)),
            span(" ", Ink::Plain),
        ]
    });
    canvas.centred(
        area,
        usize::from(area.height).saturating_sub(1),
        legend.as_flattened(),
    );
}
