//! # Delete the comments that repeat the code
//!
//! This sieve works, and nobody likes to read it. In this track you clean it up
//! one step at a time, while a test holds its answers still.
//!
//! A comment that repeats its line doubles what there is to read, and goes stale
//! unseen. A comment that says *why* tells you what the code cannot.
//!
//! Task: one `//` comment below says why. Keep it, and delete the others.
//!
//! Check: `cargo test --test noise_comments`

/// The primes up to and including the limit.
pub fn primes_up_to(m: usize) -> Vec<usize> {
    // check that m is at least 2
    if m >= 2 {
        // declare the array
        let s = m + 1; // s is m plus one
        let mut f = vec![true; s];
        // set 0 and 1 to false
        f[0] = false;
        f[1] = false;

        // loop over i
        for i in 2..=m.isqrt() {
            // if f[i] is true
            if f[i] {
                // Smaller multiples have a smaller factor, which has crossed them off.
                let mut j = i * i; // square i
                while j < s {
                    f[j] = false; // set it to false
                    j += i; // add i to j
                }
            }
        }

        // count them
        let mut c = 0;
        for &b in &f {
            if b {
                c += 1; // increment c
            }
        }

        // copy them
        let mut p = vec![0; c];
        let mut j = 0;
        for (i, &b) in f.iter().enumerate() {
            if b {
                p[j] = i;
                j += 1; // increment j
            }
        }
        p // return p
    } else {
        // m is less than 2
        Vec::new() // return an empty vector
    }
}
