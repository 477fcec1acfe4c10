//! Help: the keys of the screen underneath, the terms, and what the highlights mean.

mod pages;

use ratatui::prelude::*;

use self::pages::{COLUMN_WIDTH, key_lines, term_lines};
use super::tool::Tool;
use crate::tui::action::Input;
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::outcome::Outcome;
use crate::tui::reply::Reply;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Backdrop, Dialog, Panel, TabBar, Target, Ui, to_u16};
use crate::tui::workspace::Workspace;

/// A smaller sliver of the screen above and below the dialog would only be clutter.
const LEAST_ROWS_AROUND: u16 = 4;
/// No page is this long, even in the narrowest window. Rendering brings the scrolling back to its end.
const MOST_LINES: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum HelpPage {
    Keys,
    Terms,
}

#[derive(Clone)]
pub struct Help {
    /// The keys of this context are listed.
    screen: Context,
    page: HelpPage,
    scroll: Scroll,
}

impl Help {
    pub fn new(screen: Context) -> Self {
        Self {
            // A question that takes letters has its other keys once it is left.
            screen: if screen == Context::Question {
                Context::Quiz
            } else {
                screen
            },
            page: HelpPage::Keys,
            scroll: Scroll::default(),
        }
    }
}

impl Tool for Help {
    fn context(&self) -> Context {
        Context::Help
    }

    fn render_dialog(&self, ui: Ui, area: Rect, buf: &mut Buffer) {
        let column =
            area.centered_horizontally(Constraint::Max(to_u16(2 * COLUMN_WIDTH + Panel::MARGINS)));
        let room = Panel::inner(column).width.into();
        let mut lines = match self.page {
            HelpPage::Keys => key_lines(ui, self.screen, room),
            HelpPage::Terms => term_lines(ui, room),
        };
        let dialog = match to_u16(lines.len() + 2) {
            height if height + LEAST_ROWS_AROUND > area.height => column,
            height => column.centered_vertically(Constraint::Length(height)),
        };
        let inner = Panel::inner(dialog);
        let shown = self
            .scroll
            .in_view_from(lines.len(), inner.height.into(), 0);
        let mut panel = Panel::new(ui, "Help")
            .tabs(TabBar::named(ui, ["keys", "terms"], self.page as usize))
            .scrolled_by_selection(&shown, lines.len())
            .target(Target::List);
        if self.page == HelpPage::Keys {
            let key = key_for_input(Input::Switch);
            let offer = format!("{key}: weight, total, prefix-free and entropy explained");
            panel = panel.footnote(ui.plain(offer));
        }
        Backdrop(ui).render(area, buf);
        Dialog(panel).render(dialog, buf);
        Text::from_iter(lines.drain(shown)).render(inner, buf);
    }

    fn handle(&mut self, input: Input, _workspace: &mut Workspace) -> Outcome<Reply> {
        match (input, self.page) {
            (Input::Move(movement), _) => self
                .scroll
                .move_to(movement.target(self.scroll.start(), MOST_LINES)),
            (Input::Switch, HelpPage::Keys) => {
                (self.page, self.scroll) = (HelpPage::Terms, Scroll::default())
            }
            (Input::Switch, HelpPage::Terms) => *self = Self::new(self.screen),
            _ => return Ok(Reply::CloseTool),
        }
        Ok(Reply::Stay)
    }
}
