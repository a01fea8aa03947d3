//! The `kata` command, run as a user runs it. These tests need nothing outside the package.

mod course;
mod history;
mod primes;
