//! A domain: constraints, boundary classes, and the strategy that draws on both.

use std::collections::HashSet;
use std::fmt;
use std::rc::Rc;

use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::class::{Class, Predicate, Recipe};
use crate::dice::{Dice, Mood};
use crate::error::{DomainError, Result};
use crate::input::{Example, Input};
use crate::shrink::Shrinking;

/// How often a search tries before it concludes that there is nothing to find.
pub(crate) const PATIENCE: usize = 1000;

/// How often a strategy tries one class before it picks another. More is fairer
/// to classes that the constraints make rare, and slower for those they rule out.
const TRIES_PER_CLASS: usize = 8;

/// Lists values that are strictly simpler than the given one, boldest first.
type Shrinker<T> = Rc<dyn Fn(&Domain<T>, &T) -> Vec<T>>;

/// The inputs that some code accepts, and the boundary classes among them.
///
/// A domain is a proptest [`Strategy`]: most cases come from a boundary
/// class. It also [audits](Self::audit) a list of examples against those classes.
/// Start from [`integers`](crate::integers), [`ranges`](crate::ranges),
/// [`vecs`](crate::vecs), [`text`](crate::text), [`delimited`](crate::delimited)
/// or [`pairs`](crate::pairs).
#[derive(Clone)]
#[must_use]
pub struct Domain<T> {
    /// How the names of the classes begin, such as "the text".
    pub(crate) subject: String,
    pub(crate) classes: Vec<Class<T>>,
    pub(crate) ordinary: Recipe<T>,
    pub(crate) flaw: Option<DomainError>,
    constraints: Vec<Predicate<T>>,
    shrinker: Shrinker<T>,
}

impl<T: Input> Domain<T> {
    /// Adds a constraint: only values that pass `test` are allowed.
    ///
    /// ```
    /// let odd = kata_boundaries::integers(0..=9).such_that(|n| n % 2 == 1);
    /// assert!(odd.audit([1, 3, 5, 7, 9])?.is_complete());
    /// # Ok::<(), kata_boundaries::DomainError>(())
    /// ```
    pub fn such_that(mut self, test: impl Fn(&T) -> bool + 'static) -> Self {
        self.constraints.push(Rc::new(test));
        self
    }

    /// Adds a boundary class of your own, for the strategy and the audit alike.
    ///
    /// `name` is a sentence, `contains` says whether a value is in the class, and
    /// `members` gives values to try.
    ///
    /// ```
    /// use proptest::sample::select;
    ///
    /// let years = kata_boundaries::integers(1600..=2400).class(
    ///     "the year is a century without a leap day",
    ///     |year| year % 100 == 0 && year % 400 != 0,
    ///     select(&[1900, 2100]),
    /// );
    /// assert!(years.classes_of(1700).contains(&"the year is a century without a leap day"));
    /// ```
    pub fn class(
        self,
        name: &str,
        contains: impl Fn(&T) -> bool + 'static,
        members: impl Strategy<Value: Example<T>> + 'static,
    ) -> Self {
        let contains = Rc::new(contains);
        let accepts = contains.clone();
        let mismatch = format!("the class \"{name}\" contains none of its own members");
        let recipe = move |_: &Self, dice: &mut Dice| {
            for _ in 0..PATIENCE {
                let member = dice.sample(&members)?.to_input();
                if accepts(&member) {
                    return Ok(member);
                }
            }
            Err(DomainError(mismatch.clone()))
        };
        self.with([Class::new(name, move |value| contains(value), recipe)])
    }

    /// Drops a class that does not matter to your code. Its values stay allowed.
    ///
    /// A name that no class has is a [`DomainError`].
    ///
    /// ```
    /// let words = kata_boundaries::text().ignoring("the text is empty");
    /// assert!(words.classes_of("").is_empty());
    /// ```
    pub fn ignoring(mut self, name: &str) -> Self {
        if self.classes.iter().all(|class| class.name != name) {
            return self.flawed(format!("there is no class \"{name}\" to ignore"));
        }
        self.classes.retain(|class| class.name != name);
        self
    }

    /// Says what the value stands for, in the names of its classes.
    ///
    /// ```
    /// let ports = kata_boundaries::integers::<u16>(..).called("the port");
    /// assert_eq!(ports.classes_of(0), ["the port is 0"]);
    /// ```
    pub fn called(mut self, subject: &str) -> Self {
        let old = format!("{} ", self.subject);
        for class in &mut self.classes {
            if let Some(claim) = class.name.strip_prefix(&old) {
                class.name = format!("{subject} {claim}");
            }
        }
        self.subject = subject.into();
        self
    }

    /// The names of the classes that an example touches: none, if it breaks a constraint.
    ///
    /// ```
    /// let classes = kata_boundaries::text();
    /// assert!(classes.classes_of(" ").contains(&"the text is blank"));
    /// ```
    pub fn classes_of(&self, example: impl Example<T>) -> Vec<&str> {
        let value = example.to_input();
        let touched = self.classes.iter().filter(|class| self.fits(class, &value));
        touched.map(|class| class.name.as_str()).collect()
    }

