//! The keys of the screen underneath, and what the highlights mean.

use crate::tui::app::App;
use crate::tui::areas::{HELP_FRAME, padded};
use crate::tui::controls::Target;
use crate::tui::keymap;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::Frame;
use crate::walkthrough::Role;

const LEGEND: [(&str, Role); 5] = [
    ("taken", Role::Taken),
    ("new", Role::New),
    ("compared", Role::Compared),
    ("selected", Role::Selected),
    ("wrong", Role::Wrong),
];

pub fn draw(canvas: &mut Canvas, app: &App, top: usize) {
    let bindings: Vec<_> = keymap::help(app.screen.context()).collect();
    let (pane, columns) = app.areas.help(bindings.len());
    let area = padded(pane);
    let rows = bindings.len().div_ceil(columns);
    let top = top.min(app.areas.help_overflow(bindings.len()));
    let shown = top..top + usize::from(pane.height.saturating_sub(HELP_FRAME));
    canvas.fade();
    Frame::over(canvas, pane, &format!("Keys in {}", app.screen.tab())).overflow(
        canvas,
        shown.clone(),
        rows,
    );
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
