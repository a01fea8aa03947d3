//! The way in: methods on `str` and `[u8]`.

use core::ops::{Index, RangeFrom, RangeTo};

use crate::between::SubstringsBetween;
use crate::delimiter::Delimiter;

/// `str` or `[u8]`. In UTF-8 no character's bytes occur inside another's, so a
/// match of bytes lies on character boundaries, and one search serves both.
pub trait Text:
    AsRef<[u8]> + Index<RangeFrom<usize>, Output = Self> + Index<RangeTo<usize>, Output = Self>
{
}

impl Text for str {}
impl Text for [u8] {}

impl SubstringExt for str {}
impl SubstringExt for [u8] {}

/// The parts of a `str` or a `[u8]` around a [`Delimiter`]. This trait is sealed.
///
/// Results borrow from the text. A missing delimiter gives `None`, and one with
/// nothing beyond it gives an empty result. An empty delimiter is found at once,
/// as by [`str::split_once`] and [`str::rsplit_once`]. Each search takes linear time.
pub trait SubstringExt: Text {
    /// What follows the first delimiter.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("a::b::c".substring_after("::"), Some("b::c"));
    /// assert_eq!("abc:".substring_after(':'), Some(""));
    /// assert_eq!("abc".substring_after(':'), None);
    /// ```
    #[inline]
    #[must_use]
    fn substring_after(&self, delimiter: impl Delimiter<Self>) -> Option<&Self> {
        Some(&self[delimiter.first_in(self.as_ref())?.end..])
    }

    /// What precedes the first delimiter.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("a::b::c".substring_before("::"), Some("a"));
    /// ```
    #[inline]
    #[must_use]
    fn substring_before(&self, delimiter: impl Delimiter<Self>) -> Option<&Self> {
        Some(&self[..delimiter.first_in(self.as_ref())?.start])
    }

    /// What follows the last delimiter.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("a::b::c".substring_after_last("::"), Some("c"));
    /// ```
    #[inline]
    #[must_use]
    fn substring_after_last(&self, delimiter: impl Delimiter<Self>) -> Option<&Self> {
        Some(&self[delimiter.last_in(self.as_ref())?.end..])
    }

    /// What precedes the last delimiter.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("a::b::c".substring_before_last("::"), Some("a::b"));
    /// ```
    #[inline]
    #[must_use]
    fn substring_before_last(&self, delimiter: impl Delimiter<Self>) -> Option<&Self> {
        Some(&self[..delimiter.last_in(self.as_ref())?.start])
    }

    /// What lies between the first `open` and the first `close` after it. Nesting is not tracked.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("] [a] [b]".substring_between('[', ']'), Some("a"));
    /// assert_eq!("[a".substring_between('[', ']'), None);
    /// ```
    #[inline]
    #[must_use]
    fn substring_between(
        &self,
        open: impl Delimiter<Self>,
        close: impl Delimiter<Self>,
    ) -> Option<&Self> {
        self.substring_after(open)?.substring_before(close)
    }

    /// All that lies between an `open` and the next `close`, from left to right.
    ///
    /// Each search resumes after the last `close`. If both delimiters are empty,
    /// there is one empty result.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// let names: Vec<&str> = "{{greeting}}, {{name}}!".substrings_between("{{", "}}").collect();
    /// assert_eq!(names, ["greeting", "name"]);
    /// ```
    fn substrings_between<O: Delimiter<Self>, C: Delimiter<Self>>(
        &self,
        open: O,
        close: C,
    ) -> SubstringsBetween<'_, Self, O, C> {
        SubstringsBetween::new(self, open, close)
    }
}
