//! The lines of the help's two pages.

use ratatui::text::Line;
use strum::{Display, VariantArray};

use crate::layout::pad;
use crate::tui::action::{Action, Input, ToolKind};
use crate::tui::keymap::{self, Binding, Context};
use crate::tui::widgets::{Ink, Ui};
use crate::walkthrough::Role;
use crate::wording::terms::TERMS;

pub const COLUMN_WIDTH: usize = 38;
const KEY_WIDTH: usize = 10;
const TERM_WIDTH: usize = 13;
const MARKS: [(Role, &str); 5] = [
    (Role::Branch(0), "gets a 0"),
    (Role::Branch(1), "gets a 1"),
    (Role::New, "new, or selected"),
    (Role::Compared, "compared"),
    (Role::Wrong, "wrong"),
];

/// The groups with the commonest keys come first.
#[derive(Clone, Copy, PartialEq, Eq, Display, VariantArray)]
enum KeyGroup {
    #[strum(serialize = "On this screen")]
    Screen,
    #[strum(serialize = "Your own work")]
    Work,
    #[strum(serialize = "Looking closer")]
    Looking,
    Anywhere,
}

impl KeyGroup {
    fn of(action: Action) -> Self {
        match action {
            Action::Open(ToolKind::Help) | Action::Show(_) | Action::Host(_) => Self::Anywhere,
            Action::Open(ToolKind::Find)
            | Action::Select(_)
            | Action::View(_)
            | Action::Input(Input::Close) => Self::Looking,
            Action::Open(_) => Self::Work,
            Action::Step(_)
            | Action::Play
            | Action::Speed(_)
            | Action::Input(_)
            | Action::Edit(_) => Self::Screen,
        }
    }

    /// Returns the group's name and its keys, or `None` if it has no key in this context.
    fn lines(self, ui: Ui, context: Context) -> Option<Vec<Line<'static>>> {
        let line = |binding: &Binding| {
            ui.key(pad(&ui.look.charset.spell(binding.label), KEY_WIDTH)) + ui.plain(binding.help)
        };
        let bindings = keymap::help(context).filter(|binding| Self::of(binding.action()) == self);
        let mut lines = vec![ui.strong(self).into()];
        lines.extend(bindings.map(line));
        (lines.len() > 1).then_some(lines)
    }
}

/// The keys stand in two columns if there is room. What the highlights mean comes last.
pub fn key_lines(ui: Ui, context: Context, room: usize) -> Vec<Line<'static>> {
    let column = |groups: &[KeyGroup]| {
        let groups = groups.iter().filter_map(|group| group.lines(ui, context));
        Vec::from_iter(groups).join(&Line::default())
    };
    let groups = KeyGroup::VARIANTS;
    let in_first_column = if room >= 2 * COLUMN_WIDTH {
        groups.len() / 2
    } else {
        groups.len()
    };
    let mut lines = column(&groups[..in_first_column]);
    let second = column(&groups[in_first_column..]);
    lines.resize(lines.len().max(second.len()), Line::default());
    for (line, more) in lines.iter_mut().zip(second) {
        *line += ui.plain(" ".repeat(COLUMN_WIDTH.saturating_sub(line.width())));
        line.extend(more.spans);
    }
    let mut marks = Line::from(ui.strong(pad("Marks", KEY_WIDTH)));
    for (role, meaning) in MARKS {
        marks.extend([ui.span(meaning, Ink::Marked(role)), ui.plain("  ")]);
    }
    lines.push(marks);
    lines
}

pub fn term_lines(ui: Ui, room: usize) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for &(mut term, meaning) in TERMS.iter() {
        let meaning = ui.look.charset.spell(meaning);
        for line in textwrap::wrap(&meaning, room.saturating_sub(TERM_WIDTH).max(1)) {
            lines.push(ui.strong(pad(std::mem::take(&mut term), TERM_WIDTH)) + ui.plain(line));
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::width;

    #[test]
    fn no_key_runs_into_the_next_column() {
        for binding in keymap::BINDINGS {
            assert!(
                KEY_WIDTH + width(binding.help) < COLUMN_WIDTH,
                "{}",
                binding.help
            );
        }
    }
}
