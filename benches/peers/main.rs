//! The prime library against primesieve, primecount, primal, machine-prime and
//! GNU factor, as a table. `cargo bench --bench peers -- WORD` picks rows.

mod rows;
#[path = "../support/mod.rs"]
mod support;

use rows::Row;
use support::{Run, in_turns, is_installed, median};

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let has = |flag| arguments.iter().any(|argument| argument == flag);
    // `cargo test --benches` and criterion's dry runs come here too.
    if !has("--bench") || has("--list") || has("--test") {
        return;
    }
    let filter = arguments.first().filter(|first| !first.starts_with('-'));
    let mut rows = rows::all();
    rows.retain(|row| filter.is_none_or(|word| row.work.contains(word) || row.peer.contains(word)));
    let mut missing = Vec::from_iter(rows.iter().filter_map(|row| row.needs));
    missing.sort_unstable();
    missing.dedup();
    missing.retain(|peer| !is_installed(peer));

    println!(
        "| Work | Peer | Ours | Theirs | Speed ratio (least to most) |\n|---|---|---|---|---|"
    );
    for row in rows {
        if row.needs.is_none_or(|peer| !missing.contains(&peer)) {
            measure(&row);
        }
    }
}

fn measure(row: &Row) {
    let runs = in_turns(&[&row.ours, &row.theirs], row.rounds);
    let ratios =
        || (runs[0].iter().zip(&runs[1])).map(|(ours, theirs)| theirs.seconds / ours.seconds);
    println!(
        "| {} | {} | {} | {} | **{:.2}** ({:.2} to {:.2}) |",
        row.work,
        row.peer,
        summary(&runs[0]),
        summary(&runs[1]),
        median(ratios()),
        ratios().fold(f64::INFINITY, f64::min),
        ratios().fold(0.0, f64::max),
    );
}

fn summary(runs: &[Run]) -> String {
    let time = match median(runs.iter().map(|run| run.seconds)) {
        seconds @ 1.0.. => format!("{seconds:.2} s"),
        seconds @ 0.01.. => format!("{:.0} ms", seconds * 1e3),
        seconds => format!("{:.2} ms", seconds * 1e3),
    };
    match runs.iter().filter_map(|run| run.peak_bytes).max() {
        Some(bytes) => format!("{time}, {:.1} MiB", bytes as f64 / f64::from(1 << 20)),
        None => time,
    }
}
