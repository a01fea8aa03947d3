//! Two texts in a tuple, of which the second may be a delimiter in the first.

use std::any::TypeId;

use super::part::Part;
use super::placement::{ANY, PLACEMENTS, Placement, stem};
use super::text_classes::as_str;
use crate::core::class::{Class, Name, Topic};
use crate::core::error::Attempt;
use crate::core::near_copy::in_other_case;
use crate::core::rng::Rng;
use crate::core::value::Value;

/// Either may be optional.
#[derive(Clone)]
pub(crate) struct TextPair {
    pub(crate) text: Part,
    pub(crate) delimiter: Part,
}

/// Makes a text and a delimiter around a given value for one of the two.
type Surround = fn(&TextPair, Value, &mut Rng) -> Attempt<(Value, Value)>;

impl TextPair {
    /// The first two parts that are texts.
    pub(crate) fn among(parts: &[Part]) -> Option<Self> {
        let texts = [TypeId::of::<String>(), TypeId::of::<Option<String>>()];
        let mut found = (parts.iter()).filter(|part| texts.contains(&part.domain.value_type));
        let (text, delimiter) = (found.next()?.clone(), found.next()?.clone());
        Some(Self { text, delimiter })
    }

    /// The classes of the delimiter, its placements, and the classes of the text. The members
    /// have the delimiter in the text where they can, since most code does little without it.
    pub(crate) fn classes(&self, text_name: &str) -> Vec<Class> {
        let mut classes = self.lifted(&self.delimiter, Self::with_text);
        classes.retain(|class| class.topic != Topic::Prose);
        classes.extend(self.placements(text_name));
        classes.extend(self.lifted(&self.text, Self::with_delimiter));
        classes
    }

    /// The placements are what a pair of texts is about, so these get a small share of the run.
    fn lifted(&self, part: &Part, surround: Surround) -> Vec<Class> {
        let lift = |class: &Class| {
            let Class { name, contains, .. } = part.lift(class);
            let (shape, inner) = (part.domain.shape.clone(), class.clone());
            let lifted = self.class(
                name,
                move |tuple| contains(tuple),
                move |both, rng| surround(both, inner.generate(&*shape, rng)?, rng),
            );
            lifted.ranked_like(class).weight(class.weight / 4)
        };
        part.domain.classes().iter().map(lift).collect()
    }

