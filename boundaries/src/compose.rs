//! Domains made of other domains: options and pairs.

use std::rc::Rc;

use crate::class::Class;
use crate::dice::Dice;
use crate::domain::Domain;
use crate::error::Result;
use crate::input::Input;

/// Two inputs at once, with the classes of each.
///
/// How the two relate is for your own [classes](Domain::class) and
/// [constraints](Domain::such_that) to say.
///
/// ```
/// use kata_boundaries::{integers, pairs};
/// use proptest::prelude::*;
///
/// let choices = pairs(integers(0..=64).called("n"), integers(0..=64).called("k"))
///     .class("k is n", |(n, k)| k == n, (0..=64).prop_map(|n| (n, n)));
/// assert_eq!(choices.classes_of((0, 0)), ["n is 0", "k is 0", "k is n"]);
/// ```
pub fn pairs<A: Input, B: Input>(first: Domain<A>, second: Domain<B>) -> Domain<(A, B)> {
    let (first, second) = (Rc::new(first), Rc::new(second));
    let (a, b) = (first.clone(), second.clone());
    let [first_name, second_name] = if first.subject == second.subject {
        ["the first value", "the second value"]
    } else {
        [&first.subject, &second.subject].map(String::as_str)
    };
    bare_pairs(&first, &second, |_| Vec::new())
        .with(first.lift(first_name, on_first, move |value, dice| {
            Ok((value, b.draw(dice)?))
        }))
        .with(second.lift(second_name, on_second, move |value, dice| {
            Ok((a.draw(dice)?, value))
        }))
}

/// Pairs without classes. `together` shrinks both parts in one step.
pub(crate) fn bare_pairs<A: Input, B: Input>(
    first: &Rc<Domain<A>>,
    second: &Rc<Domain<B>>,
    together: impl Fn(&(A, B)) -> Vec<(A, B)> + 'static,
) -> Domain<(A, B)> {
    let parts = (first.clone(), second.clone());
    let ordinary = move |_: &_, dice: &mut Dice| Ok((parts.0.draw(dice)?, parts.1.draw(dice)?));
    let parts = (first.clone(), second.clone());
    let shrinker = move |_: &_, pair: &(A, B)| {
        let (a, b) = pair;
        let firsts = parts.0.simpler_than(a).into_iter().map(|a| (a, b.clone()));
        let seconds = parts.1.simpler_than(b).into_iter().map(|b| (a.clone(), b));
        firsts.chain(seconds).chain(together(pair)).collect()
    };
    Domain::new("the pair", ordinary, shrinker)
        .containing(first, on_first)
        .containing(second, on_second)
}

pub(crate) fn on_first<A, B>(pair: &(A, B), test: &dyn Fn(&A) -> bool) -> bool {
    test(&pair.0)
}

pub(crate) fn on_second<A, B>(pair: &(A, B), test: &dyn Fn(&B) -> bool) -> bool {
    test(&pair.1)
}

impl<T: Input> Domain<T> {
    /// Lets the value be absent, which is one more class. State other constraints first.
    ///
    /// ```
    /// let names = kata_boundaries::text().non_empty().optional();
    /// assert_eq!(names.classes_of(None::<&str>), ["the text is absent"]);
    /// ```
    pub fn optional(self) -> Domain<Option<T>> {
        let inner = Rc::new(self);
        let (maker, shrinker) = (inner.clone(), inner.clone());
        let absent = format!("{} is absent", inner.subject);
        Domain::new(
            &inner.subject,
            move |_, dice| maker.propose(dice).map(Some),
            move |_, value: &Option<T>| {
                let simpler = |value| shrinker.simpler_than(value).into_iter().map(Some);
                value
                    .iter()
                    .flat_map(|value| [None].into_iter().chain(simpler(value)))
                    .collect()
            },
        )
        .containing(&inner, |value, allows| value.as_ref().is_none_or(allows))
        .with([Class::new(absent, Option::is_none, |_, _| Ok(None))])
        .with(inner.lift(
            &inner.subject,
            |value: &Option<T>, test| value.as_ref().is_some_and(test),
            |value, _| Ok(Some(value)),
        ))
    }

    /// These classes, as classes of a larger value in which this one is `subject`.
    ///
    /// `holds` puts a test to the part, and `surround` builds a whole around it.
    pub(crate) fn lift<W>(
        self: &Rc<Self>,
        subject: &str,
        holds: impl Fn(&W, &dyn Fn(&T) -> bool) -> bool + Clone + 'static,
        surround: impl Fn(T, &mut Dice) -> Result<W> + Clone + 'static,
    ) -> Vec<Class<W>> {
        let renamed = Self::clone(self).called(subject).classes.into_iter();
        let lifted = renamed.map(|class| {
            let (part, holds, surround) = (self.clone(), holds.clone(), surround.clone());
            // A class of the caller's may not name its subject, and two parts may share it.
            let name = if class.name.starts_with(subject) || subject == self.subject {
                class.name
            } else {
                format!("for {subject}, {}", class.name)
            };
            Class {
                weight: class.weight,
                ..Class::new(
                    name,
                    move |whole| holds(whole, &*class.contains),
                    move |_, dice| surround((class.recipe)(&part, dice)?, dice),
                )
            }
        });
        lifted.collect()
    }
}
