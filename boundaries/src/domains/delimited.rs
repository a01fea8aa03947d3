//! A text together with a delimiter.

use super::relations::nearly_equal;
use super::text_pair::TextPair;
use super::tuples::Tuple;
use crate::core::prelude::*;

/// `String`, or `Option<String>` for a text that may be absent. This trait is sealed.
pub trait MaybeText: Input + From<String> + Sealed {}

impl MaybeText for String {}
impl MaybeText for Option<String> {}

/// No caller can name this trait, and so none can implement [`MaybeText`].
pub trait Sealed {}

impl Sealed for String {}
impl Sealed for Option<String> {}

/// Pairs of a text and a delimiter, each with constraints of its own.
///
/// Beside the classes of the two parts, the delimiter is: missing from the text,
/// inside it, at its start, at its end, the whole of it, longer than it, repeated,
/// back to back, overlapping itself, nearly there, after a false start, or there
/// only in another case.
///
/// ```
/// use kata_boundaries::{delimited, seeded, text};
/// use proptest::prelude::*;
///
/// proptest!(seeded(1), |((line, separator) in delimited(text(), text().non_empty()))| {
///     let fields: Vec<&str> = line.split(&separator).collect();
///     prop_assert_eq!(fields.join(&separator), line);
/// });
/// ```
pub fn delimited<T: MaybeText, D: MaybeText>(
    text: Domain<T>,
    delimiter: Domain<D>,
) -> Domain<(T, D)> {
    let subject = text.raw.subject.clone();
    let (tuple, domain) = Tuple::of((text, delimiter.called("the delimiter")), "the pair");
    let (mut text, mut delimiter) = (tuple.parts[0].clone(), tuple.parts[1].clone());
    (text.subject, delimiter.subject) = (subject, "the delimiter".into());
    let near_copies = nearly_equal(tuple.parts.to_vec()).priority(Priority::Fine);
    (domain.with(TextPair { text, delimiter }.classes("the text"))).with([near_copies.weight(8)])
}
