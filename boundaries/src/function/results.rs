//! What a function returned, in a form that outlives the arguments that it may borrow from.
//!
//! The macro calls `describe` on `&&&Returned(..)`. Method lookup takes off one `&` after another
//! and stops at the first trait that applies, so each result gets the best description that its
//! type allows: as Rust source, as `{:?}` prints it, or none.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::fmt::Debug;

use crate::core::prelude::*;
use crate::domains::floats::float_literal;

/// A result, waiting to be described.
#[derive(Debug)]
pub struct Returned<'a, R>(pub &'a R);

/// A result, as text.
#[derive(Debug, Default)]
pub struct Description {
    /// As `{:?}` prints it.
    pub(crate) debug: Option<String>,
    /// As Rust source that has the result's type, and is equal to no other value.
    pub(crate) literal: Option<String>,
}

impl Description {
    /// Results that print alike are the same, so NaN is NaN, and a `String` can be a `&str`.
    /// Hash tables print in any order, but their literals are sorted.
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.debug == other.debug || self.literal.is_some() && self.literal == other.literal
    }

    /// A statement that passes if `call` gives this result.
    pub(crate) fn assertion(&self, call: &str) -> String {
        match (self.literal.as_deref(), &self.debug) {
            (Some("true"), _) => format!("assert!({call});"),
            (Some("false"), _) => format!("assert!(!{call});"),
            (Some("()"), _) => format!("{call};"),
            // `String` can be compared with `&str`, though not within an `Option`.
            (Some(it), Some(of)) if it.starts_with(of) => format!("assert_eq!({call}, {of});"),
            (Some(literal), _) => format!("assert_eq!({call}, {literal});"),
            (None, Some(debug)) => format!("assert_eq!(format!(\"{{:?}}\", {call}), {debug:?});"),
            (None, None) => format!("let _ = {call};"),
        }
    }
}

/// For a result that can be written as Rust source.
pub trait ByLiteral {
    /// Both forms.
    fn describe(&self) -> Description;
}

impl<R: Literal + Debug> ByLiteral for &&Returned<'_, R> {
    fn describe(&self) -> Description {
        let (debug, literal) = (Some(format!("{:?}", self.0)), self.0.literal());
        Description { debug, literal }
    }
}

/// For any other result that can be printed.
pub trait ByDebug {
    /// The printed form.
    fn describe(&self) -> Description;
}

impl<R: Debug> ByDebug for &Returned<'_, R> {
    fn describe(&self) -> Description {
        let (debug, literal) = (Some(format!("{:?}", self.0)), None);
        Description { debug, literal }
    }
}

/// For a result that only `never_panics` can use.
pub trait ByNothing {
    /// Neither form.
    fn describe(&self) -> Description {
        Description::default()
    }
}

impl<R> ByNothing for Returned<'_, R> {}

/// A value as Rust source, if it can be written so.
type Source = Option<String>;

/// A type whose values can be written as Rust source.
pub trait Literal {
    /// `None` where `==` would mislead: NaN is not equal to itself, and -0.0 is equal to 0.0.
    fn literal(&self) -> Source;
}

/// Each line is the generics, the types, and how to write a value.
macro_rules! literals {
    ($($generics:tt $($of:ty),+ => $write:expr;)*) => {$($(
        literals!(@one $generics $of => $write);
    )+)*};
    (@one [$($generics:tt)*] $of:ty => $write:expr) => {
        impl<$($generics)*> Literal for $of {
            fn literal(&self) -> Source {
                let write: fn(&Self) -> Source = $write;
                write(self)
            }
        }
    };
}

literals! {
    [] u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool, char, (), &str
        => |value| Some(format!("{value:?}"));
    [] f32, f64 => |&x| (!x.is_nan() && (x != 0.0 || x.is_sign_positive())).then(|| float_literal(x));
    [] String => |text| Some(Strings::Owned.literal(text));
    [T: Literal] &T => |value| Some(format!("&{}", T::literal(value)?));
    [T: Literal] Option<T> => |value| value.as_ref().map_or(Some("None".into()), |some| wrapped("Some", some));
    [T: Literal, E: Literal] Result<T, E>
        => |result| result.as_ref().map_or_else(|error| wrapped("Err", error), |ok| wrapped("Ok", ok));
    [T: Literal] Vec<T> => |list| collection::<Self>(list.iter().map(T::literal), ["vec![", "]"]);
    [T: Literal] &[T] => |list| Some(format!("&{}[..]", collection::<Vec<T>>(list.iter().map(T::literal), ["[", "]"])?));
    [T: Literal] HashSet<T> => |set| sorted::<Self>(set.iter().map(T::literal));
    [K: Literal, V: Literal] HashMap<K, V>
        => |map| sorted::<Self>(map.iter().map(|(key, value)| tuple([key.literal(), value.literal()])));
    [A: Literal, B: Literal] (A, B) => |(a, b)| tuple([a.literal(), b.literal()]);
    [A: Literal, B: Literal, C: Literal] (A, B, C) => |(a, b, c)| tuple([a.literal(), b.literal(), c.literal()]);
}

fn wrapped(variant: &str, value: &impl Literal) -> Source {
    Some(format!("{variant}({})", value.literal()?))
}

fn joined(items: impl IntoIterator<Item = Source>) -> Source {
    Some(items.into_iter().collect::<Option<Vec<_>>>()?.join(", "))
}

fn tuple(parts: impl IntoIterator<Item = Source>) -> Source {
    Some(format!("({})", joined(parts)?))
}

/// An empty collection is written with its type, which the compiler could not infer.
fn collection<C>(items: impl IntoIterator<Item = Source>, around: [&str; 2]) -> Source {
    Some(match joined(items)?.as_str() {
        "" => format!("{}::new()", type_in_source::<C>().replacen('<', "::<", 1)),
        items => around.join(items),
    })
}

/// A set or a map.
fn sorted<C>(entries: impl Iterator<Item = Source>) -> Source {
    let open = format!("{}::from([", type_in_source::<C>().split('<').next()?);
    collection::<C>(BTreeSet::from_iter(entries), [&open, "])"])
}
