//! Splits jobs between two machines so that both finish as early as possible.
//!
//! Run with `cargo run --release -p kata-combos --example fair_split -- 31 17 44 9 26`.

use std::error::Error;
use std::process::ExitCode;

use kata_combos::{Change, Subset, SubsetsExt};

/// The search doubles with each job, and takes a second or so at this many.
const MOST_JOBS: usize = 30;

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<(), Box<dyn Error>> {
    let parse = |word: String| {
        word.parse()
            .map_err(|_| format!("'{word}' is not a number of minutes"))
    };
    let mut minutes: Vec<u32> = std::env::args()
        .skip(1)
        .map(parse)
        .collect::<Result<_, _>>()?;
    if minutes.is_empty() {
        minutes = vec![31, 17, 44, 9, 26, 58, 12, 73, 5, 39];
    } else if minutes.len() > MOST_JOBS {
        return Err(format!("at most {MOST_JOBS} jobs can be searched in good time").into());
    }
    let first = fairest_share(&minutes)?;
    for share in [first, first.complement()] {
        println!("{:>6} minutes: {share:?}", sum(share));
    }
    Ok(())
}

/// In Gray order one job changes sides at each step, so the load is never summed anew.
fn fairest_share(minutes: &[u32]) -> Result<Subset<'_, u32>, Box<dyn Error>> {
    let (total, mut load) = (sum(minutes), 0);
    let fairest = minutes.gray_subsets()?.min_by_key(|step| {
        match step.change {
            Some(Change::Enters(&job)) => load += u64::from(job),
            Some(Change::Leaves(&job)) => load -= u64::from(job),
            None => {}
        }
        load.abs_diff(total - load)
    });
    Ok(fairest.expect("the empty set is always a subset").subset)
}

fn sum<'a>(jobs: impl IntoIterator<Item = &'a u32>) -> u64 {
    jobs.into_iter().copied().map(u64::from).sum()
}
