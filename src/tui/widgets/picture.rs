//! A frame as a grid of characters and inks.
//!
//! The library's own buffer holds a string and a whole style in each cell. Filling and comparing it
//! took most of the time of a key, so only the cells that have changed are put in that form.

use ratatui::layout::{Position, Rect};
use unicode_width::UnicodeWidthChar;

use super::Ink;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// `None` under the right half of a wide character.
    pub character: Option<char>,
    pub ink: Ink,
}

impl Cell {
    const BLANK: Self = Self {
        character: Some(' '),
        ink: Ink::Plain,
    };
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picture {
    /// It starts at the origin.
    pub area: Rect,
    cells: Vec<Cell>,
}

impl Picture {
    pub fn blank(area: Rect) -> Self {
        Self {
            area,
            cells: vec![Cell::BLANK; area.area() as usize],
        }
    }

    pub fn row(&self, y: u16) -> &[Cell] {
        let width = usize::from(self.area.width);
        &self.cells[usize::from(y) * width..][..width]
    }

    /// All of the character must lie in the picture. A wide one that it cuts in half is wiped.
    pub fn set(&mut self, at: Position, character: char, ink: Ink) {
        let index = usize::from(at.y) * usize::from(self.area.width) + usize::from(at.x);
        let is_wide = !character.is_ascii() && character.width() == Some(2);
        let end = index + 1 + usize::from(is_wide);
        if self.cells[index].character.is_none() {
            self.cells[index - 1] = Cell::BLANK;
        }
        if let Some(
            orphan @ Cell {
                character: None, ..
            },
        ) = self.cells.get_mut(end)
        {
            *orphan = Cell::BLANK;
        }
        self.cells[index] = Cell {
            character: Some(character),
            ink,
        };
        if is_wide {
            self.cells[index + 1] = Cell {
                character: None,
                ink,
            };
        }
    }

    /// The character must be one cell wide, and the area must lie in the picture.
    pub fn fill(&mut self, area: Rect, character: char, ink: Ink) {
        if area.is_empty() {
            return;
        }
        for y in area.top()..area.bottom() {
            // Only at the ends can a wide character be cut in half.
            self.set(Position::new(area.left(), y), character, ink);
            self.set(Position::new(area.right() - 1, y), character, ink);
            let start = usize::from(y) * usize::from(self.area.width) + usize::from(area.x);
            self.cells[start..][..area.width.into()].fill(Cell {
                character: Some(character),
                ink,
            });
        }
    }

    pub fn set_every_ink(&mut self, ink: Ink) {
        for cell in self.cells.iter_mut().filter(|cell| **cell != Cell::BLANK) {
            cell.ink = ink;
        }
    }

    /// What must be drawn to turn an older picture of the same size into this one.
    pub fn changes_since(&self, old: &Self) -> Vec<(Position, char, Ink)> {
        let mut changes = Vec::new();
        for y in 0..self.area.height {
            for (x, (new, old)) in (0..).zip(self.row(y).iter().zip(old.row(y))) {
                if new != old
                    && let Some(character) = new.character
                {
                    changes.push((Position::new(x, y), character, new.ink));
                }
            }
        }
        changes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_half_of_a_wide_character_is_left_behind() {
        let mut picture = Picture::blank(Rect::new(0, 0, 6, 1));
        for (x, character) in [(0, '山'), (2, '川'), (4, '木'), (1, '火'), (4, 'a')] {
            picture.set(Position::new(x, 0), character, Ink::Plain);
        }
        let text: String = picture
            .row(0)
            .iter()
            .filter_map(|cell| cell.character)
            .collect();
        assert_eq!(text, " 火 a ");
    }
}