    pub(crate) fn placements(&self, text_name: &str) -> Vec<Class> {
        let class = |placement: &'static Placement| {
            let claim = placement.claim.replace("the text", text_name);
            let Self { text, delimiter } = self.clone();
            let contains = move |tuple: &Value| {
                let texts = text.of(tuple).text().zip(delimiter.of(tuple).text());
                texts.is_some_and(|(text, d)| !d.is_empty() && (placement.contains)(text, d))
            };
            let name = Name::new(&self.delimiter.subject, &claim);
            let class = self.class(name, contains, |both, rng| both.place(placement, rng));
            class.variants(placement.delimiters.len())
        };
        PLACEMENTS.iter().map(class).collect()
    }

    /// A class whose members have a new text and a new delimiter.
    fn class(
        &self,
        name: Name,
        contains: impl Fn(&Value) -> bool + 'static,
        generate: impl Fn(&Self, &mut Rng) -> Attempt<(Value, Value)> + 'static,
    ) -> Class {
        let both = self.clone();
        let places = vec![self.text.place.clone(), self.delimiter.place.clone()];
        Class::by_edit(name, places, contains, move |tuple, rng| {
            let (text, delimiter) = generate(&both, rng)?;
            Ok((tuple.with(&both.text.place, text)).with(&both.delimiter.place, delimiter))
        })
    }

    fn place(&self, placement: &Placement, rng: &mut Rng) -> Attempt<(Value, Value)> {
        let delimiter = self.delimiter_like(placement.delimiters, rng)?;
        let d = as_str(&delimiter);
        let ((before, after), other_case) = (self.fillers(rng)?, in_other_case(d));
        let piece = |symbol| match symbol {
            '<' => &before,
            '>' => &after,
            'd' => stem(d),
            'U' => &other_case,
            _ => d,
        };
        let text = Value::Text(rng.pick(placement.layouts).chars().map(piece).collect());
        if self.text.domain.allows(&text) {
            return Ok((text, delimiter));
        }
        // A text with a strict pattern cannot be built around a delimiter, but may hold one.
        let text = self.text.domain.draw(rng)?;
        let piece = Value::Text(piece_of(as_str(&text), rng));
        Ok((text, if rng.one_in(2) { piece } else { delimiter }))
    }

    /// One of `usual` if the constraints allow it, or else any delimiter.
    fn delimiter_like(&self, usual: &[&str], rng: &mut Rng) -> Attempt<Value> {
        let usual = Value::Text(rng.pick_due(usual).into());
        if self.delimiter.domain.allows(&usual) && !rng.one_in(3) {
            return Ok(usual);
        }
        self.delimiter.domain.draw(rng)
    }

    /// Text for either side of a delimiter.
    fn fillers(&self, rng: &mut Rng) -> Attempt<(String, String)> {
        let mut filler = |plain: &str| {
            if !rng.one_in(2) && self.text.domain.allows(&Value::Text(plain.into())) {
                return Ok(plain.into());
            }
            Ok(as_str(&self.text.domain.draw(rng)?).to_owned())
        };
        Ok((filler("a")?, filler("b")?))
    }

    /// Puts a delimiter into a text, in punctuation where that sets it off better.
    fn with_text(&self, delimiter: Value, rng: &mut Rng) -> Attempt<(Value, Value)> {
        let marks = delimiter.text().map(|d| Value::Text(d.replace('a', ":")));
        let marks = marks.filter(|marks| self.delimiter.domain.allows(marks) && !rng.one_in(2));
        let delimiter = marks.unwrap_or(delimiter);
        let (before, after) = self.fillers(rng)?;
        Ok(((before + as_str(&delimiter) + &after).into(), delimiter))
    }

    /// Gives a text a delimiter, and puts it in if the text stays in its classes.
    fn with_delimiter(&self, text: Value, rng: &mut Rng) -> Attempt<(Value, Value)> {
        let (delimiter, texts) = (self.delimiter_like(ANY, rng)?, &self.text.domain);
        if let (Some(half), Some(d)) = (text.text(), delimiter.text()) {
            let longer = Value::Text([half, d, half].concat());
            let stays = |class: &Class| !(class.contains)(&text) || (class.contains)(&longer);
            if texts.shape.holds(&text) && texts.allows(&longer) && texts.audited().all(stays) {
                return Ok((longer, delimiter));
            }
        }
        Ok((text, delimiter))
    }
}

fn piece_of(text: &str, rng: &mut Rng) -> String {
    let last = text.chars().count().saturating_sub(1);
    let start = rng.index(last);
    text.chars()
        .skip(start)
        .take(1 + rng.index(last - start))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::rng::outcomes;

    fn pair(text: &str, delimiter: &str) -> TextPair {
        let part = |pattern| Part {
            domain: crate::text().matching(pattern).raw.into(),
            place: Vec::new(),
            subject: String::new(),
        };
        TextPair {
            text: part(text),
            delimiter: part(delimiter),
        }
    }

    fn text(text: &str) -> Value {
        Value::Text(text.into())
    }

    #[test]
    fn any_piece_of_a_text_can_be_its_delimiter() {
        assert_eq!(
            outcomes(|rng| piece_of("xyz", rng)),
            ["x", "xy", "xyz", "y", "yz", "z"]
        );
    }

    #[test]
    fn the_usual_delimiters_yield_to_the_constraints_and_leave_room_for_others() {
        let both = pair("[,;]", "[,;]");
        for usual in [",", "x"] {
            assert_eq!(
                outcomes(|rng| both.delimiter_like(&[usual], rng).unwrap()),
                [",", ";"].map(text)
            );
        }
    }

    #[test]
    fn fillers_and_punctuation_yield_to_the_constraints() {
        let both = pair("x", "a");
        assert_eq!(
            outcomes(|rng| both.with_text(text("a"), rng).unwrap()),
            [(text("xax"), text("a"))]
        );
    }
}
