//! Several inputs at once.

use std::collections::HashSet;
use std::fmt::Debug;
use std::rc::Rc;

use super::corners::{corners, extremes_by_part};
use super::relations::{has_length, is_number, nearly_equal, relations};
use super::{part::Part, text_pair::TextPair};
use crate::core::prelude::*;

/// The arguments of a function: a tuple of two to six domains, as one domain of tuples.
///
/// The classes are those of each part, and the relations between any two integers: equal,
/// one apart, and one a multiple of the other. Tests start with the corners, in which
/// extremes such as 0, -1 and the ends of a range meet in every pair. They also meet
/// integers that lie close together, parts that are nearly equal, and one text within another.
/// Linked values shrink together.
///
/// ```
/// use kata_boundaries::{integers, tuples};
///
/// let pages = tuples((
///     integers(0..=1000_u32).called("the total"),
///     integers(1..=50_u32).called("the page size"),
/// ));
/// pages.check(|(total, size)| assert!(total.div_ceil(size) * size >= total));
/// assert_eq!(pages.classes_of((60, 20)), ["the total is a multiple of the page size"]);
/// ```
pub fn tuples<P: Parts>(parts: P) -> Domain<P::Value> {
    let (tuple, domain) = Tuple::of(parts, "the tuple");
    let mut classes = tuple.classes(Demand::Always);
    classes.sort_by_key(|class| class.priority);
    domain.with(classes)
}

/// Two inputs at once, with the classes of each.
///
/// Tests meet the same cases as with [`tuples`], but the audit leaves it to your own
/// [classes](Domain::class) and [constraints](Domain::such_that) to say how the two relate.
///
/// ```
/// use kata_boundaries::{integers, pairs};
/// use proptest::prelude::*;
///
/// let choices = pairs(integers(0..=64).called("n"), integers(0..=64).called("k"))
///     .class("k is n", |(n, k)| k == n, (0..=64).prop_map(|n| (n, n)));
/// assert_eq!(choices.classes_of((0, 0)), ["n is 0", "k is 0", "k is n"]);
/// ```
pub fn pairs<A, B>(first: Domain<A>, second: Domain<B>) -> Domain<(A, B)>
where
    A: Clone + Debug + 'static,
    B: Clone + Debug + 'static,
{
    let (tuple, domain) = Tuple::of((first, second), "the pair");
    domain.with(tuple.classes(Demand::IfStrict))
}

/// A tuple of two to six domains. This trait is sealed.
#[diagnostic::on_unimplemented(note = "each needs a domain: write `integers(0..10)`, not `0..10`")]
pub trait Parts {
    /// The tuple of their values.
    type Value: Clone + Debug + 'static;

    fn untyped(self) -> Untyped<Self::Value>;
}

/// The parts' domains, and the conversions of the whole tuple.
#[expect(missing_debug_implementations, reason = "no caller can name it")]
pub struct Untyped<T>(pub(crate) Vec<RawDomain>, pub(crate) Codec<T>);

/// Each part has an index, a type, and names for its domain and its value. The one argument of a
/// function counts as a tuple too, though its value is not wrapped in one.
macro_rules! tuples_of {
    ($(($($index:tt $part:ident $domain:ident $value:ident),*))*) => {$(
        #[allow(unused_parens)]
        impl<$($part: Clone + Debug + 'static),*> Parts for ($(Domain<$part>),*) {
            type Value = ($($part),*);

            fn untyped(self) -> Untyped<Self::Value> {
                let ($($domain),*) = self;
                let codec = Codec::new(
                    move |($($value),*)| Value::Tuple(vec![$(($domain.codec.encode)($value)),*]),
                    move |tuple| ($(($domain.codec.decode)(tuple.at(&[$index]))),*),
                );
                Untyped(vec![$($domain.raw),*], codec)
            }
        }
    )*};
}

tuples_of! {
    (0 A a u)
    (0 A a u, 1 B b v)
    (0 A a u, 1 B b v, 2 C c w)
    (0 A a u, 1 B b v, 2 C c w, 3 D d x)
    (0 A a u, 1 B b v, 2 C c w, 3 D d x, 4 E e y)
    (0 A a u, 1 B b v, 2 C c w, 3 D d x, 4 E e y, 5 F f z)
}

const ORDINALS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];

#[derive(Clone)]
pub(crate) struct Tuple {
    pub(crate) parts: Rc<[Part]>,
}

impl Tuple {
    /// The shape of the parts together, and a domain of that shape that has no classes yet.
    pub(crate) fn of<P: Parts>(parts: P, subject: &str) -> (Self, Domain<P::Value>) {
        let Untyped(parts, codec) = parts.untyped();
        let error = parts.iter().find_map(|part| part.error.clone());
        let tuple = Self::new(parts);
        let domain = Domain::new(subject, tuple.clone(), codec);
        (tuple, domain.invalid(error))
    }

