//! One part of a tuple.

use std::rc::Rc;

use crate::core::prelude::*;

/// A part's domain, where the part is, and what it is called there.
#[derive(Clone)]
pub(crate) struct Part {
    pub(crate) domain: Rc<RawDomain>,
    pub(crate) place: Place,
    pub(crate) subject: String,
}

impl Part {
    pub(crate) fn of<'a>(&self, tuple: &'a Value) -> &'a Value {
        tuple.at(&self.place)
    }

    /// The same tuple with another value in this part.
    pub(crate) fn set(&self, tuple: Value, value: Value) -> Value {
        tuple.with(&self.place, value)
    }

    /// The classes of `domain`, which is this part's or has some more, as classes of the tuple.
    pub(crate) fn lift(&self, domain: &RawDomain) -> Vec<Class> {
        let (judge, part) = (self.clone(), self.clone());
        let mut classes = domain.lift(
            &self.subject,
            move |tuple, test| test(judge.of(tuple)),
            move |tuple, member, _| part.set(tuple, member),
        );
        for (class, inner) in classes.iter_mut().zip(domain.classes.iter()) {
            let nested = inner.places.iter().map(|it| [&self.place[..], it].concat());
            class.places = nested.collect();
            if class.places.is_empty() {
                class.places.push(self.place.clone());
            } else {
                // A class of a nested tuple must leave that tuple's other parts as they are.
                let (part, edit) = (self.clone(), inner.generator.clone());
                class.generator =
                    Rc::new(move |it, rng| part.set(it.clone(), edit(part.of(&it).clone(), rng)));
            }
        }
        classes.into_iter().map(Class::within_a_whole).collect()
    }
}
