//! Notes and refusals, which are shown until the next key.

use ratatui::layout::{Flex, Margin};
use ratatui::prelude::*;

use crate::tui::widgets::{Dialog, Panel, Ui, as_sentence, to_u16, wrapped};

const WIDEST: u16 = 72;

/// The notes stand over the foot of their area, so that nothing moves to make room.
pub struct Notes<'a> {
    pub ui: Ui<'a>,
    pub notes: &'a [String],
}

impl Widget for Notes<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        if self.notes.is_empty() {
            return;
        }
        let text = wrapped(Text::from_iter(
            self.notes
                .iter()
                .map(|note| self.ui.strong(as_sentence(note))),
        ));
        let area = area.inner(Margin::new(1, 1));
        let column = area.centered_horizontally(Constraint::Max(WIDEST));
        let rows = to_u16(text.line_count(Panel::inner(column).width) + 2);
        let [area] = column.layout(&Layout::vertical([rows]).flex(Flex::End));
        Dialog(Panel::new(self.ui, "Note")).render(area, buf);
        text.render(Panel::inner(area), buf);
    }
}
