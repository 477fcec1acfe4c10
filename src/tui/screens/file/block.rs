//! One block, a field or a code word at a time.

use ratatui::layout::Rect;

use crate::lesson::dissection::{FieldView, OpenBlock};
use crate::tui::areas::{cut_bottom, cut_left, padded};
use crate::tui::canvas::{Canvas, Corner, Excerpt, Ink, below, span, top};
use crate::tui::panes::step;
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::BlockWalk;
use crate::walkthrough::{Role, Walkthrough};

const LABEL_WIDTH: u16 = 8;
/// The cost of a byte in bits, up to which it has each ink.
const SHADES: [(f64, &str, Ink); 4] = [
    (2.0, "up to 2", Ink::Good),
    (5.0, "5", Ink::Accent),
    (8.0, "8", Ink::Plain),
    (f64::INFINITY, "more", Ink::Bad),
];
const NEW: Ink = Ink::Marked(Role::New);
const COPIED: Ink = Ink::Marked(Role::Compared);

pub fn draw(canvas: &mut Canvas, walk: &BlockWalk, workspace: &Workspace) {
    let Workspace { view, player, .. } = workspace;
    let stage = view.shown(walk.stage());
    let name = &walk.code().name;
    view.draw_table(canvas, &stage, None);
    view.draw_tree(canvas, &stage, name, &format!("This block has no {name}."));
    view.draw_working(canvas, &stage, &walk.method_pane(canvas.charset));

    let panel = workspace.areas().panel;
    let (title, ink) = if walk.fault().is_some() {
        ("The fault", Ink::Bad)
    } else {
        ("Step", Ink::Plain)
    };
    let mut frame = step::frame(canvas, panel, title, walk, player);
    let mut area = padded(panel);
    let output_rows = cut_bottom(&mut area, 2);
    canvas.paragraph(area, &walk.narrate(player.told_at, canvas.charset), ink);
    if let Some(field) = walk.field() {
        let (byte, bit) = field.place;
        frame.note(canvas, Corner::TopRight, &format!("byte {byte}, bit {bit}"));
        output(canvas, output_rows, walk.block.as_ref(), &field);
    }
}

/// Shaded by what each byte cost. Under it is what a match copies, or else the key to the shades.
fn output(
    canvas: &mut Canvas,
    mut area: Rect,
    block: &dyn OpenBlock,
    FieldView { yields, copies, .. }: &FieldView,
) {
    let labels = cut_left(&mut area, LABEL_WIDTH);
    let text = &block.output()[..yields.end];
    let shade = |byte: usize| {
        let shade = block
            .cost(byte)
            .and_then(|cost| SHADES.iter().find(|(most, ..)| cost <= *most));
        (byte..byte + 1, shade.map_or(Ink::Faint, |&(.., ink)| ink))
    };
    let mut marks = vec![(yields.clone(), NEW), (copies.clone(), COPIED)];
    marks.extend((text.len().saturating_sub(4 * usize::from(area.width))..text.len()).map(shade));
    canvas.put(labels, (0, 0), "output", Ink::Faint);
    Excerpt {
        text,
        ink: Ink::Faint,
        marks: &marks,
    }
    .draw(canvas, top(area, 1));
    if copies.is_empty() {
        let mut key = vec![span("bits a byte:", Ink::Faint)];
        key.extend(SHADES.map(|(_, name, ink)| span(format!("  {name}"), ink)));
        canvas.line(area, 1, &key);
    } else {
        canvas.put(labels, (0, 1), "copies", Ink::Faint);
        Excerpt {
            text,
            ink: Ink::Faint,
            marks: &[(copies.clone(), COPIED)],
        }
        .draw(canvas, below(area, 1));
    }
}
