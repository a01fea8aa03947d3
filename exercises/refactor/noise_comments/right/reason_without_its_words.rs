//! Gives the reason without a word about multiples or factors.

/// The primes up to and including the limit.
pub fn primes_up_to(m: usize) -> Vec<usize> {
    if m >= 2 {
        let s = m + 1;
        let mut f = vec![true; s];
        f[0] = false;
        f[1] = false;

        for i in 2..=m.isqrt() {
            if f[i] {
                // Anything less than this was dealt with by a smaller prime.
                let mut j = i * i;
                while j < s {
                    f[j] = false;
                    j += i;
                }
            }
        }

        let mut c = 0;
        for &b in &f {
            if b {
                c += 1;
            }
        }

        let mut p = vec![0; c];
        let mut j = 0;
        for (i, &b) in f.iter().enumerate() {
            if b {
                p[j] = i;
                j += 1;
            }
        }
        p
    } else {
        Vec::new()
    }
}
