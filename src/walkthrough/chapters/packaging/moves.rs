//! Package-merge as a list of moves. A row is known by its place, the longest length first.

use crate::huffman::methods::limiting::{ItemContents, Limiting};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CoinMove {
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

pub fn of(limiting: &Limiting) -> Vec<CoinMove> {
    let rows = &limiting.rows;
    let mut moves = vec![CoinMove::TooDeep];
    let Some(coins) = rows.first() else {
        return moves;
    };
    let is_package =
        |row: usize, place: usize| matches!(rows[row][place].contents, ItemContents::Package(_));
    moves.push(CoinMove::Idea);
    for (row, items) in rows.iter().enumerate() {
        moves.push(CoinMove::Lay(row));
        moves.extend(
            (0..items.len())
                .filter(|&place| is_package(row, place))
                .map(|place| CoinMove::Pack { row, place }),
        );
    }
    moves.push(CoinMove::Buy);
    let mut bought = 2 * coins.len() - 2;
    for row in (0..rows.len()).rev() {
        moves.extend((0..bought).map(|place| CoinMove::Open { row, place }));
        bought = 2 * (0..bought).filter(|&place| is_package(row, place)).count();
    }
    moves
}

/// What some moves have come to.
pub struct Purchases {
    /// Each row that is laid has here the place before which its packages are made.
    pub packed: Vec<usize>,
    /// Each row has here how many of its items are bought. They are always its cheapest.
    pub bought: Vec<usize>,
    /// The list is indexed by symbol.
    pub lengths: Vec<usize>,
}

impl Purchases {
    pub fn after(moves: &[CoinMove], limiting: &Limiting) -> Self {
        let rows = &limiting.rows;
        let mut purchases = Self {
            packed: Vec::new(),
            bought: vec![0; rows.len()],
            lengths: vec![0; limiting.lengths.len()],
        };
        for &made in moves {
            match made {
                CoinMove::TooDeep | CoinMove::Idea => {}
                CoinMove::Lay(_) => purchases.packed.push(0),
                CoinMove::Pack { row, place } => purchases.packed[row] = place + 1,
                CoinMove::Buy => purchases.bought[rows.len() - 1] = 2 * rows[0].len() - 2,
                CoinMove::Open { row, place } => match rows[row][place].contents {
                    ItemContents::Coin(symbol) => purchases.lengths[symbol.index()] += 1,
                    ItemContents::Package(first) => purchases.bought[row - 1] = first + 2,
                },
            }
        }
        purchases
    }
}
