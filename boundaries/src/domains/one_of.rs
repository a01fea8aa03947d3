//! A choice among listed values.

use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

use crate::core::prelude::*;

/// Up to this many options are all extremes. Of more, the first and the last are.
const FEW_OPTIONS: usize = 7;

/// One of the listed values: a flag, a mode, a variant of an enum.
///
/// Each value is a class, and values shrink towards the first. Two values are
/// the same option if they print alike with `{:?}`.
///
/// ```
/// use kata_boundaries::one_of;
///
/// let audit = one_of(["GET", "PUT", "DELETE"]).called("the method").audit(["GET", "PUT"])?;
/// assert_eq!(audit.gaps()[0].name(), r#"the method is "DELETE""#);
/// # Ok::<(), kata_boundaries::DomainError>(())
/// ```
pub fn one_of<T: Clone + Debug + 'static>(options: impl IntoIterator<Item = T>) -> Domain<T> {
    let options: Vec<T> = options.into_iter().collect();
    let shape = OneOf {
        options: options.iter().map(encode).collect(),
        type_name: type_in_source::<T>(),
    };
    let class = |(index, option): (usize, &T)| {
        let name = format!("the choice is {option:?}");
        let is_extreme = options.len() <= FEW_OPTIONS || index == 0 || index == options.len() - 1;
        Class::of_value(name, encode(option)).extreme_if(is_extreme)
    };
    let classes: Vec<_> = options.iter().enumerate().map(class).collect();
    let error = (options.is_empty()).then(|| "`one_of` has no value to choose from".into());
    let judge = shape.clone();
    let codec = Codec::new(encode, move |value| options[judge.position(value)].clone());
    (Domain::new("the choice", shape, codec).invalid(error)).with(classes)
}

/// A `String` stays a text, because `matching` and `delimited` take a choice among those too.
fn encode<T: Debug + 'static>(option: &T) -> Value {
    let any: &dyn Any = option;
    let optional = any.downcast_ref().and_then(Option::<String>::as_ref);
    match any.downcast_ref::<String>().or(optional) {
        Some(text) => Value::Text(text.clone()),
        None => Value::Choice(format!("{option:?}").into()),
    }
}

#[derive(Clone)]
struct OneOf {
    options: Rc<[Value]>,
    type_name: String,
}

impl OneOf {
    fn position(&self, value: &Value) -> usize {
        (self.options.iter().position(|option| option == value)).unwrap_or(0)
    }
}

impl Shape for OneOf {
    fn holds(&self, value: &Value) -> bool {
        self.options.contains(value)
    }

    fn ordinary(&self, rng: &mut Rng) -> Value {
        rng.pick(&self.options)
    }

    /// A bisection for a long list, and then the first options one by one.
    fn simpler(&self, value: &Value) -> Paths {
        let (options, place) = (self.options.clone(), self.position(value));
        let first_few = Vec::from_iter(options[..place.min(64)].iter().cloned().map(Path::to));
        let earlier = Path::new(place as u128, move |index| options[index as usize].clone());
        Box::new([earlier].into_iter().chain(first_few))
    }

    /// `Debug` leaves out the type of a variant or a constant: `Up` for `Rounding::Up`.
    fn literal(&self, value: &Value, strings: Strings) -> String {
        let owner = self.type_name.split('<').next().unwrap_or_default();
        let printed = match value {
            Value::Choice(printed) => printed.to_string(),
            _ => strings.literal(value.text()),
        };
        let first_word = printed.split([' ', '(']).next();
        let is_variant = printed.starts_with(char::is_uppercase) && first_word != Some(owner);
        match (owner, printed.as_str()) {
            ("f32" | "f64", "NaN" | "inf" | "-inf") => format!("{printed:?}.parse().unwrap()"),
            ("Option", _) if value.is_sequence() => format!("Some({printed})"),
            ("Vec", _) => format!("vec!{printed}"),
            _ if is_variant && owner != "Option" => format!("{owner}::{printed}"),
            _ => printed,
        }
    }

    fn bounds(&self) -> Option<(i128, i128)> {
        let fits = |number: &i128| number.unsigned_abs() <= u64::MAX.into();
        let number = |it| self.literal(it, Strings::Static).parse().ok().filter(fits);
        (self.options.iter().map(number).min()?).zip(self.options.iter().map(number).max()?)
    }
}
