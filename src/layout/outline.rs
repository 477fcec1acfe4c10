//! The left and right edges of a subtree on each of its rows, for packing subtrees as closely as
//! their shapes allow (Reingold and Tilford).

/// The columns that a row takes, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reach {
    pub left: i32,
    pub right: i32,
}

impl Reach {
    /// Returns the reach of a text that is centred on column 0. An odd cell goes to the right.
    pub fn of_text(width: usize) -> Self {
        let width = width.max(1) as i32;
        let left = -((width - 1) / 2);
        Self {
            left,
            right: left + width - 1,
        }
    }

    pub fn moved(self, by: i32) -> Self {
        Self {
            left: self.left + by,
            right: self.right + by,
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            right: self.right.max(other.right),
        }
    }

    pub fn width(self) -> usize {
        (self.right - self.left + 1) as usize
    }
}

#[derive(Default)]
pub struct Outline {
    /// The lowest row first, so that a parent is pushed on.
    rows: Vec<Reach>,
    /// This is added to every row when it is read, so that moving an outline costs nothing.
    shift: i32,
}

impl Outline {
    pub fn add_above(&mut self, row: Reach) {
        self.rows.push(row.moved(-self.shift));
    }

    pub fn move_by(&mut self, columns: i32) {
        self.shift += columns;
    }

    fn top_down(&self) -> impl Iterator<Item = Reach> {
        self.rows.iter().rev().map(|row| row.moved(self.shift))
    }

    /// Returns how far another outline, level with this one, must move right to be `gap` columns
    /// clear of it.
    pub fn clearance(&self, other: &Self, gap: i32) -> i32 {
        let rows = self.top_down().zip(other.top_down());
        rows.map(|(own, other)| own.right + gap + 1 - other.left)
            .max()
            .unwrap_or(0)
    }

    /// The two are level at the top. It costs only the rows of the shorter, which makes a whole
    /// tree linear.
    pub fn union(self, other: Self) -> Self {
        let (mut taller, shorter) = if self.rows.len() >= other.rows.len() {
            (self, other)
        } else {
            (other, self)
        };
        for (row, added) in taller.rows.iter_mut().rev().zip(shorter.top_down()) {
            *row = row.union(added.moved(-taller.shift));
        }
        taller
    }
}
