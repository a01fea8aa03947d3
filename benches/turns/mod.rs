//! Compares ways to do one job.
//!
//! criterion times one way after another, and a machine drifts in between. So the
//! ways also take turns, and each is reported as a ratio to the first.

use std::cell::Cell;
use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode, Throughput};

/// A name, and work that returns a checksum of its results.
pub(crate) type Way<'a> = (&'a str, &'a dyn Fn() -> u64);

pub(crate) struct Job<'a> {
    pub(crate) name: &'a str,
    pub(crate) throughput: Option<Throughput>,
}

impl<'a> From<&'a str> for Job<'a> {
    fn from(name: &'a str) -> Self {
        let throughput = None;
        Self { name, throughput }
    }
}

const ROUNDS: usize = 15;

pub(crate) fn compare<'a>(criterion: &mut Criterion, job: impl Into<Job<'a>>, ways: &[Way]) {
    let job = job.into();
    let mut group = criterion.benchmark_group(job.name);
    if let Some(throughput) = job.throughput {
        group.throughput(throughput);
    }
    group
        // With criterion's 100,000, the statistics take longer than the work.
        .nresamples(5_000)
        .sampling_mode(SamplingMode::Flat)
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1));
    // A filter on the command line may skip the whole job.
    let ran = Cell::new(false);
    for (name, work) in ways {
        group.bench_function(*name, |bencher| {
            ran.set(true);
            bencher.iter(work);
        });
    }
    group.finish();
    // `cargo test` runs benchmarks too, once each and without `--bench`.
    if ran.get() && std::env::args().any(|arg| arg == "--bench") {
        report_in_turns(job.name, ways);
    }
}

fn report_in_turns(job: &str, ways: &[Way]) {
    let expected = ways[0].1();
    let time = |(name, work): &Way| {
        let start = Instant::now();
        assert_eq!(black_box(work()), expected, "{name} has another result");
        start.elapsed().as_secs_f64()
    };
    let rounds = [(); ROUNDS].map(|()| Vec::from_iter(ways.iter().map(time)));
    let median = |of: &dyn Fn(&Vec<f64>) -> f64| {
        let mut values = rounds.each_ref().map(of);
        values.sort_by(f64::total_cmp);
        values[ROUNDS / 2]
    };
    println!("{job}, in turns:");
    for (way, (name, _)) in ways.iter().enumerate() {
        let time = Duration::from_secs_f64(median(&|round| round[way]));
        let speed = median(&|round| round[0] / round[way]);
        println!("  {name:<30}{time:>12.2?}{speed:>8.2}x");
    }
    println!();
}
