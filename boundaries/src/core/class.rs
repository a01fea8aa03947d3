//! A boundary class: the one definition that strategies, checks and the audit share.

use std::rc::Rc;

use super::error::Attempt;
use super::rng::{Bias, Rng};
use super::shape::Shape;
use super::value::{Place, Value};

pub(crate) type Predicate = Rc<dyn Fn(&Value) -> bool>;

type Generate = dyn Fn(&dyn Shape, &mut Rng) -> Attempt<Value>;
type Edit = dyn Fn(Value, &mut Rng) -> Attempt<Value>;

/// A kind of edge, such as "the text is empty" or "the number is one below a power of two".
///
/// A class recognises its members, which is all that an audit needs to tell whether an example
/// covers it. It also generates them, for a property test and for the audit's suggestions. The
/// generator need not know the constraints, and may even be wrong: each value is checked before
/// use, and the generator is simply asked again.
#[derive(Clone)]
pub(crate) struct Class {
    pub(crate) name: Name,
    pub(crate) contains: Predicate,
    pub(crate) generator: Generator,
    pub(crate) priority: Priority,
    pub(crate) topic: Topic,
    pub(crate) demand: Demand,
    /// How many different members deserve a case each, such as 2^7, 2^8, 2^15 and so on.
    /// It is 0 if the class is known to have no members.
    pub(crate) variants: usize,
    /// Its share of a run that is too short for all the variants of all the classes.
    pub(crate) weight: usize,
    /// The parts of a tuple that the class is about. Empty if it is about the whole value.
    pub(crate) places: Vec<Place>,
}

#[derive(Clone)]
pub(crate) enum Generator {
    /// Makes a member from nothing.
    New(Rc<Generate>),
    /// Makes a member out of a given tuple, by changing the parts that the class is about.
    /// Edits combine: one for each part gives a corner.
    Edit(Rc<Edit>),
}

/// How soon a run meets a class. The order is that of the likelihood of a bug.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Priority {
    /// Several arguments at once: extremes such as `(MIN, -1)`, or two lists that are nearly equal.
    Joint,
    /// The few values that are combined into corners: 0, ±1, the ends, the empty text.
    Extreme,
    /// A neighbour of an extreme, a relation between arguments, a class of the caller's.
    Likely,
    /// A power of two, a square, an unusual character.
    Fine,
    /// One of so many that they would crowd out the rest, if they came earlier.
    Numerous,
    /// Left out of the plan, since other classes normally cover it. `check` makes sure.
    Fallback,
}

/// What a class is about, for the callers that drop classes in groups.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Topic {
    General,
    /// Powers of two, word widths and squares, which matter only to some code.
    Bits,
    /// The fine points of a text, which only add noise in a delimiter.
    Prose,
}

/// Whether an audit asks for an example of a class. Tests meet it in any case.
///
/// A test that passes an audit must go on passing, so a class that is new to a released domain
/// is never demanded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Demand {
    Always,
    /// Only after [`Domain::strict`](super::domain::Domain::strict).
    IfStrict,
    Never,
}

/// A sentence such as "the text is empty", which knows where its subject ends.
#[derive(Clone, Default)]
pub(crate) struct Name {
    sentence: String,
    /// `None` for a caller's sentence that does not start with the domain's subject.
    subject_len: Option<usize>,
}

impl Name {
    pub(crate) fn new(subject: &str, claim: &str) -> Self {
        Self {
            sentence: [subject, " ", claim].concat(),
            subject_len: Some(subject.len()),
        }
    }

    /// A sentence that the caller wrote, which may or may not be about `subject`.
    pub(crate) fn parse(sentence: &str, subject: &str) -> Self {
        let rest = sentence.strip_prefix(subject);
        let is_about_it = rest.is_some_and(|rest| rest.starts_with(' '));
        Self {
            sentence: sentence.into(),
            subject_len: is_about_it.then_some(subject.len()),
        }
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.sentence
    }

    /// The same claim about `new`, if this is a claim about `old`.
    pub(crate) fn renamed(&self, old: &str, new: &str) -> Option<Self> {
        let (subject, rest) = self.sentence.split_at(self.subject_len?);
        (subject == old).then(|| Self::new(new, &rest[1..]))
    }

    /// Says which part of a larger value is meant: "for the first value, an item is 0".
    pub(crate) fn qualified(&self, part: &str) -> Self {
        Self {
            sentence: format!("for {part}, {}", self.sentence),
            subject_len: None,
        }
    }
}

