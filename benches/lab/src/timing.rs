//! Has criterion time the points that passed the check, with the contenders taking turns.
//!
//! A shared machine's speed changes from one tenth of a second to the next. If criterion took
//! all samples of one contender and then all of the next, that would pass for a difference
//! between them. So each contender at a size has a criterion of its own, on a thread that only
//! asks for batches of calls and waits for their time. The main thread makes the calls, for one
//! sample of each contender in a round. No two threads ever run at once.

use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use criterion::{BenchmarkFilter, BenchmarkId, Criterion, SamplingMode};

use crate::group::Failure::{Fault, Skipped};
use crate::group::{Contender, Group, Kind, Outcome};
use crate::units;

/// criterion with the command line's options, and otherwise with settings for hundreds of
/// benchmarks: its own would take eight seconds for each. The measurement time trades noise
/// against the four minutes that plain `cargo bench` may take.
pub fn criterion() -> Criterion {
    Criterion::default()
        .without_plots()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(15))
        .measurement_time(Duration::from_millis(120))
        .configure_from_args()
}

/// Gives samples to each point of `group` at `size`.
pub(crate) fn time_all(group: &mut Group, size: u64) {
    // criterion warns of each benchmark that outlasts the measurement time, as the end of every
    // curve does. Its results go to standard output, and stay.
    let _silence = gag::Gag::stderr();
    let mut timers = Vec::new();
    for one in &mut group.contenders {
        if one.points.contains_key(&size) {
            timers.extend(Timer::start(&group.name, one, size).take_turn());
        }
    }
    while !timers.is_empty() {
        timers = timers.into_iter().filter_map(Timer::take_turn).collect();
    }
}

/// How many calls criterion wants in a batch, and where to send their time.
type BatchRequest = (u64, Sender<Duration>);

/// criterion at work on one point.
struct Timer<'a> {
    contender: &'a mut Contender,
    size: u64,
    requests: Receiver<BatchRequest>,
    /// The request that ended the last turn.
    waiting: Option<BatchRequest>,
    thread: JoinHandle<()>,
    /// The batches so far: how many calls, and the seconds for each.
    batches: Vec<(u64, f64)>,
}

impl<'a> Timer<'a> {
    fn start(group: &str, contender: &'a mut Contender, size: u64) -> Self {
        // criterion sizes its batches by its warm-up, which must not include the making of the
        // input, or the tables that a first call builds. A failure will show again when timed.
        if contender.kind != Kind::Program {
            let calls = u64::from(contender.points[&size].check.seconds < 0.05);
            let _ = panic::catch_unwind(AssertUnwindSafe(|| (contender.run)(size, calls)));
        }
        let group = group.to_owned();
        let id = BenchmarkId::new(&contender.name, units::size(size));
        let (request, requests) = mpsc::channel();
        let ask = move |calls| {
            let (reply, time) = mpsc::channel();
            let _ = request.send((calls, reply));
            // criterion cannot be stopped from within a sample, except by a panic.
            time.recv().expect("the contender has not failed")
        };
        let thread = thread::spawn(move || {
            // The selection has applied the filter.
            let mut criterion = criterion().with_benchmark_filter(BenchmarkFilter::AcceptAll);
            let mut group = criterion.benchmark_group(group);
            group.sampling_mode(SamplingMode::Flat);
            group.bench_function(id, |bencher| bencher.iter_custom(&ask));
        });
        Self {
            contender,
            size,
            requests,
            waiting: None,
            thread,
            batches: Vec::new(),
        }
    }

    /// Makes the calls for one sample. Gives nothing back once criterion has ended.
    ///
    /// criterion warms up with batches that double in length, and judges those by its own clock,
    /// which must not count the others' turns. So a turn ends only between equal batches.
    fn take_turn(mut self) -> Option<Self> {
        let mut has_run = false;
        while let Some((calls, reply)) = self.waiting.take().or_else(|| self.requests.recv().ok()) {
            if has_run && self.batches.last().is_some_and(|last| last.0 == calls) {
                self.waiting = Some((calls, reply));
                return Some(self);
            }
            match self.run(calls) {
                Ok(run) => {
                    self.batches.push((calls, run.seconds / calls as f64));
                    has_run = reply.send(Duration::from_secs_f64(run.seconds)).is_ok();
                }
                Err(Fault(why) | Skipped(why)) => {
                    let fault = format!("at {} it passes the check, and then {why}", self.size);
                    self.contender.fail(Fault(fault));
                }
            }
        }
        self.finish();
        None
    }

    fn run(&self, calls: u64) -> Outcome {
        let run = AssertUnwindSafe(|| (self.contender.run)(self.size, calls));
        let run = panic::catch_unwind(run).unwrap_or(Err(Fault("panics".into())))?;
        run.must_give(self.contender.points[&self.size].check.answer)
    }

    fn finish(self) {
        let (contender, mut batches) = (self.contender, self.batches);
        let panic = self.thread.join().err();
        // After a fault the point is gone.
        if let Some(point) = contender.points.get_mut(&self.size) {
            let last = batches.last().map_or(u64::MAX, |&(calls, _)| calls);
            // A program's check is a run like any other, and a slow one has few samples to spare.
            if contender.kind == Kind::Program {
                batches.insert(0, (1, point.check.seconds));
            }
            // The batches that are under half as long as the last were the warm-up.
            batches.retain(|&(calls, _)| 2 * calls >= last);
            point.samples = batches.iter().map(|&(_, seconds)| seconds).collect();
            // criterion says with a panic that the baseline lacks a benchmark.
            if let Some(Ok(why)) = panic.map(|panic| panic.downcast::<String>()) {
                contender.fail(Skipped(format!("is not timed at every size: {why}")));
            }
        }
    }
}
