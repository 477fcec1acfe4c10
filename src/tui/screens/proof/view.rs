//! Drawing Proof.

use crate::lesson::totals::cost;
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, sheet, span};
use crate::tui::panes::pseudocode::PseudocodePane;
use crate::tui::panes::step;
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::ProofWalk;
use crate::walkthrough::{Pseudocode, Walkthrough};

pub fn draw(canvas: &mut Canvas, walk: &ProofWalk, workspace: &Workspace) {
    let Workspace { view, player, .. } = workspace;
    let areas = workspace.areas();
    let stage = view.shown(walk.stage());
    view.draw_table(canvas, &stage, None);
    view.draw_tree(
        canvas,
        &stage,
        "T",
        "There are no symbols, so there is nothing to prove.",
    );
    view.draw_working(canvas, &stage, &walk.method_pane(canvas.charset));
    let code = walk.pseudocode().unwrap_or(Pseudocode::new(&[], None));

    let proof = walk.proof();
    let bits = |total| cost(&proof.start, total);
    Frame::plain(canvas, areas.totals, "Totals");
    let facts = [
        (
            "at the start",
            span(bits(proof.start.figures.total), Ink::Plain),
        ),
        ("now", span(bits(walk.total()), Ink::Strong)),
        ("Huffman's", span(bits(proof.last_total()), Ink::Plain)),
    ];
    sheet::facts(canvas, padded(areas.totals), &facts);

    let mut frame = step::frame(canvas, areas.panel, "Step", walk, player);
    if let Some(line) = code.current_line().filter(|_| areas.pseudocode.is_empty()) {
        frame.caption(canvas, Corner::TopLeft, &[span(line, Ink::Accent)]);
    }
    frame.caption(
        canvas,
        Corner::TopRight,
        &[
            span("total ", Ink::Faint),
            span(bits(walk.total()), Ink::Strong),
        ],
    );
    canvas.render(
        PseudocodePane {
            ui: canvas.ui,
            pseudocode: code,
        },
        areas.pseudocode,
    );
    step::tell(
        canvas,
        padded(areas.panel),
        &walk.narrate(player.told_at, canvas.charset),
        &stage,
    );
}
