//! A text together with a delimiter.

use std::rc::Rc;

use crate::class::Class;
use crate::compose::{bare_pairs, on_first, on_second};
use crate::dice::Dice;
use crate::domain::Domain;
use crate::error::Result;
use crate::input::Input;
use crate::placement::{ANY, PLACEMENTS, Placement, stem};
use crate::text::{FINE_POINTS, substitutions};

/// `String`, or `Option<String>` for a text that may be absent. This trait is sealed.
pub trait MaybeText: Input + From<String> + AsText {}

impl MaybeText for String {}
impl MaybeText for Option<String> {}

/// The text, if it is there.
pub trait AsText {
    fn as_text(&self) -> Option<&str>;
}

impl AsText for String {
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }
}

impl AsText for Option<String> {
    fn as_text(&self) -> Option<&str> {
        self.as_deref()
    }
}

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
    let mut delimiter = delimiter.called("the delimiter");
    delimiter
        .classes
        .retain(|class| !FINE_POINTS.iter().any(|point| class.name.ends_with(point)));
    let parts = Parts {
        text: Rc::new(text),
        delimiter: Rc::new(delimiter),
    };
    let (for_text, for_delimiter) = (parts.clone(), parts.clone());
    let with_text = move |delimiter, dice: &mut Dice| for_delimiter.with_text(delimiter, dice);
    let with_delimiter = move |text, dice: &mut Dice| for_text.with_delimiter(text, dice);
    bare_pairs(&parts.text, &parts.delimiter, simpler_together)
        .with(parts.delimiter.lift("the delimiter", on_second, with_text))
        .with(PLACEMENTS.iter().map(|placement| parts.class(placement)))
        .with(
            parts
                .text
                .lift(&parts.text.subject, on_first, with_delimiter),
        )
}

#[derive(Clone)]
struct Parts<T, D> {
    text: Rc<Domain<T>>,
    delimiter: Rc<Domain<D>>,
}

impl<T: MaybeText, D: MaybeText> Parts<T, D> {
    fn class(&self, placement: &'static Placement) -> Class<(T, D)> {
        let parts = self.clone();
        Class::new(
            format!("the delimiter {}", placement.claim),
            |(text, delimiter): &(T, D)| match (text.as_text(), delimiter.as_text()) {
                (Some(text), Some(d)) => !d.is_empty() && (placement.contains)(text, d),
                _ => false,
            },
            move |_, dice| parts.place(placement, dice),
        )
    }

    fn place(&self, placement: &Placement, dice: &mut Dice) -> Result<(T, D)> {
        let delimiter = self.delimiter_like(placement.delimiters, dice)?;
        let d = delimiter.as_text().unwrap_or("");
        let (before, after) = self.fillers(dice)?;
        let other_case = if d == d.to_uppercase() {
            d.to_lowercase()
        } else {
            d.to_uppercase()
        };
        let pieces = dice
            .pick(placement.layouts)
            .chars()
            .map(|symbol| match symbol {
                '<' => &before,
                '>' => &after,
                'd' => stem(d),
                'U' => &other_case,
                _ => d,
            });
        let text = T::from(pieces.collect());
        if self.text.allows(&text) {
            return Ok((text, delimiter));
        }
        // A text with a strict pattern cannot be built around a delimiter, but may hold one.
        let text = self.text.draw(dice)?;
        let piece = piece_of(text.as_text().unwrap_or(""), dice).into();
        Ok((text, if dice.one_in(2) { piece } else { delimiter }))
    }

    /// One of `usual` if the constraints allow it, or else any delimiter.
    fn delimiter_like(&self, usual: &[&str], dice: &mut Dice) -> Result<D> {
        let usual = D::from(dice.pick(usual).into());
        if self.delimiter.allows(&usual) && !dice.one_in(3) {
            return Ok(usual);
        }
        self.delimiter.draw(dice)
    }

