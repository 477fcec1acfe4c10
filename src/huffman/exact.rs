//! Exact arithmetic on weights.
//!
//! Floats would make 0.1 + 0.7 lighter than 0.8 and so change the tree. Instead every weight is
//! multiplied by one common [`Scale`], the algorithm runs on integers, and results are divided back
//! only to be shown.

use compact_str::{CompactString, ToCompactString};
use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;

/// A weight scaled to an integer.
pub type Weight = u128;

/// The limit leaves 27 bits of a `u128` for multiplying the weights by code lengths.
pub const MAX_WEIGHT_SUM: Weight = 1 << 100;

/// A non-negative rational, `numerator / denominator × 2^twos × 5^fives`.
///
/// Keeping the factors of ten apart lets `1e-40` and `1/3` both fit in machine integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    numerator: u128,
    denominator: u128,
    twos: i32,
    fives: i32,
}

impl Number {
    pub const ZERO: Self = Self {
        numerator: 0,
        denominator: 1,
        twos: 0,
        fives: 0,
    };

    /// Returns `mantissa × 10^exponent`.
    pub fn decimal(mantissa: u128, exponent: i32) -> Self {
        if mantissa == 0 {
            return Self::ZERO;
        }
        let twos = mantissa.trailing_zeros();
        let mut numerator = mantissa >> twos;
        let mut fives = exponent;
        while numerator.is_multiple_of(5) {
            numerator /= 5;
            fives += 1;
        }
        Self {
            numerator,
            denominator: 1,
            twos: exponent + twos as i32,
            fives,
        }
    }

    /// Does as [`Self::decimal`] does, for a long mantissa such as that of 2^-80 written out.
    pub fn long_decimal(mut mantissa: BigUint, exponent: i32) -> Option<Self> {
        let Some(twos) = mantissa.trailing_zeros() else {
            return Some(Self::ZERO);
        };
        mantissa >>= twos;
        let mut fives = exponent;
        while mantissa.is_multiple_of(&5u8.into()) {
            mantissa /= 5u8;
            fives += 1;
        }
        let numerator = mantissa.try_into().ok()?;
        Some(Self {
            numerator,
            denominator: 1,
            twos: exponent + twos as i32,
            fives,
        })
    }

    /// Returns `None` if the divisor is zero or the quotient cannot be held.
    pub fn divided_by(self, divisor: Self) -> Option<Self> {
        match (self.is_zero(), divisor.is_zero()) {
            (_, true) => return None,
            (true, _) => return Some(Self::ZERO),
            _ => {}
        }
        let numerator = self.numerator.checked_mul(divisor.denominator)?;
        let denominator = self.denominator.checked_mul(divisor.numerator)?;
        let common = numerator.gcd(&denominator);
        Some(Self {
            numerator: numerator / common,
            denominator: denominator / common,
            twos: self.twos - divisor.twos,
            fives: self.fives - divisor.fives,
        })
    }

    pub fn is_zero(self) -> bool {
        self.numerator == 0
    }

    pub fn approximate(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
            * 2f64.powi(self.twos)
            * 5f64.powi(self.fives)
    }
}

/// What the weights were multiplied by to make them integers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scale {
    factor: BigUint,
    /// This is `(m, p)` with `factor × m = 10^p`, when there is one: the quick way back to a
    /// decimal.
    decimal: Option<(u128, usize)>,
    /// Some weight is a fraction that no decimal can write, such as 1/3.
    has_fractions: bool,
}

impl Default for Scale {
    fn default() -> Self {
        Self {
            factor: 1u8.into(),
            decimal: Some((1, 0)),
            has_fractions: false,
        }
    }
}

impl Scale {
    /// Multiplies the numbers by the least factor that makes them all integers.
    /// `None` if their sum then passes [`MAX_WEIGHT_SUM`].
    pub fn to_integers(numbers: &[Number]) -> Option<(Vec<Weight>, Self)> {
        let mut common = 1u128;
        let mut twos = 0;
        let mut fives = 0;
        for number in numbers {
            if number.denominator != 1 {
                common =
                    common.checked_mul(number.denominator / common.gcd(&number.denominator))?;
            }
            twos = twos.max(-number.twos);
            fives = fives.max(-number.fives);
        }
        let mut sum: Weight = 0;
        let mut weights = Vec::with_capacity(numbers.len());
        for number in numbers {
            let weight = if number.is_zero() {
                0
            } else {
                let share = if common == 1 {
                    1
                } else {
                    common / number.denominator
                };
                share
                    .checked_mul(number.numerator)?
                    .checked_mul(2u128.checked_pow((number.twos + twos) as u32)?)?
                    .checked_mul(5u128.checked_pow((number.fives + fives) as u32)?)?
            };
            sum = sum
                .checked_add(weight)
                .filter(|&sum| sum <= MAX_WEIGHT_SUM)?;
            weights.push(weight);
        }
        let factor = (BigUint::from(common) << twos) * BigUint::from(5u8).pow(fives as u32);
        let decimal = (common == 1)
            .then(|| to_power_of_ten(twos as u32, fives as u32))
            .flatten();
        Some((
            weights,
            Self {
                factor,
                decimal,
                has_fractions: common != 1,
            },
        ))
    }

