//! Fails `the_count_is_right_over_many_segments`.

use fearless_simd::{Level, dispatch, prelude::*, u8x64};

/// The wheel leaves out the multiples of these primes.
const WHEEL_PRIMES: [u64; 4] = [2, 3, 5, 7];
const MODULUS: u64 = 2 * 3 * 5 * 7;

/// A longer segment means fewer visits to each prime, until it outgrows L1.
const SEGMENT_BYTES: usize = 32 * 1024;
const SEGMENT_BITS: u64 = 8 * SEGMENT_BYTES as u64;
/// From here on, a vector holds too few multiples for a pattern to pay.
const MEDIUM_FROM: u64 = 256;
/// From here on, a segment holds too few runs for fixed masks to pay.
const LARGE_FROM: u64 = 8 * 1024;
/// A run may begin at the segment's last byte, and needs this much room after it.
const SPILL_BYTES: usize = LARGE_FROM as usize;

const VECTOR_BYTES: usize = 64;
/// The pre-sieve keeps a chunk of this many vectors in registers.
const VECTORS_PER_CHUNK: usize = 4;
const CHUNK_BYTES: usize = VECTORS_PER_CHUNK * VECTOR_BYTES;

/// How many primes there are up to and including `limit`.
pub fn count_primes(limit: u64) -> u64 {
    if limit < 2 {
        return 0;
    }
    let primes = sieving_primes(limit);
    let residues = (1..MODULUS.min(limit + 1)).filter(|&residue| is_on_the_wheel(residue));
    let left_in_planes: u64 = residues
        .map(|residue| Plane::new(residue, &primes).count((limit - residue) / MODULUS + 1))
        .sum();

    // The wheel's primes are in no plane, and each pattern clears its own prime.
    // Nothing crosses off 1, and it is not prime.
    let wheel_primes = WHEEL_PRIMES.iter().filter(|&&prime| prime <= limit).count();
    let small_primes = primes.partition_point(|&prime| prime < MEDIUM_FROM);
    left_in_planes + (wheel_primes + small_primes) as u64 - 1
}

fn is_on_the_wheel(number: u64) -> bool {
    WHEEL_PRIMES
        .iter()
        .all(|&prime| !number.is_multiple_of(prime))
}

/// The primes that cross off, from 11 to the root of `limit`, by a plain sieve.
fn sieving_primes(limit: u64) -> Vec<u64> {
    let root = limit.isqrt() as usize;
    let mut is_prime = vec![true; root + 1];
    for factor in 2..=root.isqrt() {
        for multiple in (factor * factor..=root).step_by(factor) {
            is_prime[multiple] = false;
        }
    }
    let primes = (11..=root).filter(|&number| is_prime[number]);
    primes.map(|prime| prime as u64).collect()
}

/// The sieving primes on their way along the plane of one residue class.
#[derive(Default)]
struct Plane {
    small: Vec<Pattern>,
    medium: Vec<MediumPrime>,
    large: Vec<LargePrime>,
}

impl Plane {
    fn new(residue: u64, primes: &[u64]) -> Self {
        let steps = steps_from_square(residue);
        let mut plane = Self::default();
        for &prime in primes {
            let cofactor = prime + steps[(prime % MODULUS) as usize];
            let first_bit = prime * cofactor / MODULUS;
            match prime {
                ..MEDIUM_FROM => plane.small.push(Pattern::new(prime, first_bit)),
                MEDIUM_FROM..LARGE_FROM => plane.medium.push(MediumPrime::new(prime, first_bit)),
                LARGE_FROM.. => plane.large.push(LargePrime::new(prime, first_bit)),
            }
        }
        plane
    }

    /// Sieves the first `plane_bits` bits, and counts those that stay set.
    fn count(mut self, plane_bits: u64) -> u64 {
        let level = Level::new();
        let mut buffer = vec![u8::MAX; SEGMENT_BYTES + SPILL_BYTES];
        let mut count = 0;
        for start_bit in (0..plane_bits).step_by(SEGMENT_BITS as usize) {
            let bits = (plane_bits - start_bit).min(SEGMENT_BITS) as usize;
            let len = bits.div_ceil(8).next_multiple_of(CHUNK_BYTES);

            dispatch!(level, simd => pre_sieve(simd, &mut buffer[..len], &mut self.small));
            for prime in &mut self.medium {
                prime.cross_off(&mut buffer, len);
            }
            for prime in &mut self.large {
                prime.cross_off(&mut buffer[..len]);
            }
            count += dispatch!(level, _ => count_set(&buffer, bits));

            buffer.fill(u8::MAX);
        }
        count
    }
}

/// How many multiples a prime has to go on from its square to reach the plane of
/// `residue`. That depends only on the prime's own residue, which is the index.
///
/// For 11 and the plane of 143 it is 2, because 11 · (11 + 2) = 143.
fn steps_from_square(residue: u64) -> [u64; MODULUS as usize] {
    let mut steps = [0; MODULUS as usize];
    for prime in (1..MODULUS).filter(|&number| is_on_the_wheel(number)) {
        let step = &mut steps[prime as usize];
        while prime * (prime + *step) % MODULUS != residue {
            *step += 1;
        }
    }
    steps
}

