//! The iterator over all that lies between two delimiters.

use core::iter::FusedIterator;

use crate::delimiter::Delimiter;
use crate::text::Text;

/// The iterator from [`substrings_between`](crate::SubstringExt::substrings_between).
///
/// `O` and `C` are the types of the two delimiters. For a function or a closure of
/// type `F`, that is [`Predicate<F>`](crate::Predicate).
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct SubstringsBetween<'a, T: ?Sized, O, C> {
    /// `None` once the iterator has ended.
    rest: Option<&'a T>,
    open: O,
    close: C,
}

impl<'a, T: ?Sized, O, C> SubstringsBetween<'a, T, O, C> {
    pub(crate) fn new(text: &'a T, open: O, close: C) -> Self {
        Self {
            rest: Some(text),
            open,
            close,
        }
    }
}

// `derive` would demand `str: Clone`.
impl<T: ?Sized, O: Clone, C: Clone> Clone for SubstringsBetween<'_, T, O, C> {
    fn clone(&self) -> Self {
        Self {
            rest: self.rest,
            open: self.open.clone(),
            close: self.close.clone(),
        }
    }
}

impl<'a, T: Text + ?Sized, O: Delimiter<T>, C: Delimiter<T>> Iterator
    for SubstringsBetween<'a, T, O, C>
{
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        let text = self.rest.take()?;
        let opened = &text[self.open.first_in(text)?.end..];
        let close = self.close.first_in(opened)?;
        // Two empty delimiters consume nothing, and would match here for ever.
        self.rest =
            Some(&opened[close.end..]).filter(|rest| rest.as_ref().len() < text.as_ref().len());
        Some(&opened[..close.start])
    }

    /// Each result uses up a byte or more, except the single one of two empty delimiters.
    fn size_hint(&self) -> (usize, Option<usize>) {
        let most = self.rest.map_or(0, |rest| rest.as_ref().len().max(1));
        (0, Some(most))
    }
}

impl<T: Text + ?Sized, O: Delimiter<T>, C: Delimiter<T>> FusedIterator
    for SubstringsBetween<'_, T, O, C>
{
}
