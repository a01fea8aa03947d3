//! Writes the gaps of an audit as Rust source: a few tests, each of which closes many.

use std::collections::HashSet;

use super::class::{Class, Priority};
use super::gaps::{Coverage, RawGap};
use super::shape::Strings;
use super::value::Value;

/// The most tests in a report. Few people read more.
const MOST_TESTS: usize = 20;

impl Coverage<'_> {
    /// The score, and the examples that count for nothing, as comments.
    pub(crate) fn summary(&self) -> String {
        let (covered, all) = (self.covered.len(), self.covered.len() + self.gaps.len());
        let mut summary = format!("// The examples touch {covered} of {all} boundary classes.\n");
        for stray in &self.strays {
            let stray = self.domain.shape.literal(stray, Strings::Borrowed);
            summary += &comment(&format!(
                "{stray} breaks a constraint, so it counts for none."
            ));
        }
        summary
    }

    /// A test for the likeliest gap, which closes as many others as it can, and so on for those
    /// that are left. Only an input that `is_usable` gets a test, whose statements `body` writes.
    pub(crate) fn tests(
        &self,
        is_usable: &dyn Fn(&Value) -> bool,
        body: &dyn Fn(&Value) -> String,
    ) -> String {
        let mut open: Vec<&RawGap> = self.gaps.iter().collect();
        open.retain(|gap| is_usable(&gap.example));
        open.sort_by_key(|gap| gap.class.priority);
        let (mut source, mut functions) = (String::new(), HashSet::new());
        while !open.is_empty() && functions.len() < MOST_TESTS {
            let input = self.combined(&open, is_usable);
            let first = open.remove(0);
            let others = open.extract_if(.., |gap| self.closes(&input, gap));
            source += "\n";
            for gap in [first].into_iter().chain(others) {
                source += &comment(&format!("No example where {}.", gap.class.name.as_str()));
            }
            let mut function = identifier(first.class.name.as_str());
            while !functions.insert(function.clone()) {
                function += "_too";
            }
            source += &format!("#[test]\nfn {function}() {{\n    {}\n}}\n", body(&input));
        }
        if let [next, ..] = open[..] {
            let (count, name) = (open.len(), next.class.name.as_str());
            source += "\n";
            source += &comment(&format!(
                "Left out: {count} more, the likeliest where {name}."
            ));
            source += "// Add the inputs above to the examples to see the rest.\n";
        }
        source
    }

    /// The example of the first gap, with those of later gaps in the arguments that it leaves free.
    fn combined(&self, gaps: &[&RawGap], is_usable: &dyn Fn(&Value) -> bool) -> Value {
        let (mut input, mut classes) = (gaps[0].example.clone(), vec![gaps[0].class]);
        for gap in &gaps[1..] {
            if !classes.iter().all(|class| can_share(class, gap.class)) {
                continue;
            }
            let copy =
                |input: Value, place: &Vec<_>| input.with(place, gap.example.at(place).clone());
            let merged = gap.class.places.iter().fold(input.clone(), copy);
            if self.domain.allows(&merged) && is_usable(&merged) {
                input = merged;
                classes.push(gap.class);
            }
        }
        input
    }

    /// Whether an input is in the gap's class, with no needless extreme to hide that.
    fn closes(&self, input: &Value, gap: &RawGap) -> bool {
        let extremes = |value| self.domain.extremes_in(value);
        (gap.class.contains)(input)
            && (gap.class.places.is_empty() || extremes(input) <= extremes(&gap.example))
    }
}

/// Two classes can share a test if they are about different arguments, and neither is an extreme.
fn can_share(a: &Class, b: &Class) -> bool {
    let is_partial =
        |class: &Class| class.priority != Priority::Extreme && !class.places.is_empty();
    let overlap = |x: &Vec<_>| (b.places.iter()).any(|y| x.starts_with(y) || y.starts_with(x));
    is_partial(a) && is_partial(b) && !a.places.iter().any(overlap)
}

/// One line of comment. The compiler refuses some invisible characters there.
pub(crate) fn comment(text: &str) -> String {
    let visible = |letter: char| match letter {
        '\n' => " ".into(),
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
