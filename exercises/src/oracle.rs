//! Slow, obvious answers, which share no idea with the exercises.

/// Whether `number` is prime, by trial division.
pub fn is_prime(number: usize) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

/// The primes up to and including `limit`.
pub fn primes_up_to(limit: usize) -> Vec<usize> {
    (0..=limit).filter(|&number| is_prime(number)).collect()
}

/// Every subset in mask order, by doubling: those without the last item, then
/// the same again with it.
pub fn power_set<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let Some((last, rest)) = items.split_last() else {
        return vec![Vec::new()];
    };
    let without = power_set(rest);
    let mut with = without.clone();
    with.iter_mut().for_each(|subset| subset.push(last.clone()));
    [without, with].concat()
}

/// What follows the first `delimiter`, as the standard library sees it.
pub fn substring_after<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    text.split_once(delimiter).map(|(_, after)| after)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_prime_counts_are_the_published_ones() {
        let counts = [0, 1, 2, 49, 121, 961, 10_000].map(|limit| primes_up_to(limit).len());
        assert_eq!(counts, [0, 0, 1, 15, 30, 162, 1229]);
    }

    #[test]
    fn subsets_come_in_mask_order() {
        let subsets = power_set(&['a', 'b', 'c']).into_iter();
        let words = Vec::from_iter(subsets.map(String::from_iter));
        assert_eq!(words, ["", "a", "b", "ab", "c", "ac", "bc", "abc"]);
    }
}
