//! A property test without a macro, which leaves no class to chance.

use std::fmt::Debug;
use std::rc::Rc;

use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed};

use super::panics::{Panics, catch};
use super::prelude::*;
use super::shrink::Shrinker;

/// The most runs of the property that shrinking may take.
const SHRINK_STEPS: usize = 20_000;

/// Gives `None` for an input that passes, or else says what is wrong, and for which input.
pub(crate) type Test<'a> = &'a mut dyn FnMut(&Value, Panics) -> Option<String>;

impl<T: Clone + Debug + 'static> Domain<T> {
    /// Runs a property on every kind of edge: each class, each magnitude of an integer, and each
    /// pair of extreme values across the parts of a tuple. Beside those come 256 seeded cases, of
    /// which half are uniform.
    ///
    /// Every call tries the same inputs. proptest's variables `PROPTEST_CASES` and
    /// `PROPTEST_RNG_SEED` change the seeded ones.
    ///
    /// ```should_panic
    /// use kata_boundaries::{integers, tuples};
    ///
    /// // Panics with the input (-2147483648, -1), whose quotient is too large for an i32.
    /// tuples((integers::<i32>(..), integers::<i32>(..).such_that(|&b| b != 0)))
    ///     .check(|(a, b)| assert_eq!(a / b * b + a % b, a));
    /// ```
    ///
    /// # Panics
    ///
    /// With the shrunk input if `property` panics, and with the
    /// [`DomainError`] if the domain is stated wrongly.
    #[track_caller]
    pub fn check(&self, mut property: impl FnMut(T)) {
        self.raw.check(&mut |value, panics| {
            let input = || (self.codec.decode)(value);
            let mut panic = catch(panics, || property(input())).err()?;
            // A panic that is printed shows its line already.
            panic.location.retain(|_| panics == Panics::Silent);
            let headline = format!("the property fails for the input {:?}\n", input());
            Some(headline + &panic.message + &panic.location)
        });
    }
}

impl RawDomain {
    /// Panics if an input fails the test, with what the test says of the smallest such input.
    #[track_caller]
    pub(crate) fn check(&self, test: Test) {
        let Some((input, text)) = self.smallest_failure(test) else {
            return;
        };
        // Only the test harness can capture what the search has printed, so a line sets it apart.
        println!("\n---- The smallest failing input runs again. Its output alone follows. ----");
        let remark = "\nThe failure did not repeat: it passed when it was run again, so it depends \
            on more than its input.";
        panic!("{}", test(&input, Panics::Printed).unwrap_or(text + remark));
    }

    /// The smallest input that fails the test, and what the test says of it. It panics if the
    /// domain is stated wrongly.
    #[track_caller]
    pub(crate) fn smallest_failure(&self, test: Test) -> Option<(Value, String)> {
        let rng = &mut match Config::default().rng_seed {
            RngSeed::Fixed(seed) => Rng::new(Bias::Edge, seed),
            _ => Rng::new(Bias::Edge, 0),
        };
        let failure = self.first_failure(test, rng);
        let mut smallest = or_panic(rng.checked(failure))?;
        let mut shrinker = Shrinker::new(self, smallest.0.clone(), Rc::new(Value::clone));
        let (mut goes_on, mut steps) = (shrinker.simplify(), 0..SHRINK_STEPS);
        while goes_on && steps.next().is_some() {
            let input = shrinker.current();
            match test(&input, Panics::Silent) {
                Some(message) => (smallest, goes_on) = ((input, message), shrinker.simplify()),
                None => goes_on = shrinker.complicate(),
            }
        }
        Some(smallest)
    }

    fn first_failure(&self, test: Test, rng: &mut Rng) -> Option<(Value, String)> {
        self.draw_with(Bias::Simplest, rng);
        let mut fails = |input| test(&input, Panics::Silent).map(|message| (input, message));
        // The classes with a test of membership that no input has been in so far.
        let is_named = |it: &&Class| it.demand < Demand::Never || it.priority == Priority::Fallback;
        let mut unmet: Vec<&Class> = self.classes.iter().filter(is_named).collect();
        let half = Config::default().cases.div_ceil(2) as usize;
        for turn in 0..self.plan().len() + half {
            let edge = match self.plan().get(turn).filter(|_| rng.error.is_none()) {
                Some(&(class, variant)) => self.attempt(class, Some(variant), rng),
                None => Some(self.draw(rng)),
            };
            let uniform = (turn < half).then(|| self.draw_with(Bias::Uniform, rng));
            for input in rng.checked(edge.into_iter().chain(uniform)).ok()? {
                unmet.retain(|class| !(class.contains)(&input));
                if let Some(failure) = fails(input) {
                    return Some(failure);
                }
            }
        }
        // The constraints have made these rare, so each gets the audit's search.
        self.choose_bias(rng);
        (unmet.into_iter()).find_map(|class| fails(self.member(class, rng)?))
    }
}
