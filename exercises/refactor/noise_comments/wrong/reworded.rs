//! Fails `no_comment_repeats_the_code`.

/// The primes up to and including the limit.
pub fn primes_up_to(m: usize) -> Vec<usize> {
    // now check that m is at least 2
    if m >= 2 {
        // now declare the array
        let s = m + 1; // now s is m plus one
        let mut f = vec![true; s];
        // now set 0 and 1 to false
        f[0] = false;
        f[1] = false;

        // now loop over i
        for i in 2..=m.isqrt() {
            // now if f[i] is true
            if f[i] {
                // Smaller multiples have a smaller factor, which has crossed them off.
                let mut j = i * i; // now square i
                while j < s {
                    f[j] = false; // now set it to false
                    j += i; // now add i to j
                }
            }
        }

        // now count them
        let mut c = 0;
        for &b in &f {
            if b {
                c += 1; // now increment c
            }
        }

        // now copy them
        let mut p = vec![0; c];
        let mut j = 0;
        for (i, &b) in f.iter().enumerate() {
            if b {
                p[j] = i;
                j += 1; // now increment j
            }
        }
        p // now return p
    } else {
        // now m is less than 2
        Vec::new() // now return an empty vector
    }
}
