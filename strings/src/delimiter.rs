//! What can be searched for.

use core::ops::Range;

use memchr::memmem;

use crate::search;

/// What can delimit a text of type `T`. This trait is sealed.
///
/// | Text | Delimiters |
/// |---|---|
/// | `str` | `&str`, `&String`, `char`, [`&Prepared`](crate::Prepared) |
/// | `[u8]` | all of those, and `&[u8]`, `b"…"`, `&Vec<u8>`, `u8` |
///
/// Bytes cannot delimit a `str`, since they could cut a character in two:
///
/// ```compile_fail,E0277
/// use kata_strings::SubstringExt;
///
/// "é".substring_after(0xc3_u8);
/// ```
pub trait Delimiter<T: ?Sized>: Search {}

/// Finds the bytes that a delimiter takes up in a text.
pub trait Search {
    /// Lends out the delimiter's bytes, which a `char` has nowhere to keep.
    fn with_bytes<R>(&self, lend: impl FnOnce(&[u8]) -> R) -> R;

    #[inline]
    fn first_in(&self, text: &[u8]) -> Option<Range<usize>> {
        self.with_bytes(|needle| span(search::first(text, needle), needle))
    }

    #[inline]
    fn last_in(&self, text: &[u8]) -> Option<Range<usize>> {
        self.with_bytes(|needle| {
            let in_long = || memmem::rfind(text, needle);
            span(search::last(text, needle, in_long), needle)
        })
    }
}

#[inline]
pub(crate) fn span(start: Option<usize>, needle: &[u8]) -> Option<Range<usize>> {
    start.map(|start| start..start + needle.len())
}

macro_rules! sequence_delimits {
    ($sequence:ty: $($text:ty),+) => {
        $(impl Delimiter<$text> for $sequence {})+

        impl Search for $sequence {
            #[inline]
            fn with_bytes<R>(&self, lend: impl FnOnce(&[u8]) -> R) -> R {
                lend(self.as_ref())
            }
        }
    };
}

sequence_delimits!(str: str, [u8]);
sequence_delimits!([u8]: [u8]);
#[cfg(feature = "std")]
sequence_delimits!(String: str, [u8]);
#[cfg(feature = "std")]
sequence_delimits!(Vec<u8>: [u8]);

impl<const N: usize> Delimiter<[u8]> for [u8; N] {}

impl<const N: usize> Search for [u8; N] {
    #[inline]
    fn with_bytes<R>(&self, lend: impl FnOnce(&[u8]) -> R) -> R {
        lend(self)
    }
}

impl Delimiter<[u8]> for u8 {}

impl Search for u8 {
    #[inline]
    fn with_bytes<R>(&self, lend: impl FnOnce(&[u8]) -> R) -> R {
        lend(&[*self])
    }
}

impl Delimiter<str> for char {}
impl Delimiter<[u8]> for char {}

impl Search for char {
    #[inline]
    fn with_bytes<R>(&self, lend: impl FnOnce(&[u8]) -> R) -> R {
        lend(self.encode_utf8(&mut [0; 4]).as_bytes())
    }
}

impl<T: ?Sized, D: Delimiter<T> + ?Sized> Delimiter<T> for &D {}

impl<D: Search + ?Sized> Search for &D {
    #[inline]
    fn with_bytes<R>(&self, lend: impl FnOnce(&[u8]) -> R) -> R {
        D::with_bytes(self, lend)
    }

    #[inline]
    fn first_in(&self, text: &[u8]) -> Option<Range<usize>> {
        D::first_in(self, text)
    }

    #[inline]
    fn last_in(&self, text: &[u8]) -> Option<Range<usize>> {
        D::last_in(self, text)
    }
}
