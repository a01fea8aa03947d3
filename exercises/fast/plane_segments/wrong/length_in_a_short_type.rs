//! Fails `the_count_is_right_beyond_a_long_segment`.

/// The wheel leaves out the multiples of these primes.
const WHEEL_PRIMES: [usize; 3] = [2, 3, 5];
const MODULUS: usize = 30;
/// The remainders by 30 that 2, 3 and 5 do not divide.
const RESIDUES: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// A sieving prime on its way along a plane.
struct SievingPrime {
    prime: usize,
    /// Its next multiple, counted from the start of the present segment.
    next_bit: usize,
}

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, segment_bytes: usize, report: &mut impl FnMut(usize)) -> usize {
    if limit < 2 {
        return 0;
    }
    let primes = sieving_primes(limit);
    let mut count = WHEEL_PRIMES.iter().filter(|&&prime| prime <= limit).count();
    for residue in RESIDUES {
        count += count_plane(residue, limit, segment_bytes, &primes, report);
    }
    // Nothing crosses off 1, and it is not prime.
    count - 1
}

/// Sieves the plane whose bit `k` stands for `30k + residue`, and counts what is left.
fn count_plane(
    residue: usize,
    limit: usize,
    segment_bytes: usize,
    primes: &[usize],
    report: &mut impl FnMut(usize),
) -> usize {
    let plane_bits = (limit + MODULUS - residue) / MODULUS;
    let at_first_bit = |&prime| SievingPrime {
        prime,
        next_bit: first_bit(prime, residue),
    };
    let mut sieving: Vec<SievingPrime> = primes.iter().map(at_first_bit).collect();

    let mut segment = vec![0; segment_bytes];
    let mut count = 0;
    for start_bit in (0..plane_bits).step_by(8 * segment_bytes) {
        let bits = (plane_bits - start_bit).min(8 * segment_bytes);
        segment.fill(u8::MAX);
        for SievingPrime { prime, next_bit } in &mut sieving {
            let (prime, mut bit) = (*prime, *next_bit);
            while bit < bits {
                segment[bit / 8] &= !(1 << (bit % 8));
                report(MODULUS * (start_bit + bit) + residue);
                bit += prime;
            }
            *next_bit = bit - usize::from(bits as u16);
        }
        count += count_set(&segment, bits);
    }
    count
}

/// The bit of the first multiple of `prime` in a plane, from the prime's square on.
fn first_bit(prime: usize, residue: usize) -> usize {
    let mut multiple = prime * prime;
    while multiple % MODULUS != residue {
        multiple += prime;
    }
    multiple / MODULUS
}

/// How many of the first `bits` bits are set.
fn count_set(bytes: &[u8], bits: usize) -> usize {
    // Eight bytes at a time is several times as fast as one.
    let (words, _) = bytes[..bits / 8].as_chunks::<8>();
    let ones = |&word| u64::from_ne_bytes(word).count_ones() as usize;
    let is_set = |&bit: &usize| bytes[bit / 8] & (1 << (bit % 8)) != 0;
    words.iter().map(ones).sum::<usize>() + (64 * words.len()..bits).filter(is_set).count()
}

/// The primes that cross off: from 7 to the root of `limit`.
fn sieving_primes(limit: usize) -> Vec<usize> {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (7..=limit.isqrt()).filter(is_prime).collect()
}
