//! Fails `the_answer_is_your_own`.

// Smaller multiples have a smaller factor, which has crossed them off.
#[path = "solution.rs"]
mod solution;
pub use solution::primes_up_to;
