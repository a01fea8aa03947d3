//! Right implementations that differ inside, which a learner's tests must accept.
//!
//! They run unoptimised, on inputs of the learner's choice. So their inner loops are
//! `while` loops, which are then several times as fast as iterator chains.

use crate::oracle;

/// `primes_up_to(limit)`
pub type Sieve = fn(usize) -> Vec<usize>;

/// `substring_after(text, delimiter)`
pub type After = for<'a> fn(&'a str, &str) -> Option<&'a str>;

/// Three ways to list the primes.
pub const SIEVES: &[(&str, Sieve)] = &[
    ("a table of flags", by_flags),
    ("odd numbers only", by_odd_flags),
    ("a window of flags", |limit| primes_between(0, limit)),
];

/// Three ways to find what follows a delimiter.
pub const AFTERS: &[(&str, After)] = &[
    ("split_once", oracle::substring_after),
    ("find", by_offset),
    ("strip_prefix", by_prefix),
];

/// A plain sieve, quick enough for the planted bugs to build on.
pub fn by_flags(limit: usize) -> Vec<usize> {
    by_factors_up_to(limit.isqrt(), limit)
}

/// What is left from 2 to `limit` when the factors up to `last_factor` have crossed off.
pub fn by_factors_up_to(last_factor: usize, limit: usize) -> Vec<usize> {
    let mut is_prime = vec![true; limit + 1];
    for factor in 2..=last_factor.min(limit.isqrt()) {
        if is_prime[factor] {
            cross_off(&mut is_prime, factor * factor, factor);
        }
    }
    survivors(&is_prime, 2, |index| index)
}

fn by_odd_flags(limit: usize) -> Vec<usize> {
    let mut is_prime = vec![true; limit.div_ceil(2)];
    for factor in (3..=limit.isqrt()).step_by(2) {
        if is_prime[factor / 2] {
            cross_off(&mut is_prime, factor * factor / 2, factor);
        }
    }
    let two = (limit >= 2).then_some(2);
    let odd_primes = survivors(&is_prime, 1, |index| 2 * index + 1);
    [two.as_slice(), &odd_primes].concat()
}

/// The primes from `start` to `stop`, both included, anywhere in the type.
///
/// It takes a flag for each number of the range. A range that is narrow beside its root
/// is crossed off by the smaller factors only, and what is left is tested one by one.
pub fn primes_between(start: usize, stop: usize) -> Vec<usize> {
    let start = start.max(2);
    if start > stop {
        return Vec::new();
    }
    let mut is_prime = vec![true; stop - start + 1];
    let last_factor = stop.isqrt().min(is_prime.len());
    for factor in by_flags(last_factor) {
        let to_next_multiple = (factor - start % factor) % factor;
        let to_square = (factor * factor).saturating_sub(start);
        cross_off(&mut is_prime, to_next_multiple.max(to_square), factor);
    }

    let mut primes = survivors(&is_prime, 0, |index| start + index);
    if last_factor < stop.isqrt() {
        primes.retain(|&number| passes_miller_rabin(number as u64));
    }
    primes
}

fn cross_off(flags: &mut [bool], mut index: usize, stride: usize) {
    while index < flags.len() {
        flags[index] = false;
        index += stride;
    }
}

/// The numbers of the flags that still stand, from `index` on.
fn survivors(flags: &[bool], mut index: usize, number_at: impl Fn(usize) -> usize) -> Vec<usize> {
    let mut numbers = Vec::new();
    while index < flags.len() {
        if flags[index] {
            numbers.push(number_at(index));
        }
        index += 1;
    }
    numbers
}

/// Whether a number from 2 up is prime. No composite of 64 bits passes for all these bases.
///
/// Write `number − 1` as `odd · 2^twos`. Modulo a prime, `base^odd` is 1, or else it
/// comes to −1 in fewer than `twos` squarings.
fn passes_miller_rabin(number: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if let Some(&base) = BASES.iter().find(|&&base| number.is_multiple_of(base)) {
        return number == base;
    }

    let times = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(number)) as u64;
    let twos = (number - 1).trailing_zeros();
    let odd = (number - 1) >> twos;
    let power_of = |base: u64| {
        let factor_for = |bit: u32| if odd >> bit & 1 == 1 { base } else { 1 };
        let with_bit = |power, bit| times(times(power, power), factor_for(bit));
        (0..=odd.ilog2()).rev().fold(1, with_bit)
    };
    BASES.into_iter().map(power_of).all(|power| {
        let squares = std::iter::successors(Some(power), |&power| Some(times(power, power)));
        power == 1 || squares.take(twos as usize).any(|it| it == number - 1)
    })
}

fn by_offset<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    Some(&text[text.find(delimiter)? + delimiter.len()..])
}

fn by_prefix<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    (0..=text.len()).find_map(|start| text.get(start..)?.strip_prefix(delimiter))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{call, sieve, strings};

    #[test]
    fn the_sieves_agree() {
        for (name, code) in SIEVES {
            assert_eq!(sieve::lists_the_primes(code), Ok(()), "{name}");
        }
    }

    #[test]
    fn every_small_range_has_its_primes() {
        for (start, stop) in (0..130).flat_map(|start| (0..130).map(move |stop| (start, stop))) {
            let expected: Vec<usize> = (start..=stop).filter(|&n| oracle::is_prime(n)).collect();
            assert_eq!(primes_between(start, stop), expected, "{start} to {stop}");
        }
    }

    #[test]
    #[cfg(target_pointer_width = "64")]
    fn a_range_may_reach_the_end_of_the_type() {
        let top = usize::MAX;
        assert_eq!(
            primes_between(top - 100, top),
            [top - 94, top - 82, top - 58]
        );
        assert_eq!(primes_between(top, 0), []);
        // 149,491 · 747,451 · 34,233,211 passes for the first nine bases.
        let impostor = 149_491 * 747_451 * 34_233_211;
        assert_eq!(primes_between(impostor, impostor), []);
    }

    #[test]
    fn the_searches_agree() {
        for (name, code) in AFTERS {
            let finding = strings::for_all_texts(&['a', ' ', '→'], |text, delimiter| {
                call(*name, || code(text, "")).gives(Some(text))?;
                call(*name, || code(text, delimiter))
                    .gives(oracle::substring_after(text, delimiter))
            });
            assert_eq!(finding, Ok(()));
        }
    }
}
