//! A property test without a macro, which leaves no class to chance.

use std::fmt::Debug;

use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed};

use super::class::{Class, Demand, Priority};
use super::domain::Domain;
use super::error::{Attempt, found};
use super::panics::{Panics, catch};
use super::raw::RawDomain;
use super::rng::{Bias, Rng};
use super::shrink::Shrinker;
use super::value::Value;

/// The most runs of the property that shrinking may take.
const SHRINK_STEPS: usize = 20_000;

/// An input that fails a test, and what the test said of it.
type Failure = (Value, String);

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
    /// [`DomainError`](crate::DomainError) if the domain is stated wrongly.
    #[track_caller]
    pub fn check(&self, mut property: impl FnMut(T)) {
        let decode = &self.codec.decode;
        self.raw.check(
            &mut |input, panics| match catch(panics, || property(decode(input))) {
                Ok(()) => Ok(()),
                // The printed panic shows its line already.
                Err(panic) if panics == Panics::Printed => Err(panic.message),
                Err(panic) => Err(panic.to_string()),
            },
            &|input| format!("the property fails for the input {:?}", decode(input)),
        );
    }
}

impl RawDomain {
    /// Panics if `test` fails for an input: with the `headline` of the smallest such input, and
    /// then what the test said.
    #[track_caller]
    pub(crate) fn check(
        &self,
        test: &mut dyn FnMut(&Value, Panics) -> Result<(), String>,
        headline: &dyn Fn(&Value) -> String,
    ) {
        let mut fails = |input| {
            test(&input, Panics::Silent)
                .err()
                .map(|cause| (input, cause))
        };
        let (input, earlier_cause) = match self.first_failure(&mut fails) {
            Ok(None) => return,
            Ok(Some(first)) => self.shrunk(first, &mut fails),
            Err(cause) => panic!("{}", cause.into_error()),
        };
        // Only the test harness can capture what the search has printed, so a line sets it apart.
        println!("\n---- The smallest failing input runs again. Its output alone follows. ----");
        let cause = test(&input, Panics::Printed).err().unwrap_or(format!(
            "{earlier_cause}\nThe failure did not repeat: it passed when it was run again, \
             so it depends on more than its input."
        ));
        panic!("{}\n{cause}", headline(&input));
    }

    fn first_failure(
        &self,
        fails: &mut dyn FnMut(Value) -> Option<Failure>,
    ) -> Attempt<Option<Failure>> {
        self.draw(&mut Rng::new(Bias::Simplest, 0))?;
        let config = Config::default();
        let rng = &mut match config.rng_seed {
            RngSeed::Fixed(seed) => Rng::new(Bias::Edge, seed),
            _ => Rng::new(Bias::Edge, 0),
        };
        // The named classes that no input has been in so far.
        let is_named =
            |class: &&Class| class.demand != Demand::Never || class.priority == Priority::Fallback;
        let mut unmet: Vec<&Class> = self.classes().iter().filter(is_named).collect();
        let (steps, half) = (&self.plan().steps, config.cases.div_ceil(2) as usize);
        for turn in 0..steps.len() + half {
            let edge = match steps.get(turn) {
                Some(&step) => found(self.take_step(step, rng))?,
                None => Some(self.draw(rng)?),
            };
            let uniform = (turn < half).then(|| self.draw_with(Bias::Uniform, rng));
            for input in edge.into_iter().chain(uniform.transpose()?) {
                unmet.retain(|class| !(class.contains)(&input));
                if let Some(failure) = fails(input) {
                    return Ok(Some(failure));
                }
            }
        }
        // The constraints have made these rare, so each gets a search of its own.
        for class in unmet {
            let member = match self.member(class, Bias::Readable, 1)? {
                None => self.member(class, Bias::Edge, 1)?,
                member => member,
            };
            if let Some(failure) = member.and_then(&mut *fails) {
                return Ok(Some(failure));
            }
        }
        Ok(None)
    }

    fn shrunk(&self, first: Failure, fails: &mut dyn FnMut(Value) -> Option<Failure>) -> Failure {
        let mut shrinker = Shrinker::new(self, first.0.clone());
        let (mut smallest, mut goes_on) = (first, shrinker.simplify());
        for _ in 0..SHRINK_STEPS {
            if !goes_on {
                break;
            }
            match fails(shrinker.current()) {
                Some(failure) => (smallest, goes_on) = (failure, shrinker.simplify()),
                None => goes_on = shrinker.complicate(),
            }
        }
        smallest
    }
}
