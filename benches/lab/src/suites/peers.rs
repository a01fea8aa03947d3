//! `kata primes` against primesieve, primecount and GNU factor, as programs.
//!
//! Where a peer can report its own time, that counts. `kata` is timed from outside, so only
//! it pays for starting a process.

use std::process::Stdio;

use itertools::Itertools;

use crate::group::{Contender, Group, Kind};
use crate::program;

/// A row has a group's name, its sizes and its threads, then the peer's command and ours. `{}`
/// stands for the size. The sizes after a `+` take a quarter of a minute or more.
const ROWS: &str = "\
counting | 1e10 + 1e11 | 1 | primesieve {} -q --time | count {} --variant simd
counting-threads | 1e10 + 1e11 | 2 | primesieve {} -q --time | count {} --variant parallel
windows | 1e12 1e13 1e14 1e15 1e16 1e17 1e18 1e19 | 1 \
    | primesieve {} -d1e9 -q --time | count {} {}+1e9 --variant simd
windows-wide | 1e14 1e15 1e16 1e17 + 1e19 | 1 \
    | primesieve {} -d1e10 -q --time | count {} {}+1e10 --variant simd
windows-top | 1e3 | 1 \
    | primesieve 18446744073709551615-{} -d{} -q --time | count 2^64-1-{} 2^64-1
tuplets-2 | 1e10 | 1 | primesieve {} -c2 -q --time | count {} --tuplets 2
tuplets-4 | 1e10 | 1 | primesieve {} -c4 -q --time | count {} --tuplets 4
tuplets-6 | 1e10 | 1 | primesieve {} -c6 -q --time | count {} --tuplets 6
formula | 1e12 1e13 1e14 1e15 1e16 + 1e17 | 1 | primecount {} --time | count {}
formula-threads | 1e12 1e13 1e14 1e15 + 1e16 1e17 | 2 | primecount {} --time | count {}
formula-nth | 1e11 1e13 | 1 | primecount {} -n --time | nth {}
formula-nth-threads | 1e11 1e13 | 2 | primecount {} -n --time | nth {}
commands-discard | 1e9 + 1e10 | 2 | primesieve {} -p | list {}
commands-pipe | 1e9 | 2 | primesieve {} -p | list {}";

/// The groups, with their slowest sizes if `long`.
pub fn tables(long: bool) -> Vec<Group> {
    let group = |row: &str| {
        let (name, sizes, threads, theirs, ours) = row.split(" | ").collect_tuple()?;
        let sizes = sizes.split('+').take(if long { 2 } else { 1 }).join(" ");
        let ours = format!("kata primes {ours} --threads {threads}");
        let lines = [format!("{theirs} -t{threads}"), ours];
        let threads = threads.parse().ok()?;
        let discards = name.ends_with("discard");
        let contenders = lines.map(|line| contender(line, discards).on_threads(threads));
        Some(Group::new(name, &sizes).at_any_size().with(contenders))
    };
    let mut groups = Vec::from_iter(ROWS.lines().map(|row| group(row).expect("a whole row")));

    let numbers = (u64::MAX - 9999..=u64::MAX).join(" ");
    let factor = ["factor", "kata primes factor"].map(|words| format!("{words} {numbers}"));
    let contenders = factor.map(|line| contender(line, false));
    groups.push(Group::new("commands-factor", "1e4").with(contenders));
    groups
}

/// If `discards`, the output goes to the null device, and otherwise through a pipe.
fn contender(line: String, discards: bool) -> Contender {
    let (program, _) = line.split_once(' ').unwrap_or_default();
    let name = program.replace("kata", "kata-sieve");
    Contender::new(&name, Kind::Program, move |size, calls| {
        let mut command = program::command(&line.replace("{}", &size.to_string()));
        if discards {
            command.stdout(Stdio::null());
        }
        program::run(&mut command, calls)
    })
}
