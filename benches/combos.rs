//! The curves of `kata-combos`, and the other figures of `docs/subsets.md`.

use kata_lab::suites::combos::{curves, tables};

fn main() -> std::process::ExitCode {
    kata_lab::run("combos", curves().into_iter().chain(tables()))
}
