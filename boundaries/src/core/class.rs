//! A boundary class: the one definition that strategies, checks and the audit share.

use std::rc::Rc;

use super::prelude::*;

pub(crate) type Predicate = Rc<dyn Fn(&Value) -> bool>;
type Generator = Rc<dyn Fn(Value, &mut Rng) -> Value>;

/// A kind of edge, such as "the text is empty" or "the number is one below a power of two".
///
/// A class recognises its members, which is all that an audit needs to tell whether an example
/// covers it. It also generates them, for a property test and for the audit's suggestions. The
/// generator need not know the constraints, and may even be wrong: each value is checked before
/// use, and the generator is simply asked again.
#[derive(Clone)]
pub(crate) struct Class {
    /// A sentence that starts with the domain's subject, as a rule.
    pub(crate) name: String,
    pub(crate) contains: Predicate,
    /// Makes a likely member out of an ordinary value, which it is free to ignore. For a tuple
    /// it changes only its own `places`, so one generator for each part in turn gives a corner.
    pub(crate) generator: Generator,
    pub(crate) priority: Priority,
    pub(crate) topic: Topic,
    pub(crate) demand: Demand,
    /// How many different members deserve a case each, such as 2^7, 2^8, 2^15 and so on.
    /// It is 0 if the class is known to have no members.
    pub(crate) variants: usize,
    /// Its share of a run that is too short for all the variants of all the classes. A class
    /// of weight 0 waits until each of the others has had its share once.
    pub(crate) weight: usize,
    /// The parts of a tuple that the class is about. Empty if it is about the whole value.
    pub(crate) places: Vec<Place>,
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
    /// A power of two, an unusual character, one of so many named values that they would crowd
    /// out the rest.
    Fine,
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
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub(crate) enum Demand {
    Always,
    /// Only after [`Domain::strict`](super::domain::Domain::strict).
    IfStrict,
    Never,
}

impl Class {
    /// A likely class, which every audit demands.
    pub(crate) fn new(
        name: String,
        contains: impl Fn(&Value) -> bool + 'static,
        generator: impl Fn(Value, &mut Rng) -> Value + 'static,
    ) -> Self {
        Self {
            name,
            contains: Rc::new(contains),
            generator: Rc::new(generator),
            priority: Priority::Likely,
            topic: Topic::General,
            demand: Demand::Always,
            variants: 1,
            weight: 1,
            places: Vec::new(),
        }
    }

    /// A class whose variants are the listed members.
    pub(crate) fn of(name: String, is: impl Fn(&Value) -> bool + 'static, all: Vec<Value>) -> Self {
        let variants = all.len();
        Self::new(name, is, move |_, rng| rng.pick_due(&all)).variants(variants)
    }

    /// A class with one member.
    pub(crate) fn of_value(name: String, member: Value) -> Self {
        let members = vec![member.clone()];
        Self::of(name, move |value| *value == member, members)
    }

    /// A source of cases that has no name and no test of membership, so no audit can demand it.
    pub(crate) fn unnamed(count: usize, make: impl Fn(Value, &mut Rng) -> Value + 'static) -> Self {
        let class = Self::new(String::new(), |_| true, make).variants(count);
        class.priority(Priority::Fine).demand(Demand::Never)
    }

    /// Lists or tuples whose integers all lie close together, so that they are equal, touch and
    /// overlap in every way. They lie at zero, around it, at either end of their ranges, or anywhere.
    pub(crate) fn clustered(shape: impl Shape) -> Self {
        Self::unnamed(32, move |_, rng| {
            let (spread, anywhere) = (rng.pick(&[2, 3, 4, 6, 9, 16]), rng.magnitude(1 << 62));
            let (around, end) = (-spread / 2, 1 << 64);
            let least = rng.pick(&[0, 0, 0, around, around, around, end, -end, anywhere]);
            let bias = Bias::Between(least, least + spread);
            rng.with_bias(bias, |rng| shape.ordinary(rng))
        })
    }

    /// A likely member.
    pub(crate) fn generate(&self, shape: &dyn Shape, rng: &mut Rng) -> Value {
        // The bias of the ordinary value that the generator starts from. In a tuple, it decides
        // what the class meets in the other parts.
        let bias = match (rng.variant, self.places.len()) {
            // First small numbers, which hide nothing.
            (Some(0), 1..) => Bias::Small,
            // Then the simplest values, such as 0. An extreme has met those in the corners.
            (Some(1), 1) if self.priority != Priority::Extreme => Bias::Simplest,
            // A relation between two parts must be met among large values too.
            (Some(1 | 3), 2..) => Bias::Uniform,
            _ => rng.bias,
        };
        (self.generator)(rng.with_bias(bias, |rng| shape.ordinary(rng)), rng)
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
        let priority = is_extreme.then_some(Priority::Extreme);
        self.priority(priority.unwrap_or(Priority::Likely))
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
        Self { weight, ..self }
    }

    /// The class as it counts in a tuple or a range, whose parts must share the run.
    ///
    /// Alone, an extreme is one case. Here it is worth meeting again beside other values. The
    /// least of the fine classes get the weight 0, and so make way for the inputs that only
    /// several parts can form.
    pub(crate) fn within_a_whole(self) -> Self {
        use Priority::{Extreme, Fine};
        let weight = self.weight;
        match (self.priority, self.demand, self.topic) {
            (Extreme, ..) if self.variants == 1 => self.variants(4 * weight).weight(2 * weight),
            (Extreme, ..) | (_, Demand::Never, _) => self.weight(weight.div_ceil(2)),
            (Fine, Demand::IfStrict, _) | (Fine, _, Topic::Bits) => self.weight(weight / 3),
            _ => self.weight(weight.min(3)),
        }
    }

    pub(crate) fn is_audited(&self) -> bool {
        self.demand == Demand::Always
    }
}
