//! The shape and the classes of a tuple.

use std::any::Any;
use std::collections::HashSet;
use std::rc::Rc;

use super::corners::{corners, extremes_by_part};
use super::part::Part;
use super::relations::{nearly_equal, relations};
use super::text_pair::TextPair;
use crate::core::class::{Class, Demand, Priority};
use crate::core::error::Attempt;
use crate::core::path::{Paths, item_by_item};
use crate::core::raw::RawDomain;
use crate::core::rng::{Bias, Rng};
use crate::core::shape::{Shape, Strings};
use crate::core::value::Value;

const ORDINALS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];

pub(crate) struct Tuple {
    pub(crate) parts: Rc<[Part]>,
}

impl Tuple {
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

    /// A domain without classes.
    pub(crate) fn into_domain<T: 'static>(self, subject: &str) -> RawDomain {
        let error = self.parts.iter().find_map(|part| part.domain.error.clone());
        RawDomain::new::<T>(subject, self).inheriting(error)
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
        let of_parts = self.classes_of_parts(demand);
        let corners = corners(extremes_by_part(&of_parts));
        let between = pairs(&self.parts).flat_map(|(a, b)| relations(a, b, demand));
        // The relations go first, to come before the neighbours of the extremes.
        [between.collect(), of_parts, corners, self.never_demanded()].concat()
    }

    fn classes_of_parts(&self, demand: Demand) -> Vec<Class> {
        let (mut classes, mut names) = (Vec::new(), HashSet::new());
        for part in self.parts.iter() {
            for class in part.domain.classes() {
                // A nested tuple's corners are made anew, across all the leaves.
                let is_joint = matches!(class.priority, Priority::Joint | Priority::Fallback);
                if is_joint && nested(part).is_some() {
                    continue;
                }
                let mut class = part.lift(class);
                // Two lists with different names still both have "an item is 0".
                if class.is_audited() && !names.insert(class.name.as_str().to_owned()) {
                    (class.name, class.demand) = (class.name.qualified(&part.subject), demand);
                }
                classes.push(class);
            }
        }
        classes
    }

    /// Ordinary tuples, a text within a text, relations across nested tuples, and near copies.
    fn never_demanded(&self) -> Vec<Class> {
        let mut leaves = self.leaves();
        let mut classes = Vec::from([Bias::Small, Bias::Edge].map(Class::ordinary));
        classes.extend(TextPair::among(&leaves).map_or(Vec::new(), |it| it.placements("the text")));
        for (a, b) in pairs(&leaves) {
            if a.place[0] != b.place[0] && a.place.len() + b.place.len() > 2 {
                classes.extend(relations(a, b, Demand::Never));
            }
        }
        while let Some(first) = leaves.first().map(|leaf| leaf.domain.value_type) {
            let alike = Vec::from_iter(leaves.extract_if(.., |it| it.domain.value_type == first));
            classes.extend((alike.len() > 1).then(|| nearly_equal(alike)));
        }
        Vec::from_iter(classes.into_iter().map(|class| class.demand(Demand::Never)))
    }
}

/// Each part with each later one.
fn pairs(parts: &[Part]) -> impl Iterator<Item = (&Part, &Part)> {
    (parts.iter().enumerate()).flat_map(|(index, b)| parts[..index].iter().map(move |a| (a, b)))
}

fn nested(part: &Part) -> Option<&Tuple> {
    (&*part.domain.shape as &dyn Any).downcast_ref()
}

impl Shape for Tuple {
    fn holds(&self, value: &Value) -> bool {
        matches!(value, Value::Tuple(values) if values.len() == self.parts.len()
            && self.parts.iter().zip(values).all(|(part, value)| part.domain.allows(value)))
    }

    /// Among edges, each part has a bias of its own. A number beside an unusual text is most
    /// often a width or a count, and must be small for the code to get far.
    fn ordinary(&self, rng: &mut Rng) -> Attempt<Value> {
        use Bias::{Edge, Readable, Small, Uniform};
        let values = self.parts.iter().map(|part| {
            let bias = match (rng.bias, part.domain.shape.bounds()) {
                (Edge, Some(_)) => rng.pick(&[Small, Small, Small, Edge, Edge, Readable]),
                (Edge, None) => rng.pick(&[Edge, Edge, Edge, Edge, Small, Uniform]),
                (bias, _) => bias,
            };
            part.domain.draw_with(bias, rng)
        });
        values.collect::<Attempt<_>>().map(Value::Tuple)
    }

    fn simpler(&self, tuple: &Value) -> Paths {
        let parts = self.parts.clone();
        item_by_item(tuple, move |at, value| parts[at].domain.simpler(value))
    }

    fn literal(&self, tuple: &Value, strings: Strings) -> String {
        let literal = |part: &Part| part.domain.shape.literal(part.of(tuple), strings);
        let literals = Vec::from_iter(self.parts.iter().map(literal));
        format!("({})", literals.join(", "))
    }
}
