//! Sorts a domain's classes by what a list of examples does for them.

use super::class::{Class, Generator, Priority, Topic};
use super::error::Attempt;
use super::raw::RawDomain;
use super::rng::{Bias, Rng};
use super::value::Value;

/// How many members of a class compete to be its shortest example.
const CANDIDATES: usize = 32;

/// How many of the caller's examples are tried as the starting point of a suggestion.
const STARTING_POINTS: usize = 8;

pub(crate) struct Coverage<'a> {
    pub(crate) domain: &'a RawDomain,
    pub(crate) gaps: Vec<RawGap<'a>>,
    pub(crate) covered: Vec<String>,
    pub(crate) ruled_out: Vec<String>,
    /// The examples that break a constraint.
    pub(crate) strays: Vec<Value>,
}

/// A class that no example touches, and an allowed member of it.
pub(crate) struct RawGap<'a> {
    pub(crate) class: &'a Class,
    pub(crate) example: Value,
}

impl RawDomain {
    pub(crate) fn coverage(&self, inputs: Vec<Value>) -> Attempt<Coverage<'_>> {
        // Without this, constraints that allow nothing would pass any audit.
        self.draw(&mut Rng::new(Bias::Simplest, 0))?;
        let (mut examples, strays): (Vec<Value>, _) =
            inputs.into_iter().partition(|value| self.allows(value));
        examples.sort_by_cached_key(|example| self.extremes_in(example));

        let mut classes: Vec<&Class> = self.audited().collect();
        classes.sort_by_key(|class| class.topic == Topic::Bits);
        let bias = self.bias_for_search();
        let (mut gaps, mut covered, mut ruled_out) = (Vec::new(), Vec::new(), Vec::new());
        for class in classes {
            let name = class.name.as_str().to_owned();
            if examples.iter().any(&*class.contains) {
                covered.push(name);
            } else if let Some(member) = self.member(class, bias, CANDIDATES)? {
                let example = self.edited_example(class, &examples)?.unwrap_or(member);
                gaps.push(RawGap { class, example });
            } else {
                ruled_out.push(name);
            }
        }
        Ok(Coverage {
            domain: self,
            gaps,
            covered,
            ruled_out,
            strays,
        })
    }

    /// An extreme in one argument tends to hide what the others do: beside a total of 0, no
    /// page size is put to the test. So suggestions have as few as they can.
    pub(crate) fn extremes_in(&self, input: &Value) -> usize {
        let extremes = (self.audited()).filter(|class| class.priority == Priority::Extreme);
        extremes.filter(|class| (class.contains)(input)).count()
    }

    /// The search keeps to readable values, unless the constraints allow none at all.
    fn bias_for_search(&self) -> Bias {
        let is_readable = |class| matches!(self.member(class, Bias::Readable, 1), Ok(Some(_)));
        if self.audited().any(is_readable) {
            Bias::Readable
        } else {
            Bias::Edge
        }
    }

    /// For a class of tuples, a member that costs the reader little: one of their own examples
    /// with a single part changed.
    fn edited_example(&self, class: &Class, examples: &[Value]) -> Attempt<Option<Value>> {
        let Generator::Edit(edit) = &class.generator else {
            return Ok(None);
        };
        for example in examples.iter().take(STARTING_POINTS) {
            let edit = |rng: &mut Rng| edit(example.clone(), rng);
            if let Some(edited) = self.search(class, Bias::Readable, CANDIDATES, &edit)? {
                return Ok(Some(edited));
            }
        }
        Ok(None)
    }
}
