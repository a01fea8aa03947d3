//! The lab behind `cargo bench`. Each bench target hands it some [groups](Group) from
//! [`suites`], and it goes through four steps:
//!
//! 1. [`selection`] reads from the command line which contenders and sizes are wanted.
//! 2. [`check`] has a [`probe`] process call each of those once. That catches a wrong answer,
//!    a panic or a hang, measures the memory, and shows where a curve has to end.
//! 3. `timing` has criterion time what passed. A machine's speed drifts, so all contenders
//!    take turns at one size before any is timed at the next.
//! 4. [`report`] prints a summary, and writes the page, the table and the CSV file.

#![allow(missing_debug_implementations, reason = "most types hold closures")]

pub mod check;
mod group;
pub mod probe;
mod program;
pub mod report;
pub mod selection;
pub mod suites;
mod timing;
mod units;

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs, slice};

pub use group::{Contender, Failure, Group, Point, Run};
pub use program::ROOT;
use selection::Selection;
pub use timing::criterion;

/// Does with `groups` what the command line asks. `name` is the bench target's.
pub fn run(name: &str, groups: impl IntoIterator<Item = Group>) -> ExitCode {
    try_to_run(name, &mut Vec::from_iter(groups)).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn try_to_run(name: &str, groups: &mut [Group]) -> Result<ExitCode, Box<dyn Error>> {
    let selection = Selection::parse(env::args())?;
    // This answers `--help`, and refuses a command line that is wrong.
    criterion();
    selection.add_named_sizes(groups);
    let ids = selection.ids(groups);
    if !selection.matches_any(&ids) || selection.is_list {
        ids.iter().for_each(|id| println!("{id}: benchmark"));
        return Ok(ExitCode::SUCCESS);
    }

    let probe = program::build("--bench=probe")?;
    for group in &mut *groups {
        if !selection.ids(slice::from_ref(group)).is_empty() {
            eprintln!("Checking the answers of {}", group.name);
            check::check(group, &selection, &probe);
            eprint!("{}", report::notes(slice::from_ref(group)));
        }
    }

    let steps = groups.iter().flat_map(Group::measured_sizes).count();
    let mut step = 0;
    for group in &mut *groups {
        for size in group.measured_sizes() {
            step += 1;
            eprintln!("[{step}/{steps}] {} at {}", group.name, units::size(size));
            timing::time_all(group, size);
        }
    }

    if selection.is_test {
        print!("{}", report::notes(groups));
        return Ok(report::exit_code(groups));
    }
    // The probe is in `target/release/deps`.
    let target = probe.ancestors().nth(3).ok_or("the probe has no folder")?;
    let page = report::write(groups, &target.join("reports").join(name))?;
    if name == "chart" && selection.filter.as_str().is_empty() {
        let manuals_chart = format!("{ROOT}/docs/chart.svg");
        fs::copy(page.with_file_name("chart.svg"), manuals_chart)?;
    }
    println!("{}{}", report::summary(groups), page.display());
    if steps > 0 && groups.iter().all(|group| group.measured_sizes().is_empty()) {
        return Err("criterion has taken no samples".into());
    }
    Ok(report::exit_code(groups))
}
