//! The sieve's curves again. Under this name, a run without a filter redraws `docs/chart.svg`.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));

fn main() -> std::process::ExitCode {
    kata_lab::run("chart", kata_lab::suites::sieve::curves(CONTENDERS))
}
