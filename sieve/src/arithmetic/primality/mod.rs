//! Decides whether one number is prime, without a sieve.
//!
//! A small number is looked up. For a larger one, trial division finds most composites, and what
//! is left takes the Baillie–PSW test, which has two halves: [`fermat`] and [`lucas`].
//!
//! Every prime passes both halves. A few composites pass one, and are called its *pseudoprimes*,
//! but the halves are fooled by different numbers. All of the first half's pseudoprimes below 2^64
//! have been listed, and each of them fails the second half. So for a `u64` the answer is exact.
//! One report of that check, for the same Lucas test as ours, is at
//! <https://github.com/libtom/libtommath/pull/541>.

mod fermat;
mod lucas;
#[cfg(test)]
mod tests;

use super::montgomery::{LOOSE_BELOW, Montgomery};
use super::trial::{self, TrialPrime};
use super::{small_primes, wheel};

/// The primes to divide by. Each costs one multiplication.
static TRIAL_PRIMES: [TrialPrime; 128] = trial::odd_primes();

/// Below this, every composite has a factor among the trial primes.
const SETTLED_BY_TRIAL: u64 = TRIAL_PRIMES[TRIAL_PRIMES.len() - 1].prime.pow(2);

/// The trial primes before the quicker form of the test. A prime `p` spares one number in `p` the test,
/// so the shorter the test, the fewer are worth trying. They go eight to a loop.
const BEFORE_SHORT_TEST: usize = 8 * 8;

#[inline]
pub(crate) fn is_prime(number: u64) -> bool {
    if number <= small_primes::LIMIT {
        return look_up(number);
    }
    let primes = match number {
        SETTLED_BY_TRIAL..LOOSE_BELOW => &TRIAL_PRIMES[..BEFORE_SHORT_TEST],
        _ => &TRIAL_PRIMES,
    };
    let divides = |group: &[TrialPrime; 8]| group.iter().any(|prime| prime.divides(number));
    if number.is_multiple_of(2) || primes.as_chunks().0.iter().any(divides) {
        return false;
    }
    number < SETTLED_BY_TRIAL || passes_baillie_psw(number)
}

#[inline]
fn look_up(number: u64) -> bool {
    if number < wheel::RESIDUES[0] {
        return wheel::PRIMES.contains(&number);
    }
    let bit = wheel::bit_of(number) as usize;
    wheel::is_coprime(number) && small_primes::BITS[bit / 8] >> (bit % 8) & 1 == 1
}

/// Whether `odd` is prime, for a caller that has done its own trial division. `odd` is above 11.
pub(crate) fn passes_baillie_psw(odd: u64) -> bool {
    let (ring, d) = (Montgomery::new(odd), fermat::exponent(odd));
    if odd >= LOOSE_BELOW {
        return fermat::passes(ring, ring.power(ring.double(ring.one()), d))
            && lucas::passes(ring, Montgomery::multiply_subtract, |_| ());
    }
    // One loop for both halves takes little longer than either would alone. In each half a
    // multiplication has to wait for the one before it, and the other half's fill that wait.
    //
    // To square takes 2^k to 2^2k, and to double that gives 2^(2k + 1). So 13, which is 1101 in
    // binary, goes by 2^1, 2^3, 2^6 and 2^13.
    let mut power = ring.one();
    let read = |place| power = ring.square_and_double_if(d >> place & 1 == 1, power);
    lucas::passes(ring, Montgomery::multiply_subtract_loosely, read)
        && fermat::passes(ring, ring.tighten(power))
}