    /// Parts that share a subject, such as "the number", go by their places.
    pub(crate) fn new(domains: Vec<RawDomain>) -> Self {
        let count = |subject| domains.iter().filter(|it| it.subject == subject).count();
        let part = |(index, domain): (usize, &RawDomain)| Part {
            domain: Rc::new(domain.clone()),
            place: vec![index],
            subject: match count(domain.subject.clone()) {
                1 => domain.subject.clone(),
                _ => format!("the {} value", ORDINALS[index]),
            },
        };
        let parts = domains.iter().enumerate().map(part).collect();
        Self { parts }
    }

    /// The parts, with each nested tuple replaced by its own parts. So it makes no difference to
    /// a test how the arguments are grouped.
    pub(crate) fn leaves(&self) -> Vec<Part> {
        let leaves_of = |part: &Part| {
            let mut leaves = nested(part).map_or(Vec::new(), Self::leaves);
            (leaves.iter_mut()).for_each(|leaf| leaf.place.insert(0, part.place[0]));
            leaves.extend(leaves.is_empty().then(|| part.clone()));
            leaves
        };
        self.parts.iter().flat_map(leaves_of).collect()
    }

    /// The classes of each part, the relations and the corners. `demand` says whether the
    /// audit asks for what only the tuple adds.
    pub(crate) fn classes(&self, demand: Demand) -> Vec<Class> {
        let (mut of_parts, mut names) = (Vec::new(), HashSet::new());
        for part in self.parts.iter() {
            let mut classes = part.lift(&part.domain);
            // A nested tuple's corners are made anew, across all the leaves.
            let is_joint = |it: &Class| matches!(it.priority, Priority::Joint | Priority::Fallback);
            classes.retain(|class| !is_joint(class) || nested(part).is_none());
            // A number beside a text or a list is most often an index or a width. Its large
            // magnitudes are then worth few cases.
            let is_index = is_number(part) && self.parts.iter().any(has_length);
            for mut class in classes {
                if is_index && class.demand == Demand::Never {
                    class.weight /= 4;
                }
                // Two lists with different names still both have "an item is 0".
                if class.is_audited() && !names.insert(class.name.clone()) {
                    class.name = format!("for {}, {}", part.subject, class.name);
                    class.demand = demand;
                }
                of_parts.push(class);
            }
        }
        let corners = corners(extremes_by_part(&of_parts));
        let between = self.parts.iter().enumerate().flat_map(|(index, b)| {
            (self.parts[..index].iter()).flat_map(move |a| relations(a, b, demand))
        });
        // The relations go first, to come before the neighbours of the extremes.
        [between.collect(), of_parts, corners, self.never_demanded()].concat()
    }

    /// Clusters, ordinary tuples, a text within a text, and near copies.
    fn never_demanded(&self) -> Vec<Class> {
        let (mut leaves, shape) = (self.leaves(), self.clone());
        // A list has clusters of its own, and a text has no use for them.
        let weight = if leaves.iter().any(has_length) { 8 } else { 24 };
        let ordinary = Class::unnamed(8, |it, _| it);
        let mut classes = vec![Class::clustered(shape).weight(weight), ordinary];
        classes.extend(TextPair::among(&leaves).map_or(Vec::new(), |it| it.placements("the text")));
        while let Some(first) = leaves.first().map(|leaf| leaf.domain.value_type) {
            let alike = Vec::from_iter(leaves.extract_if(.., |it| it.domain.value_type == first));
            classes.extend((alike.len() > 1).then(|| nearly_equal(alike)));
        }
        Vec::from_iter(classes.into_iter().map(|class| class.demand(Demand::Never)))
    }
}

fn nested(part: &Part) -> Option<&Tuple> {
    part.domain.shape_as()
}

impl Shape for Tuple {
    fn holds(&self, value: &Value) -> bool {
        matches!(value, Value::Tuple(values) if values.len() == self.parts.len()
            && self.parts.iter().zip(values).all(|(part, value)| part.domain.allows(value)))
    }

    /// Among edges, each part has a bias of its own. A number beside an unusual value is most
    /// often a width or a count, and must be small for the code to get far. Counts of digits and of
    /// bits go up to a little over 64.
    fn ordinary(&self, rng: &mut Rng) -> Value {
        use Bias::{Between, Edge, Small, Uniform};
        let values = self.parts.iter().map(|part| {
            let bias = match (rng.bias, part.domain.shape.bounds()) {
                (Edge, Some(_)) => rng.pick(&[Small, Small, Small, Small, Between(0, 70), Edge]),
                (Edge, None) => rng.pick(&[Edge, Edge, Edge, Edge, Edge, Uniform]),
                // A text or a list hides little of another part's edge, and may as well be one too.
                (Small, None) if has_length(part) => Edge,
                (bias, _) => bias,
            };
            part.domain.draw_with(bias, rng)
        });
        Value::Tuple(values.collect())
    }

    fn simpler(&self, tuple: &Value) -> Paths {
        let parts = self.parts.clone();
        each_item(tuple, move |at, value| parts[at].domain.simpler(value))
    }

    fn literal(&self, tuple: &Value, strings: Strings) -> String {
        let literal = |part: &Part| part.domain.shape.literal(part.of(tuple), strings);
        let literals = Vec::from_iter(self.parts.iter().map(literal));
        format!("({})", literals.join(", "))
    }
}
