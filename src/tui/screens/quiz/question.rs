//! The question, the answer and its marking.

use super::state::{Phase, QuizScreen};
use crate::layout::shorten;
use crate::tui::action::Input;
use crate::tui::keymap::key_for_input;
use crate::tui::panes::Narration;
use crate::tui::widgets::{Ink, TextBox, Ui};

const LONGEST_ANSWER_SHOWN: usize = 40;

pub fn narration<'a>(ui: Ui<'a>, quiz: &'a QuizScreen) -> Narration<'a> {
    let count = quiz.questions.len();
    let title = match quiz.phase {
        Phase::Finished => "Result".into(),
        _ => format!("Question {} of {count}", quiz.place() + 1),
    };
    let origin = if quiz.is_random {
        format!("--seed {}", quiz.seed)
    } else {
        String::new()
    };
    let narration = Narration::new(ui, title).captioned(|panel| panel.right(ui.faint(origin)));
    let prompt = quiz.prompt(ui.look.charset);
    let typed = shorten(
        &ui.look.charset.safe(quiz.field.text()),
        LONGEST_ANSWER_SHOWN,
    );
    let answer = ui.span("> ", Ink::Accent) + ui.plain(typed + "  ");
    let enter = key_for_input(Input::Confirm);
    match &quiz.phase {
        Phase::Arrived | Phase::Typing => {
            let suggestion = match quiz.pointed() {
                Some(_) => format!("pick them with the arrows and {enter}, or type their symbols"),
                None if quiz.phase == Phase::Arrived => {
                    format!("press {enter}, and type your answer")
                }
                None => String::new(),
            };
            narration
                .say(prompt, Ink::Strong)
                .field(TextBox::new(ui, &quiz.field, suggestion))
        }
        Phase::Looking => narration
            .say(prompt, Ink::Strong)
            .line(answer + ui.plain("Press ") + ui.key(&enter) + ui.plain(" to answer.")),
        Phase::Marked(marking) => {
            let verdict = if marking.is_right {
                ui.span("✓ Right.", Ink::Good)
            } else {
                ui.span("✗ Not quite.", Ink::Bad)
            };
            narration
                .say(prompt, Ink::Plain)
                .line(answer + verdict)
                .say(&marking.explanation, Ink::Plain)
        }
        Phase::Finished => {
            let result = match count {
                0 => "There are no symbols to ask about.".into(),
                _ => format!("You got {} of {count} right.", quiz.score()),
            };
            narration.say(result, Ink::Strong).say(
                format!("Press {enter} for a new random exercise."),
                Ink::Plain,
            )
        }
    }
}
