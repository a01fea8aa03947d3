//! A function with the domains of its arguments, and the tests that can be put to it.

use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::rc::Rc;

use super::{arguments::Passer, results::Description};
use super::{constants::near_constants, literals::literals_in};
use crate::core::gaps::comment;
use crate::core::panics::{Panic, Panics, catch};
use crate::core::prelude::*;
use crate::domains::text_pair::TextPair;
use crate::domains::tuples::{Parts, Tuple, Untyped};

/// A function and the inputs that it accepts, as [`function!`](crate::function!) names them.
///
/// `T` is the tuple of the arguments, or the one argument, in owned form: `(String, Vec<u8>)` for
/// a function of a `&str` and a `&[u8]`.
#[derive(Clone)]
#[must_use = "nothing is tested until `never_panics`, `agrees_with` or `missing_tests` is called"]
pub struct Function<'f, T> {
    name: &'static str,
    parameters: &'static [&'static str],
    arguments: Tuple,
    /// It has the constraints, and gets its classes when it is used.
    domain: Domain<T>,
    constants: Vec<Value>,
    call: Rc<Caller<'f, T>>,
    passer: Passer,
}

type Caller<'f, T> = dyn Fn(&T, &Passer) -> Description + 'f;

/// What `function!` expands to.
pub fn function<'f, P: Parts>(
    name: &'static str,
    parameters: &'static [&'static str],
    domains: P,
    call: impl Fn(&P::Value, &Passer) -> Description + 'f,
) -> Function<'f, P::Value> {
    let Untyped(mut parts, codec) = domains.untyped();
    for (part, name) in parts.iter_mut().zip(parameters) {
        // "the total is 0" reads well. "the n is 0" and "the cards is empty" do not.
        let article = (name.len() > 1 && !name.ends_with('s')).then_some("the ");
        part.rename(&[article.unwrap_or(""), name.trim_start_matches("r#")].concat());
    }
    let (arguments, subject) = (Tuple::new(parts), format!("the arguments of {name}"));
    Function {
        name,
        parameters,
        domain: Domain::new(&subject, arguments.clone(), codec),
        arguments,
        constants: Vec::new(),
        call: Rc::new(call),
        passer: Passer::default(),
    }
}

impl<T: Clone + Debug + 'static> Function<'_, T> {
    /// Adds a constraint: only arguments that pass `test` are tried.
    ///
    /// ```
    /// fn rest(list: &[u8], start: usize) -> &[u8] {
    ///     &list[start..]
    /// }
    ///
    /// kata_boundaries::function!(rest(list, start))
    ///     .such_that(|(list, start)| *start <= list.len())
    ///     .never_panics();
    /// ```
    pub fn such_that(self, test: impl Fn(&T) -> bool + 'static) -> Self {
        let domain = self.domain.such_that(test);
        Self { domain, ..self }
    }

    /// Adds the number, character and string literals of a source text to the values that each
    /// argument takes, with their neighbours. Give it the function's file, with `include_str!`.
    ///
    /// A number is also tried as the length of a text or a list, and a string within other text.
    /// Expressions are not worked out: `60 * 60` adds 60, and not 3600.
    ///
    /// ```should_panic
    /// fn fee(grams: u32) -> u32 {
    ///     if grams == 2750 { panic!("no rate") } else { 5 }
    /// }
    ///
    /// kata_boundaries::function!(fee(grams)).near_constants_in("grams == 2750").never_panics();
    /// ```
    ///
    /// # Panics
    ///
    /// If `source` is a path and not a text: one word that ends in `.rs`. Note that
    /// `include_str!` takes a path relative to the file that it is written in.
    #[track_caller]
    pub fn near_constants_in(mut self, source: &str) -> Self {
        if source.ends_with(".rs") && !source.contains(char::is_whitespace) {
            panic!("{source:?} is a path, not a source text: write `include_str!({source:?})`");
        }
        self.constants.extend(literals_in(source));
        self
    }

    /// Fails the test if a call panics. It tries what [`Domain::check`] does.
    ///
    /// ```should_panic
    /// fn middle(low: u32, high: u32) -> u32 {
    ///     low.checked_add(high).unwrap() / 2
    /// }
    ///
    /// // Panics with `middle(low = 1, high = 4294967295)`.
    /// kata_boundaries::function!(middle(low, high)).never_panics();
    /// ```
    ///
    /// # Panics
    ///
    /// With the smallest call that panics, and with the [`DomainError`] if a
    /// domain is stated wrongly or the constraints allow nothing.
    #[track_caller]
    pub fn never_panics(&self) {
        self.inputs(&[]).check(&mut |input, panics| {
            let result = self.run(input, panics);
            result.is_err().then(|| self.report(input, &result))
        });
    }

