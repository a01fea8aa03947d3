//! The curves of `kata-strings`, and the other figures of `docs/strings.md`.

use kata_lab::suites::strings::{curves, tables};

fn main() -> std::process::ExitCode {
    kata_lab::run("strings", curves().into_iter().chain(tables()))
}
