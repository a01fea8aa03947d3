//! The types that a domain can hold, and how examples of them are written.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;

/// A short bound for generic code over domains, as in `fn f<T: Input>(domain: Domain<T>)`.
///
/// Every type that can be cloned, printed, compared and hashed has it. A domain
/// itself needs only `Clone + Debug + 'static`, which floats have too.
pub trait Input: Clone + Debug + Eq + Hash + 'static {}

impl<T: Clone + Debug + Eq + Hash + 'static> Input for T {}

/// A way to write an input of type `T`: `&str` or `char` for a `String`, an
/// array for a `Vec`, and so on through tuples and options.
///
/// To audit examples of a type of your own, such as an enum in
/// [`one_of`](crate::one_of), implement `Example<Self>` for it with a clone.
pub trait Example<T> {
    /// The input that this example stands for.
    fn to_input(&self) -> T;
}

macro_rules! examples_of_themselves {
    ($($scalar:ty),*) => {$(
        impl Example<$scalar> for $scalar {
            fn to_input(&self) -> Self {
                *self
            }
        }
    )*};
}

examples_of_themselves!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
examples_of_themselves!(f32, f64, bool, char, &'static str);

macro_rules! examples_of_text {
    ($($text:ty),*) => {$(
        impl Example<String> for $text {
            fn to_input(&self) -> String {
                self.to_string()
            }
        }
    )*};
}

examples_of_text!(str, String, char);

macro_rules! examples_of_tuples {
    ($(($($index:tt $input:ident $example:ident),*))*) => {$(
        impl<$($input, $example: Example<$input>),*> Example<($($input,)*)> for ($($example,)*) {
            fn to_input(&self) -> ($($input,)*) {
                ($(self.$index.to_input(),)*)
            }
        }
    )*};
}

examples_of_tuples! {
    (0 A EA, 1 B EB)
    (0 A EA, 1 B EB, 2 C EC)
    (0 A EA, 1 B EB, 2 C EC, 3 D ED)
    (0 A EA, 1 B EB, 2 C EC, 3 D ED, 4 E EE)
    (0 A EA, 1 B EB, 2 C EC, 3 D ED, 4 E EE, 5 F EF)
}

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

impl<T: Clone> Example<RangeInclusive<T>> for RangeInclusive<T> {
    fn to_input(&self) -> Self {
        self.clone()
    }
}

/// The name of a type as a test would write it, without modules: `Vec<String>`.
pub(crate) fn type_in_source<T: ?Sized>() -> String {
    let ends_a_path = |c: char| !c.is_alphanumeric() && c != '_' && c != ':';
    // Each piece is a path and the mark after it, such as `alloc::vec::Vec<`.
    let pieces = std::any::type_name::<T>().split_inclusive(ends_a_path);
    let shortened = pieces.map(|piece| {
        let (modules, last) = piece.rsplit_once("::").unwrap_or(("", piece));
        // These are not in the prelude.
        match modules {
            "core::ops::range" => format!("std::ops::{last}"),
            "alloc::borrow" => format!("std::borrow::{last}"),
            _ if modules.contains("collections::") => format!("std::collections::{last}"),
            _ => last.to_owned(),
        }
    });
    shortened.collect()
}

/// The type of an example of `T`: `Vec<&str>` for `Vec<String>`.
pub(crate) fn type_of_example<T>() -> String {
    let name = type_in_source::<T>();
    let words = name.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_');
    let borrowed = |word: &str| match word.strip_prefix("String") {
        Some(mark @ ("" | ">" | "," | ")")) => format!("&str{mark}"),
        _ => word.to_owned(),
    };
    words.map(borrowed).collect()
}