    /// Returns the scale of products of this many weights.
    pub fn to_the(&self, power: usize) -> Self {
        let decimal = |(multiplier, places): (u128, usize)| {
            Some((multiplier.checked_pow(power as u32)?, places * power))
        };
        Self {
            factor: self.factor.pow(power as u32),
            decimal: self.decimal.and_then(decimal),
            has_fractions: self.has_fractions,
        }
    }

    /// Returns the weight that stands for 1 in the units of the source, if a weight can be that
    /// large.
    pub fn one(&self) -> Option<Weight> {
        Weight::try_from(&self.factor).ok()
    }

    /// Orders `weight`, in the units of the source, against 1.
    pub fn compare_with_one(&self, weight: Weight) -> std::cmp::Ordering {
        self.one()
            .map_or(std::cmp::Ordering::Less, |one| weight.cmp(&one))
    }

    /// Does as [`Self::show`] does, but a short whole number needs no allocation, which matters
    /// over millions of rows.
    pub fn show_compact(&self, weight: Weight) -> CompactString {
        match (self.decimal, u64::try_from(weight)) {
            (Some((1, 0)), Ok(whole)) => whole.to_compact_string(),
            _ => self.show(weight).into(),
        }
    }

    /// Writes `weight` in the units of the source: as an integer, else a decimal, else a fraction.
    pub fn show(&self, weight: Weight) -> String {
        if let Some((multiplier, places)) = self.decimal
            && let Some(digits) = weight.checked_mul(multiplier)
        {
            return with_point(digits.to_string(), places);
        }
        let (numerator, denominator) = Ratio::new(weight.into(), self.factor.clone()).into_raw();
        let places = denominator.bits() as u32;
        match BigUint::from(10u8).pow(places).div_rem(&denominator) {
            (multiplier, rest) if rest == BigUint::ZERO => {
                with_point((numerator * multiplier).to_string(), places as usize)
            }
            _ => format!("{numerator}/{denominator}"),
        }
    }

    /// Does as [`Self::show`] does, but for a reader: beside a third, a quarter is a fraction too.
    pub fn show_alike(&self, weight: Weight) -> String {
        if self.has_fractions {
            Ratio::new(weight.into(), self.factor.clone()).to_string()
        } else {
            self.show(weight)
        }
    }

    /// Writes `weight` in the units of the source, as a decimal cut off after `places`.
    pub fn show_decimal(&self, weight: Weight, places: u32) -> String {
        let digits = BigUint::from(weight) * BigUint::from(10u8).pow(places) / &self.factor;
        with_point(digits.to_string(), places as usize)
    }
}

fn to_power_of_ten(twos: u32, fives: u32) -> Option<(u128, usize)> {
    let places = twos.max(fives);
    let multiplier = 2u128.checked_pow(places - twos)? * 5u128.checked_pow(places - fives)?;
    Some((multiplier, places as usize))
}

/// Puts a decimal point so many places from the end, and drops the zeros that end the decimals.
pub fn with_point(digits: String, places: usize) -> String {
    if places == 0 {
        return digits;
    }
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    text.insert(text.len() - places, '.');
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fraction(numerator: u128, denominator: u128) -> Number {
        Number::decimal(numerator, 0)
            .divided_by(Number::decimal(denominator, 0))
            .unwrap()
    }

    #[test]
    fn decimals_and_fractions_share_the_least_scale() {
        let numbers = [
            Number::decimal(25, -2),
            fraction(1, 3),
            Number::decimal(2, 1),
        ];
        let (weights, scale) = Scale::to_integers(&numbers).unwrap();
        assert_eq!(weights, [3, 4, 240]);
        assert_eq!(
            [3, 4, 240, 0].map(|weight| scale.show(weight)),
            ["0.25", "1/3", "20", "0"]
        );
        assert_eq!(scale.show_decimal(7, 4), "0.5833");
    }

    #[test]
    fn tiny_weights_are_fine_when_they_are_all_tiny() {
        let (weights, scale) = Scale::to_integers(&[Number::decimal(3, -60); 2]).unwrap();
        assert_eq!(weights, [3, 3]);
        assert_eq!(scale.show(3), format!("0.{}3", "0".repeat(59)));
    }

    #[test]
    fn the_sum_may_reach_the_limit_but_not_pass_it() {
        let half = Number::decimal(1 << 99, 0);
        assert!(Scale::to_integers(&[half, half]).is_some());
        assert!(Scale::to_integers(&[half, half, Number::decimal(1, 0)]).is_none());
        assert!(Scale::to_integers(&[Number::decimal(1, -40), Number::decimal(1, 0)]).is_none());
    }
}
