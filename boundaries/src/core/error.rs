//! What can be wrong with a domain itself.

use std::fmt;

/// A domain that cannot give values: an empty range, a malformed pattern,
/// constraints that exclude each other.
///
/// [`Domain::audit`](crate::Domain::audit) returns it, and a property test
/// aborts with its message.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DomainError(pub(crate) String);

impl fmt::Display for DomainError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for DomainError {}

/// Fails the caller's test if the domain is stated wrongly.
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T, DomainError>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
