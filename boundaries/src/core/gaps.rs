//! Sorts a domain's classes by what a list of examples does for them.

use super::prelude::*;

/// How many of the caller's examples are tried as the starting point of a suggestion.
const STARTING_POINTS: usize = 8;

#[derive(Default)]
pub(crate) struct Coverage<'a> {
    /// Each class that no example touches, with an allowed member of it.
    pub(crate) gaps: Vec<(&'a Class, Value)>,
    pub(crate) covered: Vec<String>,
    pub(crate) ruled_out: Vec<String>,
    /// The examples that break a constraint.
    pub(crate) strays: Vec<Value>,
}

impl RawDomain {
    pub(crate) fn coverage(&self, mut examples: Vec<Value>) -> Result<Coverage<'_>, DomainError> {
        let (rng, mut found) = (&mut Rng::new(Bias::Readable, 0), Coverage::default());
        // Without this, constraints that allow nothing would pass any audit.
        self.draw_with(Bias::Simplest, rng);
        rng.checked(())?;
        (found.strays).extend(examples.extract_if(.., |example| !self.allows(example)));
        examples.sort_by_cached_key(|example| self.extremes_in(example));
        // The search keeps to readable values, unless the constraints allow none at all.
        if !(self.audited()).any(|class| self.member(class, rng).is_some()) {
            rng.bias = Bias::Edge;
        }
        let mut classes: Vec<&Class> = self.audited().collect();
        classes.sort_by_key(|class| class.topic == Topic::Bits);
        for class in classes {
            if examples.iter().any(&*class.contains) {
                found.covered.push(class.name.clone());
            } else if let Some(member) = self.member(class, rng) {
                let familiar = self.edited_example(class, &examples, rng);
                found.gaps.push((class, familiar.unwrap_or(member)));
            } else {
                found.ruled_out.push(class.name.clone());
            }
        }
        rng.checked(found)
    }

    /// An extreme in one argument tends to hide what the others do: beside a total of 0, no
    /// page size is put to the test. So suggestions have as few as they can.
    pub(crate) fn extremes_in(&self, input: &Value) -> usize {
        let extremes = (self.audited()).filter(|class| class.priority == Priority::Extreme);
        extremes.filter(|class| (class.contains)(input)).count()
    }

    /// For a class of tuples, a member that costs the reader little: one of their own examples
    /// with a single part changed.
    fn edited_example(&self, class: &Class, examples: &[Value], rng: &mut Rng) -> Option<Value> {
        let usable = (examples.iter()).filter(|_| !class.places.is_empty());
        usable.take(STARTING_POINTS).find_map(|example| {
            let edit = |rng: &mut Rng| (class.generator)(example.clone(), rng);
            self.search(class, &edit, rng)
        })
    }
}
