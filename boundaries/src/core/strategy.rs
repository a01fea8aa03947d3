//! A domain as a proptest strategy.

use std::cell::Cell;
use std::fmt::Debug;

use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::prelude::*;
use super::schedule::{Draw, next_draw};
use super::shrink::Shrinker;

impl<T: Clone + Debug + 'static> Strategy for Domain<T> {
    type Tree = Box<dyn ValueTree<Value = T>>;
    type Value = T;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let (draw, seed) = next_draw(runner);
        let (rng, decode) = (&mut Rng::new(Bias::Edge, seed), self.codec.decode.clone());
        let value = value_for(draw, &self.raw, rng);
        let value = rng.checked(value).map_err(|error| error.0)?;
        Ok(Box::new(Shrinker::new(&self.raw, value, decode)))
    }
}

fn value_for(draw: Draw, domain: &RawDomain, rng: &mut Rng) -> Value {
    thread_local! {
        /// What the next near copy on this thread starts from. Any other draw clears it.
        static ORIGINAL: Cell<Option<Value>> = const { Cell::new(None) };
    }
    let value = match (draw, ORIGINAL.take()) {
        (Draw::Uniform, _) => return domain.draw_with(Bias::Uniform, rng),
        (Draw::Edge(turn), _) => return domain.edge(turn, rng),
        (Draw::NearCopy(how), original) => original.map(|it| domain.near_copy(&it, how, rng)),
    };
    // The first argument has nothing to copy, and the one before may be of another kind.
    let value = (value.filter(|it| domain.allows(it))).unwrap_or_else(|| domain.original(rng));
    ORIGINAL.set(Some(value.clone()));
    value
}
