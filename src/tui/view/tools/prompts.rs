//! The panels that are a field and a line of advice: the source, a search, a file's name.

use ratatui::layout::Rect;

use crate::input::quoted;
use crate::lesson::totals::{cost, symbols};
use crate::tui::app::tools::{Finder, Kind, SourceEditor, Writer};
use crate::tui::app::{App, Subject};
use crate::tui::areas::{cut_bottom, padded};
use crate::tui::view::canvas::{Canvas, below, span, top};
use crate::tui::view::chrome::sentence;
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Frame, field};

pub fn source(canvas: &mut Canvas, pane: Rect, editor: &SourceEditor, subject: &Subject) {
    let mut frame = Frame::over(canvas, pane, "Source");
    let mut area = padded(pane);
    let tab = |name, kind| span(name, Ink::Faint.current_if(editor.kind == kind));
    frame.caption(
        canvas,
        Corner::TopLeft,
        &[tab(" text ", Kind::Text), tab(" weights ", Kind::Weights)],
    );
    let solution = &subject.solution;
    let summary = [
        span(format!("{}, ", symbols(&solution.alphabet)), Ink::Plain),
        span(cost(solution, solution.figures.total), Ink::Strong),
    ];
    frame.caption(canvas, Corner::TopRight, &summary);

    let (advice, ink) = match (&editor.problem, subject.source.notices.first()) {
        (Some(problem), _) => (sentence(problem) + " The last good tree stays.", Ink::Bad),
        (_, Some(notice)) => (sentence(notice), Ink::Strong),
        _ => (
            "The tree follows each key. Press Enter when done, then Home to replay it.".into(),
            Ink::Faint,
        ),
    };
    let rows = (canvas.wrap(&advice, area.width).len() as u16).min(area.height.saturating_sub(1));
    canvas.paragraph(cut_bottom(&mut area, rows), &advice, ink);
    let suggestion = match editor.kind {
        Kind::Text => "type any text, or press Tab for a list of weights",
        Kind::Weights => "a=45 b=13 c=12, or just 45 13 12",
    };
    field(canvas, area, &editor.field, suggestion, &[]);
}

pub fn find(canvas: &mut Canvas, app: &App, finder: &Finder) {
    let area = padded(app.areas.panel);
    Frame::over(canvas, app.areas.panel, "Find");
    field(
        canvas,
        top(area, 1),
        &finder.field,
        "a symbol, or part of one, or a label such as \\n or 0x41",
        &[],
    );
    let result = match finder.found.zip(app.stage()) {
        Some((symbol, stage)) => {
            let namer = canvas.namer(stage.forest);
            span(
                format!(
                    "{}, of weight {}, is selected.",
                    namer.symbol(symbol),
                    namer.amount(stage.forest.alphabet.weight(symbol))
                ),
                Ink::Plain,
            )
        }
        None if finder.field.text().is_empty() => return,
        None => span("No symbol matches.", Ink::Bad),
    };
    canvas.line(area, 2, &[result]);
}

pub fn write(canvas: &mut Canvas, pane: Rect, writer: &Writer) {
    let area = padded(pane);
    Frame::over(canvas, pane, "Write to a file");
    if writer.is_asking {
        canvas.paragraph(
            area,
            &format!(
                "{} already exists. Replace it? (y or n)",
                quoted(writer.name.text())
            ),
            Ink::Bad,
        );
        return;
    }
    field(
        canvas,
        top(area, 1),
        &writer.name,
        "a name, whose extension picks the format",
        &[],
    );
    if let Some(plan) = writer.plan() {
        canvas.line(
            area,
            1,
            &[span(format!("  Enter writes {plan}."), Ink::Good)],
        );
    }
    canvas.paragraph(below(area, 3), writer.extensions(), Ink::Plain);
}
