//! What each way of sieving costs, so that the engine can pick the cheapest.
//!
//! The unit is one cross-off in L1, which is about half a nanosecond. The
//! constants come from profiles, and need be right only to within a half or so:
//! where two estimates are close, so are the real times.

use super::Tuning;
use crate::arithmetic::density::most_primes_up_to;
use crate::arithmetic::small_primes;
use crate::engine::kernels::presieve;
use crate::support::span::Span;

/// Pre-sieving and counting one bit of a plane.
const PER_BIT: f64 = 0.12;
/// What a cross-off costs beyond that, if it is not in L1. In a long strip it is twice this.
const PER_FAR_HIT: f64 = 1.0;
/// A prime's visit to a strip, for which it has to find its first multiple. A small or medium
/// prime's visit to an L1 segment costs as much: it starts a loop, and makes its last hit.
const PER_VISIT: f64 = 2.5;
/// Making a prime ready for a block or its planes, and its first visits to them.
const PER_PRIME_IN_PLANES: f64 = 95.0;
/// Finding a prime that goes through buckets, and its first multiple in a block.
const PER_PRIME_IN_BUCKETS: f64 = 7.0;
/// Primality tests on what a shallow sieve leaves, for each number of the range.
const PER_TESTED_NUMBER: f64 = 45.0;
/// In a narrow range, a prime is worth sieving by if it has this many multiples
/// there. Few of them are survivors, whose test it saves.
const MULTIPLES_WORTH_A_PRIME: u64 = 2;

impl Tuning {
    /// The cost of sieving `span` in `planes` planes of the wheel with `modulus`.
    pub(in crate::engine) fn cost_of_planes(&self, span: Span, modulus: u64, planes: usize) -> f64 {
        let turns = span.width().div_ceil(modulus);
        let strips = turns.div_ceil(self.strip_turns(span.stop));
        let strip_turns = turns.div_ceil(strips);
        // A strip needs the primes to the square root of its end. Take a middle one.
        let middle_end = span.start + span.width() / 2 + span.width() / strips / 2;
        let limit = middle_end.isqrt().max(presieve::LIMIT);

        // A prime hits 1/p of the bits. By Mertens' theorem, 1/p summed over the
        // primes from a to b is about ln ln b − ln ln a.
        let ln_ln = |number: u64| (number as f64).ln().ln();
        let hits_above = |prime| (ln_ln(limit) - ln_ln(prime)).max(0.0);
        let per_far_hit = PER_FAR_HIT * (1.0 + strip_turns as f64 / self.long_strip() as f64);
        let hits = hits_above(presieve::LIMIT) + hits_above(self.medium_limit()) * per_far_hit;
        let l1_segments = strip_turns.div_ceil(8 * self.l1_bytes as u64);
        let in_l1 = most_primes_up_to(limit.min(self.medium_limit()));
        let visits = most_primes_up_to(limit) + in_l1 * l1_segments;
        let per_strip = strip_turns as f64 * (PER_BIT + hits) + visits as f64 * PER_VISIT;
        planes as f64 * strips as f64 * per_strip
    }

    /// Whether primality tests beat a full sieve for `width` numbers near `height`.
    ///
    /// Sieving costs something for each sieving prime, however narrow the range,
    /// and testing costs something for each number. For 1,000 numbers at 10^18
    /// that is 50 million primes against 1,000 numbers.
    pub(in crate::engine) fn is_cheaper_to_test(&self, width: u64, height: u64) -> bool {
        self.shortcuts
            && height > small_primes::LIMIT
            && width as f64 * PER_TESTED_NUMBER < self.cost_of_setting_up(width, height.isqrt())
    }

    fn cost_of_setting_up(&self, width: u64, root: u64) -> f64 {
        let in_planes = most_primes_up_to(root.min(self.plane_limit(width)));
        let in_buckets = most_primes_up_to(root).saturating_sub(in_planes);
        in_planes as f64 * PER_PRIME_IN_PLANES + in_buckets as f64 * PER_PRIME_IN_BUCKETS
    }

    /// The largest prime to sieve `span` by. If that is below `root`, the square root
    /// of its end, the survivors need a primality test.
    #[inline]
    pub(in crate::engine) fn sieving_limit(&self, span: Span, root: u64) -> u64 {
        if !self.is_cheaper_to_test(span.width(), span.stop) {
            return root;
        }
        // Only numbers above 2^16 are tested, so `root` is at least the lower bound.
        (span.width() / MULTIPLES_WORTH_A_PRIME).clamp(presieve::LIMIT, root)
    }
}
