//! Plain `cargo bench`: the curves of all three katas, in one report.

use kata_lab::suites::{combos, sieve, strings};

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));

fn main() -> std::process::ExitCode {
    let curves = [
        sieve::curves(CONTENDERS),
        combos::curves(),
        strings::curves(),
    ];
    kata_lab::run("all", curves.into_iter().flatten())
}
