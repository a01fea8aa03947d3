//! The sieve's stages and variants, side by side at each limit.

use std::hint::black_box;
use std::time::Duration;

use criterion::measurement::WallTime;
use criterion::{
    BenchmarkGroup, Criterion, SamplingMode, Throughput, criterion_group, criterion_main,
};
use katas::sieve::stages::STAGES;
use katas::sieve::variants::VARIANTS;

/// Throughput is in numbers sieved.
fn group<'a>(
    criterion: &'a mut Criterion,
    name: &str,
    power: u32,
) -> (BenchmarkGroup<'a, WallTime>, u64) {
    let limit = 10u64.pow(power);
    let mut group = criterion.benchmark_group(format!("{name} to 1e{power}"));
    group
        .throughput(Throughput::Elements(limit))
        .sampling_mode(SamplingMode::Flat)
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(if power < 8 { 1 } else { 4 }));
    (group, limit)
}

fn stages(criterion: &mut Criterion) {
    for power in [5, 7] {
        let (mut group, limit) = group(criterion, "stages", power);
        for (number, stage) in STAGES.iter().enumerate() {
            group.bench_function(format!("{number} {}", stage.name), |bencher| {
                bencher.iter(|| stage.primes_up_to(black_box(limit)).unwrap());
            });
        }
    }
}

fn variants(criterion: &mut Criterion) {
    for power in [4, 6, 8] {
        let (mut group, limit) = group(criterion, "variants", power);
        for variant in VARIANTS {
            group.bench_function(variant.name, |bencher| {
                bencher.iter(|| variant.count(..=black_box(limit)).unwrap());
            });
        }
        group.bench_function("primal (peer)", |bencher| {
            bencher.iter(|| primal::StreamingSieve::prime_pi(black_box(limit as usize)));
        });
    }
}

criterion_group!(benches, stages, variants);
criterion_main!(benches);
