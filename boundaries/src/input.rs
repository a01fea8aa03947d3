//! The types that a domain can hold, and how examples of them are written.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;

use crate::integers::Integer;

/// A type that a [`Domain`](crate::Domain) can hold: an integer, a `String`, or
/// a range, `Vec`, `Option` or pair of such types. This trait is sealed.
pub trait Input: Source + Clone + Debug + Eq + Hash + 'static {}

impl<T: Source + Clone + Debug + Eq + Hash + 'static> Input for T {}

/// A value as Rust source, for the audit's test cases.
pub trait Source {
    fn type_name() -> String;
    fn literal(&self) -> String;
}

/// A way to write an input of type `T`: `&str` or `char` for a `String`, an
/// array for a `Vec`, and so on through pairs and options.
pub trait Example<T> {
    /// The input that this example stands for.
    fn to_input(&self) -> T;
}

/// The item that a long sequence repeats, if it holds no other.
fn repeated<T: PartialEq>(items: &[T]) -> Option<&T> {
    let is_long_run = |first: &&T| items.len() > 8 && items.iter().all(|item| item == *first);
    items.first().filter(is_long_run)
}

impl Source for String {
    fn type_name() -> String {
        "&str".into()
    }

    fn literal(&self) -> String {
        let chars = Vec::from_iter(self.chars());
        match repeated(&chars) {
            Some(only) => format!("&{:?}.repeat({})", only.to_string(), chars.len()),
            None => format!("{self:?}"),
        }
    }
}

impl<T: Input> Source for Vec<T> {
    fn type_name() -> String {
        format!("Vec<{}>", T::type_name())
    }

    fn literal(&self) -> String {
        match repeated(self) {
            Some(only) => format!("vec![{}; {}]", only.literal(), self.len()),
            None => {
                let items = Vec::from_iter(self.iter().map(T::literal));
                format!("vec![{}]", items.join(", "))
            }
        }
    }
}

impl<T: Input> Source for Option<T> {
    fn type_name() -> String {
        format!("Option<{}>", T::type_name())
    }

    fn literal(&self) -> String {
        let some = |value: &T| format!("Some({})", value.literal());
        self.as_ref().map_or("None".into(), some)
    }
}

impl<A: Input, B: Input> Source for (A, B) {
    fn type_name() -> String {
        format!("({}, {})", A::type_name(), B::type_name())
    }

    fn literal(&self) -> String {
        format!("({}, {})", self.0.literal(), self.1.literal())
    }
}

impl<T: Integer> Source for RangeInclusive<T> {
    fn type_name() -> String {
        format!("std::ops::RangeInclusive<{}>", T::type_name())
    }

    fn literal(&self) -> String {
        format!("{}..={}", self.start().literal(), self.end().literal())
    }
}

macro_rules! text_examples {
    ($($text:ty),*) => {$(
        impl Example<String> for $text {
            fn to_input(&self) -> String {
                self.to_string()
            }
        }
    )*};
}

text_examples!(str, String, char);

impl<T, E: Example<T> + ?Sized> Example<T> for &E {
    fn to_input(&self) -> T {
        E::to_input(self)
    }
}

impl<T, E: Example<T>> Example<Vec<T>> for [E] {
    fn to_input(&self) -> Vec<T> {
        self.iter().map(E::to_input).collect()
    }
}

impl<T, E: Example<T>, const N: usize> Example<Vec<T>> for [E; N] {
    fn to_input(&self) -> Vec<T> {
        self[..].to_input()
    }
}

impl<T, E: Example<T>> Example<Vec<T>> for Vec<E> {
    fn to_input(&self) -> Vec<T> {
        self[..].to_input()
    }
}

impl<T, E: Example<T>> Example<Option<T>> for Option<E> {
    fn to_input(&self) -> Option<T> {
        self.as_ref().map(E::to_input)
    }
}

impl<A, B, E: Example<A>, F: Example<B>> Example<(A, B)> for (E, F) {
    fn to_input(&self) -> (A, B) {
        (self.0.to_input(), self.1.to_input())
    }
}

impl<T: Integer> Example<RangeInclusive<T>> for RangeInclusive<T> {
    fn to_input(&self) -> Self {
        self.clone()
    }
}
