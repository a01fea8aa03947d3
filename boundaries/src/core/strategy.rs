//! A domain as a proptest strategy.

use std::cell::Cell;
use std::fmt::Debug;
use std::rc::Rc;

use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::domain::Domain;
use super::error::Attempt;
use super::near_copy::DIFFERENCES;
use super::raw::RawDomain;
use super::rng::{Bias, Rng};
use super::schedule::{Draw, next_draw};
use super::shrink::Shrinker;
use super::value::Value;

impl<T: Clone + Debug + 'static> Strategy for Domain<T> {
    type Tree = Box<dyn ValueTree<Value = T>>;
    type Value = T;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let value = next_value(&self.raw, runner).map_err(|cause| cause.into_error().0)?;
        let shrinker = Shrinker::new(&self.raw, value);
        Ok(Box::new(Decoded(shrinker, self.codec.decode.clone())))
    }
}

fn next_value(domain: &RawDomain, runner: &mut TestRunner) -> Attempt<Value> {
    thread_local! {
        /// The value that the next near copy on this thread starts from.
        static ORIGINAL: Cell<Option<Value>> = const { Cell::new(None) };
    }
    let (draw, seed) = next_draw(runner);
    let rng = &mut Rng::new(Bias::Edge, seed);
    match (draw, ORIGINAL.take()) {
        (Draw::Uniform, _) => domain.draw_with(Bias::Uniform, rng),
        (Draw::Edge(turn), _) => domain.edge(turn, rng),
        (Draw::NearCopy(count), Some(original)) if domain.shape.holds(&original) => {
            let copy = domain.near_copy(&original, DIFFERENCES[count % DIFFERENCES.len()], rng)?;
            ORIGINAL.set(Some(original));
            let allowed = Some(copy).filter(|copy| domain.allows(copy));
            allowed.map_or_else(|| domain.draw(rng), Ok)
        }
        // The first argument, or one of another kind than the one before.
        _ => (domain.original(rng)).inspect(|value| ORIGINAL.set(Some(value.clone()))),
    }
}

/// A shrinker whose values have the caller's type.
struct Decoded<T>(Shrinker, Rc<dyn Fn(&Value) -> T>);

impl<T: Debug> ValueTree for Decoded<T> {
    type Value = T;

    fn current(&self) -> T {
        self.1(&self.0.current())
    }

    fn simplify(&mut self) -> bool {
        self.0.simplify()
    }

    fn complicate(&mut self) -> bool {
        self.0.complicate()
    }
}
