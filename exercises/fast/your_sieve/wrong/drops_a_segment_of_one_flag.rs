//! Fails `the_count_is_right_at_the_edge_of_a_segment`.
//!
//! Stops before a last segment that holds a single flag.

const SEG: usize = 1 << 17;
pub fn count_primes(limit: u64) -> u64 {
    if limit < 2 {
        return 0;
    }
    let limit = limit as usize;
    let n = limit.div_ceil(2);
    let mut ps: Vec<(usize, usize)> = small_primes(limit.isqrt())
        .into_iter()
        .skip(1)
        .map(|p| (p, p * p / 2))
        .collect();
    let mut buf = vec![1u8; SEG];
    let (mut lo, mut count) = (0, 0);
    while lo == 0 || lo < n - 1 {
        let len = SEG.min(n - lo);
        buf.fill(1);
        let b = &mut buf[..len];
        for (p, next) in ps.iter_mut() {
            let mut i = *next;
            while i < len {
                b[i] = 0;
                i += *p;
            }
            *next = i - len;
        }
        let mut i = 0;
        while i < len {
            count += b[i] as u64;
            i += 1;
        }
        lo += len;
    }
    count
}
fn small_primes(limit: usize) -> Vec<usize> {
    (2..=limit)
        .filter(|&n| (2..=n.isqrt()).all(|d| n % d != 0))
        .collect()
}
