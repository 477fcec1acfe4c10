//! One block, a field or a code word at a time.

use crate::tui::areas::{cut_bottom, cut_left, padded};
use crate::tui::panes::step;
use crate::tui::widgets::{Canvas, Corner, Excerpt, Ink};
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::BlockWalk;
use crate::walkthrough::{Role, Walkthrough};

const OUTPUT_LABEL: &str = "output  ";

pub fn draw(canvas: &mut Canvas, block: &BlockWalk, workspace: &Workspace) {
    let Workspace {
        viewport, player, ..
    } = workspace;
    let stage = viewport.shown(block.stage());
    let name = format!("{} code", block.code_kind());
    viewport.draw_table(canvas, &stage, None);
    viewport.draw_tree(canvas, &stage, &name, &format!("This block has no {name}."));
    viewport.draw_working(canvas, &stage, &block.working(canvas.charset));

    let panel = workspace.areas().panel;
    let mut frame = step::frame(canvas, panel, "Step", block, player);
    if let Some(field) = block.field() {
        frame.note(
            canvas,
            Corner::TopRight,
            &format!("file offset {}", field.offset),
        );
    }
    let mut area = padded(panel);
    let mut output = cut_bottom(&mut area, 1);
    canvas.paragraph(
        area,
        &block.narrate(player.told_at, canvas.charset),
        Ink::Plain,
    );
    let label = cut_left(&mut output, OUTPUT_LABEL.len() as u16);
    canvas.put(label, (0, 0), OUTPUT_LABEL, Ink::Faint);
    let (text, new) = block.output();
    Excerpt {
        text,
        ink: Ink::Plain,
        marks: &[(new, Ink::Marked(Role::New))],
    }
    .draw(canvas, output);
}
