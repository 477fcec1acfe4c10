//! What surrounds every screen: the tabs above, the keys below, and notes.

use super::state::App;
use crate::tui::action::{Action, Effect, ToolKind};
use crate::tui::areas::{centred, cut_bottom, inside, padded};
use crate::tui::keymap::{self, Binding, key_for};
use crate::tui::screens::TABS;
use crate::tui::widgets::{Canvas, Frame, Ink, sentence, span};
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Stride, Travel};

const NAME: &str = " huffscope ";
/// The columns that a status is likely to need, with the program's name shown and without.
const ROOM_FOR_LONG_STATUS: usize = 16;
const ROOM_FOR_SHORT_STATUS: usize = 12;

pub fn header(canvas: &mut Canvas, app: &App) {
    let area = app.workspace.areas().header;
    let tabs = (0..TABS.len()).filter(|&tab| app.offers_tab(tab));
    let tabs_width: usize = tabs
        .clone()
        .map(|tab| TABS[tab].name.len() + " 1  ".len())
        .sum();
    // Judged by the terminal alone, so that the tabs stand still as the status changes.
    let spare = usize::from(area.width).saturating_sub(tabs_width);
    let mut x = 0;
    if spare >= NAME.len() + ROOM_FOR_LONG_STATUS {
        x = canvas.put(area, (0, 0), NAME, Ink::Strong);
    }
    for tab in tabs {
        let is_current = tab == app.current_tab();
        let start = x;
        // In a field a digit is typed, and so is not offered.
        let number = if app.context().is_field() && spare >= ROOM_FOR_SHORT_STATUS {
            "   ".into()
        } else {
            format!(" {} ", key_for(Action::Show(tab)))
        };
        x = canvas.put(area, (x, 0), &number, Ink::Faint.current_if(is_current));
        if is_current || spare >= ROOM_FOR_SHORT_STATUS {
            x = canvas.put(
                area,
                (x, 0),
                &format!("{} ", TABS[tab].name),
                Ink::Plain.current_if(is_current),
            );
        }
        canvas.button(area, start..x, 0, Action::Show(tab));
    }

    // What does not fit of the status is dropped from its front, a part at a time.
    let status = if app.is_screen_covered() {
        String::new()
    } else {
        app.screen().status() + " "
    };
    let free = usize::from(area.width).saturating_sub(x as usize);
    let starts = [0]
        .into_iter()
        .chain(status.match_indices("  ").map(|(at, _)| at + 1));
    if let Some(shown) = starts
        .map(|at| &status[at..])
        .find(|rest| canvas.width(rest) <= free)
    {
        let x = i64::from(area.width) - canvas.width(shown) as i64;
        canvas.put(area, (x, 0), shown, Ink::Plain);
    }
}

/// As many hints as fit, but always the way to the help and the way out.
pub fn footer(canvas: &mut Canvas, app: &App) {
    let workspace = &app.workspace;
    let context = app.context();
    let area = workspace.areas().footer;
    let spans = |binding: &Binding| {
        let hint = match binding.action() {
            Action::Play if workspace.player.is_playing() => "pause",
            Action::Step(Travel::Forward(Stride::Merge)) => {
                app.screen().stride_name().unwrap_or(binding.hint)
            }
            _ => binding.hint,
        };
        [
            span(format!(" {}", binding.label), Ink::Strong),
            span(format!(" {hint} "), Ink::Plain),
        ]
    };
    let hinted = keymap::bindings(context).filter(|binding| !binding.hint.is_empty());
    let (kept, others): (Vec<_>, Vec<_>) = hinted.partition(|binding| {
        matches!(
            binding.action(),
            Action::Open(ToolKind::Help) | Action::Host(Effect::Quit)
        )
    });
    let mut used: usize = kept
        .iter()
        .map(|binding| canvas.width_of(&spans(binding)))
        .sum();
    let fits = |binding: &&Binding| {
        used += canvas.width_of(&spans(binding));
        used <= area.width.into()
    };
    let shown: Vec<_> = others.into_iter().take_while(fits).chain(kept).collect();
    let mut x = 0;
    for binding in shown {
        let end = canvas.spans(area, (x, 0), &spans(binding));
        canvas.button(area, x..end, 0, binding.action());
        x = end;
    }
}

const WIDEST_NOTE: u16 = 72;

/// Over the foot of the panes, so that nothing moves to make room.
pub fn notes(canvas: &mut Canvas, workspace: &Workspace) {
    let mut room = centred(inside(workspace.areas().body), WIDEST_NOTE, u16::MAX);
    let lines: Vec<_> = workspace
        .notes
        .iter()
        .flat_map(|note| canvas.wrap(&sentence(note), padded(room).width))
        .collect();
    if lines.is_empty() {
        return;
    }
    let area = cut_bottom(&mut room, lines.len().min(100) as u16 + 2);
    Frame::over(canvas, area, "Note");
    for (y, line) in lines.iter().enumerate() {
        canvas.line(padded(area), y, &[span(line, Ink::Strong)]);
    }
}
