//! A place among the wide masks of one size.

use bitvec::vec::BitVec;

#[derive(Debug, Clone)]
pub(super) struct Cursor {
    /// The mask last yielded, or the first of all.
    mask: BitVec,
    size: usize,
    /// It would take 2^64 of the longest jumps to overflow this.
    passed: u128,
}

impl Cursor {
    pub(super) fn new(width: usize, size: usize) -> Self {
        let mut mask = BitVec::repeat(false, width);
        mask[..size].fill(true);
        Self {
            mask,
            size,
            passed: 0,
        }
    }

    pub(super) fn passed(&self) -> u128 {
        self.passed
    }

    /// Skips `n` masks and yields the next, which must exist.
    pub(super) fn nth(&mut self, n: usize) -> BitVec {
        let rank = self.passed + n as u128;
        match (n, rank) {
            (_, 0) => {}
            (0, _) => self.step(),
            _ => self.jump(rank),
        }
        self.passed = rank + 1;
        self.mask.clone()
    }

    /// The top of the lowest run of ones moves up, and the rest drops to the bottom.
    /// Adding the lowest one does the first part, a word at a time.
    fn step(&mut self) {
        let words = self.mask.as_raw_mut_slice().iter_mut();
        let mut run = 0;
        for word in words.skip_while(|word| **word == 0) {
            let addend = if run == 0 {
                1 << word.trailing_zeros()
            } else {
                1
            };
            let (sum, carries) = word.overflowing_add(addend);
            run += (*word & !sum).count_ones() as usize;
            *word = sum;
            if !carries {
                break;
            }
        }
        if run > 1 {
            self.mask[..run - 1].fill(true);
        }
    }

    /// Every rank is one sum C(cₖ, k) + … + C(c₁, 1) with cₖ > … > c₁, and those
    /// c are the set bits. Each is the highest whose term still fits.
    fn jump(&mut self, mut rank: u128) {
        self.mask.fill(false);
        let mut ceiling = self.mask.len();
        for ones in (1..=self.size).rev() {
            let (mut bit, mut term) = (ones - 1, 0);
            while bit + 1 < ceiling {
                let middle = bit.midpoint(ceiling);
                match binomial(middle, ones).filter(|&term| term <= rank) {
                    Some(fitting) => (bit, term) = (middle, fitting),
                    None => ceiling = middle,
                }
            }
            self.mask.set(bit, true);
            (ceiling, rank) = (bit, rank - term);
        }
    }
}

/// `n` choose `k`, or `None` if that is beyond a `u128`.
pub(super) fn binomial(n: usize, k: usize) -> Option<u128> {
    let Some(others) = n.checked_sub(k) else {
        return Some(0);
    };
    (1..=k.min(others) as u128).try_fold(1_u128, |ways, divisor| {
        let factor = n as u128 + 1 - divisor;
        // `ways * factor / divisor`, whose product can overflow where the quotient does not.
        let whole = (ways / divisor).checked_mul(factor)?;
        whole.checked_add(ways % divisor * factor / divisor)
    })
}
