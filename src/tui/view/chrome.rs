//! What surrounds every screen: the tabs above, the keys below, and notes.

use ratatui::layout::Rect;
use strum::VariantArray;

use super::canvas::{Canvas, span};
use super::screens;
use super::theme::Ink;
use super::widgets::Frame;
use crate::tui::action::{Action, Tab, Tool};
use crate::tui::app::App;
use crate::tui::areas::{cut_bottom, padded};
use crate::tui::keymap::{self, Binding};

pub fn header(canvas: &mut Canvas, app: &App) {
    let area = app.areas.header;
    let tabs: Vec<_> = (1..)
        .zip(Tab::VARIANTS)
        .filter(|&(_, &tab)| tab != Tab::File || app.has_file())
        .collect();
    let status = screens::status(app) + " ";
    let room = usize::from(area.width).saturating_sub(canvas.width(&status));
    let tabs_width: usize = tabs.iter().map(|(_, tab)| tab.to_string().len() + 4).sum();
    // Judged by the terminal alone, so that the tabs stand still as the status changes.
    let has_name = usize::from(area.width) >= tabs_width + 33;
    let mut x = if has_name {
        canvas.put(area, (0, 0), " huffscope ", Ink::Strong)
    } else {
        0
    };
    for (number, &tab) in tabs {
        let is_current = tab == app.screen.tab();
        let name = if is_current || usize::from(area.width) >= tabs_width + 16 {
            format!("{tab} ")
        } else {
            String::new()
        };
        let label = [
            span(format!(" {number} "), Ink::Faint.current_if(is_current)),
            span(name, Ink::Plain.current_if(is_current)),
        ];
        let end = canvas.spans(area, (x, 0), &label);
        canvas.button(area, x..end, 0, Action::Show(tab));
        x = end;
    }
    // What does not fit of the status is dropped from its front, a part at a time.
    let starts = [0]
        .into_iter()
        .chain(status.match_indices("  ").map(|(at, _)| at + 1));
    let free = (room + canvas.width(&status)).saturating_sub(x as usize);
    if let Some(shown) = starts
        .map(|at| &status[at..])
        .find(|rest| canvas.width(rest) <= free)
    {
        canvas.put(
            area,
            (i64::from(area.width) - canvas.width(shown) as i64, 0),
            shown,
            Ink::Plain,
        );
    }
}

/// As many hints as fit, but always the way to the help and the way out.
pub fn footer(canvas: &mut Canvas, app: &App) {
    let area = app.areas.footer;
    let spans = |binding: &Binding| {
        let hint = if binding.action() == Action::Play && app.player.is_playing {
            "pause"
        } else {
            binding.hint
        };
        [
            span(format!(" {}", binding.label), Ink::Strong),
            span(format!(" {hint} "), Ink::Plain),
        ]
    };
    let hinted = keymap::bindings(app.context()).filter(|binding| !binding.hint.is_empty());
    let (kept, others): (Vec<_>, Vec<_>) = hinted
        .partition(|binding| matches!(binding.action(), Action::Open(Tool::Help) | Action::Quit));
    let mut used: usize = kept
        .iter()
        .map(|binding| canvas.width_of(&spans(binding)))
        .sum();
    let fits = |binding: &&Binding| {
        used += canvas.width_of(&spans(binding));
        used <= area.width.into()
    };
    let shown: Vec<_> = others.into_iter().take_while(fits).chain(kept).collect();
    shown.into_iter().fold(0, |x, binding| {
        let end = canvas.spans(area, (x, 0), &spans(binding));
        canvas.button(area, x..end, 0, binding.action());
        end
    });
}

/// Over the foot of the main pane, so that nothing moves to make room.
pub fn notes(canvas: &mut Canvas, app: &App) {
    let is_beside_others = app.areas.main.width >= 40 && app.areas.main.x > 0;
    let body = app.areas.body;
    let mut room = if is_beside_others {
        Rect {
            y: body.y,
            height: body.height,
            ..app.areas.main
        }
    } else {
        body
    };
    let lines: Vec<_> = app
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

/// Notices and errors are written to follow a colon.
pub fn sentence(text: &str) -> String {
    let mut sentence = text.trim_end_matches('.').to_owned() + ".";
    sentence
        .get_mut(..1)
        .into_iter()
        .for_each(str::make_ascii_uppercase);
    sentence
}
