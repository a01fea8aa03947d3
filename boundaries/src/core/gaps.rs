//! Finds the classes that a list of examples leaves out, and writes a few tests that close them.

use std::collections::HashSet;

use super::prelude::*;

/// How many of the caller's examples are tried as the starting point of a suggestion.
const STARTING_POINTS: usize = 8;

#[derive(Default)]
pub(crate) struct Coverage<'a> {
    /// Each class that no example touches, with an allowed member of it.
    pub(crate) gaps: Vec<(&'a Class, Value)>,
    pub(crate) covered: Vec<String>,
    pub(crate) ruled_out: Vec<String>,
    /// The examples that break a constraint.
    pub(crate) disallowed: Vec<Value>,
}

impl RawDomain {
    pub(crate) fn coverage(&self, mut examples: Vec<Value>) -> Result<Coverage<'_>, DomainError> {
        let (rng, mut found) = (&mut Rng::new(Bias::Readable, 0), Coverage::default());
        // Without this, constraints that allow nothing would pass any audit.
        self.draw_with(Bias::Simplest, rng);
        rng.checked(())?;
        (found.disallowed).extend(examples.extract_if(.., |example| !self.allows(example)));
        examples.sort_by_cached_key(|example| self.extremes_in(example));
        self.choose_bias(rng);
        let mut classes: Vec<&Class> = self.audited().collect();
        classes.sort_by_key(|class| class.topic == Topic::Bits);
        for class in classes {
            if examples.iter().any(&*class.contains) {
                found.covered.push(class.name.clone());
            } else if let Some(member) = self.member(class, rng) {
                let familiar = self.edited_example(class, &examples, rng);
                found.gaps.push((class, familiar.unwrap_or(member)));
            } else {
                found.ruled_out.push(class.name.clone());
            }
        }
        rng.checked(found)
    }

    /// An extreme in one argument tends to hide what the others do: beside a total of 0, no
    /// page size is put to the test. So suggestions have as few as they can.
    pub(crate) fn extremes_in(&self, input: &Value) -> usize {
        let extremes = (self.audited()).filter(|class| class.priority == Priority::Extreme);
        extremes.filter(|class| (class.contains)(input)).count()
    }

    /// For a class of tuples, a member that costs the reader little: one of their own examples
    /// with a single part changed.
    fn edited_example(&self, class: &Class, examples: &[Value], rng: &mut Rng) -> Option<Value> {
        let usable = (examples.iter()).filter(|_| !class.places.is_empty());
        usable.take(STARTING_POINTS).find_map(|example| {
            let edit = |rng: &mut Rng| (class.generator)(example.clone(), rng);
            self.search(class, &edit, rng)
        })
    }
}

/// The most tests in a report. Few people read more.
const MOST_TESTS: usize = 20;

/// A class that no example touches, and a member of it.
type Gap<'a> = &'a (&'a Class, Value);

/// Gives the statements of the test for an input, or `None` if the input is of no use.
type Body<'a> = &'a dyn Fn(&Value) -> Option<String>;

impl RawDomain {
    /// The score, and the examples that count for nothing, as comments.
    pub(crate) fn summary(&self, found: &Coverage) -> String {
        let (covered, all) = (found.covered.len(), found.covered.len() + found.gaps.len());
        let mut summary = format!("// The examples touch {covered} of {all} boundary classes.\n");
        for example in &found.disallowed {
            let literal = self.shape.literal(example, Strings::Borrowed);
            summary += &comment(literal + " breaks a constraint, so it counts for none.");
        }
        summary
    }

    /// A test for the likeliest gap, which closes as many others as it can, and so on for those
    /// that are left.
    pub(crate) fn tests(&self, found: &Coverage, body: Body) -> String {
        let mut open = Vec::from_iter(found.gaps.iter().filter(|(_, it)| body(it).is_some()));
        open.sort_by_key(|(class, _)| class.priority);
        let (mut source, mut functions) = (String::new(), HashSet::new());
        while !open.is_empty() && functions.len() < MOST_TESTS {
            let (input, first) = (self.combined(&open, body), open.remove(0));
            let others = open.extract_if(.., |gap| self.closes(&input, gap));
            source += "\n";
            for (class, _) in [first].into_iter().chain(others) {
                source += &comment(format!("No example where {}.", class.name));
            }
            let mut function = identifier(&first.0.name);
            while !functions.insert(function.clone()) {
                function += "_too";
            }
            let body = body(&input).unwrap_or_default();
            source += &format!("#[test]\nfn {function}() {{\n    {body}\n}}\n");
        }
        if let [(Class { name, .. }, _), ..] = open[..] {
            let left_out = format!("Left out: {} more, the likeliest where {name}.", open.len());
            source += &format!("\n{}", comment(left_out));
            source += "// Add the inputs above to the examples to see the rest.\n";
        }
        source
    }

    /// The example of the first gap, with those of later gaps in the arguments that it leaves free.
    fn combined(&self, gaps: &[Gap], body: Body) -> Value {
        let (mut classes, mut input) = (vec![gaps[0].0], gaps[0].1.clone());
        for (class, example) in &gaps[1..] {
            let copy = |input: Value, place: &Place| input.with(place, example.at(place).clone());
            let merged = class.places.iter().fold(input.clone(), copy);
            let is_free = classes.iter().all(|other| can_share(class, other));
            if is_free && self.allows(&merged) && body(&merged).is_some() {
                input = merged;
                classes.push(class);
            }
        }
        input
    }

    /// Whether an input is in the gap's class, with no needless extreme to hide that.
    fn closes(&self, input: &Value, (class, example): Gap) -> bool {
        let is_hidden = || self.extremes_in(input) > self.extremes_in(example);
        (class.contains)(input) && (class.places.is_empty() || !is_hidden())
    }
}

/// Two classes can share a test if they are about different arguments, and neither is an extreme.
fn can_share(a: &Class, b: &Class) -> bool {
    let is_partial = |it: &Class| it.priority != Priority::Extreme && !it.places.is_empty();
    let overlaps = |x: &Place| b.places.iter().any(|y| x[0] == y[0]);
    is_partial(a) && is_partial(b) && !a.places.iter().any(overlaps)
}

/// One line of comment. The compiler refuses some invisible characters there.
pub(crate) fn comment(text: String) -> String {
    let visible = |letter: char| match letter {
        '"' | '\'' | '\\' => letter.to_string(),
        _ => letter.escape_debug().to_string(),
    };
    format!("// {}\n", String::from_iter(text.chars().map(visible)))
}

/// The prefix keeps any name from being a keyword or starting with a digit.
fn identifier(name: &str) -> String {
    let name = name.to_lowercase().replace(" -", " minus ");
    let name = name.replace('\'', "");
    let words = name.split(|c: char| !c.is_ascii_alphanumeric());
    (words.filter(|word| !word.is_empty())).fold("when".into(), |name, word| name + "_" + word)
}
