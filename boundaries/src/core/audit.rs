//! The audit: which boundary classes does a list of examples leave out?

use std::fmt::{self, Debug};

use super::example::type_of_example;
use super::prelude::*;

/// What [`Domain::audit`] found. It prints as Rust source, with the fewest tests that
/// close the gaps: the likeliest first, and 20 at most.
#[derive(Debug, Clone, PartialEq, Eq)]
#[must_use]
pub struct Audit<T> {
    gaps: Vec<Gap<T>>,
    covered: Vec<String>,
    ruled_out: Vec<String>,
    report: String,
}

/// A boundary class that the constraints allow and no example touches.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Gap<T> {
    name: String,
    example: T,
}

impl<T: Clone + Debug + 'static> Domain<T> {
    /// Names every class that the constraints allow and no example touches.
    ///
    /// ```
    /// use kata_boundaries::{delimited, text};
    ///
    /// let audit = delimited(text(), text()).audit([("a,b", ",")])?;
    /// let gaps: Vec<&str> = audit.gaps().iter().map(|gap| gap.name()).collect();
    /// assert!(gaps.contains(&"the delimiter is longer than one character"));
    /// assert!(gaps.contains(&"the delimiter is missing from the text"));
    /// # Ok::<(), kata_boundaries::DomainError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the domain is stated wrongly, or has no values.
    pub fn audit(
        &self,
        examples: impl IntoIterator<Item: Example<T>>,
    ) -> Result<Audit<T>, DomainError> {
        let encode = |example: _| (self.codec.encode)(&Example::to_input(&example));
        let found = (self.raw).coverage(examples.into_iter().map(encode).collect())?;
        let stub = |input: &Value| {
            let literal = self.raw.shape.literal(input, Strings::Borrowed);
            let binding = format!("let input: {} = {literal};", type_of_example::<T>());
            Some(binding + "\n    todo!(\"check the result for {input:?}\");")
        };
        let gap = |(class, example): &(&Class, Value)| Gap {
            name: class.name.clone(),
            example: (self.codec.decode)(example),
        };
        Ok(Audit {
            report: self.raw.summary(&found) + &self.raw.tests(&found, &stub),
            gaps: found.gaps.iter().map(gap).collect(),
            covered: found.covered,
            ruled_out: found.ruled_out,
        })
    }

    /// Fails the test unless the examples touch every class that the constraints allow.
    ///
    /// ```
    /// let digits = kata_boundaries::integers(0..=9);
    /// digits.assert_covered_by([0, 1, 2, 3, 4, 5, 8, 9]);
    /// ```
    ///
    /// # Panics
    ///
    /// With the [`Audit`] as its message if there is a gap, and with the
    /// [`DomainError`] if there is one.
    #[track_caller]
    pub fn assert_covered_by(&self, examples: impl IntoIterator<Item: Example<T>>) {
        let audit = or_panic(self.audit(examples));
        assert!(audit.is_complete(), "{audit}");
    }
}

impl<T> Audit<T> {
    /// Whether there is no gap.
    pub fn is_complete(&self) -> bool {
        self.gaps.is_empty()
    }

    /// The classes that need an example, with those about bits and squares last.
    pub fn gaps(&self) -> &[Gap<T>] {
        &self.gaps
    }

    /// The names of the classes that have an example.
    pub fn covered(&self) -> &[String] {
        &self.covered
    }

    /// The names of the classes in which a seeded search found no allowed value.
    pub fn ruled_out(&self) -> &[String] {
        &self.ruled_out
    }
}

impl<T> Gap<T> {
    /// The class, as a sentence such as "the text is empty".
    pub fn name(&self) -> &str {
        &self.name
    }

    /// An allowed input that would close the gap.
    pub fn example(&self) -> &T {
        &self.example
    }
}

impl<T> fmt::Display for Audit<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report)
    }
}
