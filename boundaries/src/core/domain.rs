//! A domain as the caller sees it, and the ways to state one.

use std::fmt::{self, Debug};
use std::rc::Rc;

use proptest::strategy::Strategy;

use super::prelude::*;

/// How many of a caller's members may fall outside their own class before that is an error.
const MEMBERS_TO_TRY: usize = 1000;

/// The inputs that some code accepts, and the boundary classes among them.
///
/// A domain is a proptest [`Strategy`]: half of its cases are edges, and half are
/// what plain proptest would draw. It can also [check](Self::check) a property
/// by itself, and [audit](Self::audit) a list of examples against its classes.
/// Start from [`integers`](crate::integers), [`floats`](crate::floats),
/// [`one_of`](crate::one_of), [`ranges`](crate::ranges), [`vecs`](crate::vecs),
/// [`text`](crate::text), [`delimited`](crate::delimited) or [`tuples`](crate::tuples).
#[derive(Clone)]
#[must_use]
pub struct Domain<T> {
    pub(crate) raw: RawDomain,
    pub(crate) codec: Codec<T>,
}

/// Converts between the caller's type and [`Value`].
#[derive(Clone)]
pub(crate) struct Codec<T> {
    pub(crate) encode: Rc<dyn Fn(&T) -> Value>,
    /// It is given only values that the domain's shape holds.
    pub(crate) decode: Rc<dyn Fn(&Value) -> T>,
}

impl<T: 'static> Codec<T> {
    pub(crate) fn new(
        encode: impl Fn(&T) -> Value + 'static,
        decode: impl Fn(&Value) -> T + 'static,
    ) -> Self {
        let (encode, decode) = (Rc::new(encode), Rc::new(decode));
        Self { encode, decode }
    }
}

impl<T: Clone + Debug + 'static> Domain<T> {
    /// Adds a constraint: only values that pass `test` are allowed.
    ///
    /// ```
    /// let odd = kata_boundaries::integers(0..=9).such_that(|n| n % 2 == 1);
    /// assert!(odd.audit([1, 3, 5, 7, 9])?.is_complete());
    /// # Ok::<(), kata_boundaries::DomainError>(())
    /// ```
    pub fn such_that(mut self, test: impl Fn(&T) -> bool + 'static) -> Self {
        let decode = self.codec.decode.clone();
        (self.raw.constraints).push(Rc::new(move |value| test(&decode(value))));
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
        let (contains, codec) = (Rc::new(contains), self.codec.clone());
        let (accepts, decode) = (contains.clone(), codec.decode);
        let mismatch = format!("the class \"{name}\" contains none of its own members");
        let generator = move |_, rng: &mut Rng| {
            let members = (0..MEMBERS_TO_TRY).map_while(|_| rng.sample(&members));
            let member = members.map(|it| it.to_input()).find(&*accepts);
            member.map_or_else(|| rng.fail(&mismatch), |member| (codec.encode)(&member))
        };
        let contains = move |value: &Value| contains(&decode(value));
        self.with([Class::new(name.into(), contains, generator)])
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
        let is_meant = |class: &mut Class| !name.is_empty() && class.name == name;
        let is_unknown = self.raw.classes_mut().extract_if(.., is_meant).count() == 0;
        self.invalid(is_unknown.then(|| format!("there is no class \"{name}\" to ignore")))
    }

    /// Drops the classes about powers of two, overflow points, word widths and squares, in
    /// every part of the value. They matter to arithmetic, and seldom to a date or a price.
    ///
    /// ```
    /// let months = kata_boundaries::integers(1..=12).ignoring_bits_and_squares();
    /// months.assert_covered_by([1, 2, 11, 12]);
    /// ```
    pub fn ignoring_bits_and_squares(mut self) -> Self {
        self.raw.classes_mut().retain(|it| it.topic != Topic::Bits);
        self
    }

    /// Makes the audit demand the optional classes too: powers of ten; quotes, backslashes
    /// and other awkward characters; and the relations between the numbers of
    /// [`pairs`](crate::pairs). Tests meet these classes with or without this call.
    ///
    /// ```
    /// let names = kata_boundaries::text().strict();
    /// assert!(names.classes_of("O'Brien").contains(&"the text has a quote"));
    /// ```
    pub fn strict(mut self) -> Self {
        let is_optional = |class: &mut Class| class.demand == Demand::IfStrict;
        let optional = self.raw.classes_mut().extract_if(.., is_optional);
        let demanded: Vec<_> = optional.map(|class| class.demand(Demand::Always)).collect();
        self.with(demanded)
    }

    /// Says what the value stands for, in the names of its classes.
    ///
    /// ```
    /// let ports = kata_boundaries::integers::<u16>(..).called("the port");
    /// assert_eq!(ports.classes_of(0), ["the port is 0"]);
    /// ```
    pub fn called(mut self, subject: &str) -> Self {
        self.raw.rename(subject);
        self
    }

    /// The names of the classes that an example touches: none, if it breaks a constraint.
    ///
    /// ```
    /// let classes = kata_boundaries::text();
    /// assert!(classes.classes_of(" ").contains(&"the text is blank"));
    /// ```
    pub fn classes_of(&self, example: impl Example<T>) -> Vec<&str> {
        let value = (self.codec.encode)(&example.to_input());
        let is_allowed = self.raw.allows(&value);
        let touched = (self.raw.audited()).filter(|class| is_allowed && (class.contains)(&value));
        touched.map(|class| class.name.as_str()).collect()
    }

    /// A domain without classes.
    pub(crate) fn new(subject: &str, shape: impl Shape, codec: Codec<T>) -> Self {
        let raw = RawDomain::new::<T>(subject, shape);
        Self { raw, codec }
    }

    pub(crate) fn with(mut self, classes: impl IntoIterator<Item = Class>) -> Self {
        self.raw.add(classes);
        self
    }

    /// Notes a mistake in stating the domain or one of its parts, if there is one.
    pub(crate) fn invalid(mut self, cause: Option<String>) -> Self {
        self.raw.error = self.raw.error.or(cause);
        self
    }
}

impl<T> Debug for Domain<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.raw.audited().map(|class| class.name.as_str());
        f.debug_set().entries(names).finish()
    }
}
