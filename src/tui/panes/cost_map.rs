//! A picture drawn by what its tiles cost: the more bits, the brighter or denser.

use itertools::Itertools;
use ratatui::prelude::*;

use crate::formats::{Picture, Tile};
use crate::layout::Charset;
use crate::tui::widgets::{GREYS, Ink, Panel, Target, Ui};

/// Without colour, these characters are the shades.
const BLOCK_SHADES: [char; 5] = [' ', '░', '▒', '▓', '█'];
const ASCII_SHADES: [char; 8] = [' ', '.', ':', '-', '=', '*', '%', '@'];
/// This share of the picture has the first shade, and as much the last, so that a few tiles cannot set the scale.
const TAIL: f64 = 0.03;

pub struct CostMapPane<'a> {
    pub ui: Ui<'a>,
    pub picture: &'a Picture,
    /// Only a map with a chosen tile answers to the mouse.
    pub chosen: Option<Tile>,
}

/// The mean bits of a tile at each point of the drawing.
struct Shades {
    bits: Vec<f64>,
    width: usize,
    least: f64,
    most: f64,
}

impl Shades {
    fn new(picture: &Picture, width: usize, height: usize) -> Self {
        let bits = picture.map.resampled(width, height);
        let sorted = bits.iter().copied().sorted_by(f64::total_cmp).collect_vec();
        let tail = (TAIL * sorted.len() as f64) as usize;
        let (least, most) = (sorted[tail], sorted[sorted.len() - 1 - tail]);
        Self {
            bits,
            width,
            least,
            most,
        }
    }

    /// Picks one of a scale's shades.
    fn pick<T: Copy>(&self, scale: &[T], x: u16, y: u16) -> T {
        let bits = self.bits[usize::from(y) * self.width + usize::from(x)];
        let share = (bits - self.least) / (self.most - self.least);
        // A picture may cost the same everywhere.
        let share = if share.is_nan() {
            0.3
        } else {
            share.clamp(0.0, 1.0)
        };
        scale[(share * (scale.len() - 1) as f64).round() as usize]
    }
}

impl CostMapPane<'_> {
    pub const WIDTH: usize = 44;

    /// Returns the largest place in `room` that has the picture's shape.
    fn fitted(&self, room: Rect) -> Rect {
        // A cell is about twice as high as it is wide.
        let cells_a_row = 2.0 * self.picture.aspect;
        let width = (f64::from(room.height) * cells_a_row).min(room.width.into());
        let [width, height] =
            [width, width / cells_a_row].map(|cells| (cells.round() as u16).max(1));
        room.centered(Constraint::Length(width), Constraint::Length(height))
    }

    /// Each cell shows two points, one above the other. Returns the shades with their key.
    fn render_greys(&self, area: Rect, buf: &mut Buffer) -> (Shades, Vec<Span<'static>>) {
        let shades = Shades::new(
            self.picture,
            area.width.into(),
            2 * usize::from(area.height),
        );
        for at in area.positions() {
            let (x, y) = (at.x - area.x, 2 * (at.y - area.y));
            let [upper, lower] = [y, y + 1].map(|y| shades.pick(&GREYS, x, y));
            buf[at]
                .set_char('▀')
                .set_style(Style::reset().fg(upper).bg(lower));
        }
        let key = GREYS.map(|grey| Span::styled(" ", Style::reset().bg(grey)));
        (shades, key.into())
    }

    fn render_characters(
        &self,
        scale: &[char],
        area: Rect,
        buf: &mut Buffer,
    ) -> (Shades, Vec<Span<'static>>) {
        let shades = Shades::new(self.picture, area.width.into(), area.height.into());
        for at in area.positions() {
            buf[at].set_char(shades.pick(scale, at.x - area.x, at.y - area.y));
        }
        (shades, vec![self.ui.plain(String::from_iter(scale))])
    }

    fn mark(&self, tile: Tile, area: Rect, buf: &mut Buffer) {
        let (columns, rows) = (self.picture.map.columns(), self.picture.map.rows());
        let cell = |nth: u32, tiles: u32, cells: u16| {
            (u64::from(2 * nth + 1) * u64::from(cells) / u64::from(2 * tiles)) as u16
        };
        let at = (
            area.x + cell(tile.column, columns, area.width),
            area.y + cell(tile.row, rows, area.height),
        );
        buf[at]
            .set_char('+')
            .set_style(self.ui.style(Ink::Key).reversed());
        self.ui.hotspots.add(area, Target::Map { columns, rows });
    }
}

impl Widget for CostMapPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            picture,
            chosen,
        } = self;
        let mut panel = Panel::new(ui, format!("Bits in each {}", picture.tile_name))
            .left(ui.plain(&picture.components[0].0));
        let drawing = self.fitted(Panel::inner(area));
        if !drawing.is_empty() {
            let (Shades { least, most, .. }, key) = match ui.look.charset {
                Charset::Ascii => self.render_characters(&ASCII_SHADES, drawing, buf),
                _ if ui.look.has_colour => self.render_greys(drawing, buf),
                _ => self.render_characters(&BLOCK_SHADES, drawing, buf),
            };
            let mut scale = Line::from(ui.plain(format!("{least:.0} ")));
            scale.extend(key);
            panel = panel.right(scale + ui.plain(format!(" {most:.0} bits")));
            chosen.inspect(|&tile| self.mark(tile, drawing, buf));
        }
        panel.render(area, buf);
    }
}