impl Class {
    /// A likely class, which every audit demands.
    pub(crate) fn new(
        name: Name,
        contains: impl Fn(&Value) -> bool + 'static,
        generate: impl Fn(&dyn Shape, &mut Rng) -> Attempt<Value> + 'static,
    ) -> Self {
        Self {
            name,
            contains: Rc::new(contains),
            generator: Generator::New(Rc::new(generate)),
            priority: Priority::Likely,
            topic: Topic::General,
            demand: Demand::Always,
            variants: 1,
            weight: 1,
            places: Vec::new(),
        }
    }

    /// A class with one member.
    pub(crate) fn of_value(name: Name, member: Value) -> Self {
        let only = member.clone();
        Self::new(
            name,
            move |value| *value == only,
            move |_, _| Ok(member.clone()),
        )
    }

    /// A source of cases that has no name and no test of membership, so no audit can demand it.
    pub(crate) fn unnamed(
        variants: usize,
        generate: impl Fn(&dyn Shape, &mut Rng) -> Attempt<Value> + 'static,
    ) -> Self {
        let class = Self::new(Name::default(), |_| true, generate).variants(variants);
        class.priority(Priority::Fine).demand(Demand::Never)
    }

    /// More of the shape's ordinary values, whose parts all have this bias.
    pub(crate) fn ordinary(bias: Bias) -> Self {
        Self::unnamed(12, move |shape, rng| {
            rng.with_bias(bias, |rng| shape.ordinary(rng))
        })
    }

    /// A class of tuples, whose members are ordinary tuples with an edit.
    pub(crate) fn by_edit(
        name: Name,
        places: Vec<Place>,
        contains: impl Fn(&Value) -> bool + 'static,
        edit: impl Fn(Value, &mut Rng) -> Attempt<Value> + 'static,
    ) -> Self {
        Self {
            generator: Generator::Edit(Rc::new(edit)),
            places,
            ..Self::new(name, contains, |shape, rng| shape.ordinary(rng))
        }
    }

    /// A likely member.
    pub(crate) fn generate(&self, shape: &dyn Shape, rng: &mut Rng) -> Attempt<Value> {
        match &self.generator {
            Generator::New(generate) => generate(shape, rng),
            Generator::Edit(edit) => {
                // An edge in one part first meets small values in the others, which hide
                // nothing, and then the simplest, such as 0. After that it meets any.
                let others = match rng.variant {
                    Some(0) => Bias::Small,
                    Some(1) if self.places.len() < 2 => Bias::Simplest,
                    Some(1) => Bias::Readable,
                    _ => rng.bias,
                };
                edit(rng.with_bias(others, |rng| shape.ordinary(rng))?, rng)
            }
        }
    }

    pub(crate) fn priority(self, priority: Priority) -> Self {
        Self { priority, ..self }
    }

    pub(crate) fn topic(self, topic: Topic) -> Self {
        Self { topic, ..self }
    }

    pub(crate) fn demand(self, demand: Demand) -> Self {
        Self { demand, ..self }
    }

    pub(crate) fn extreme_if(self, is_extreme: bool) -> Self {
        if is_extreme {
            self.priority(Priority::Extreme)
        } else {
            self
        }
    }

    /// A fine class, which only a strict audit demands.
    pub(crate) fn optional(self) -> Self {
        self.priority(Priority::Fine).demand(Demand::IfStrict)
    }

    /// Sets the number of variants, and the weight to match.
    pub(crate) fn variants(self, variants: usize) -> Self {
        Self { variants, ..self }.weight(variants)
    }

    pub(crate) fn weight(self, weight: usize) -> Self {
        let weight = weight.max(1);
        Self { weight, ..self }
    }

    /// Takes the priority, topic, demand, variants and weight of another class.
    pub(crate) fn ranked_like(self, other: &Self) -> Self {
        let class = self.variants(other.variants).weight(other.weight);
        (class.priority(other.priority).topic(other.topic)).demand(other.demand)
    }

    /// The class as it counts in a tuple or a range. Alone, an extreme is one case. There it is
    /// worth meeting again beside other values, while the other classes must share the run.
    pub(crate) fn in_company(self) -> Self {
        let weight = match (self.priority, self.demand) {
            (Priority::Extreme, _) if self.variants == 1 => {
                let variants = 4 * self.weight;
                return self.variants(variants);
            }
            (Priority::Extreme, _) => self.weight,
            (_, Demand::Never) => self.weight.min(16),
            _ => self.weight.min(3),
        };
        self.weight(weight)
    }

    pub(crate) fn is_audited(&self) -> bool {
        self.demand == Demand::Always
    }
}
