//! A function with the domains of its arguments, and the tests that can be put to it.

use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::rc::Rc;

use super::constants::near_constants;
use super::literals::literals_in;
use super::passer::Passer;
use super::results::Description;
use crate::core::class::{Demand, Predicate};
use crate::core::domain::Codec;
use crate::core::example::Example;
use crate::core::panics::{Panic, Panics, catch};
use crate::core::raw::RawDomain;
use crate::core::report::comment;
use crate::core::value::Value;
use crate::domains::text_pair::TextPair;
use crate::domains::tuple::Tuple;
use crate::domains::tuples::{Parts, Untyped};

/// A function and the inputs that it accepts, as [`function!`](crate::function!) names them.
///
/// `T` is the tuple of the arguments, or the one argument, in owned form: `(String, Vec<u8>)` for
/// a function of a `&str` and a `&[u8]`.
#[derive(Clone)]
#[must_use = "nothing is tested until `never_panics`, `agrees_with` or `missing_tests` is called"]
pub struct Function<'f, T> {
    name: &'static str,
    parameters: Vec<Parameter>,
    constraints: Vec<Predicate>,
    constants: Vec<Value>,
    codec: Codec<T>,
    call: Rc<Caller<'f, T>>,
    passer: Passer,
}

type Caller<'f, T> = dyn Fn(&T, &Passer) -> Description + 'f;

#[derive(Clone)]
struct Parameter {
    name: &'static str,
    domain: RawDomain,
    /// Whether the caller gave the domain with `in`.
    is_stated: bool,
}

