//! Two texts in a tuple, of which the second may be a delimiter in the first.

use std::any::TypeId;
use std::rc::Rc;

use super::placement::{ANY, Placement, placements, stem};
use super::{part::Part, relations::relating, text_classes::pieces};
use crate::core::prelude::*;

/// Either may be optional.
#[derive(Clone)]
pub(crate) struct TextPair {
    pub(crate) text: Part,
    pub(crate) delimiter: Part,
}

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
        let mut classes = self.lifted(&self.delimiter, Self::around_delimiter);
        classes.retain(|class| class.topic != Topic::Prose);
        classes.extend(self.placements(text_name));
        classes.extend(self.lifted(&self.text, Self::around_text));
        classes
    }

    /// The classes of one part, whose members `finish` completes. The placements are what a pair
    /// of texts is about, so these get a small share of the run.
    fn lifted(&self, part: &Part, finish: fn(&Self, Value, &mut Rng) -> Value) -> Vec<Class> {
        let mut classes = part.lift(&part.domain);
        for class in &mut classes {
            let (both, edit) = (self.clone(), class.generator.clone());
            class.generator = Rc::new(move |tuple, rng| finish(&both, edit(tuple, rng), rng));
            class.places = vec![self.text.place.clone(), self.delimiter.place.clone()];
            class.weight = (class.weight / 4).max(1);
        }
        classes
    }

    pub(crate) fn placements(&self, text_name: &str) -> Vec<Class> {
        let class = |(claim, lies, layouts, delimiters): Placement| {
            let holds = move |d: &Value, text: &Value| {
                text.is_sequence() && !d.text().is_empty() && lies(text.text(), d.text())
            };
            let (both, subject) = (self.clone(), &self.delimiter.subject);
            let edit = move |_: &_, _: &_, tuple, rng: &mut Rng| {
                both.place(tuple, layouts, both.delimiter_like(delimiters, rng), rng)
            };
            let mut class = relating(&self.delimiter, "", &self.text, holds, edit);
            class.name = format!("{subject} {}", claim.replace("the text", text_name));
            class.variants(pieces(delimiters).len())
        };
        placements().map(class).into()
    }

    fn set(&self, tuple: Value, text: Value, delimiter: Value) -> Value {
        self.delimiter.set(self.text.set(tuple, text), delimiter)
    }

    fn place(&self, tuple: Value, layouts: &str, delimiter: Value, rng: &mut Rng) -> Value {
        let d = delimiter.text();
        let ([before, after], other_case) = (self.fillers(rng), in_other_case(d));
        let piece = |symbol| match symbol {
            '<' => before.text(),
            '>' => after.text(),
            'd' => stem(d),
            'U' => &other_case,
            _ => d,
        };
        let text = Value::Text(rng.pick(&pieces(layouts)).chars().map(piece).collect());
        if self.text.domain.allows(&text) {
            return self.set(tuple, text, delimiter);
        }
        // A text with a strict pattern cannot be built around a delimiter, but may hold one.
        let text = self.text.domain.draw(rng);
        let piece = Value::Text(piece_of(text.text(), rng));
        self.set(tuple, text, rng.pick(&[delimiter, piece]))
    }

    /// One of `usual` if the constraints allow it, or else any delimiter.
    fn delimiter_like(&self, usual: &str, rng: &mut Rng) -> Value {
        let usual = Value::Text(rng.pick_due(&pieces(usual)).into());
        let allowed = Some(usual).filter(|it| self.delimiter.domain.allows(it) && !rng.one_in(3));
        allowed.unwrap_or_else(|| self.delimiter.domain.draw(rng))
    }

    /// Text for either side of a delimiter.
    fn fillers(&self, rng: &mut Rng) -> [Value; 2] {
        ["a", "b"].map(|plain| match Value::Text(plain.into()) {
            plain if !rng.one_in(2) && self.text.domain.allows(&plain) => plain,
            _ => self.text.domain.draw(rng),
        })
    }

    /// Puts the delimiter into a new text, in punctuation where that sets it off better.
    fn around_delimiter(&self, tuple: Value, rng: &mut Rng) -> Value {
        let old = self.delimiter.of(&tuple).clone();
        let marks = Value::Text(old.text().replace('a', ":"));
        let can_be = old.is_sequence() && self.delimiter.domain.allows(&marks) && !rng.one_in(2);
        let (delimiter, [before, after]) = (if can_be { marks } else { old }, self.fillers(rng));
        let text = Value::Text([before.text(), delimiter.text(), after.text()].concat());
        self.set(tuple, text, delimiter)
    }

    /// Gives the text a new delimiter, and puts it in if the text stays in its classes.
    fn around_text(&self, tuple: Value, rng: &mut Rng) -> Value {
        let (delimiter, texts) = (self.delimiter_like(ANY, rng), &self.text.domain);
        let text = self.text.of(&tuple).clone();
        let longer = Value::Text([text.text(), delimiter.text(), text.text()].concat());
        let stays = |class: &Class| !(class.contains)(&text) || (class.contains)(&longer);
        let are_allowed = texts.shape.holds(&text) && texts.allows(&longer);
        let can_be = are_allowed && texts.audited().all(stays);
        self.set(tuple, if can_be { longer } else { text }, delimiter)
    }
}

fn piece_of(text: &str, rng: &mut Rng) -> String {
    let last = text.chars().count().saturating_sub(1);
    let start = rng.index(last);
    String::from_iter(text.chars().skip(start).take(1 + rng.index(last - start)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::rng::tests::outcomes;

    fn pair(text: &str, delimiter: &str) -> TextPair {
        let part = |pattern, index| Part {
            domain: crate::text().matching(pattern).raw.into(),
            place: vec![index],
            subject: String::new(),
        };
        TextPair {
            text: part(text, 0),
            delimiter: part(delimiter, 1),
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
                outcomes(|rng| both.delimiter_like(usual, rng)),
                [",", ";"].map(text)
            );
        }
    }

    #[test]
    fn fillers_and_punctuation_yield_to_the_constraints() {
        let both = pair("x", "a");
        assert_eq!(
            outcomes(|rng| both.around_delimiter(Value::Tuple(vec![text("a"); 2]), rng)),
            [Value::Tuple(vec![text("xax"), text("a")])]
        );
    }
}
