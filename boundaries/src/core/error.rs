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

/// Why an attempt to generate a value came to nothing.
#[derive(Debug)]
pub(crate) enum NoValue {
    /// This attempt found no member of its class. Another attempt, or another class, may.
    Rejected,
    /// The domain is stated wrongly, so there is no point in trying again.
    Invalid(DomainError),
}

/// The outcome of an attempt to generate a value.
pub(crate) type Attempt<T> = Result<T, NoValue>;

impl NoValue {
    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::Invalid(DomainError(cause.into()))
    }

    pub(crate) fn into_error(self) -> DomainError {
        match self {
            Self::Rejected => DomainError("found no value that meets every constraint".into()),
            Self::Invalid(error) => error,
        }
    }
}

/// Turns a rejection into `None`, so that `?` passes on the errors alone.
pub(crate) fn found<T>(attempt: Attempt<T>) -> Attempt<Option<T>> {
    match attempt {
        Err(NoValue::Rejected) => Ok(None),
        other => other.map(Some),
    }
}