/// What `function!` expands to. `names` also says which of the `domains` are stated with `in`.
pub fn function<'f, P: Parts>(
    name: &'static str,
    names: &[(&'static str, bool)],
    domains: P,
    call: impl Fn(&P::Value, &Passer) -> Description + 'f,
) -> Function<'f, P::Value> {
    let Untyped { parts, codec } = domains.untyped();
    let parameter = |(&(name, is_stated), domain)| Parameter {
        name,
        domain,
        is_stated,
    };
    Function {
        name,
        parameters: names.iter().zip(parts).map(parameter).collect(),
        constraints: Vec::new(),
        constants: Vec::new(),
        codec,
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
    pub fn such_that(mut self, test: impl Fn(&T) -> bool + 'static) -> Self {
        self.constraints.push(self.codec.predicate(test));
        self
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
    pub fn near_constants_in(mut self, source: &str) -> Self {
        self.constants.extend(literals_in(source));
        self
    }

    /// Fails the test if a call panics. It tries what [`Domain::check`](crate::Domain::check) does.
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
    /// With the smallest call that panics, and with the [`DomainError`](crate::DomainError) if a
    /// domain is stated wrongly or the constraints allow nothing.
    #[track_caller]
    pub fn never_panics(&self) {
        self.domain().check(
            &mut |input, panics| {
                self.run(input, panics)
                    .map(drop)
                    .map_err(|panic| panic.to_string())
            },
            &|input| format!("this call panics: {}", self.with_names(input)),
        );
    }

    /// Fails the test if the two functions give different results for the same arguments.
    ///
    /// Results are the same if `{:?}` prints them alike, so NaN agrees with NaN, 0.0 differs from
    /// -0.0, and a `String` can agree with a `&str`. Two panics count as the same result. The
    /// domains, constraints and constants of both functions apply.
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
        let told = |result: &Result<Description, Panic>| match result {
            Ok(Description {
                debug: Some(debug), ..
            }) => format!("returns {debug}"),
            Ok(_) => "returns a value that cannot be compared, since its type lacks `Debug`".into(),
            Err(panic) => format!("panics: {panic}"),
        };
        let mut compare =
            |input: &Value, panics| match (self.run(input, panics), other.run(input, panics)) {
                (Ok(ours), Ok(theirs)) if ours.debug.is_some() && ours.is_same_as(&theirs) => {
                    Ok(())
                }
                (Err(_), Err(_)) => Ok(()),
                (ours, theirs) => Err(format!(
                    "{} {}\n{} {}",
                    self.with_names(input),
                    told(&ours),
                    other.with_names(input),
                    told(&theirs)
                )),
            };
        let headline = |_: &Value| format!("{} and {} differ:", self.name, other.name);
        self.limited_like(&other)
            .domain()
            .check(&mut compare, &headline);
    }

    /// Tests for the boundaries that `examples` miss, as Rust source to paste.
    ///
    /// Each calls the function, and expects what it returns today, so read the results before you
    /// keep them. There are as few as will cover the gaps, the likeliest first, and 20 at most. A
    /// last comment says what is left out. Calls that panic come first, in comments, as probable bugs.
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
    /// With the [`DomainError`](crate::DomainError) if a domain is stated wrongly or the
    /// constraints allow nothing.
    #[track_caller]
    #[must_use = "print the tests, to paste them"]
    pub fn missing_tests(&self, examples: impl IntoIterator<Item: Example<T>>) -> String {
        let domain = self.domain();
        let coverage = match domain.coverage(self.codec.encode_all(examples)) {
            Ok(coverage) => coverage,
            Err(cause) => panic!("{}", cause.into_error()),
        };
        // Calls that panic at one place are most likely one bug.
        let mut bugs: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for gap in &coverage.gaps {
            if let Err(panic) = self.run(&gap.example, Panics::Silent) {
                bugs.entry(panic.location.clone())
                    .or_default()
                    .push((gap, panic));
            }
        }
        let mut source = coverage.summary();
        for calls in bugs.values() {
            let ((gap, panic), others) = (&calls[0], calls.len() - 1);
            let (call, name) = (self.with_names(&gap.example), gap.class.name.as_str());
            source += "\n";
            source += &comment(&format!("Probable bug where {name}:"));
            source += &comment(&format!("{call} panics: {panic}"));
            source.extend(
                (others > 0).then(|| comment(&format!("So do the calls for {others} more."))),
            );
        }
        let returns = |input: &Value| self.run(input, Panics::Silent).is_ok();
        source
            + &coverage.tests(&returns, &|input| {
                let call = format!("{}({})", self.name, self.arguments(input).join(", "));
                self.run(input, Panics::Silent)
                    .unwrap_or_default()
                    .assertion(&call)
            })
    }

    fn run(&self, input: &Value, panics: Panics) -> Result<Description, Panic> {
        catch(panics, || {
            (self.call)(&(self.codec.decode)(input), &self.passer)
        })
    }

    /// Each argument as Rust source. The function must have been run, which tells their forms.
    fn arguments(&self, input: &Value) -> Vec<String> {
        let all = self.parameters.iter().zip(input.children()).enumerate();
        Vec::from_iter(
            all.map(|(index, (it, value))| self.passer.literal(index, &it.domain, value)),
        )
    }

    /// A call as a reader wants it: `pages(total = 0, per_page = 2)`.
    fn with_names(&self, input: &Value) -> String {
        let named = self.parameters.iter().zip(self.arguments(input));
        let named = Vec::from_iter(named.map(|(it, literal)| format!("{} = {literal}", it.name)));
        format!("{}({})", self.name, named.join(", "))
    }

    /// The domain of all the arguments together.
    fn domain(&self) -> RawDomain {
        let named = |parameter: &Parameter| {
            let name = parameter.name.trim_start_matches("r#");
            // "the total" reads well, and "the n" does not.
            let article = if name.len() > 1 { "the " } else { "" };
            parameter.domain.clone().called(&[article, name].concat())
        };
        let tuple = Tuple::new(self.parameters.iter().map(named).collect());
        let of_tuple = tuple.classes(Demand::Always);
        let constants = near_constants(&tuple.leaves(), &self.constants, &of_tuple);
        let of_texts =
            TextPair::among(&tuple.parts).map(|texts| texts.classes(&texts.text.subject));
        let mut domain = tuple.into_domain::<T>(&format!("the arguments of {}", self.name));
        domain.constraints = self.constraints.clone();
        domain
            .with(constants)
            .with(of_texts.unwrap_or_default())
            .with(of_tuple)
    }

    /// This function, on the inputs that `other` accepts too.
    fn limited_like(&self, other: &Function<'_, T>) -> Self {
        let mut both = self.clone();
        both.constraints.extend(other.constraints.clone());
        both.constants.extend(other.constants.clone());
        for (ours, theirs) in both.parameters.iter_mut().zip(&other.parameters) {
            let theirs_alone = theirs.domain.clone();
            if theirs.is_stated && ours.is_stated {
                ours.domain
                    .constraints
                    .push(Rc::new(move |value| theirs_alone.allows(value)));
                ours.domain = ours.domain.clone().inheriting(theirs.domain.error.clone());
            } else if theirs.is_stated {
                ours.domain = theirs_alone;
            }
        }
        both
    }
}

impl<T> Debug for Function<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = Vec::from_iter(self.parameters.iter().map(|parameter| parameter.name));
        write!(f, "{}({})", self.name, names.join(", "))
    }
}
