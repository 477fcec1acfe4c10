//! Proof: the moves of the exchange argument, and the total that never rises.

use super::step_panel;
use crate::lesson::totals::cost;
use crate::tui::app::App;
use crate::tui::areas::padded;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::panes::{listing, working};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Frame, sheet};
use crate::walkthrough::chapters::ProofWalk;
use crate::walkthrough::{Listing, Stage, Walkthrough};

pub fn draw(canvas: &mut Canvas, app: &App, proof: &ProofWalk, stage: &Stage) {
    let areas = &app.areas;
    let code = proof.listing().unwrap_or(Listing::new(&[], None));
    let steps = &proof.proof().steps;
    let bits = |total| cost(&proof.proof().start, total);
    working::draw(
        canvas,
        areas.side,
        &proof.working(canvas.charset),
        stage,
        None,
    );
    listing::draw(canvas, areas.listing, &code);
    Frame::plain(canvas, areas.totals, "Totals");
    let facts = [
        ("at the start", span(bits(steps[0].1), Ink::Plain)),
        ("now", span(bits(proof.total()), Ink::Strong)),
        (
            "Huffman's",
            span(bits(steps[proof.last_step()].1), Ink::Plain),
        ),
    ];
    sheet::facts(canvas, padded(areas.totals), &facts);

    let mut frame = step_panel(
        canvas,
        app,
        "Step",
        (proof.position().step, proof.last_step()),
    );
    if let Some(line) = code.current_line().filter(|_| areas.listing.is_empty()) {
        frame.caption(canvas, Corner::TopLeft, &[span(line, Ink::Accent)]);
    }
    frame.caption(
        canvas,
        Corner::TopRight,
        &[
            span("total ", Ink::Faint),
            span(bits(proof.total()), Ink::Strong),
        ],
    );
    canvas.paragraph(
        padded(areas.panel),
        &proof.narrate(app.player.stride, canvas.charset),
        Ink::Plain,
    );
}
