//! The last pass over a frame, for a terminal that has only ASCII.

use ratatui::prelude::*;

use crate::layout::Charset;

/// This widget respells what ratatui draws by itself: borders, scrollbars and charts.
pub struct AsciiOnly;

impl Widget for AsciiOnly {
    fn render(self, area: Rect, buf: &mut Buffer) {
        for at in area.positions() {
            if !buf[at].symbol().is_ascii() {
                let spelled = Charset::Ascii.spell(buf[at].symbol()).chars().next();
                buf[at].set_char(spelled.unwrap_or(' '));
            }
        }
    }
}
