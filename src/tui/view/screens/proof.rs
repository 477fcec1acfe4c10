//! Proof: the moves of the exchange argument, and the total that never rises.

use super::step_panel;
use crate::layout::bar;
use crate::lesson::proof::{Move, Proof};
use crate::lesson::totals::cost;
use crate::tui::action::{Action, Motion, Pane};
use crate::tui::app::App;
use crate::tui::areas::padded;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::panes::listing;
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::sheet::{self, Row, left, right};
use crate::tui::view::widgets::{Corner, Frame};

pub fn draw(canvas: &mut Canvas, app: &App, proof: &Proof) {
    let areas = &app.areas;
    let code = proof.listing();
    let steps = proof.steps();
    let bits = |total| cost(proof.start(), total);
    moves(canvas, app, proof);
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

    let mut frame = step_panel(canvas, app, "Step", (proof.number(), proof.last_step()));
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
    canvas.paragraph(padded(areas.panel), &proof.tell(canvas.charset), Ink::Plain);
}

fn moves(canvas: &mut Canvas, app: &App, proof: &Proof) {
    let area = padded(app.areas.side);
    let namer = canvas.namer(proof.forest());
    let steps = proof.steps();
    let mut columns = vec![
        left("move", 16),
        right("total", namer.amount(steps[0].1).len()),
    ];
    columns.push(left("", sheet::spare(area, &columns)));
    let row = |number: usize| {
        let (made, total) = steps[number];
        let name = match made {
            _ if number > proof.number() => return Row::new(["·".into()], Ink::Faint),
            Move::Start => "start".into(),
            Move::Bypass { .. } => "remove a node".into(),
            Move::Swap(swap) => format!("swap {}, {}", namer.name(swap.x), namer.name(swap.y)),
            Move::Fuse { node, .. } => format!("fuse {}", namer.tag(node)),
            Move::End => "a Huffman tree".into(),
        };
        let mut row = Row::new(
            [name, namer.amount(total)],
            Ink::Plain.current_if(number == proof.number()),
        );
        row.cells.push((
            bar(total as f64 / steps[0].1.max(1) as f64, columns[2].width),
            Ink::Accent,
        ));
        row
    };
    let shown = sheet::window(area, steps.len(), proof.number());
    Frame::pane(canvas, app.areas.side, "Moves", Pane::Side).overflow(
        canvas,
        shown.clone(),
        steps.len(),
    );
    sheet::draw(
        canvas,
        area,
        &columns,
        shown.map(|number| row(number).clickable(Action::Step(Motion::To(number)))),
    );
}
