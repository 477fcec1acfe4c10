//! The list of settings, and what the chosen one does.

use ratatui::layout::Rect;

use super::state::Settings;
use crate::lesson::totals::cost;
use crate::tui::areas::{centred, cut_bottom, padded};
use crate::tui::panes::totals;
use crate::tui::tools::menu;
use crate::tui::widgets::sheet::left;
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, sentence, span};
use crate::tui::workspace::Workspace;

/// Beside the tree, so that it can be watched; and under the table too, given room.
pub fn draw(canvas: &mut Canvas, workspace: &Workspace, settings: &Settings) {
    let areas = workspace.areas();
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
    let solution = &workspace.subject.solution;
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
    menu::draw(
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
