//! A value that may be absent.

use std::fmt::Debug;
use std::iter;

use crate::core::class::{Class, Name, Priority};
use crate::core::domain::{Codec, Domain};
use crate::core::error::Attempt;
use crate::core::path::{Path, Paths, within};
use crate::core::raw::RawDomain;
use crate::core::rng::{Bias, Rng};
use crate::core::shape::{Shape, Strings};
use crate::core::value::Value;

const NONE: Value = Value::Absent(0);

impl<T: Clone + Debug + 'static> Domain<T> {
    /// Lets the value be absent, which is one more class. State other constraints first.
    ///
    /// ```
    /// let names = kata_boundaries::text().non_empty().optional();
    /// assert_eq!(names.classes_of(None::<&str>), ["the text is absent"]);
    /// ```
    pub fn optional(self) -> Domain<Option<T>> {
        let Self { raw: inner, codec } = self;
        let absent = Class::of_value(Name::new(&inner.subject, "is absent"), NONE);
        let present = inner.lift(
            &inner.subject,
            |value, test| with_inner(value, test).unwrap_or(false),
            |value, _| Ok(some(value)),
        );
        let raw = RawDomain::new::<Option<T>>(&inner.subject, Optional(inner.clone()))
            .inheriting(inner.error)
            .with([absent.priority(Priority::Extreme)])
            .with(present);
        let codec = Codec::new(
            move |input: &Option<T>| input.as_ref().map(&*codec.encode).map_or(NONE, some),
            move |value| with_inner(value, &*codec.decode),
        );
        Domain { raw, codec }
    }
}

fn some(value: Value) -> Value {
    match value {
        Value::Absent(depth) => Value::Absent(depth + 1),
        value => value,
    }
}

/// Like `Option::map`.
fn with_inner<R>(value: &Value, map: impl FnOnce(&Value) -> R) -> Option<R> {
    match value {
        Value::Absent(depth) => Some(map(&Value::Absent(depth.checked_sub(1)?))),
        value => Some(map(value)),
    }
}

struct Optional(RawDomain);

impl Shape for Optional {
    fn holds(&self, value: &Value) -> bool {
        with_inner(value, |inner| self.0.allows(inner)).unwrap_or(true)
    }

    fn ordinary(&self, rng: &mut Rng) -> Attempt<Value> {
        if rng.bias != Bias::Uniform {
            return self.0.shape.ordinary(rng).map(some);
        }
        // Absent half of the time, as in `proptest::option::of`.
        let present = rng.one_in(2).then(|| self.0.draw(rng));
        Ok(present.transpose()?.map_or(NONE, some))
    }

    fn simpler(&self, value: &Value) -> Paths {
        let inner = with_inner(value, |inner| within(self.0.simpler(inner), some));
        let paths = inner.map(|inner| iter::once(Path::to(NONE)).chain(inner));
        Box::new(paths.into_iter().flatten())
    }

    fn literal(&self, value: &Value, strings: Strings) -> String {
        let inner = with_inner(value, |inner| self.0.shape.literal(inner, strings));
        inner.map_or("None".into(), |inner| format!("Some({inner})"))
    }

    fn near(&self, constant: &Value) -> Vec<Value> {
        self.0.shape.near(constant)
    }
}
