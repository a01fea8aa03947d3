//! The sieve's stages and variants, side by side at each limit.

mod turns;

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use katas::sieve::stages::STAGES;
use katas::sieve::variants::VARIANTS;
use turns::{Job, compare};

/// A name, and a count of the primes up to a limit.
type Sieve = (String, Box<dyn Fn(u64) -> u64>);

/// Throughput is in numbers sieved.
fn at_powers_of_ten(criterion: &mut Criterion, title: &str, powers: &[u32], sieves: &[Sieve]) {
    for &power in powers {
        let limit = 10u64.pow(power);
        let job = Job {
            name: &format!("{title} to 1e{power}"),
            throughput: Some(Throughput::Elements(limit)),
        };
        let runs = sieves
            .iter()
            .map(|(name, count)| (name, || count(black_box(limit))));
        let runs = Vec::from_iter(runs);
        let ways = runs.iter().map(|(name, run)| (name.as_str(), run as _));
        compare(criterion, job, &Vec::from_iter(ways));
    }
}

fn stages(criterion: &mut Criterion) {
    let sieves = STAGES.iter().enumerate().map(|(number, stage)| -> Sieve {
        let count = |limit| stage.primes_up_to(limit).unwrap().len() as u64;
        (format!("{number} {}", stage.name), Box::new(count))
    });
    at_powers_of_ten(criterion, "stages", &[5, 7], &Vec::from_iter(sieves));
}

fn variants(criterion: &mut Criterion) {
    let mut sieves = Vec::from_iter(VARIANTS.iter().map(|variant| -> Sieve {
        let count = |limit| variant.count(..=limit).unwrap();
        (variant.name.into(), Box::new(count))
    }));
    let primal = |limit| primal::StreamingSieve::prime_pi(limit as usize) as u64;
    sieves.push(("primal (peer)".into(), Box::new(primal)));
    at_powers_of_ten(criterion, "variants", &[4, 6, 8], &sieves);
}

criterion_group!(benches, stages, variants);
criterion_main!(benches);
