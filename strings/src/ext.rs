//! The way in: methods on `str` and `[u8]`.

use crate::between::SubstringsBetween;
use crate::delimiter::Delimiter;
use crate::predicate::IntoDelimiter;
use crate::text::Text;

impl SubstringExt for str {}
impl SubstringExt for [u8] {}

/// The parts of a `str` or a `[u8]` around a delimiter. This trait is sealed.
///
/// A delimiter is a string, a character, a set of characters or bytes (see
/// [`Delimiter`]), or a test such as `char::is_whitespace` (see [`IntoDelimiter`]).
/// An array of `char`s means any one of them, but an array of bytes means
/// [all of them in a row](Delimiter#an-array-of-bytes-is-not-a-set).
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
    fn substring_after<D: Delimiter<Self>>(
        &self,
        delimiter: impl IntoDelimiter<Self, D>,
    ) -> Option<&Self> {
        let found = delimiter.into_delimiter().first_in(self)?;
        Some(&self[found.end..])
    }

    /// What precedes the first delimiter.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("a::b::c".substring_before("::"), Some("a"));
    /// assert_eq!("host?q".substring_before(['/', '?']), Some("host"));
    /// ```
    ///
    /// Beware that an array of bytes, unlike one of `char`s, means those bytes in a row.
    /// For any one of them, pass a test:
    ///
    /// ```
    /// # use kata_strings::SubstringExt;
    /// assert_eq!(b"host?q".substring_before([b'/', b'?']), None);
    /// let either = |byte: &u8| b"/?".contains(byte);
    /// assert_eq!(b"host?q".substring_before(either), Some(&b"host"[..]));
    /// ```
    #[inline]
    #[must_use]
    fn substring_before<D: Delimiter<Self>>(
        &self,
        delimiter: impl IntoDelimiter<Self, D>,
    ) -> Option<&Self> {
        let found = delimiter.into_delimiter().first_in(self)?;
        Some(&self[..found.start])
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
    fn substring_after_last<D: Delimiter<Self>>(
        &self,
        delimiter: impl IntoDelimiter<Self, D>,
    ) -> Option<&Self> {
        let found = delimiter.into_delimiter().last_in(self)?;
        Some(&self[found.end..])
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
    fn substring_before_last<D: Delimiter<Self>>(
        &self,
        delimiter: impl IntoDelimiter<Self, D>,
    ) -> Option<&Self> {
        let found = delimiter.into_delimiter().last_in(self)?;
        Some(&self[..found.start])
    }

    /// What precedes the first delimiter and what follows it, from one search.
    /// It is [`str::split_once`] with this crate's search, and for bytes too.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("a: b: c".split_around(": "), Some(("a", "b: c")));
    /// ```
    #[inline]
    #[must_use]
    fn split_around<D: Delimiter<Self>>(
        &self,
        delimiter: impl IntoDelimiter<Self, D>,
    ) -> Option<(&Self, &Self)> {
        let found = delimiter.into_delimiter().first_in(self)?;
        Some((&self[..found.start], &self[found.end..]))
    }

    /// What precedes the last delimiter and what follows it, from one search.
    /// It is [`str::rsplit_once`] with this crate's search, and for bytes too.
    ///
    /// ```
    /// use kata_strings::SubstringExt;
    ///
    /// assert_eq!("a: b: c".split_around_last(": "), Some(("a: b", "c")));
    /// ```
    #[inline]
    #[must_use]
    fn split_around_last<D: Delimiter<Self>>(
        &self,
        delimiter: impl IntoDelimiter<Self, D>,
    ) -> Option<(&Self, &Self)> {
        let found = delimiter.into_delimiter().last_in(self)?;
        Some((&self[..found.start], &self[found.end..]))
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
    fn substring_between<O: Delimiter<Self>, C: Delimiter<Self>>(
        &self,
        open: impl IntoDelimiter<Self, O>,
        close: impl IntoDelimiter<Self, C>,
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
        open: impl IntoDelimiter<Self, O>,
        close: impl IntoDelimiter<Self, C>,
    ) -> SubstringsBetween<'_, Self, O, C> {
        SubstringsBetween::new(self, open.into_delimiter(), close.into_delimiter())
    }
}
