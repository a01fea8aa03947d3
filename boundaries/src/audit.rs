//! The audit: which boundary classes does a list of examples leave out?

use std::collections::HashSet;
use std::fmt;

use proptest::test_runner::TestRunner;

use crate::class::Class;
use crate::dice::{Dice, Mood};
use crate::domain::{Domain, PATIENCE};
use crate::error::{DomainError, Result};
use crate::input::{Example, Input};

/// How many members of a class compete to be its shortest example.
const CONTESTANTS: usize = 32;

/// What [`Domain::audit`] found. It prints as Rust source, with a test for each gap.
#[derive(Debug, Clone, PartialEq, Eq)]
#[must_use]
pub struct Audit<T> {
    gaps: Vec<Gap<T>>,
    covered: Vec<String>,
    ruled_out: Vec<String>,
    strays: Vec<T>,
}

/// A boundary class that the constraints allow and no example touches.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Gap<T> {
    name: String,
    example: T,
}

impl<T: Input> Domain<T> {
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
    ) -> std::result::Result<Audit<T>, DomainError> {
        // Without this, constraints that allow nothing would pass any audit.
        Dice::plainly(|dice| self.draw(dice))?;
        let examples = examples.into_iter().map(|example| example.to_input());
        let (examples, strays): (Vec<T>, _) = examples.partition(|value| self.allows(value));
        let (mut gaps, mut covered, mut ruled_out) = (Vec::new(), Vec::new(), Vec::new());
        for class in &self.classes {
            let name = class.name.clone();
            if examples.iter().any(&*class.contains) {
                covered.push(name);
            } else if let Some(example) = self.example_of(class)? {
                gaps.push(Gap { name, example });
            } else {
                ruled_out.push(name);
            }
        }
        Ok(Audit {
            gaps,
            covered,
            ruled_out,
            strays,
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
        match self.audit(examples) {
            Ok(audit) => assert!(audit.is_complete(), "{audit}"),
            Err(error) => panic!("{error}"),
        }
    }

    /// The plainest member if it is allowed, or else the shortest that a search finds.
    fn example_of(&self, class: &Class<T>) -> Result<Option<T>> {
        let plainest = Dice::plainly(|dice| (class.recipe)(self, dice))?;
        if self.fits(class, &plainest) {
            return Ok(Some(plainest));
        }
        let runner = &mut TestRunner::deterministic();
        let dice = &mut Dice::new(runner, Mood::Calm);
        // Where a constraint defeats the class's recipe, ordinary values may still fall in it.
        for recipe in [&class.recipe, &self.ordinary] {
            let tries = (0..PATIENCE).map(|_| recipe(self, dice));
            let members = tries.filter(|tried| tried.iter().all(|value| self.fits(class, value)));
            let members = members.take(CONTESTANTS).collect::<Result<Vec<T>>>()?;
            if !members.is_empty() {
                return Ok(members
                    .into_iter()
                    .min_by_key(|member| member.literal().len()));
            }
        }
        Ok(None)
    }
}

impl<T> Audit<T> {
    /// Whether there is no gap.
    pub fn is_complete(&self) -> bool {
        self.gaps.is_empty()
    }

    /// The classes that need an example.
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

impl<T: Input> fmt::Display for Audit<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (covered, all) = (self.covered.len(), self.covered.len() + self.gaps.len());
        writeln!(
            f,
            "// The examples touch {covered} of {all} boundary classes."
        )?;
        for stray in &self.strays {
            writeln!(
                f,
                "// {} breaks a constraint, so it counts for none.",
                stray.literal()
            )?;
        }
        let mut taken = HashSet::new();
        for Gap { name, example } in &self.gaps {
            let mut function = identifier(name);
            while !taken.insert(function.clone()) {
                function += "_too";
            }
            writeln!(f, "\n// No example where {}.", name.replace('\n', " "))?;
            writeln!(f, "#[test]\nfn {function}() {{")?;
            writeln!(
                f,
                "    let input: {} = {};",
                T::type_name(),
                example.literal()
            )?;
            writeln!(f, "    todo!(\"check the result for {{input:?}}\");\n}}")?;
        }
        Ok(())
    }
}

/// The prefix keeps any name from being a keyword or starting with a digit.
fn identifier(name: &str) -> String {
    let name = name
        .to_lowercase()
        .replace(" -", " minus ")
        .replace('\'', "");
    let words = name.split(|c: char| !c.is_ascii_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .fold("when".into(), |name, word| name + "_" + word)
}
