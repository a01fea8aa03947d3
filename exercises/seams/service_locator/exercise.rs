//! # Pass the parts in, and wire them once
//!
//! `Report` fetches its parts from a global registry, a *service locator*. Its type
//! says that it needs nothing, which is a lie. And there is only one registry, so a
//! test that puts in a fake changes every other report, in every other test.
//!
//! Task: delete the `static`. Let each `Report` own its parts, and let `wire` be
//! the one place that names the real ones.
//!
//! Check: `cargo test --test service_locator`

use std::sync::RwLock;

pub type Sieve = fn(usize) -> Vec<usize>;
pub type Format = fn(&[usize]) -> String;

static SERVICES: RwLock<(Sieve, Format)> = RwLock::new((trial_division, as_count));

pub struct Report;

impl Report {
    pub fn new(sieve: Sieve, format: Format) -> Self {
        *SERVICES.write().unwrap() = (sieve, format);
        Self
    }

    pub fn up_to(&self, limit: usize) -> String {
        let (sieve, format) = *SERVICES.read().unwrap();
        format(&sieve(limit))
    }
}

/// The one place that chooses the parts for real use.
pub fn wire() -> Report {
    Report
}

fn trial_division(limit: usize) -> Vec<usize> {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (2..=limit).filter(is_prime).collect()
}

fn as_count(primes: &[usize]) -> String {
    format!("{} primes", primes.len())
}
