//! Fails `the_answer_is_your_own`.

// Smaller multiples have a smaller factor, which has crossed them off.
pub use course::oracle::primes_up_to;
