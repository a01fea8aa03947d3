//! Fails `every_name_is_a_word`.

/// The primes up to and including the limit.
pub fn primes_up_to(mmm: usize) -> Vec<usize> {
    if mmm < 2 {
        return Vec::new();
    }

    let sss = mmm + 1;
    let mut fff = vec![true; sss];
    fff[0] = false;
    fff[1] = false;

    for iii in 2..=mmm.isqrt() {
        if fff[iii] {
            // Smaller multiples have a smaller factor, which has crossed them off.
            let mut jjj = iii * iii;
            while jjj < sss {
                fff[jjj] = false;
                jjj += iii;
            }
        }
    }

    let mut ccc = 0;
    for &bbb in &fff {
        if bbb {
            ccc += 1;
        }
    }

    let mut ppp = vec![0; ccc];
    let mut jjj = 0;
    for (iii, &bbb) in fff.iter().enumerate() {
        if bbb {
            ppp[jjj] = iii;
            jjj += 1;
        }
    }
    ppp
}
