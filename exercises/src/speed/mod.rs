//! What the checks of the `fast` track share. They count bytes and cross-offs, which
//! a busy machine does not change.

mod counter;
pub mod criterion;
mod figures;

pub use crate::source::usage::{combines_vectors, hides_result_of_parameter, reaches, uses_bitvec};
pub use counter::{Counter, Report, bytes_held, limits, longest_step_back, prime_count};
pub use figures::measured;
