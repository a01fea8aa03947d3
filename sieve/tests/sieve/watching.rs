//! Progress and cancellation.

use std::ops::ControlFlow;

use kata_sieve::variants::{Stopped, VARIANTS, Variant};
use kata_sieve::{TupletKind::Twin, Watch};

type AnyWatch<'a> = Watch<&'a mut (dyn FnMut(f64) -> ControlFlow<()> + Send)>;

/// The result of `work`, whose progress has to rise to 1 and get there only at the end.
fn watched<T>(work: impl FnOnce(&mut AnyWatch) -> T) -> T {
    let mut seen = Vec::new();
    let result = work(&mut Watch::new(&mut |done| {
        seen.push(done);
        ControlFlow::Continue(())
    }));
    assert!(seen.is_sorted() && seen[0] >= 0.0, "{seen:?}");
    assert!(seen.last() > Some(&0.999), "{seen:?}");
    assert!(
        seen.iter().filter(|&&done| done > 0.999_999).count() <= 2,
        "{seen:?}"
    );
    result
}

/// Stops at the third report, and checks that there is no fourth.
fn cancelled<T>(work: impl FnOnce(&mut AnyWatch) -> T) -> T {
    let mut calls = 0;
    let result = work(&mut Watch::new(&mut |_| {
        calls += 1;
        if calls < 3 {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    }));
    assert_eq!(calls, 3);
    result
}

#[test]
fn progress_rises_to_one_on_every_method() {
    assert_eq!(watched(|watch| watch.count_primes(..0)), Ok(0));
    assert_eq!(watched(|watch| watch.count_primes(..1000)), Ok(168));
    assert_eq!(
        watched(|watch| watch.count_primes(..1_000_000_000)),
        Ok(50_847_534)
    );
    assert_eq!(
        watched(|watch| watch.count_primes(10_000_000..100_000_000)),
        Ok(5_096_876)
    );
    assert_eq!(
        watched(|watch| watch.count_tuplets(Twin, ..1_000_000)),
        Ok(8169)
    );
    assert_eq!(watched(|watch| watch.nth_prime(1000)), Ok(Some(7919)));
    assert_eq!(
        watched(|watch| watch.nth_prime(1_000_000)),
        Ok(Some(15_485_863))
    );

    let simd = Variant::named("simd").unwrap();
    assert_eq!(
        watched(|watch| watch.count_primes_by(simd, ..100_000_000)),
        Ok(5_761_455)
    );
    let high = 100_000_000_000_000..100_000_000_001_000;
    assert_eq!(
        watched(|watch| watch.count_primes_by(simd, high.clone())),
        Ok(kata_sieve::count_primes(high))
    );
    for variant in VARIANTS.iter().filter(|variant| variant.name != "parallel") {
        assert_eq!(
            watched(|watch| watch.count_primes_by(variant, ..1_000_000)),
            Ok(78_498)
        );
    }
    assert_eq!(
        watched(|watch| watch.count_tuplets_by(simd, Twin, ..10_000_000)),
        Ok(58_980)
    );
}

#[test]
fn long_work_stops_when_the_hook_says() {
    let far = 10u64.pow(12);
    assert!(cancelled(|watch| watch.count_primes(..far)).is_err());
    assert!(cancelled(|watch| watch.count_tuplets(Twin, ..)).is_err());
    assert!(cancelled(|watch| watch.nth_prime(far / 100)).is_err());
    for variant in VARIANTS
        .iter()
        .skip_while(|variant| variant.name != "segmented")
    {
        let stopped = cancelled(|watch| watch.count_primes_by(variant, ..far / 1000));
        assert_eq!(stopped.unwrap_err().to_string(), "the work was cancelled");
    }
}

#[test]
#[cfg(feature = "rayon")]
fn threads_stop_too_and_otherwise_finish() {
    let far = 10u64.pow(12);
    assert!(cancelled(|watch| watch.par_count_primes(..far)).is_err());
    assert!(cancelled(|watch| watch.par_count_tuplets(Twin, ..)).is_err());
    assert!(cancelled(|watch| watch.par_nth_prime(far / 100)).is_err());

    let mut watch = Watch::new(|_| ControlFlow::Continue(()));
    assert_eq!(watch.par_count_primes(..1000), Ok(168));
    assert_eq!(watch.par_count_tuplets(Twin, ..1000), Ok(35));
    assert_eq!(watch.par_nth_prime(1000), Ok(Some(7919)));
}

#[test]
fn a_watched_variant_still_refuses_what_it_cannot_hold() {
    let mut watch = Watch::new(|_| ControlFlow::Continue(()));
    let refusal = VARIANTS[0].count(..).unwrap_err();
    assert_eq!(
        watch.count_primes_by(&VARIANTS[0], ..),
        Err(Stopped::TooLarge(refusal))
    );
    assert_eq!(format!("{watch:?}"), "Watch { .. }");
}
