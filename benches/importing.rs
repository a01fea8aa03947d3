//! The everyday calls on primes, against what a user would otherwise write.

fn main() -> std::process::ExitCode {
    kata_lab::run("importing", kata_lab::suites::importing::tables())
}
