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
#[diagnostic::on_unimplemented(note = "for your own type, implement `Example<Self>` with a clone")]
pub trait Example<T> {
    /// The input that this example stands for.
    fn to_input(&self) -> T;
}

/// Each line is the generics, the types of the examples, the type of the input, and the conversion.
macro_rules! examples {
    ([$($generics:tt)*] $example:ty => $input:ty, $convert:expr) => {
        impl<$($generics)*> Example<$input> for $example {
            fn to_input(&self) -> $input {
                $convert(self)
            }
        }
    };
    ($($generics:tt $($example:ty),* => $input:ty, $convert:expr;)*) => {
        $($(examples!($generics $example => $input, $convert);)*)*
    };
}

examples! {
    [] u8, u16, u32, u64, usize, i8, i16, i32, i64, isize => Self, Clone::clone;
    [] f32, f64, bool, char, &'static str => Self, Clone::clone;
    [] str, String, char => String, ToString::to_string;
    [T: Clone] RangeInclusive<T> => Self, Clone::clone;
    [T, E: Example<T> + ?Sized] &E => T, E::to_input;
    [T, E: Example<T>] [E], Vec<E> => Vec<T>, |list: &[E]| list.iter().map(E::to_input).collect();
    [T, E: Example<T>, const N: usize] [E; N] => Vec<T>, <[E]>::to_input;
    [T, E: Example<T>] Option<E> => Option<T>, |it: &Self| it.as_ref().map(E::to_input);
}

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

/// The name of a type as a test would write it, without modules: `Vec<String>`.
pub(crate) fn type_in_source<T: ?Sized>() -> String {
    let ends_a_path = |c: char| !c.is_alphanumeric() && c != '_' && c != ':';
    // Each piece is a path and the mark after it, such as `alloc::vec::Vec<`.
    let pieces = std::any::type_name::<T>().split_inclusive(ends_a_path);
    let shortened = pieces.map(|piece| {
        let last = piece.rsplit("::").next().unwrap_or(piece);
        // These are not in the prelude.
        let mut modules = ["ops::", "collections::"].into_iter();
        (modules.find(|it| piece.contains(it))).map_or(last.into(), |it| format!("std::{it}{last}"))
    });
    shortened.collect()
}

/// The type of an example of `T`: `Vec<&str>` for `Vec<String>`.
pub(crate) fn type_of_example<T>() -> String {
    let (name, is_mark) = (type_in_source::<T>(), |c| "<>(), ".contains(c));
    let borrowed = |word: &str| match word.trim_end_matches(is_mark) {
        "String" => word.replace("String", "&str"),
        _ => word.to_owned(),
    };
    name.split_inclusive(is_mark).map(borrowed).collect()
}
