//! Integers of every size.
//!
//! Half of all uniform `u64`s have 64 bits, and one in a million has fewer than 45. But code that
//! formats, encodes or converts a number takes another branch for each size. The *magnitude* `k`
//! is the numbers from `2^k` to just below `2^(k+1)`, or their negatives.

use crate::core::prelude::*;

/// The most magnitudes that a default run has room for, beside the other classes.
const ROOM: usize = 64;

/// One variant for each magnitude that the range reaches, on each side of zero.
pub(crate) fn every_magnitude(low: i128, high: i128) -> Class {
    let clipped = |sign: i128, bits: u8| {
        let (least, most) = if sign > 0 { (low, high) } else { (-high, -low) };
        let (least, most) = (least.max(1 << bits), most.min((2 << bits) - 1));
        (least <= most).then_some((sign, least, most))
    };
    // By their reversed bits, 0, 32, 16, 48 and so on, so that a run that ends early has a spread.
    let mut order: Vec<u8> = (0..64).collect();
    order.sort_by_key(|bits| bits.reverse_bits());
    let sides = |bits| Vec::from_iter([1, -1].into_iter().filter_map(|sign| clipped(sign, bits)));
    let mut either_sign = Vec::from_iter(order.into_iter().map(sides));
    either_sign.retain(|sides| !sides.is_empty());
    let mut variants = Vec::from_iter(either_sign.iter().flatten().map(|&side| vec![side]));
    // An `i64` has 127. There each size comes first with a sign that is left to chance.
    if variants.len() > ROOM {
        variants.splice(0..0, either_sign);
    }
    let class = Class::unnamed(variants.len(), move |_, rng| {
        let sides = rng.pick_due(&variants);
        let (sign, least, most) = rng.pick(&sides);
        Value::Integer(sign * notable_number(least, most, rng))
    });
    class.weight(ROOM)
}

/// A number from `least` to `most`, often one with a pattern in its digits or its bits.
fn notable_number(least: i128, most: i128, rng: &mut Rng) -> i128 {
    let any = least + rng.up_to(most - least);
    let power_of_ten = 10_i128.pow(most.ilog10());
    let unit = (power_of_ten / rng.pick(&[1, 10, 100, 1000])).max(1);
    let low_bits = (1 << rng.up_to(any.ilog2().into())) - 1;
    let notable = match rng.index(7) {
        // 1000 or 999, or 999,950 and the like, where rounding carries into a new digit.
        0..=5 if power_of_ten > least => power_of_ten - rng.pick(&[0, 0, 1, 1, unit / 20]),
        0 => any - any % unit,
        // A whole number of minutes, hours or days.
        1 => any - any % rng.pick(&[60, 3600, 86_400]),
        2 => any & !(low_bits >> 1),
        3 => any | low_bits,
        4 => most - rng.pick(&[0, low_bits >> 8]),
        _ => any,
    };
    (Some(notable).filter(|it| (least + 1..=most).contains(it))).unwrap_or(any)
}
