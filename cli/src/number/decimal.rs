//! An exact number with decimals, such as the first factor of `2.5*10^9`.

use super::error::NumberError;

/// The value `units / 10^decimals`. If there are decimals, the last is not zero.
#[derive(Debug, Clone, Copy)]
pub(super) struct Decimal {
    units: i128,
    decimals: u32,
}

impl Decimal {
    /// `digits` times ten to the `exponent`.
    pub(super) fn scaled(digits: &str, exponent: i32) -> Result<Self, NumberError> {
        let significant = digits.trim_end_matches('0');
        if significant.is_empty() {
            return Ok(Self::from(0));
        }
        let exponent = exponent.saturating_add((digits.len() - significant.len()) as i32);
        let (units, decimals) = (significant.parse::<i128>(), exponent.unsigned_abs());
        if exponent < 0 {
            let units = units.map_err(|_| NumberError::NotWhole)?;
            return Ok(Self { units, decimals });
        }
        let value = units.ok().zip(10_i128.checked_pow(decimals));
        let value = value.and_then(|(units, scale)| units.checked_mul(scale));
        value.map(Self::from).ok_or(NumberError::TooLarge)
    }

    pub(super) fn times(self, other: Self) -> Result<Self, NumberError> {
        // Cancelling tens first keeps `1.8446744073709551615 * 10^19` from overflowing.
        let decimals = self.decimals.saturating_add(other.decimals);
        let left = Self::reduced(self.units, decimals);
        let right = Self::reduced(other.units, left.decimals);
        let units = left.units.checked_mul(right.units);
        let units = units.ok_or(NumberError::TooLarge)?;
        Ok(Self::reduced(units, right.decimals))
    }

    pub(super) fn whole(self) -> Result<i128, NumberError> {
        match self.decimals {
            0 => Ok(self.units),
            _ => Err(NumberError::NotWhole),
        }
    }

    fn reduced(mut units: i128, mut decimals: u32) -> Self {
        if units == 0 {
            return Self::from(0);
        }
        while decimals > 0 && units % 10 == 0 {
            (units, decimals) = (units / 10, decimals - 1);
        }
        Self { units, decimals }
    }
}

impl From<i128> for Decimal {
    fn from(units: i128) -> Self {
        Self { units, decimals: 0 }
    }
}
