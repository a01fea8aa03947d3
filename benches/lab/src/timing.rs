//! Has criterion time the points that passed the check.

use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, SamplingMode};

use crate::group::Failure::{self, Fault, Skipped};
use crate::group::{Contender, Group, Kind};
use crate::units;

/// criterion with the command line's options, and otherwise with settings for hundreds of
/// benchmarks: its own defaults would take eight seconds for each.
pub fn criterion(measurement_time: Duration) -> Criterion {
    Criterion::default()
        .without_plots()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(measurement_time / 5)
        .measurement_time(measurement_time)
        .configure_from_args()
}

/// Gives samples to each point of `group` at `size`.
pub(crate) fn time_all(criterion: &mut Criterion, group: &mut Group, size: u64) {
    let contenders = group.contenders.iter_mut();
    for contender in contenders.filter(|one| one.points.contains_key(&size)) {
        match samples(criterion, &group.name, contender, size) {
            Ok(samples) => contender.points.entry(size).or_default().samples = samples,
            Err(failure) => contender.fail(failure),
        }
    }
}

/// The seconds for one call in each of criterion's samples, rising.
type Samples = Result<Vec<f64>, Failure>;

fn samples(criterion: &mut Criterion, group: &str, one: &Contender, size: u64) -> Samples {
    let check = &one.points[&size].check;
    // Each batch of calls that criterion asked for: how many, and the seconds for each.
    let mut batches = Vec::new();
    let mut has_begun = false;
    let mut time = |calls| {
        has_begun = true;
        // criterion cannot be stopped from within a sample, except by a panic.
        let run = (one.run)(size, calls).and_then(|run| run.must_give(check.answer));
        let run = run.unwrap_or_else(|(Fault(reason) | Skipped(reason))| panic!("it {reason}"));
        batches.push((calls, run.seconds / calls as f64));
        Duration::from_secs_f64(run.seconds)
    };
    // criterion warns of each benchmark that outlasts the measurement time, as the end of every
    // curve does. Its results go to standard output, and stay.
    let _silence = gag::Gag::stderr();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        let id = BenchmarkId::new(&one.name, units::size(size));
        let mut group = criterion.benchmark_group(group);
        group.sampling_mode(SamplingMode::Flat);
        group.bench_function(id, |bencher| bencher.iter_custom(&mut time));
    }));
    if let Err(panic) = outcome {
        let message = panic.downcast_ref().map_or("it panics", String::as_str);
        let fault = format!("at {size} it passes the check, and later {message}");
        // A panic before the first sample is criterion's: the baseline lacks this benchmark.
        let skip = format!("is not timed at every size: {message}");
        return Err(if has_begun {
            Fault(fault)
        } else {
            Skipped(skip)
        });
    }
    // A program's check is a run like any other, and a slow one has few samples to spare.
    if one.kind == Kind::Program && has_begun {
        batches.insert(0, (1, check.seconds));
    }
    // The batches that are under half as long as the last were the warm-up.
    let last = batches.last().map_or(0, |&(calls, _)| calls);
    batches.retain(|&(calls, _)| 2 * calls >= last);
    batches.sort_by(|a, b| a.1.total_cmp(&b.1));
    Ok(batches.into_iter().map(|(_, seconds)| seconds).collect())
}
