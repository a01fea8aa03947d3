//! Runs independent jobs on the calling thread, or on rayon's pool.
//!
//! The threads take their jobs from one queue. That is plainer than rayon's
//! parallel iterators, and it gives two things that the sieve needs: a limit on
//! how many jobs hold memory at once, and a wait that is safe under a lock.

use std::iter::{self, Sum};
use std::sync::{Mutex, MutexGuard, PoisonError};

#[derive(Debug, Clone, Copy)]
pub(crate) enum Threads {
    /// The calling thread alone.
    One,
    /// No more than this many threads of the rayon pool that is current when the jobs run.
    #[cfg(feature = "rayon")]
    Pool(usize),
}

impl Threads {
    /// The whole pool.
    #[cfg(feature = "rayon")]
    pub(crate) const ALL: Self = Self::Pool(usize::MAX);

    pub(crate) fn count(self) -> usize {
        match self {
            Self::One => 1,
            #[cfg(feature = "rayon")]
            Self::Pool(most) => rayon::current_num_threads().min(most),
        }
    }

    /// The same threads, but no more than `most` of them, and at least one.
    pub(crate) fn at_most(self, most: usize) -> Self {
        match (self, most.max(1)) {
            (Self::One, _) => self,
            #[cfg(feature = "rayon")]
            (Self::Pool(before), most) => Self::Pool(before.min(most)),
        }
    }

    /// Adds up the jobs' results. No job begins after an error or a panic.
    pub(crate) fn sum<Job, T: Sum + Send, E: Send>(
        self,
        jobs: impl Iterator<Item = Job> + Send,
        work: impl Fn(Job) -> Result<T, E> + Sync,
    ) -> Result<T, E> {
        let subtotals = self.share_out(jobs, |jobs| jobs.map(&work).sum::<Result<T, E>>());
        subtotals.into_iter().sum()
    }

    /// The jobs' results, in order. Each thread works `lookahead` jobs ahead of
    /// the reader and no further, which bounds the memory.
    pub(crate) fn map_in_order<Job: Send, T: Send>(
        self,
        jobs: impl Iterator<Item = Job>,
        lookahead: usize,
        work: impl Fn(Job) -> T + Sync,
    ) -> impl Iterator<Item = T> {
        let mut jobs = jobs.fuse();
        let next_round = move || {
            let round: Vec<Job> = jobs.by_ref().take(lookahead * self.count()).collect();
            if round.is_empty() {
                return None;
            }
            let by_thread = self.share_out(round.into_iter().enumerate(), |jobs| {
                jobs.map(|(place, job)| (place, work(job)))
                    .collect::<Vec<_>>()
            });
            let mut results: Vec<Option<T>> = Vec::new();
            results.resize_with(by_thread.iter().map(Vec::len).sum(), || None);
            for (place, result) in by_thread.into_iter().flatten() {
                results[place] = Some(result);
            }
            Some(results.into_iter().flatten())
        };
        iter::from_fn(next_round).flatten()
    }

    /// Calls `worker` once on each thread, with the jobs that the thread draws
    /// from the queue. The queue closes as soon as one worker returns or panics.
    fn share_out<Job, T: Send>(
        self,
        jobs: impl Iterator<Item = Job> + Send,
        worker: impl Fn(&mut dyn Iterator<Item = Job>) -> T + Sync,
    ) -> Vec<T> {
        let threads = self.at_most(jobs.size_hint().1.unwrap_or(usize::MAX));
        let (queue, results) = (Mutex::new(Some(jobs)), Mutex::new(Vec::new()));
        threads.run_on_each(&|| {
            let result = worker(&mut Draws(&queue));
            lock(&results).push(result);
        });
        results.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    fn run_on_each(self, task: &(dyn Fn() + Sync)) {
        match self {
            Self::One => task(),
            #[cfg(feature = "rayon")]
            Self::Pool(_) => run_on_pool(self.count(), task),
        }
    }
}

/// One thread's end of the queue. Dropping it closes the queue for all.
struct Draws<'a, Jobs>(&'a Mutex<Option<Jobs>>);

impl<Jobs: Iterator> Iterator for Draws<'_, Jobs> {
    type Item = Jobs::Item;

    fn next(&mut self) -> Option<Jobs::Item> {
        lock(self.0).as_mut()?.next()
    }
}

impl<Jobs> Drop for Draws<'_, Jobs> {
    fn drop(&mut self) {
        *lock(self.0) = None;
    }
}

/// A panic reaches the caller through rayon, so a poisoned lock adds nothing.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `task` on one thread of the pool, helped by those that are free.
///
/// The caller may hold a lock: `par_bridge` does, around an iterator's `next`.
/// A rayon thread that waits takes up other work of the pool meanwhile, and if
/// that work wants the same lock, neither ever ends. So no helper waits for
/// another, and the first thread does its own waiting, before the scope would.
#[cfg(feature = "rayon")]
fn run_on_pool(threads: usize, task: &(dyn Fn() + Sync)) {
    let (at_work, unfinished) = (std::sync::RwLock::new(()), std::sync::Arc::new(()));
    rayon::scope(|scope| {
        for _ in 1..threads {
            let (at_work, token) = (&at_work, unfinished.clone());
            scope.spawn(move |_| {
                // This fails only if the first thread has found the queue empty.
                let _ = at_work.try_read().map(|_at_work| task());
                drop(token);
            });
        }
        task();
        // This sleeps until the helpers have done their jobs.
        drop(at_work.write());
        // A helper may still be on its way in or out, and those that no thread has taken are on
        // top of this thread's own list. `yield_local` reaches no other work: rayon's threads
        // steal the oldest first, so once a helper is taken, all that lay below it is gone.
        while std::sync::Arc::strong_count(&unfinished) > 1 {
            rayon::yield_local();
            std::thread::yield_now();
        }
    });
}
