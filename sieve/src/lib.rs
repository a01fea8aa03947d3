//! The Sieve of Eratosthenes.
