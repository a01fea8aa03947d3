//! How an argument's type gives its domain, and how a drawn value is passed as that type.
//!
//! The macro cannot see the function's signature, so the compiler works backwards from the call.
//! A parameter of the type `&str` is an [`Argument`] whose owned type is `String`. That
//! [`HasDomain`], which draws the `String`s. [`Pass`] lends each as a `&str`.

use std::cell::RefCell;
use std::fmt::Debug;

use crate::core::prelude::*;
use crate::domains::characters::characters;
use crate::domains::part::Part;
use crate::{floats, integers, one_of, text, vecs};

/// An owned type that has a domain of all its values.
pub trait HasDomain: Clone + Debug + 'static {
    /// Every value of the type.
    fn domain() -> Domain<Self>;
}

/// The type of a parameter that needs no `in`.
#[diagnostic::on_unimplemented(
    message = "`function!` cannot draw an argument of the type `{Self}`",
    label = "one of these arguments needs a domain",
    note = "state its domain with `in`, as in `function!(round(x, mode in one_of([Mode::Up, Mode::Down])))`, unless it is a `&mut`",
    note = "or wrap the function in one that builds it from integers, floats, `bool`, `char`, text, and slices, `Vec`s and `Option`s of those"
)]
pub trait Argument {
    type Owned: HasDomain;
}

/// Says which owned type the parameters' types have. The brackets hold the type of their items.
macro_rules! arguments {
    ([$($item:ident)?] $parameter:ty => $owned:ty) => {
        impl<$($item: Argument)?> Argument for $parameter {
            type Owned = $owned;
        }
    };
}

macro_rules! owned_types {
    ($($($owned:ty),+ => $domain:expr;)*) => {$($(
        impl HasDomain for $owned {
            fn domain() -> Domain<Self> {
                $domain
            }
        }

        arguments!([] $owned => $owned);
        arguments!([] &$owned => $owned);
    )+)*};
}

owned_types! {
    u8, u16, u32, u64, usize, i8, i16, i32, i64, isize => integers(..);
    f32, f64 => floats(..);
    bool => one_of([false, true]);
    char => characters();
    String => text();
}

impl<T: HasDomain> HasDomain for Vec<T> {
    fn domain() -> Domain<Self> {
        vecs(T::domain(), ..)
    }
}

impl<T: HasDomain> HasDomain for Option<T> {
    fn domain() -> Domain<Self> {
        T::domain().optional()
    }
}

arguments!([] &str => String);
arguments!([T] &[T] => Vec<T::Owned>);
arguments!([T] Vec<T> => Vec<T::Owned>);
arguments!([T] &Vec<T> => Vec<T::Owned>);
arguments!([T] Option<T> => Option<T::Owned>);

/// A way to pass a value that a domain of `Owned` has drawn.
#[diagnostic::on_unimplemented(
    message = "`function!` cannot pass an argument of the type `{Self}`",
    note = "wrap the function in one that takes the domain's type and converts it; for a `&mut [T]`, take a slice and pass `&mut slice.to_vec()`"
)]
pub trait Pass<'a, Owned> {
    /// `texts` is room for the items of a `&[&str]`, which must outlive the call.
    fn pass(owned: &'a Owned, texts: &'a mut Vec<&'a str>) -> Self;
}

/// Each line is the generics, the owned type, the parameter's type, and the conversion.
macro_rules! passes {
    ($([$($generics:tt)*] $owned:ty => $parameter:ty, $pass:expr;)*) => {$(
        impl<'a, $($generics)*> Pass<'a, $owned> for $parameter {
            fn pass(owned: &'a $owned, texts: &'a mut Vec<&'a str>) -> Self {
                let pass: fn(&'a $owned, &'a mut Vec<&'a str>) -> Self = $pass;
                pass(owned, texts)
            }
        }
    )*};
}

passes! {
    [T: Clone] T => T, |value, _| value.clone();
    [T] T => &'a T, |value, _| value;
    [T] Vec<T> => &'a [T], |list, _| list;
    [T] Option<Vec<T>> => Option<&'a [T]>, |list, _| list.as_deref();
    [T] Option<T> => Option<&'a T>, |value, _| value.as_ref();
    [] String => &'a str, |text, _| text;
    [] Option<String> => Option<&'a str>, |text, _| text.as_deref();
    [] Vec<String> => Vec<&'a str>, |list, _| list.iter().map(String::as_str).collect();
    [] Vec<Option<String>> => Vec<Option<&'a str>>, |list, _| list.iter().map(Option::as_deref).collect();
    [] Vec<String> => &'a [&'a str], |list, texts| lent(list, texts);
    [] Option<Vec<String>> => Option<&'a [&'a str]>, |list, texts| Some(lent(list.as_ref()?, texts));
}

fn lent<'a>(list: &'a [String], texts: &'a mut Vec<&'a str>) -> &'a [&'a str] {
    texts.extend(list.iter().map(String::as_str));
    texts
}

/// The most arguments that a function can have.
const ARGUMENTS: usize = 6;

/// Passes each argument, and notes its type, so that a call can be written out afterwards. Only
/// within the call does the compiler know the parameters' types.
#[derive(Clone, Debug, Default)]
pub struct Passer {
    /// The types of the first arguments that were passed, in order.
    types: RefCell<Vec<String>>,
}

impl Passer {
    /// For an argument with `in`, whose owned type is that of the stated domain.
    pub fn stated<'a, O, A: Pass<'a, O>>(&self, owned: &'a O, texts: &'a mut Vec<&'a str>) -> A {
        let mut types = self.types.borrow_mut();
        let is_new = types.len() < ARGUMENTS;
        types.extend(is_new.then(type_in_source::<A>));
        A::pass(owned, texts)
    }

    /// For an argument without, whose owned type follows from the parameter's.
    pub fn inferred<'a, A>(&self, owned: &'a A::Owned, texts: &'a mut Vec<&'a str>) -> A
    where
        A: Argument + Pass<'a, <A as Argument>::Owned>,
    {
        self.stated(owned, texts)
    }

    /// One argument of a call, as Rust source, in the parameter's own type.
    pub(crate) fn literal(&self, part: &Part, input: &Value) -> String {
        let full_type = &self.types.borrow()[part.place[0]];
        let owns = full_type.contains("String").then_some(Strings::Owned);
        let strings = owns.unwrap_or(Strings::Borrowed);
        let literal = part.domain.shape.literal(part.of(input), strings);
        let of_type = full_type.trim_start_matches("Option<");
        let some = if of_type == full_type { "" } else { "Some(" };
        let is_borrowed = of_type.starts_with('&') && !of_type.starts_with("&str");
        let Some(owned) = literal.strip_prefix(some).filter(|_| is_borrowed) else {
            return literal;
        };
        // `&[1, 2]` reads better than `&vec![1, 2]`, but only a `Vec` can repeat a `String`.
        let is_array = of_type.starts_with("&[") && !owned.contains(';');
        let array = owned.strip_prefix("vec!").filter(|_| is_array);
        format!("{some}&{}", array.unwrap_or(owned))
    }
}
