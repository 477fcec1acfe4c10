//! A panel that stands in front of the frame.

use ratatui::prelude::*;
use ratatui::widgets::Clear;

use super::hotspots::Target;
use super::panel::Panel;
use super::theme::Ink;
use super::ui::Ui;

/// Behind a dialog, what is there recedes and no longer answers to the mouse.
pub struct Backdrop<'a>(pub Ui<'a>);

impl Widget for Backdrop<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        buf.set_style(area, self.0.style(Ink::Faint));
        self.0.hotspots.add(area, Target::Cover);
    }
}

pub struct Dialog<'a>(pub Panel<'a>);

impl Widget for Dialog<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        Clear.render(area, buf);
        self.0.ui.hotspots.add(area, Target::Cover);
        // A wide character just to the left would hide the border.
        for y in (area.top()..area.bottom()).filter(|_| area.x > 0) {
            let neighbour = &mut buf[(area.x - 1, y)];
            if crate::layout::width(neighbour.symbol()) > 1 {
                neighbour.reset();
            }
        }
        self.0.border(Ink::Plain).render(area, buf);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::look::Look;
    use crate::tui::widgets::Hotspots;

    #[test]
    fn no_half_of_a_wide_character_is_left_behind() {
        let ui = Ui {
            look: Look::STILL,
            focus: Default::default(),
            is_zoomed: false,
            hotspots: &Hotspots::default(),
        };
        let mut buf = Buffer::with_lines(["山川木", "火水土"]);
        Dialog(Panel::new(ui, "")).render(Rect::new(1, 0, 2, 2), &mut buf);
        let row: String = (0..5).map(|x| buf[(x, 0)].symbol()).collect();
        assert_eq!(row, " ╭╮ 木");
    }
}
