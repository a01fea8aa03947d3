//! The source of every choice.

use proptest::prelude::Strategy;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::prelude::*;

/// Which values a generator should favour. It holds for all the parts of a value.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Bias {
    /// Always the first option. Generators list their most readable option first, so the code
    /// that feeds a property test also writes the audit's example.
    #[default]
    Simplest,
    /// Numbers and lengths from 1 to 16, which put most code to work without ending it early.
    Small,
    /// Integers from the first of these to the second, or as near there as their range allows.
    /// All else is small.
    Between(i128, i128),
    /// Values that a person can read: any number of digits, and short texts of a few letters.
    Readable,
    /// Readable members of the audited classes. Used when a constraint rejects a readable value.
    ReadableEdge,
    /// Members of any class.
    Edge,
    /// What plain proptest draws, with no regard for edges.
    Uniform,
}

/// A seeded random number generator, with what the caller wants of the value.
#[derive(Default)]
pub(crate) struct Rng {
    pub(crate) bias: Bias,
    /// Which variant of a class is due, if the plan asks for one.
    pub(crate) variant: Option<usize>,
    /// Set when the domain turns out to be stated wrongly. Whatever is drawn after that is
    /// worthless, so the searches stop, and generators need no error handling of their own.
    pub(crate) error: Option<DomainError>,
    state: u64,
    /// For sampling proptest's strategies. Most values need none.
    runner: Option<TestRunner>,
}

impl Rng {
    pub(crate) fn new(bias: Bias, seed: u64) -> Self {
        let mut rng = Self::default();
        (rng.bias, rng.state) = (bias, seed);
        rng
    }

    pub(crate) fn fail(&mut self, cause: impl Into<String>) -> Value {
        self.error.get_or_insert(DomainError(cause.into()));
        NOTHING
    }

    /// What was drawn, unless there has been an error.
    pub(crate) fn checked<T>(&self, drawn: T) -> Result<T, DomainError> {
        self.error.clone().map_or(Ok(drawn), Err)
    }

    /// Generates one part of a value with another bias. The variant that is due is meant for the
    /// whole, so the part does not see it.
    pub(crate) fn with_bias<T>(&mut self, bias: Bias, generate: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (std::mem::replace(&mut self.bias, bias), self.variant.take());
        let part = generate(self);
        (self.bias, self.variant) = outer;
        part
    }

    /// 64 random bits, by the generator `SplitMix64`. proptest's own generator is a cipher,
    /// which is slow in the unoptimised builds that tests run in.
    pub(crate) fn bits(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// Any of `0..=most`, all equally likely.
    pub(crate) fn up_to(&mut self, most: i128) -> i128 {
        if self.bias == Bias::Simplest {
            return 0;
        }
        // With 127 bits against at most 65, the remainder has no skew that a test could see.
        let wide = (i128::from(self.bits()) << 63) ^ i128::from(self.bits());
        wide % (most + 1)
    }

    /// Any of `0..=most`, with each number of digits equally likely.
    pub(crate) fn magnitude(&mut self, most: i128) -> i128 {
        if matches!(self.bias, Bias::Small | Bias::Between(..)) {
            let bits = 1 + self.up_to(3);
            return most.min(1 + self.up_to((1 << bits) - 1));
        }
        let bits = self.up_to((i128::BITS - most.leading_zeros()).into());
        self.up_to(most.min((1 << bits) - 1))
    }

    pub(crate) fn index(&mut self, last: usize) -> usize {
        self.up_to(last as i128) as usize
    }

    /// Never true under [`Bias::Simplest`].
    pub(crate) fn one_in(&mut self, times: usize) -> bool {
        self.index(times - 1) == 1
    }

    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.index(options.len() - 1)].clone()
    }

    /// The variant that is due, or else any.
    pub(crate) fn due_or_any(&mut self) -> usize {
        self.variant.take().unwrap_or_else(|| self.index(1 << 24))
    }

    /// The option whose variant is due, or else any option. A class whose generator starts with
    /// this meets each of its options before it repeats one.
    pub(crate) fn pick_due<T: Clone>(&mut self, options: &[T]) -> T {
        let due = self.variant.take().and_then(|due| options.get(due));
        due.cloned().unwrap_or_else(|| self.pick(options))
    }

    pub(crate) fn sample<S: Strategy>(&mut self, strategy: &S) -> Option<S::Value> {
        let seed = [self.bits(), self.bits() | 1].map(u64::to_le_bytes);
        let runner = self.runner.get_or_insert_with(|| {
            let rng = TestRng::from_seed(RngAlgorithm::XorShift, seed.as_flattened());
            TestRunner::new_with_rng(Config::default(), rng)
        });
        let tree = strategy.new_tree(runner).map(|tree| tree.current());
        tree.map_err(|reason| self.fail(reason.message())).ok()
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;

    /// Everything that a generator makes in a thousand calls, in order.
    pub(crate) fn outcomes<T: Ord>(mut generate: impl FnMut(&mut Rng) -> T) -> Vec<T> {
        let rng = &mut Rng::new(Bias::Edge, 0);
        let made: std::collections::BTreeSet<T> = (0..1000).map(|_| generate(rng)).collect();
        made.into_iter().collect()
    }

    #[test]
    fn every_choice_is_reached_and_no_other() {
        assert_eq!(outcomes(|rng| rng.magnitude(5)), [0, 1, 2, 3, 4, 5]);
        assert_eq!(outcomes(|rng| rng.pick(&['a', 'b'])), ['a', 'b']);
    }

    #[test]
    fn chances_are_as_stated() {
        let per_1200 = |event: fn(&mut Rng) -> bool| {
            let rng = &mut Rng::new(Bias::Edge, 0);
            (0..1200).filter(|_| event(rng)).count()
        };
        assert!(per_1200(|rng| rng.one_in(3)).abs_diff(400) < 50);
        // No bits, one or two: a third, a sixth and a twelfth.
        assert!(per_1200(|rng| rng.magnitude(3) == 0).abs_diff(700) < 50);
    }
}
