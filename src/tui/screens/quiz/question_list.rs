//! The list of questions, with a mark for each that has been answered.

use ratatui::prelude::*;

use super::state::QuizScreen;
use crate::lesson::practice::quiz::Prediction;
use crate::tui::widgets::scroll::in_view_around;
use crate::tui::widgets::{Column, FittedTable, Ink, Panel, TableRow, Ui};

pub struct QuestionList<'a> {
    pub ui: Ui<'a>,
    pub quiz: &'a QuizScreen,
}

impl QuestionList<'_> {
    pub const WIDTH: usize = 33;

    fn row(&self, place: usize) -> TableRow {
        let Self { ui, quiz } = *self;
        let about = match quiz.questions[place] {
            Prediction::Take { merge } => format!("merge {}: which two?", merge + 1),
            Prediction::Land { merge } => format!("merge {}: which slot?", merge + 1),
            Prediction::Word(_) => "a symbol's code".into(),
            Prediction::Decode(_) => "some bits".into(),
            Prediction::Total => "the total".into(),
        };
        let ink = if place > quiz.place() {
            Ink::Faint
        } else {
            Ink::Plain.current_if(place == quiz.place())
        };
        let mut row = TableRow::new(ui, [(place + 1).to_string(), about], ink);
        row.cells.extend(quiz.results.get(place).map(|&is_right| {
            if is_right {
                ui.span("✓", Ink::Good)
            } else {
                ui.span("✗", Ink::Bad)
            }
        }));
        row
    }
}

impl Widget for QuestionList<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { ui, quiz } = self;
        let inner = Panel::inner(area);
        let shown = in_view_around(
            quiz.questions.len(),
            FittedTable::rows_in(inner),
            quiz.place(),
        );
        let columns = [
            Column::number("").at_least(2),
            Column::text("question").at_least("merge 10: which slot?".len()),
            Column::text("").at_least(1),
        ];
        FittedTable::new(ui, columns, shown.map(|place| self.row(place))).render(inner, buf);
        Panel::new(ui, "Questions").render(area, buf);
    }
}
