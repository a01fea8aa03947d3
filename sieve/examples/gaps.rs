//! Finds each gap between primes that is wider than all before it.
//!
//! `cargo run --release -p kata-sieve --example gaps`

use kata_sieve::primes;

fn main() {
    let (mut before, mut widest) = (2, 0);
    for prime in primes(3..=1_000_000_000) {
        if prime - before > widest {
            widest = prime - before;
            println!("{widest:3} after {before}");
        }
        before = prime;
    }
}
