//! One part of a tuple.

use std::rc::Rc;

use crate::core::class::{Class, Generator};
use crate::core::raw::RawDomain;
use crate::core::rng::Rng;
use crate::core::value::{Place, Value};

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

    /// One of the part's classes, as a class of the tuple.
    pub(crate) fn lift(&self, class: &Class) -> Class {
        let name = self.domain.name_within(class, &self.subject);
        let (judge, contains) = (self.clone(), class.contains.clone());
        let (part, generator) = (self.clone(), class.generator.clone());
        let edit = move |tuple: Value, rng: &mut Rng| {
            let member = match &generator {
                Generator::New(generate) => generate(&*part.domain.shape, rng)?,
                Generator::Edit(edit) => edit(part.of(&tuple).clone(), rng)?,
            };
            Ok(tuple.with(&part.place, member))
        };
        let nested = (class.places.iter()).map(|inner| [&self.place[..], inner].concat());
        let mut places: Vec<Place> = nested.collect();
        places.extend(places.is_empty().then(|| self.place.clone()));
        let lifted = Class::by_edit(name, places, move |tuple| contains(judge.of(tuple)), edit);
        lifted.ranked_like(class).in_company()
    }
}
