//! A stand-in for criterion's `Bencher`, which has no clock.
//!
//! It runs set-up, routine and drops in the order that criterion 0.8 does, and lets
//! a check ask whether the clock would be running. The real crate would add a minute
//! to the first build of every exercise.

use std::cell::Cell;
use std::marker::PhantomData;
use std::time::Duration;

pub use std::hint::black_box;

/// How often a routine is called.
pub const ITERATIONS: usize = 3;

thread_local! {
    static IS_TIMING: Cell<bool> = const { Cell::new(false) };
    static IS_DROPPING_OUTPUT: Cell<bool> = const { Cell::new(false) };
}

/// Whether criterion's clock would be running now.
pub fn is_timing() -> bool {
    IS_TIMING.get()
}

/// Whether what is being dropped now was returned by a routine.
pub fn is_dropping_output() -> bool {
    IS_DROPPING_OUTPUT.get()
}

fn with<T>(flag: &'static std::thread::LocalKey<Cell<bool>>, work: impl FnOnce() -> T) -> T {
    flag.set(true);
    let value = work();
    flag.set(false);
    value
}

fn drop_output<T>(output: T) {
    with(&IS_DROPPING_OUTPUT, || drop(output));
}

/// How many inputs criterion makes ahead. The stand-in makes one at a time.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum BatchSize {
    SmallInput,
    LargeInput,
    PerIteration,
    NumBatches(u64),
    NumIterations(u64),
}

/// Has the methods of criterion's `Bencher`.
#[derive(Debug, Default)]
pub struct Bencher<'a>(PhantomData<&'a ()>);

impl Bencher<'_> {
    /// Times the routine, and the drop of its output.
    pub fn iter<O, R: FnMut() -> O>(&mut self, mut routine: R) {
        (0..ITERATIONS).for_each(|_| with(&IS_TIMING, || drop_output(routine())));
    }

    /// Times the routine alone.
    pub fn iter_with_large_drop<O, R: FnMut() -> O>(&mut self, mut routine: R) {
        self.iter_with_setup(|| (), |()| routine());
    }

    /// Times the routine, which owns its input.
    pub fn iter_with_setup<I, O, S: FnMut() -> I, R: FnMut(I) -> O>(
        &mut self,
        mut setup: S,
        mut routine: R,
    ) {
        for _ in 0..ITERATIONS {
            let input = setup();
            drop_output(with(&IS_TIMING, || routine(input)));
        }
    }

    /// Times the routine, which owns its input.
    pub fn iter_batched<I, O, S: FnMut() -> I, R: FnMut(I) -> O>(
        &mut self,
        setup: S,
        routine: R,
        _: BatchSize,
    ) {
        self.iter_with_setup(setup, routine);
    }

    /// Times the routine, which borrows its input.
    pub fn iter_batched_ref<I, O, S: FnMut() -> I, R: FnMut(&mut I) -> O>(
        &mut self,
        mut setup: S,
        mut routine: R,
        _: BatchSize,
    ) {
        for _ in 0..ITERATIONS {
            let mut input = setup();
            drop_output(with(&IS_TIMING, || routine(&mut input)));
        }
    }

    /// Leaves the timing to the routine, so criterion's clock never runs.
    pub fn iter_custom<R: FnMut(u64) -> Duration>(&mut self, mut routine: R) {
        routine(ITERATIONS as u64);
    }
}
