//! Draws a race as a bar chart that fits in 80 columns.

use std::io::{self, Write};

use indicatif::HumanCount;

use super::{Entry, Outcome};
use crate::style::{BOLD, CYAN, DIM, GREEN};

const BAR_COLUMNS: f64 = 32.0;

pub(super) fn draw(
    out: &mut impl Write,
    limit: u64,
    groups: [(&str, &[Entry]); 2],
) -> io::Result<()> {
    let entries = || groups.iter().flat_map(|(_, entries)| *entries);
    let times = || {
        entries().filter_map(|entry| match entry.outcome {
            // A clock may be too coarse to see a tiny race at all.
            Outcome::Finished { seconds, .. } => Some(seconds.max(1e-9)),
            Outcome::Skipped { .. } => None,
        })
    };
    let slowest = times().fold(0.0, f64::max);
    let first = times().next().unwrap_or_default();
    let width = entries().map(|entry| entry.name.len()).max().unwrap_or(0);

    writeln!(
        out,
        "Counting the primes up to {}. Shorter is faster.",
        HumanCount(limit)
    )?;
    for ((title, entries), colour) in groups.into_iter().zip([CYAN, GREEN]) {
        writeln!(out, "\n{BOLD}{title}{BOLD:#}")?;
        for Entry { name, outcome } in entries {
            write!(out, "  {name:width$} ")?;
            match outcome {
                Outcome::Skipped { skipped } => writeln!(out, "{DIM}skipped: {skipped}{DIM:#}")?,
                Outcome::Finished { seconds, .. } => {
                    let (time, speed) = (duration(*seconds), first / seconds.max(1e-9));
                    writeln!(
                        out,
                        "{time:>9} {DIM}{speed:6.1}×{DIM:#} {colour}{}{colour:#}",
                        bar(seconds / slowest)
                    )?;
                }
            }
        }
    }
    Ok(())
}

pub(super) fn conclude(
    out: &mut impl Write,
    entries: &[&Entry],
    count: Option<u64>,
) -> io::Result<()> {
    match (
        count.map(HumanCount),
        entries.iter().filter_map(|entry| entry.count()).count(),
    ) {
        (None, _) => writeln!(out, "\nNone could take this limit. Try: kata primes count"),
        (Some(count), 1) => writeln!(out, "\nThe only one to finish finds {count} primes."),
        (Some(count), finishers) => writeln!(out, "\nAll {finishers} agree: {count} primes."),
    }
}

fn duration(seconds: f64) -> String {
    match seconds {
        1.0.. => format!("{seconds:.2} s "),
        0.001.. => format!("{:.1} ms", seconds * 1e3),
        _ => format!("{:.1} µs", seconds * 1e6),
    }
}

/// In eighths of a column, and never nothing.
fn bar(fraction: f64) -> String {
    const PARTS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
    let eighths = ((fraction * BAR_COLUMNS * 8.0).round() as usize).max(1);
    "█".repeat(eighths / 8) + PARTS[eighths % 8]
}
