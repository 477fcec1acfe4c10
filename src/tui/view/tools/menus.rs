//! The lists to pick from: the settings and the examples.

use ratatui::layout::Rect;

use crate::input::examples;
use crate::lesson::totals::cost;
use crate::tui::action::{Action, Input};
use crate::tui::app::App;
use crate::tui::app::tools::Settings;
use crate::tui::areas::{centred, cut_bottom, padded};
use crate::tui::controls::Target;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::chrome::sentence;
use crate::tui::view::panes::totals;
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::sheet::{self, Column, Row, left};
use crate::tui::view::widgets::{Corner, Frame};

fn menu(
    canvas: &mut Canvas,
    pane: Rect,
    title: &str,
    columns: &[Column],
    rows: Vec<[String; 2]>,
    place: usize,
) {
    canvas.hotspots.clear();
    let shown = sheet::window(padded(pane), rows.len(), place);
    Frame::over(canvas, pane, title).overflow(canvas, shown.clone(), rows.len());
    canvas.hotspot(pane, Target::List);
    let row = |(nth, cells)| {
        Row::new(cells, Ink::Plain.current_if(nth == place))
            .clickable(Action::Input(Input::Pick(nth)))
    };
    sheet::draw(
        canvas,
        padded(pane),
        columns,
        rows.into_iter().enumerate().skip(shown.start).map(row),
    );
}

/// Beside the tree, so that it can be watched; and under the table too, given room.
pub fn settings(canvas: &mut Canvas, app: &App, settings: &Settings) {
    let areas = &app.areas;
    let height = settings.rows.len() as u16 + 3;
    let under_table = if areas.log.is_empty() {
        areas.side
    } else {
        areas.side.union(areas.log)
    };
    let mut pane = match areas.main.x {
        0 => centred(areas.body, 34, height),
        _ if under_table.height >= height => under_table,
        _ => Rect {
            width: areas.table.width,
            ..areas.body
        },
    };
    let solution = &app.subject.solution;
    if pane.height >= height + 4 && areas.totals.is_empty() {
        let rest = pane.height - height;
        let figures = cut_bottom(&mut pane, rest);
        canvas.clear(figures);
        Frame::plain(canvas, figures, "Totals");
        totals::draw(
            canvas,
            padded(figures),
            solution,
            Some(solution.figures.total),
            true,
        );
    }
    let row = |(nth, &setting)| {
        let value = settings.value(setting);
        [
            format!("{setting}"),
            if nth == settings.place {
                format!("‹ {value} ›")
            } else {
                format!("  {value}")
            },
        ]
    };
    let rows = settings.rows.iter().enumerate().map(row).collect();
    menu(
        canvas,
        pane,
        "Settings",
        &[left("option", 10), left("  value", 16)],
        rows,
        settings.place,
    );

    let setting = settings.rows[settings.place];
    let mut frame = Frame::over(canvas, areas.panel, &format!("--{setting}"));
    frame.caption(
        canvas,
        Corner::TopRight,
        &[
            span("total ", Ink::Faint),
            span(cost(solution, solution.figures.total), Ink::Strong),
        ],
    );
    let rest = canvas.paragraph(padded(areas.panel), settings.about(), Ink::Plain);
    match &settings.refusal {
        Some(refusal) => canvas.paragraph(
            rest,
            &format!("Not applied: {}", sentence(refusal)),
            Ink::Bad,
        ),
        None if solution.is_given() => canvas.paragraph(
            rest,
            "A change builds a code in place of the given one, which stays in Check.",
            Ink::Strong,
        ),
        None if setting.keeps_total() => canvas.paragraph(
            rest,
            "Whichever is chosen, the total stays the same.",
            Ink::Faint,
        ),
        None => rest,
    };
}

pub fn examples(canvas: &mut Canvas, app: &App, place: usize) {
    let rows: Vec<_> = examples::all()
        .map(|example| [example.name.to_owned(), example.about.to_owned()])
        .collect();
    let pane = centred(app.areas.body, 80, rows.len() as u16 + 4);
    canvas.fade();
    let name = left("name", 18);
    menu(
        canvas,
        pane,
        "Examples",
        &[
            name,
            left("what it shows", sheet::spare(padded(pane), &[name])),
        ],
        rows,
        place,
    );
}
