/// The primes up to and including the limit.
pub(super) fn primes_up_to(m: usize) -> Vec<usize> {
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
                let mut j = i * i; // square i
                while j < s {
                    f[j] = false; // set it to false
                    j += i; // add i to j
                }
            }
        }

        // count them
        let mut c = 0;
        for i in 0..s {
            if f[i] {
                c += 1; // increment c
            }
        }

        // copy them
        let mut p = vec![0; c];
        let mut j = 0;
        for i in 0..s {
            if f[i] {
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
