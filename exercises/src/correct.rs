//! Right implementations that differ inside, which a learner's tests must accept.

use crate::oracle;

/// `primes_up_to(limit)`
pub type Sieve = fn(usize) -> Vec<usize>;

/// `substring_after(text, delimiter)`
pub type After = for<'a> fn(&'a str, &str) -> Option<&'a str>;

/// Three ways to list the primes.
pub const SIEVES: &[(&str, Sieve)] = &[
    ("a table of flags", by_flags),
    ("odd numbers only", by_odd_flags),
    ("trial division", oracle::primes_up_to),
];

/// Three ways to find what follows a delimiter.
pub const AFTERS: &[(&str, After)] = &[
    ("split_once", oracle::substring_after),
    ("find", by_offset),
    ("strip_prefix", by_prefix),
];

/// A plain sieve, quick enough for the planted bugs to build on.
pub fn by_flags(limit: usize) -> Vec<usize> {
    let mut is_prime = vec![true; limit + 1];
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            let multiples = is_prime[factor * factor..].iter_mut().step_by(factor);
            multiples.for_each(|multiple| *multiple = false);
        }
    }
    (2..=limit).filter(|&number| is_prime[number]).collect()
}

fn by_odd_flags(limit: usize) -> Vec<usize> {
    let mut is_prime = vec![true; limit.div_ceil(2)];
    for factor in (3..=limit.isqrt()).step_by(2) {
        let multiples = is_prime[factor * factor / 2..].iter_mut().step_by(factor);
        multiples.for_each(|multiple| *multiple = false);
    }
    let survives = |&number: &usize| number == 2 || number % 2 == 1 && is_prime[number / 2];
    (2..=limit).filter(survives).collect()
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