/// What a small prime does to a plane. It repeats every `prime` bytes.
struct Pattern {
    prime: usize,
    /// One period, and a chunk more, so that no load has to wrap around.
    bytes: Vec<u8>,
    /// Where in the period the next chunk begins.
    offset: usize,
    /// How far a chunk moves `offset`, which saves a division for each.
    step: usize,
}

impl Pattern {
    fn new(prime: u64, first_bit: u64) -> Self {
        let (prime, lowest_bit) = (prime as usize, (first_bit % prime) as usize);
        let mut bytes = vec![u8::MAX; prime + CHUNK_BYTES];
        for bit in (lowest_bit..8 * bytes.len()).step_by(prime) {
            bytes[bit / 8] &= !(1 << (bit % 8));
        }
        Self {
            prime,
            bytes,
            offset: 0,
            step: CHUNK_BYTES % prime,
        }
    }

    #[inline(always)]
    fn next_chunk(&mut self) -> &[u8] {
        let chunk = &self.bytes[self.offset..][..CHUNK_BYTES];
        let next = self.offset + self.step;
        self.offset = if next < self.prime {
            next
        } else {
            next - self.prime
        };
        chunk
    }
}

/// ANDs the next bytes of every pattern into `segment`, a whole number of chunks.
#[inline(always)]
fn pre_sieve<S: Simd>(simd: S, segment: &mut [u8], patterns: &mut [Pattern]) {
    for chunk in segment.chunks_exact_mut(CHUNK_BYTES) {
        let mut flags = [u8x64::splat(simd, u8::MAX); VECTORS_PER_CHUNK];
        and_into(simd, &mut flags, chunk);
        for pattern in patterns.iter_mut() {
            and_into(simd, &mut flags, pattern.next_chunk());
        }
        for (vector, bytes) in flags.iter().zip(chunk.chunks_exact_mut(VECTOR_BYTES)) {
            vector.store_slice(bytes);
        }
    }
}

#[inline(always)]
fn and_into<S: Simd>(simd: S, flags: &mut [u8x64<S>; VECTORS_PER_CHUNK], chunk: &[u8]) {
    for (vector, bytes) in flags.iter_mut().zip(chunk.chunks_exact(VECTOR_BYTES)) {
        *vector &= u8x64::from_slice(simd, bytes);
    }
}

/// A prime that crosses off in runs. A run is `prime` bytes, and holds eight
/// multiples: one at each bit position, and always in the same eight bytes.
struct MediumPrime {
    prime: u32,
    /// The byte at which the next run begins, counted from the present segment.
    next_run: u32,
    /// For each bit position, the byte of a run that has a multiple there.
    offsets: [u16; 8],
}

impl MediumPrime {
    fn new(prime: u64, first_bit: u64) -> Self {
        let mut offsets = [0; 8];
        for multiple in 0..8 {
            let bit = first_bit % 8 + multiple * prime;
            offsets[bit as usize % 8] = (bit / 8) as u16;
        }
        Self {
            prime: prime as u32,
            next_run: (first_bit / 8) as u32,
            offsets,
        }
    }

    /// Crosses off every run that begins in the first `len` bytes. The last one
    /// spills over, which saves handling a part of a run.
    fn cross_off(&mut self, buffer: &mut [u8], len: usize) {
        let (prime, mut start) = (self.prime as usize, self.next_run as usize);
        let offsets = self.offsets.map(usize::from);
        while start < len {
            let run = &mut buffer[start..start + prime];
            for (position, &offset) in offsets.iter().enumerate() {
                run[offset] &= !(1 << position);
            }
            start += prime;
        }
        self.next_run = (start - len) as u32;
    }
}

/// A prime that crosses off one multiple at a time.
struct LargePrime {
    prime: u64,
    /// Its next multiple, counted from the start of the present segment.
    next_bit: u64,
}

impl LargePrime {
    fn new(prime: u64, next_bit: u64) -> Self {
        Self { prime, next_bit }
    }

    fn cross_off(&mut self, segment: &mut [u8]) {
        let (bits, mut bit) = (8 * segment.len() as u64, self.next_bit);
        while bit < bits {
            segment[(bit / 8) as usize] &= !(1 << (bit % 8));
            bit += self.prime;
        }
        self.next_bit = bit - bits;
    }
}

/// How many of the first `bits` bits are set. It is inlined into `dispatch!`, where
/// `count_ones` becomes a single instruction.
#[inline(always)]
fn count_set(bytes: &[u8], bits: usize) -> u64 {
    let (words, _) = bytes[..bits / 8].as_chunks::<8>();
    let mut count = 0;
    for &word in words {
        count += u64::from(u64::from_ne_bytes(word).count_ones());
    }
    for bit in 64 * words.len()..bits {
        count += u64::from((bytes[bit / 8] >> (bit % 8)) & 1);
    }
    count
}