    /// Text for either side of a delimiter.
    fn fillers(&self, dice: &mut Dice) -> Result<(String, String)> {
        let mut filler = |plain: &str| {
            if !dice.one_in(2) && self.text.allows(&T::from(plain.into())) {
                return Ok(plain.into());
            }
            Ok(self.text.draw(dice)?.as_text().unwrap_or("").to_owned())
        };
        Ok((filler("a")?, filler("b")?))
    }

    /// Puts a delimiter into a text, in punctuation where that sets it off better.
    fn with_text(&self, mut delimiter: D, dice: &mut Dice) -> Result<(T, D)> {
        let marks = delimiter.as_text().map(|d| D::from(d.replace('a', ":")));
        if let Some(marks) = marks.filter(|marks| self.delimiter.allows(marks) && !dice.one_in(2)) {
            delimiter = marks;
        }
        let (before, after) = self.fillers(dice)?;
        let text = [&before, delimiter.as_text().unwrap_or(""), &after].concat();
        Ok((text.into(), delimiter))
    }

    /// Gives a text a delimiter, and puts it in if the text stays in its class.
    fn with_delimiter(&self, text: T, dice: &mut Dice) -> Result<(T, D)> {
        let delimiter = self.delimiter_like(ANY, dice)?;
        if let (Some(half), Some(d)) = (text.as_text(), delimiter.as_text()) {
            let longer = T::from([half, d, half].concat());
            let stays =
                |class: &Class<T>| !(class.contains)(&text) || self.text.fits(class, &longer);
            if self.text.classes.iter().all(stays) {
                return Ok((longer, delimiter));
            }
        }
        Ok((text, delimiter))
    }
}

fn piece_of(text: &str, dice: &mut Dice) -> String {
    let last = text.chars().count().saturating_sub(1);
    let start = dice.index(last);
    text.chars()
        .skip(start)
        .take(1 + dice.index(last - start))
        .collect()
}

/// Edits the delimiter and its places in the text at once. Either edit alone
/// would lose the match, and with it the failure.
fn simpler_together<T: MaybeText, D: MaybeText>((text, delimiter): &(T, D)) -> Vec<(T, D)> {
    let (Some(text), Some(d)) = (text.as_text(), delimiter.as_text()) else {
        return Vec::new();
    };
    let shorter = [Some(stem(d)), d.strip_prefix(|_| true)]
        .into_iter()
        .flatten();
    let shorter = shorter
        .filter(|&new| new != d)
        .map(|new| (text.replace(d, new), new.into()));
    let plainer = substitutions(d).map(|(from, to)| (text.replace(from, to), d.replace(from, to)));
    shorter
        .chain(plainer)
        .map(|(text, d): (String, String)| (text.into(), d.into()))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::outcomes;

    #[test]
    fn any_piece_of_a_text_can_be_its_delimiter() {
        assert_eq!(
            outcomes(|dice| piece_of("xyz", dice)),
            ["x", "xy", "xyz", "y", "yz", "z"]
        );
    }

    #[test]
    fn the_usual_delimiters_yield_to_the_constraints_and_leave_room_for_others() {
        let delimiter = Rc::new(crate::text().matching("[,;]"));
        let parts = Parts {
            text: delimiter.clone(),
            delimiter,
        };
        for usual in [",", "x"] {
            assert_eq!(
                outcomes(|dice| parts.delimiter_like(&[usual], dice).unwrap()),
                [",", ";"]
            );
        }
    }

    #[test]
    fn a_delimiter_loses_either_end_in_the_text_too() {
        let pair = |text: &str, d: &str| (text.to_owned(), d.to_owned());
        let expected = [pair("1a2", "a"), pair("1b2", "b"), pair("1aa2", "aa")];
        assert_eq!(simpler_together(&pair("1ab2", "ab")), expected);
    }

    #[test]
    fn fillers_and_punctuation_yield_to_the_constraints() {
        let parts = Parts {
            text: Rc::new(crate::text().matching("x")),
            delimiter: Rc::new(crate::text().matching("a")),
        };
        assert_eq!(
            outcomes(|dice| parts.with_text("a".to_owned(), dice).unwrap()),
            [("xax".to_owned(), "a".to_owned())]
        );
    }
}
