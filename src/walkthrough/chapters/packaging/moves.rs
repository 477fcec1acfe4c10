//! Package-merge as a list of moves. A row is known by its place, the longest length first.

use crate::huffman::methods::limiting::{Contents, Limiting};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Move {
    TooDeep,
    /// Why coins stand for a code.
    Idea,
    /// A row gets a coin for each symbol.
    Lay(usize),
    Pack {
        row: usize,
        place: usize,
    },
    /// The cheapest 2n − 2 of the last row.
    Buy,
    /// A bought item: a coin is counted, and a package's two items are bought.
    Open {
        row: usize,
        place: usize,
    },
}

pub fn of(limiting: &Limiting) -> Vec<Move> {
    let rows = &limiting.rows;
    let mut moves = vec![Move::TooDeep];
    let Some(coins) = rows.first() else {
        return moves;
    };
    let is_package =
        |row: usize, place: usize| matches!(rows[row][place].contents, Contents::Package(_));
    moves.push(Move::Idea);
    for (row, items) in rows.iter().enumerate() {
        moves.push(Move::Lay(row));
        moves.extend(
            (0..items.len())
                .filter(|&place| is_package(row, place))
                .map(|place| Move::Pack { row, place }),
        );
    }
    moves.push(Move::Buy);
    let mut bought = 2 * coins.len() - 2;
    for row in (0..rows.len()).rev() {
        moves.extend((0..bought).map(|place| Move::Open { row, place }));
        bought = 2 * (0..bought).filter(|&place| is_package(row, place)).count();
    }
    moves
}

/// What some moves have come to.
pub struct Purchases {
    /// For each row that is laid, the place before which its packages are made.
    pub packed: Vec<usize>,
    /// For each row, how many items are bought. They are always its cheapest.
    pub bought: Vec<usize>,
    /// By symbol.
    pub lengths: Vec<usize>,
}

impl Purchases {
    pub fn after(moves: &[Move], limiting: &Limiting) -> Self {
        let rows = &limiting.rows;
        let mut purchases = Self {
            packed: Vec::new(),
            bought: vec![0; rows.len()],
            lengths: vec![0; limiting.lengths.len()],
        };
        for &made in moves {
            match made {
                Move::TooDeep | Move::Idea => {}
                Move::Lay(_) => purchases.packed.push(0),
                Move::Pack { row, place } => purchases.packed[row] = place + 1,
                Move::Buy => purchases.bought[rows.len() - 1] = 2 * rows[0].len() - 2,
                Move::Open { row, place } => match rows[row][place].contents {
                    Contents::Coin(symbol) => purchases.lengths[symbol.index()] += 1,
                    Contents::Package(first) => purchases.bought[row - 1] = first + 2,
                },
            }
        }
        purchases
    }
}
