//! # Sieve each plane in segments
//!
//! To a limit of 1e9 a plane takes 4 MB, and the CPU's fastest cache, L1, holds
//! about 32 KiB. As in `segments`, the cure is to let every sieving prime cross off
//! in one short segment before any of them goes on to the next.
//!
//! This time, do not search for a prime's first multiple in every segment. The loop
//! that crosses off stops at the first bit *beyond* the segment, and that is where
//! the prime has to go on. So keep that next bit for each prime:
//!
//! ```text
//! segments of 512 bits, the prime 7, the plane of 1
//! segment 0    crosses off bits 3, 10, … 507    stops at 514
//! segment 1    starts at 514 − 512 = 2
//! ```
//!
//! Task: sieve each plane `segment_bytes` bytes at a time, and hold only one segment
//! of flags. `segment_bytes` is a multiple of 64, and at least 64. The race passes
//! 32,768. A plane's last segment is usually short. Go on reporting the numbers that
//! you cross off. Keep each prime's next bit, and call `first_bit` only once for each
//! prime and plane. The check cannot see that part, but the race can.
//!
//! Check: `cargo test --test plane_segments`
//! Then see the gain: `kata race --mine --only plane_segments`,
//! or `cargo bench --bench mine -- plane_segments`

/// The wheel leaves out the multiples of these primes.
const WHEEL_PRIMES: [usize; 3] = [2, 3, 5];
const MODULUS: usize = 30;
/// The remainders by 30 that 2, 3 and 5 do not divide.
const RESIDUES: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, segment_bytes: usize, report: &mut impl FnMut(usize)) -> usize {
    let _ = segment_bytes;
    if limit < 2 {
        return 0;
    }
    let primes = sieving_primes(limit);
    let mut count = WHEEL_PRIMES.iter().filter(|&&prime| prime <= limit).count();
    for residue in RESIDUES {
        count += count_plane(residue, limit, &primes, report);
    }
    // Nothing crosses off 1, and it is not prime.
    count - 1
}

/// Sieves the plane whose bit `k` stands for `30k + residue`, and counts what is left.
fn count_plane(
    residue: usize,
    limit: usize,
    primes: &[usize],
    report: &mut impl FnMut(usize),
) -> usize {
    let plane_bits = (limit + MODULUS - residue) / MODULUS;
    let mut plane = vec![u8::MAX; plane_bits.div_ceil(8)];
    for &prime in primes {
        let mut bit = first_bit(prime, residue);
        while bit < plane_bits {
            plane[bit / 8] &= !(1 << (bit % 8));
            report(MODULUS * bit + residue);
            bit += prime;
        }
    }
    count_set(&plane, plane_bits)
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
