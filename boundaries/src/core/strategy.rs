//! A domain as a proptest strategy: whether a draw is a uniform value or an edge, and which edge.
//!
//! To follow its [plan](super::plan::plan), a strategy must know how far the run has come. It
//! cannot keep count itself: under `prop_flat_map` it is built anew for each case, and one
//! strategy may serve many runs. So the count is the runner's own number of cases. Even cases
//! are uniform, and odd ones are edges.
//!
//! A test with several arguments draws several times in one case. The thread remembers how
//! many draws the case has had, which tells each strategy which argument it is.
//!
//! So one draw goes through three steps: [`next_draw`] works out the case and the argument,
//! [`edge_for`] says what is due there, and [`value_for`] draws it. In a test of two arguments,
//! the first 25 cases of edges pair up their extremes. Of every four after that, three advance
//! the plan of one argument or the other, and the fourth makes the second a near copy of the first.

use std::cell::Cell;
use std::fmt::Debug;

use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::{RngSeed, TestRunner};

use super::plan::pairwise;
use super::prelude::*;
use super::shrink::Shrinker;

/// How many of each argument's first edges are combined pairwise: for a signed integer
/// 0, 1, the least, the greatest and -1. It must be a prime.
const EXTREMES: usize = 5;

/// The most draws in a case that are taken for arguments. More are the items of a collection.
const ARGUMENTS: usize = EXTREMES + 1;

/// What a strategy is to draw.
#[derive(Clone, Copy)]
enum Draw {
    Uniform,
    /// The edge at this turn of the plan, or any edge.
    Edge(Option<usize>),
    /// A near copy of the argument before, which differs from it in the way with this number.
    /// The first argument has nothing to copy, so it draws a value that suits being copied.
    NearCopy(usize),
}

/// The last draw on this thread.
#[derive(Clone, Copy, Default)]
struct LastDraw {
    case: usize,
    /// How many draws came before it in its case.
    position: usize,
    /// How many draws the case before had.
    arguments: usize,
    /// The seed of the case's first draw. If it comes again, the case is being run again.
    first_seed: u64,
    /// The seed that the next draw gets if nothing else uses the runner in between.
    next_seed: u64,
    /// How many edges have been drawn in such an unbroken row, outside a run.
    edges_in_a_row: usize,
}

thread_local! {
    static LAST_DRAW: Cell<LastDraw> = Cell::default();
    /// What the next near copy on this thread starts from. Any other draw clears it.
    static ORIGINAL: Cell<Option<Value>> = const { Cell::new(None) };
}

/// What to draw next, and the seed for it.
fn next_draw(runner: &mut TestRunner) -> (Draw, u64) {
    let (case, seed) = (cases_so_far(runner), seed_from(runner));
    let config = runner.config();
    let saves_seeds = config.failure_persistence.is_some() && config.source_file.is_some();
    // proptest replays a saved seed as case 0, which must then be uniform like any even case.
    if case == 0 && !saves_seeds {
        return (outside_a_run(runner, seed), seed);
    }
    let draw = count_draw(case, seed);
    if case.is_multiple_of(2) {
        return (Draw::Uniform, seed);
    }
    // A saved seed cannot bring an edge back, since the edge depends on the case's number.
    // Instead every run has the same edges, so one that failed will fail again.
    let seed = match config.rng_seed {
        RngSeed::Random if saves_seeds => (case as u64) << 32 | draw.position as u64,
        _ => seed,
    };
    let arguments = draw.arguments.max(draw.position + 1);
    (edge_for(case / 2, draw.position, arguments), seed)
}

/// What one of several arguments draws in the run's `round`th case of edges.
fn edge_for(round: usize, position: usize, arguments: usize) -> Draw {
    match (arguments, round.checked_sub(EXTREMES * EXTREMES)) {
        (1, _) => Draw::Edge(Some(round)),
        (..=ARGUMENTS, None) => Draw::Edge(Some(pairwise(EXTREMES, round, position))),
        (..=ARGUMENTS, Some(later)) if later % 4 == 3 => Draw::NearCopy(later / 4),
        // The arguments take turns to follow their plans, beside any edge of the others.
        (..=ARGUMENTS, Some(later)) => {
            let turn = later - later / 4;
            Draw::Edge((turn % arguments == position).then_some(turn / arguments))
        }
        _ => Draw::Edge(None),
    }
}

fn count_draw(case: usize, seed: u64) -> LastDraw {
    let mut draw = LAST_DRAW.get();
    if case != draw.case {
        let follows = case == draw.case + 1 && draw.case > 0;
        draw.arguments = if follows { draw.position + 1 } else { 1 };
    }
    draw.position += 1;
    if case != draw.case || seed == draw.first_seed {
        (draw.case, draw.position, draw.first_seed) = (case, 0, seed);
    }
    LAST_DRAW.set(draw);
    draw
}

/// For a runner that has finished no case: a run's first case, a value that `prop_flat_map`
/// draws anew while it shrinks, or a caller's own loop over `new_tree`.
///
/// A coin decides, with a slight lean to uniform values. Such a loop is known by its
/// unbroken row of seeds, and follows the plan too.
fn outside_a_run(runner: &TestRunner, seed: u64) -> Draw {
    let last = LAST_DRAW.get();
    let edges_before = last.edges_in_a_row * usize::from(seed == last.next_seed);
    let is_edge = seed % 16 < 7;
    LAST_DRAW.set(LastDraw {
        next_seed: seed_from(&mut runner.clone()),
        edges_in_a_row: edges_before + usize::from(is_edge),
        ..LastDraw::default()
    });
    let edge = Draw::Edge(edges_before.checked_sub(ARGUMENTS));
    if is_edge { edge } else { Draw::Uniform }
}

/// Takes random bits through a strategy, which does not depend on proptest's version of rand.
fn seed_from(runner: &mut TestRunner) -> u64 {
    let tree = proptest::num::u64::ANY.new_tree(runner);
    tree.map_or(0, |tree| tree.current())
}

/// How many cases the runner has passed or rejected.
///
/// proptest tells this only in the text of a runner. Should that text change, the count
/// is 0, edges come by chance as they do outside a run, and the test below fails.
fn cases_so_far(runner: &TestRunner) -> usize {
    let count = |line: &str| match line.trim_start().split_once(": ")? {
        ("successes" | "global rejects", count) => count.parse::<usize>().ok(),
        _ => None,
    };
    runner.to_string().lines().filter_map(count).sum()
}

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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn the_text_of_proptests_runner_still_tells_the_passed_and_the_rejected_cases() {
        let mut runner = TestRunner::new(crate::seeded(1));
        let calls = Cell::new(0_usize);
        let verdict = runner.run(&Just(()), |()| {
            prop_assume!(!calls.replace(calls.get() + 1).is_multiple_of(3));
            Ok(())
        });
        verdict.unwrap();
        assert_eq!(
            cases_so_far(&runner),
            calls.get(),
            "proptest has changed this text, so runs no longer follow their plans:\n{runner}"
        );
    }
}
