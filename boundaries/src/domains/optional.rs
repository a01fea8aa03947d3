//! A value that may be absent.

use std::fmt::Debug;
use std::iter;

use crate::core::prelude::*;

const NONE: Value = Value::Absent(0);

impl<T: Clone + Debug + 'static> Domain<T> {
    /// Lets the value be absent, which is one more class. State other constraints first.
    ///
    /// ```
    /// let names = kata_boundaries::text().non_empty().optional();
    /// assert_eq!(names.classes_of(None::<&str>), ["the text is absent"]);
    /// ```
    pub fn optional(self) -> Domain<Option<T>> {
        let Self { raw, codec } = self;
        let absent = Class::of_value(format!("{} is absent", raw.subject), NONE);
        let holds = |it: &Value, test: &dyn Fn(&Value) -> bool| with_inner(it, test) == Some(true);
        let codec = Codec::new(
            move |input: &Option<T>| input.as_ref().map(&*codec.encode).map_or(NONE, some),
            move |value| with_inner(value, &*codec.decode),
        );
        Domain::new(&raw.subject, Optional(raw.clone()), codec)
            .with([absent.priority(Priority::Extreme)])
            .with(raw.lift(&raw.subject, holds, |_, value, _| some(value)))
            .invalid(raw.error)
    }
}

fn some(value: Value) -> Value {
    match value {
        Value::Absent(depth) => Value::Absent(depth.saturating_add(1)),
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

    fn ordinary(&self, rng: &mut Rng) -> Value {
        match (rng.bias, rng.one_in(2)) {
            // Absent half of the time, as in `proptest::option::of`.
            (Bias::Uniform, true) => NONE,
            (Bias::Uniform, false) => some(self.0.draw(rng)),
            _ => some(self.0.shape.ordinary(rng)),
        }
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
