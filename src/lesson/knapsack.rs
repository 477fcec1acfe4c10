//! The knapsack problem, in which greed fails for whole items and succeeds for fractions of them.

use std::str::FromStr;

use itertools::Itertools;
use num_rational::Ratio;

use crate::huffman::with_point;
use crate::layout::quoted;

/// Every choice of items is tried, so there may be only so many.
const MOST_ITEMS: usize = 20;
const MOST_WHOLE_DIGITS: usize = 9;
const MOST_DECIMALS: usize = 3;

/// A value or a weight, exactly.
pub type Amount = Ratio<u128>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Item {
    pub value: Amount,
    pub weight: Amount,
}

#[derive(Clone, Debug)]
pub struct Items(Vec<Item>);

#[derive(Clone, Debug)]
pub struct Knapsack {
    pub capacity: Amount,
    pub items: Vec<Item>,
}

/// What is packed: each item by its place in the list, with the share of it that is taken.
#[derive(Clone, Debug, Default)]
pub struct Load(pub Vec<(usize, Amount)>);

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("{0} is not a number above 0 with at most 9 digits and 3 decimals")]
    NoAmount(String),
    #[error("{0} is not a value and a weight, such as 60:10")]
    NoItem(String),
    #[error("there may be up to {MOST_ITEMS} items")]
    TooMany,
}

pub fn parse_amount(text: &str) -> Result<Amount, Fault> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    match format!("{whole}{decimals}").parse() {
        Ok(digits @ 1..) if whole.len() <= MOST_WHOLE_DIGITS && decimals.len() <= MOST_DECIMALS => {
            Ok(Ratio::new(digits, 10u128.pow(decimals.len() as u32)))
        }
        _ => Err(Fault::NoAmount(quoted(text))),
    }
}

/// Writes a decimal where a short one is exact, and otherwise a fraction.
pub fn show(amount: Amount) -> String {
    let thousandths = amount * 1000;
    if amount.is_integer() || !thousandths.is_integer() {
        return amount.to_string();
    }
    with_point(thousandths.to_string(), MOST_DECIMALS)
}

/// Returns A for the first item, and so on.
pub fn name_of(place: usize) -> char {
    char::from(b'A' + place as u8)
}

impl FromStr for Items {
    type Err = Fault;

    fn from_str(list: &str) -> Result<Self, Fault> {
        let item = |text: &str| {
            let (value, weight) = text
                .split_once(':')
                .ok_or_else(|| Fault::NoItem(quoted(text)))?;
            Ok(Item {
                value: parse_amount(value)?,
                weight: parse_amount(weight)?,
            })
        };
        let texts = list.split([',', ' ']).filter(|text| !text.is_empty());
        let items: Vec<_> = texts.map(item).try_collect()?;
        match items.len() {
            0 => Err(Fault::NoItem(quoted(list))),
            1..=MOST_ITEMS => Ok(Self(items)),
            _ => Err(Fault::TooMany),
        }
    }
}

/// This is the example of Cormen, Leiserson, Rivest and Stein.
impl Default for Items {
    fn default() -> Self {
        let item = |(value, weight): (u128, u128)| Item {
            value: value.into(),
            weight: weight.into(),
        };
        Self([(60, 10), (100, 20), (120, 30)].map(item).into())
    }
}

impl Default for Knapsack {
    fn default() -> Self {
        Self::new(50.into(), Items::default())
    }
}

impl Item {
    pub fn value_per_weight(self) -> Amount {
        self.value / self.weight
    }
}

impl Knapsack {
    pub fn new(capacity: Amount, Items(items): Items) -> Self {
        Self { capacity, items }
    }

    /// Goes by value per weight, and passes over what does not fit.
    pub fn greedy(&self) -> Load {
        self.fill(|fitting| fitting.floor())
    }

    pub fn fractional(&self) -> Load {
        self.fill(|fitting| fitting)
    }

    /// `share` says how much of an item is taken, given how much of it fits.
    fn fill(&self, share: fn(Amount) -> Amount) -> Load {
        let richest_first = (0..self.items.len())
            .sorted_by_key(|&place| self.items[place].value_per_weight().recip());
        let (mut load, mut room) = (Load::default(), self.capacity);
        for place in richest_first {
            let weight = self.items[place].weight;
            let taken = share((room / weight).min(1.into()));
            if taken > 0.into() {
                room -= taken * weight;
                load.0.push((place, taken));
            }
        }
        load
    }

    /// Tries every choice of whole items. Bit k of a choice's place says whether it has item k.
    pub fn best(&self) -> Load {
        let thousandths = |amount: Amount| (amount * 1000).to_integer() as u64;
        let mut choices = vec![(0, 0)];
        for item in &self.items {
            let (value, weight) = (thousandths(item.value), thousandths(item.weight));
            let with_item = choices.iter().map(|sums| (sums.0 + value, sums.1 + weight));
            choices.extend(with_item.collect_vec());
        }
        let capacity = thousandths(self.capacity);
        let fitting = choices.iter().positions(|&(_, weight)| weight <= capacity);
        let best = fitting.max_by_key(|&choice| choices[choice].0).unwrap_or(0);
        let places = (0..self.items.len()).filter(|place| best >> place & 1 == 1);
        Load(places.map(|place| (place, 1.into())).collect())
    }

    pub fn value_of(&self, Load(parts): &Load) -> Amount {
        parts
            .iter()
            .map(|&(place, share)| self.items[place].value * share)
            .sum()
    }

    pub fn room_beside(&self, Load(parts): &Load) -> Amount {
        self.capacity
            - parts
                .iter()
                .map(|&(place, share)| self.items[place].weight * share)
                .sum::<Amount>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(capacity: &str, items: &str) -> [String; 3] {
        let sack = Knapsack::new(parse_amount(capacity).unwrap(), items.parse().unwrap());
        [sack.greedy(), sack.best(), sack.fractional()].map(|load| show(sack.value_of(&load)))
    }

    #[test]
    fn the_book_has_these_values() {
        assert_eq!(values("50", "60:10,100:20,120:30"), ["160", "220", "240"]);
    }

    #[test]
    fn greed_passes_over_what_does_not_fit() {
        // The second is too heavy after the first, but the third still fits.
        assert_eq!(values("4", "9:2,10:3,0.5:1"), ["9.5", "10.5", "47/3"]);
        assert_eq!(values("1", "5:2"), ["0", "0", "2.5"]);
    }

    #[test]
    fn bad_items_are_refused() {
        for items in ["", "5", "5:0", "-5:1", "5:0.0001", &"1:1,".repeat(21)] {
            assert!(items.parse::<Items>().is_err(), "{items}");
        }
    }
}
