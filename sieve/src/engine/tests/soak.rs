//! Random ranges over all of `u64`, against primesieve and the primality test.

use std::process::Command;
use std::time::{Duration, Instant};

use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::*;
use crate::variants::VARIANTS;
use crate::{TupletKind, is_prime, par_count_primes, par_count_tuplets, primes};

fn primesieve(Span { start, stop }: Span, size: usize) -> u64 {
    let arguments = [
        start.to_string(),
        stop.to_string(),
        format!("-c{size}"),
        "-q".into(),
    ];
    let output = Command::new("primesieve").args(arguments).output();
    let output = output.expect("the soak needs primesieve on the PATH");
    let text = String::from_utf8(output.stdout).unwrap();
    text.split_whitespace().last().unwrap().parse().unwrap()
}

/// Every number of bits is as likely as any other.
fn any_size(most_bits: u32) -> impl Strategy<Value = u64> {
    (any::<u64>(), 1..=most_bits).prop_map(|(random, bits)| random >> (64 - bits))
}

/// Settings for any caches, down to absurdly small ones.
fn tunings() -> impl Strategy<Value = Tuning> {
    let settings = (
        proptest::sample::select(levels()),
        1024..90_000usize,
        4096..600_000usize,
        any::<bool>(),
    );
    settings.prop_map(|(level, l1_bytes, l2_bytes, shortcuts)| Tuning {
        level,
        l1_bytes,
        l2_bytes: l2_bytes.max(l1_bytes),
        shortcuts,
        ..Tuning::for_this_cpu()
    })
}

#[test]
#[ignore = "needs primesieve, and runs for SOAK_SECONDS (600) from SOAK_SEED (1)"]
fn soak() {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let deadline = Instant::now() + Duration::from_secs(setting("SOAK_SECONDS", 600));
    let mut runner = TestRunner::new(kata_boundaries::seeded(setting("SOAK_SEED", 1)));
    let start = prop_oneof![60 => any_size(64), 1 => any_size(34).prop_map(|below| !below)];
    let case = (
        start,
        any_size(30),
        tunings(),
        0..VARIANTS.len(),
        1..=5usize,
        2..=6usize,
    );

    let mut cases = 0;
    while Instant::now() < deadline {
        let case @ (start, width, tuning, variant, threads, size) =
            case.new_tree(&mut runner).unwrap().current();
        let span = Span::of(start..=start.saturating_add(width)).unwrap();
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| {
            let expected = primesieve(span, 1);
            assert_eq!(
                count(tuning, span, Shape::PRIMES, Threads::ALL),
                expected,
                "{case:?}"
            );
            assert_eq!(par_count_primes(span), expected, "{case:?}");

            // The teaching variants take minutes where the engine takes a second.
            let reach = [1 << 27, 1 << 27, 1 << 27, 1 << 44, 1 << 44, 1 << 44].get(variant);
            if reach.is_none_or(|&reach| span.stop < reach) {
                assert_eq!(VARIANTS[variant].count(span), Ok(expected), "{case:?}");
            }
            if cases % 4 == 0 {
                let kind = TupletKind::of_size(size).unwrap();
                assert_eq!(
                    par_count_tuplets(kind, span),
                    primesieve(span, size),
                    "{case:?}"
                );
            }
            let tested = (span.start..=span.stop)
                .rev()
                .filter(|&number| is_prime(number));
            assert!(
                primes(span).rev().take(2000).eq(tested.take(2000)),
                "{case:?}"
            );
        });
        cases += 1;
    }
    println!("soak: {cases} ranges, no difference");
}
