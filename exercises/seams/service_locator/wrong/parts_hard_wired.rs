//! Fails `a_report_keeps_the_parts_that_it_was_built_with`.

pub type Sieve = fn(usize) -> Vec<usize>;
pub type Format = fn(&[usize]) -> String;

pub struct Report;

impl Report {
    pub fn new(_: Sieve, _: Format) -> Self {
        Self
    }

    pub fn up_to(&self, limit: usize) -> String {
        as_count(&trial_division(limit))
    }
}

/// The one place that chooses the parts for real use.
pub fn wire() -> Report {
    Report::new(trial_division, as_count)
}

fn trial_division(limit: usize) -> Vec<usize> {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (2..=limit).filter(is_prime).collect()
}

fn as_count(primes: &[usize]) -> String {
    format!("{} primes", primes.len())
}
