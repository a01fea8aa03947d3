//! The solution of the exercise `your_sieve` against primesieve, on one core.

#[allow(unreachable_pub, reason = "a solution is written as a library")]
#[path = "../exercises/fast/your_sieve/solution.rs"]
mod solution;

fn main() -> std::process::ExitCode {
    let group = kata_lab::suites::sieve::your_sieve(solution::count_primes);
    kata_lab::run("your_sieve", [group])
}
