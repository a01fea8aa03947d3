//! Tests as delimiters, such as `char::is_whitespace`.
//!
//! A closure cannot simply implement [`Delimiter`]. A reference to a delimiter is a
//! delimiter, and a reference to a closure is a closure, so the two blanket impls
//! would overlap. The methods therefore take an [`IntoDelimiter`], whose two impls
//! differ in the type that they convert to.

use core::cell::RefCell;
use core::fmt;
use core::ops::Range;

use crate::delimiter::{Delimiter, Search, span, span_of_match};

/// A [`Delimiter`], or a test that stands for any one character or byte that passes it.
/// This trait is sealed.
///
/// As in std, a test for a `str` takes a `char`, a test for a `[u8]` takes a `&u8`, and
/// a closure may need its parameter's type written out. The compiler infers `D`.
///
/// ```
/// use kata_strings::SubstringExt;
///
/// assert_eq!("a b".substring_after(char::is_whitespace), Some("b"));
/// assert_eq!("25kg".substring_before(|c: char| !c.is_ascii_digit()), Some("25"));
/// assert_eq!(b"a\tb".substring_after(u8::is_ascii_whitespace), Some(&b"b"[..]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot delimit a `{T}`",
    note = "a `str` takes a string, a `char`, an array of `char`s or a test of a `char`",
    note = "a `[u8]` takes a string, a `char`, bytes or a test of a `&u8`"
)]
pub trait IntoDelimiter<T: ?Sized, D>: Convert<T, D> {}

/// The trait is not exported, which seals [`IntoDelimiter`].
pub trait Convert<T: ?Sized, D> {
    #[doc(hidden)]
    fn into_delimiter(self) -> D;
}

impl<T: ?Sized, D: Delimiter<T>> IntoDelimiter<T, D> for D {}
impl<F: FnMut(char) -> bool> IntoDelimiter<str, Predicate<F>> for F {}
impl<F: FnMut(&u8) -> bool> IntoDelimiter<[u8], Predicate<F>> for F {}

impl<T: ?Sized, D> Convert<T, D> for D {
    #[inline]
    fn into_delimiter(self) -> D {
        self
    }
}

impl<T: ?Sized, F> Convert<T, Predicate<F>> for F {
    #[inline]
    fn into_delimiter(self) -> Predicate<F> {
        Predicate(RefCell::new(self))
    }
}

/// The delimiter that the test `F` turns into. You need this name only to write the type
/// of a [`SubstringsBetween`](crate::SubstringsBetween), such as for a field.
///
/// ```
/// use kata_strings::{Predicate, SubstringExt, SubstringsBetween};
///
/// struct Mentions<'a>(SubstringsBetween<'a, str, char, Predicate<fn(char) -> bool>>);
///
/// let is_end: fn(char) -> bool = |c| !c.is_alphanumeric();
/// let mentions = Mentions("@ada, @bob!".substrings_between('@', is_end));
/// assert!(mentions.0.eq(["ada", "bob"]));
/// ```
// The cell lets a test keep state, as std's tests may.
#[derive(Clone)]
pub struct Predicate<F>(RefCell<F>);

impl<F: FnMut(char) -> bool> Delimiter<str> for Predicate<F> {}

impl<F: FnMut(char) -> bool> Search<str> for Predicate<F> {
    #[inline]
    fn first_in(&self, text: &str) -> Option<Range<usize>> {
        let test = &mut *self.0.borrow_mut();
        text.match_indices(test).next().map(span_of_match)
    }

    #[inline]
    fn last_in(&self, text: &str) -> Option<Range<usize>> {
        let test = &mut *self.0.borrow_mut();
        text.rmatch_indices(test).next().map(span_of_match)
    }
}

impl<F: FnMut(&u8) -> bool> Delimiter<[u8]> for Predicate<F> {}

impl<F: FnMut(&u8) -> bool> Search<[u8]> for Predicate<F> {
    #[inline]
    fn first_in(&self, text: &[u8]) -> Option<Range<usize>> {
        span(text.iter().position(&mut *self.0.borrow_mut()), 1)
    }

    #[inline]
    fn last_in(&self, text: &[u8]) -> Option<Range<usize>> {
        span(text.iter().rposition(&mut *self.0.borrow_mut()), 1)
    }
}

// `derive` would demand `F: Debug`, which no closure is.
impl<F> fmt::Debug for Predicate<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Predicate").finish_non_exhaustive()
    }
}