    pub(crate) fn new(
        subject: &str,
        ordinary: impl Fn(&Self, &mut Dice) -> Result<T> + 'static,
        shrinker: impl Fn(&Self, &T) -> Vec<T> + 'static,
    ) -> Self {
        Self {
            subject: subject.into(),
            classes: Vec::new(),
            ordinary: Rc::new(ordinary),
            flaw: None,
            constraints: Vec::new(),
            shrinker: Rc::new(shrinker),
        }
    }

    /// Adds classes. Of two with one name the first stays, as when 1 is both
    /// "zero plus one" and the top of the range.
    pub(crate) fn with(mut self, classes: impl IntoIterator<Item = Class<T>>) -> Self {
        let mut names: HashSet<_> = self.classes.iter().map(|old| old.name.clone()).collect();
        let is_new = |class: &Class<T>| names.insert(class.name.clone());
        self.classes.extend(classes.into_iter().filter(is_new));
        self
    }

    /// Records a mistake, which surfaces when the domain is first used.
    pub(crate) fn flawed(mut self, cause: String) -> Self {
        self.flaw.get_or_insert(DomainError(cause));
        self
    }

    /// Takes on the constraints and the mistakes of a part of the value.
    pub(crate) fn containing<P: Input>(
        mut self,
        part: &Rc<Domain<P>>,
        holds: impl Fn(&T, &dyn Fn(&P) -> bool) -> bool + 'static,
    ) -> Self {
        self.flaw = self.flaw.or_else(|| part.flaw.clone());
        let part = part.clone();
        self.such_that(move |whole| holds(whole, &|value| part.allows(value)))
    }

    pub(crate) fn allows(&self, value: &T) -> bool {
        self.constraints.iter().all(|allows| allows(value))
    }

    pub(crate) fn fits(&self, class: &Class<T>, value: &T) -> bool {
        (class.contains)(value) && self.allows(value)
    }

    pub(crate) fn simpler_than(&self, value: &T) -> Vec<T> {
        let mut simpler = (self.shrinker)(self, value);
        simpler.retain(|candidate| self.allows(candidate));
        simpler
    }

    /// A value with nothing special about it, which may break a constraint.
    pub(crate) fn propose(&self, dice: &mut Dice) -> Result<T> {
        (self.ordinary)(self, dice)
    }

    /// An allowed value, most often from a boundary class.
    pub(crate) fn draw(&self, dice: &mut Dice) -> Result<T> {
        self.flaw.clone().map_or(Ok(()), Err)?;
        let mood = dice.mood;
        for _ in 0..PATIENCE {
            if let Some(value) = self.attempt(dice)? {
                dice.mood = mood;
                return Ok(value);
            }
            // The constraints may allow nothing but edges.
            dice.mood = Mood::Wild;
        }
        let subject = &self.subject;
        Err(DomainError(format!(
            "found no value for {subject} that meets every constraint"
        )))
    }

    fn attempt(&self, dice: &mut Dice) -> Result<Option<T>> {
        let Some(class) = self.pick_class(dice) else {
            return Ok(Some(self.propose(dice)?).filter(|value| self.allows(value)));
        };
        for _ in 0..TRIES_PER_CLASS {
            let value = (class.recipe)(self, dice)?;
            if self.fits(class, &value) {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }

    /// `None` stands for the ordinary values, which get the first fifth of the tickets.
    fn pick_class(&self, dice: &mut Dice) -> Option<&Class<T>> {
        if dice.mood != Mood::Wild {
            return None;
        }
        let total: usize = self.classes.iter().map(|class| class.weight).sum();
        let ordinary = total / 4;
        let mut ticket = dice.index(ordinary + total).checked_sub(ordinary)?;
        self.classes.iter().find(|class| {
            let wins = ticket < class.weight;
            ticket = ticket.saturating_sub(class.weight);
            wins
        })
    }
}

impl<T: Input> Strategy for Domain<T> {
    type Tree = Box<dyn ValueTree<Value = T>>;
    type Value = T;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let value = self
            .draw(&mut Dice::new(runner, Mood::Wild))
            .map_err(|error| error.0)?;
        Ok(Box::new(Shrinking::new(self.clone(), value)))
    }
}

impl<T> fmt::Debug for Domain<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.classes.iter().map(|class| &class.name);
        f.debug_set().entries(names).finish()
    }
}

#[cfg(test)]
mod tests {
    use crate::dice::outcomes;

    #[test]
    fn a_class_without_weight_is_never_picked() {
        let mut domain = crate::integers(0..=9);
        for (index, class) in domain.classes.iter_mut().enumerate() {
            class.weight = index % 2;
        }
        let weights = outcomes(|dice| domain.pick_class(dice).map(|class| class.weight));
        assert_eq!(weights, [None, Some(1)]);
    }
}
