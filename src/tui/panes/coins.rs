//! Package-merge's rows of coins and packages. Each item has its place before it is made.

use ratatui::prelude::*;

use crate::layout::pad;
use crate::tui::action::Pane;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Ink, Panel, Ui, grid_size};
use crate::walkthrough::{CoinCell, CoinRow, CoinState};

const LABEL_WIDTH: usize = "bit 12 ".len();

pub struct CoinsPane<'a> {
    pub ui: Ui<'a>,
    pub rows: &'a [CoinRow],
    pub scroll: &'a Scroll,
}

/// A row of coins runs on over several lines.
#[derive(Default)]
struct CoinLines {
    lines: Vec<Line<'static>>,
    /// This line holds the last item that is marked.
    marked: Option<usize>,
    /// This line holds the last item that has been made.
    newest: usize,
}

impl CoinsPane<'_> {
    fn item(&self, item: &CoinCell) -> Span<'static> {
        let (text, ink) = match item.state {
            CoinState::Unmade => (&pad("·", self.ui.plain(&item.text).width()), Ink::Faint),
            CoinState::Offered => (&item.text, Ink::Plain),
            CoinState::Bought => (&item.text, Ink::Strong),
            CoinState::Passed => (&item.text, Ink::Faint),
        };
        self.ui.span(text, ink.unless(item.role))
    }

    /// `gap` is the number of spare cells between items, and of blank lines between rows.
    fn lines(&self, room: usize, gap: usize) -> CoinLines {
        let label = |text: &str| Line::from(self.ui.strong(pad(text, LABEL_WIDTH)));
        let mut coins = CoinLines::default();
        for row in self.rows {
            let mut line = label(&format!("bit {}", row.length));
            for item in &row.items {
                let span = self.item(item);
                if line.width() > LABEL_WIDTH && line.width() + span.width() > room {
                    coins.lines.push(std::mem::replace(&mut line, label("")));
                }
                line.extend([span, self.ui.plain(" ".repeat(1 + gap))]);
                if item.role.is_some() {
                    coins.marked = Some(coins.lines.len());
                }
                if item.state != CoinState::Unmade {
                    coins.newest = coins.lines.len();
                }
            }
            coins.lines.push(line);
            coins.lines.extend(vec![Line::default(); gap]);
        }
        coins.lines.truncate(coins.lines.len().saturating_sub(gap));
        coins
    }
}

impl Widget for CoinsPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let room = grid_size(Panel::inner(area));
        let CoinLines {
            mut lines,
            marked,
            newest,
        } = match self.lines(room.width, 1) {
            roomy if roomy.lines.len() <= room.height => roomy,
            _ => self.lines(room.width, 0),
        };
        // What an item is made of lies above it, so the action is kept near the bottom.
        let start = (marked.unwrap_or(newest) + 2).saturating_sub(room.height);
        let shown = self.scroll.in_view_from(lines.len(), room.height, start);
        Panel::new(ui, "Package-merge")
            .focusable(Pane::Main)
            .scrolled(&shown, lines.len())
            .right(ui.faint("coin:price  [package]:price  ") + ui.strong("bought"))
            .render(area, buf);
        Text::from_iter(lines.drain(shown)).render(Panel::inner(area), buf);
    }
}
