//! Plain `cargo bench`: the curves of all three katas, in one report.

use kata_lab::suites::{combos, sieve, strings};

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));

fn main() -> std::process::ExitCode {
    let others = combos::curves().into_iter().chain(strings::curves());
    kata_lab::run("all", sieve::curves(CONTENDERS).into_iter().chain(others))
}