    /// Fails the test if the two functions give different results for the same arguments.
    ///
    /// Results are the same if `{:?}` prints them alike, so NaN agrees with NaN, 0.0 differs from
    /// -0.0, and a `String` can agree with a `&str`. Two panics count as the same result. The
    /// arguments are drawn from this function's domains, and kept within those of `other`. The
    /// constraints and constants of both apply.
    ///
    /// ```
    /// use kata_boundaries::function;
    ///
    /// fn by_digits(n: u64) -> usize {
    ///     n.to_string().len()
    /// }
    ///
    /// fn by_logarithm(n: u64) -> usize {
    ///     n.max(1).ilog10() as usize + 1
    /// }
    ///
    /// function!(by_logarithm(n)).agrees_with(function!(by_digits(n)));
    /// ```
    ///
    /// # Panics
    ///
    /// With the smallest call on which they differ, and as [`Self::never_panics`] does for a
    /// domain. Also if a result does not implement `Debug`.
    #[track_caller]
    pub fn agrees_with(&self, other: Function<'_, T>) {
        // The same input is another value in a `one_of` than among the `integers`.
        let (decode, their_domain) = (self.domain.codec.decode.clone(), other.domain.clone());
        let as_theirs = move |input: &Value| (their_domain.codec.encode)(&decode(input));
        let (mut inputs, judge) = (self.inputs(&other.constants), as_theirs.clone());
        (inputs.constraints).push(Rc::new(move |input| their_domain.raw.allows(&judge(input))));
        inputs.check(&mut |input, panics| {
            let (ours, same) = (self.run(input, panics), &as_theirs(input));
            let theirs = other.run(same, panics);
            let agree = match (&ours, &theirs) {
                (Ok(ours), Ok(theirs)) => ours.debug.is_some() && ours.is_same_as(theirs),
                _ => ours.is_err() && theirs.is_err(),
            };
            let report = || [self.report(input, &ours), other.report(same, &theirs)].join("\n");
            (!agree).then(|| format!("the two functions differ:\n{}", report()))
        });
    }

    /// Tests for the boundaries that `examples` miss, as Rust source to paste.
    ///
    /// Each calls the function, and expects what it returns today, so read the results before you
    /// keep them. There are as few as will cover the gaps, the likeliest first, and 20 at most. A
    /// last comment says what is left out. Calls that panic come first, in comments, as probable bugs.
    /// They include those that [`Self::never_panics`] finds.
    ///
    /// Paste each function's tests in a module of their own. A test is named for its boundary, so
    /// two functions may both have a `when_the_text_is_empty`.
    ///
    /// ```
    /// fn is_adult(age: u8) -> bool {
    ///     age >= 18
    /// }
    ///
    /// let tests = kata_boundaries::function!(is_adult(age)).missing_tests([17, 18]);
    /// assert!(tests.contains("fn when_the_age_is_0() {\n    assert!(!is_adult(0));\n}"));
    /// ```
    ///
    /// # Panics
    ///
    /// With the [`DomainError`] if a domain is stated wrongly or the
    /// constraints allow nothing.
    #[track_caller]
    #[must_use = "print the tests, to paste them"]
    pub fn missing_tests(&self, examples: impl IntoIterator<Item: Example<T>>) -> String {
        let encode = |example: _| (self.domain.codec.encode)(&Example::to_input(&example));
        let inputs = self.inputs(&[]);
        let found = or_panic(inputs.coverage(examples.into_iter().map(encode).collect()));
        // Calls that panic at one place are most likely one bug, so the first stands for them all.
        let mut bugs = BTreeMap::new();
        for (class, input) in &found.gaps {
            if let Err(panic) = self.run(input, Panics::Silent) {
                let (place, report) = (panic.location.clone(), self.report(input, &Err(panic)));
                let heading = comment(format!("Probable bug where {}:", class.name));
                (bugs.entry(place)).or_insert(format!("\n{heading}{}", comment(report)));
            }
        }
        // A panic may need more than one class, so search as `never_panics` does, until no new
        // place turns up.
        while let Some((input, place)) = inputs.smallest_failure(&mut |input, panics| {
            let place = self.run(input, panics).err()?.location;
            (!bugs.contains_key(&place)).then_some(place)
        }) {
            let report = self.report(&input, &self.run(&input, Panics::Silent));
            bugs.insert(place, format!("\n// Probable bug:\n{}", comment(report)));
        }
        let tests = inputs.tests(&found, &|input| {
            let result = self.run(input, Panics::Silent).ok()?;
            Some(result.assertion(&self.written(input, |_, literal| literal)))
        });
        inputs.summary(&found) + &String::from_iter(bugs.into_values()) + &tests
    }

    fn run(&self, input: &Value, panics: Panics) -> Result<Description, Panic> {
        let arguments = (self.domain.codec.decode)(input);
        catch(panics, || (self.call)(&arguments, &self.passer))
    }

    /// A call that has been run, as Rust source. `argument` is given each name and its literal.
    fn written(&self, input: &Value, argument: fn(&str, String) -> String) -> String {
        let parts = self.arguments.parts.iter().zip(self.parameters);
        let arguments = parts.map(|(part, name)| argument(name, self.passer.literal(part, input)));
        format!("{}({})", self.name, Vec::from_iter(arguments).join(", "))
    }

    /// A call and its result, as a reader wants them: `pages(total = 0, per_page = 2) returns 0`.
    fn report(&self, input: &Value, result: &Result<Description, Panic>) -> String {
        let call = self.written(input, |name, literal| format!("{name} = {literal}"));
        match result.as_ref().map(|it| &it.debug) {
            Ok(Some(debug)) => format!("{call} returns {debug}"),
            Ok(None) => call + " returns a value that cannot be compared: its type lacks `Debug`",
            Err(Panic { message, location }) => format!("{call} panics: {message}{location}"),
        }
    }

    /// The domain of all the arguments together, near its own constants and some `more`.
    fn inputs(&self, more: &[Value]) -> RawDomain {
        let (tuple, mut inputs) = (&self.arguments, self.domain.raw.clone());
        let classes = tuple.classes(Demand::Always);
        let constants = [&self.constants, more].concat();
        inputs.add(near_constants(&tuple.leaves(), &constants, &classes));
        let texts = TextPair::among(&tuple.parts);
        inputs.add(texts.iter().flat_map(|it| it.classes(&it.text.subject)));
        inputs.add(classes);
        inputs
    }
}

impl<T> Debug for Function<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({})", self.name, self.parameters.join(", "))
    }
}
