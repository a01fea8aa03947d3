//! Integers of every size.
//!
//! Half of all uniform `u64`s have 64 bits, and one in a million has fewer than 45. But code that
//! formats, encodes or converts a number takes another branch for each size. The *magnitude* `k`
//! is the numbers from `2^k` to just below `2^(k+1)`, or their negatives.

use crate::core::prelude::*;

/// One variant for each magnitude that the range reaches, on each side of zero.
pub(crate) fn every_magnitude(low: i128, high: i128) -> Class {
    let clipped = |(bits, sign): (u8, i128)| {
        let (least, most) = if sign > 0 { (low, high) } else { (-high, -low) };
        let (least, most) = (least.max(1 << bits), most.min((2 << bits) - 1));
        (least <= most).then_some((sign, least, most))
    };
    // A run may end early. So each size comes with one sign before any comes with the other,
    // and the sizes are spread by their reversed bits: 0, 32, 16, 48 and so on.
    let mut order = Vec::from_iter((0..64_u8).flat_map(|bits| [(bits, 1), (bits, -1)]));
    let is_later = |bits, sign| low < 0 && (sign > 0) == (bits % 3 == 2);
    order.sort_by_key(|&(bits, sign)| (is_later(bits, sign), bits.reverse_bits()));
    let variants = Vec::from_iter(order.into_iter().filter_map(clipped));
    let class = Class::unnamed(variants.len(), move |_, rng| {
        let (sign, least, most) = rng.pick_due(&variants);
        Value::Integer(sign * notable_number(least, most, rng))
    });
    class.weight(64)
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
