//! The question, the marking and the score.

use ratatui::layout::Rect;

use super::state::{Phase, Quiz};
use crate::lesson::quiz::Question;
use crate::tui::action::Input;
use crate::tui::areas::padded;
use crate::tui::canvas::sheet::{self, Row, left, right};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, below, span, text_field, top};
use crate::tui::keymap::key_for_input;
use crate::tui::panes::pseudocode::PseudocodePane;
use crate::tui::viewport::Viewport;
use crate::walkthrough::SidePane;
use crate::walkthrough::chapters::queue;

pub fn draw(canvas: &mut Canvas, viewport: &Viewport, quiz: &Quiz) {
    let stage = viewport.shown(quiz.marked_stage());
    viewport.draw_table(canvas, &stage, None);
    viewport.draw_tree(
        canvas,
        &stage,
        "predict each step, then see it",
        "There are no symbols.",
    );
    viewport.draw_working(canvas, &stage, &SidePane::Queue(&quiz.cursor));
    questions(canvas, viewport.areas.log, quiz);
    canvas.render(
        PseudocodePane {
            ui: canvas.ui,
            pseudocode: queue::pseudocode(&quiz.cursor),
        },
        viewport.areas.pseudocode,
    );
    score(canvas, viewport.areas.totals, quiz);

    let area = padded(viewport.areas.panel);
    let count = quiz.questions.len();
    let title = if quiz.phase == Phase::Finished {
        "Result".into()
    } else {
        format!("Question {} of {count}", quiz.place() + 1)
    };
    let origin = if quiz.is_random {
        format!("--seed {}", quiz.seed)
    } else {
        "on the current source".into()
    };
    Frame::plain(canvas, viewport.areas.panel, &title).note(canvas, Corner::TopRight, &origin);
    let prompt = quiz.prompt(canvas.charset);
    let typed = canvas
        .charset
        .safe(quiz.field.text())
        .chars()
        .take(40)
        .collect::<String>();
    match &quiz.phase {
        Phase::Typing => {
            let rest = canvas.paragraph(area, &prompt, Ink::Strong);
            text_field(canvas, top(rest, 1), &quiz.field, "", &[]);
        }
        Phase::Waiting => {
            let rest = canvas.paragraph(area, &prompt, Ink::Strong);
            canvas.line(
                rest,
                0,
                &[span(
                    format!(
                        "> {typed}  Press {} to type your answer.",
                        key_for_input(Input::Confirm)
                    ),
                    Ink::Accent,
                )],
            );
        }
        Phase::Marked(marking) => {
            let rest = canvas.paragraph(area, &prompt, Ink::Plain);
            let verdict = if marking.is_right {
                span("✓ Right.", Ink::Good)
            } else {
                span("✗ Not quite.", Ink::Bad)
            };
            canvas.line(
                rest,
                0,
                &[
                    span("> ", Ink::Accent),
                    span(typed + "  ", Ink::Plain),
                    verdict,
                ],
            );
            canvas.paragraph(below(rest, 1), &marking.explanation, Ink::Strong);
        }
        Phase::Finished => {
            let result = if count == 0 {
                "There are no symbols to ask about.".into()
            } else {
                format!("You got {} of {count} right.", quiz.score())
            };
            let rest = canvas.paragraph(area, &result, Ink::Strong);
            canvas.paragraph(
                rest,
                &format!(
                    "Press {} for a new random exercise.",
                    key_for_input(Input::Confirm)
                ),
                Ink::Plain,
            );
        }
    }
}

fn score(canvas: &mut Canvas, pane: Rect, quiz: &Quiz) {
    Frame::plain(canvas, pane, "Score");
    let right = quiz.score();
    let answered = quiz.results.len();
    let facts = [
        ("right", span(right, Ink::Good)),
        ("wrong", span(answered - right, Ink::Bad)),
        ("to go", span(quiz.questions.len() - answered, Ink::Plain)),
    ];
    sheet::facts(canvas, padded(pane), &facts);
}

fn questions(canvas: &mut Canvas, pane: Rect, quiz: &Quiz) {
    let row = |place: usize| {
        let about = match quiz.questions[place] {
            Question::Take { merge } => format!("merge {}: which two?", merge + 1),
            Question::Land { merge } => format!("merge {}: which slot?", merge + 1),
            Question::Word(_) => "a symbol's code".into(),
            Question::Decode(_) => "some bits".into(),
            Question::Total => "the total".into(),
        };
        let ink = if place > quiz.place() {
            Ink::Faint
        } else {
            Ink::Plain.current_if(place == quiz.place())
        };
        let mut row = Row::new([(place + 1).to_string(), about], ink);
        row.cells.extend(quiz.results.get(place).map(|&is_right| {
            if is_right {
                span("✓", Ink::Good)
            } else {
                span("✗", Ink::Bad)
            }
        }));
        row
    };
    let shown = sheet::window(padded(pane), quiz.questions.len(), quiz.place());
    Frame::plain(canvas, pane, "Questions").overflow(canvas, shown.clone(), quiz.questions.len());
    sheet::draw(
        canvas,
        padded(pane),
        &[right("", 2), left("question", 22), left("", 1)],
        shown.map(row),
    );
}
