//! What can be searched for: a fixed sequence of bytes, or one of a set of characters.

use core::ops::Range;

use memchr::{memchr2, memchr3, memrchr2, memrchr3};

use crate::search;

/// What can delimit a text of type `T`. This trait is sealed.
///
/// | Delimiter | In a `str` | In a `[u8]` |
/// |---|---|---|
/// | `&str`, `&String`, `char`, [`&Prepared`](crate::Prepared) | yes | yes |
/// | `[char; N]`, `&[char]`: any one of these characters | yes | |
/// | `u8`, `b"…"`, `&[u8]`, `&Vec<u8>`: these bytes in a row | | yes |
///
/// A `str` or a `[u8]` may also be in a `Cow`, a `Box`, an `Rc` or an `Arc`. Those, `String`
/// and `Vec` need the `std` feature. The methods also take a test, such as
/// `char::is_whitespace`: see [`IntoDelimiter`](crate::IntoDelimiter).
///
/// # An array of bytes is not a set
///
/// In a `str`, `['?', '#']` means either character. In a `[u8]`, `[b'?', b'#']` is the same
/// value as `*b"?#"`, and so means the two bytes in a row. To say "either", pass a test:
///
/// ```
/// use kata_strings::SubstringExt;
///
/// let url = b"/home#top";
/// assert_eq!(url.substring_before([b'?', b'#']), None);
/// assert_eq!(url.substring_before(|byte: &u8| b"?#".contains(byte)), Some(&b"/home"[..]));
/// ```
///
/// # Bytes in a `str`
///
/// Bytes cannot delimit a `str`, since they could cut a character in two:
///
/// ```compile_fail,E0277
/// use kata_strings::SubstringExt;
///
/// "é".substring_after(0xc3_u8);
/// ```
pub trait Delimiter<T: ?Sized>: Search<T> {}

/// Finds the bytes that a delimiter takes up in a text. The trait is not exported,
/// which seals [`Delimiter`].
pub trait Search<T: ?Sized> {
    #[doc(hidden)]
    fn first_in(&self, text: &T) -> Option<Range<usize>>;

    #[doc(hidden)]
    fn last_in(&self, text: &T) -> Option<Range<usize>>;
}

/// The range that a match of `len` bytes takes up.
#[inline]
pub(crate) fn span(start: Option<usize>, len: usize) -> Option<Range<usize>> {
    start.map(|start| start..start + len)
}

#[inline]
fn first_span(text: &[u8], needle: &[u8]) -> Option<Range<usize>> {
    span(search::first(text, needle), needle.len())
}

#[inline]
fn last_span(text: &[u8], needle: &[u8]) -> Option<Range<usize>> {
    span(search::last(text, needle), needle.len())
}

/// Makes a type that stands for a sequence of bytes a delimiter for the listed types
/// of text. The closure-like part says how to get those bytes.
macro_rules! sequence {
    ($type:ty => $($text:ty),+; |$this:ident| $bytes:expr) => {$(
        impl Delimiter<$text> for $type {}

        impl Search<$text> for $type {
            #[inline]
            fn first_in(&self, text: &$text) -> Option<Range<usize>> {
                let $this = self;
                first_span(text.as_ref(), $bytes)
            }

            #[inline]
            fn last_in(&self, text: &$text) -> Option<Range<usize>> {
                let $this = self;
                last_span(text.as_ref(), $bytes)
            }
        }
    )+};
}

sequence!(str => str, [u8]; |string| string.as_bytes());
sequence!(char => str, [u8]; |character| character.encode_utf8(&mut [0; 4]).as_bytes());
sequence!([u8] => [u8]; |bytes| bytes);
sequence!(u8 => [u8]; |byte| &[*byte]);

/// The types that own their bytes. One impl for every `Deref` would overlap the others.
#[cfg(feature = "std")]
mod owned {
    use std::borrow::Cow;
    use std::rc::Rc;
    use std::sync::Arc;

    use super::{Delimiter, Range, Search, first_span, last_span};

    sequence!(String => str, [u8]; |string| string.as_bytes());
    sequence!(Cow<'_, str> => str, [u8]; |string| string.as_bytes());
    sequence!(Box<str> => str, [u8]; |string| string.as_bytes());
    sequence!(Rc<str> => str, [u8]; |string| string.as_bytes());
    sequence!(Arc<str> => str, [u8]; |string| string.as_bytes());
    sequence!(Vec<u8> => [u8]; |bytes| bytes);
    sequence!(Cow<'_, [u8]> => [u8]; |bytes| bytes);
    sequence!(Box<[u8]> => [u8]; |bytes| bytes);
    sequence!(Rc<[u8]> => [u8]; |bytes| bytes);
    sequence!(Arc<[u8]> => [u8]; |bytes| bytes);
}

// A set is not a delimiter for `[u8]`. There an array means bytes in a row, and the
// compiler could no longer infer the type of `[]`.
impl Delimiter<str> for [char] {}

/// memchr looks for two or three bytes at once, which covers the common sets.
impl Search<str> for [char] {
    #[inline]
    fn first_in(&self, text: &str) -> Option<Range<usize>> {
        let (bytes, is_ascii) = (text.as_bytes(), || self.iter().all(char::is_ascii));
        match *self {
            [only] => only.first_in(text),
            [a, b] if is_ascii() => span(memchr2(a as u8, b as u8, bytes), 1),
            [a, b, c] if is_ascii() => span(memchr3(a as u8, b as u8, c as u8, bytes), 1),
            _ => text.match_indices(self).next().map(span_of_match),
        }
    }

    #[inline]
    fn last_in(&self, text: &str) -> Option<Range<usize>> {
        let (bytes, is_ascii) = (text.as_bytes(), || self.iter().all(char::is_ascii));
        match *self {
            [only] => only.last_in(text),
            [a, b] if is_ascii() => span(memrchr2(a as u8, b as u8, bytes), 1),
            [a, b, c] if is_ascii() => span(memrchr3(a as u8, b as u8, c as u8, bytes), 1),
            _ => text.rmatch_indices(self).next().map(span_of_match),
        }
    }
}

/// The range of an item of [`str::match_indices`].
#[inline]
pub(crate) fn span_of_match((start, found): (usize, &str)) -> Range<usize> {
    start..start + found.len()
}

impl<const N: usize> Delimiter<[u8]> for [u8; N] {}
impl<const N: usize> Delimiter<str> for [char; N] {}

impl<T: ?Sized, Item, const N: usize> Search<T> for [Item; N]
where
    [Item]: Search<T>,
{
    #[inline]
    fn first_in(&self, text: &T) -> Option<Range<usize>> {
        self.as_slice().first_in(text)
    }

    #[inline]
    fn last_in(&self, text: &T) -> Option<Range<usize>> {
        self.as_slice().last_in(text)
    }
}

impl<T: ?Sized, D: Delimiter<T> + ?Sized> Delimiter<T> for &D {}

impl<T: ?Sized, D: Search<T> + ?Sized> Search<T> for &D {
    #[inline]
    fn first_in(&self, text: &T) -> Option<Range<usize>> {
        D::first_in(self, text)
    }

    #[inline]
    fn last_in(&self, text: &T) -> Option<Range<usize>> {
        D::last_in(self, text)
    }
}
