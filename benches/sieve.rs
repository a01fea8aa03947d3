//! The sieve's curves alone.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));

fn main() -> std::process::ExitCode {
    kata_lab::run("sieve", kata_lab::suites::sieve::curves(CONTENDERS))
}
