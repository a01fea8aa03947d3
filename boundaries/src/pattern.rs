//! A regular expression as a constraint: it judges texts, makes them, and bounds their length.

use proptest::string::{RegexGeneratorStrategy, string_regex_parsed};
use regex_automata::meta::Regex;
use regex_syntax::hir::{Hir, HirKind, Look};

pub(crate) struct Pattern {
    pub(crate) judge: Regex,
    pub(crate) maker: RegexGeneratorStrategy<String>,
    pub(crate) fewest_chars: usize,
    /// `usize::MAX` if there is no bound.
    pub(crate) most_chars: usize,
}

impl Pattern {
    pub(crate) fn parse(pattern: &str) -> Result<Self, Box<dyn std::error::Error>> {
        let hir = regex_syntax::parse(pattern)?;
        let whole = Hir::concat(vec![
            Hir::look(Look::Start),
            hir.clone(),
            Hir::look(Look::End),
        ]);
        let (fewest_chars, most_chars) = char_counts(&hir);
        Ok(Self {
            judge: Regex::builder().build_from_hir(&whole)?,
            maker: string_regex_parsed(&without_assertions(&hir))?,
            fewest_chars,
            most_chars,
        })
    }
}

/// proptest cannot make text for `^`, `$` or `\b`. The judge still checks them.
fn without_assertions(hir: &Hir) -> Hir {
    let each = |parts: &[Hir]| parts.iter().map(without_assertions).collect();
    match hir.kind() {
        HirKind::Look(_) => Hir::empty(),
        HirKind::Capture(group) => without_assertions(&group.sub),
        HirKind::Repetition(repeat) => {
            Hir::repetition(repeat.with(without_assertions(&repeat.sub)))
        }
        HirKind::Concat(parts) => Hir::concat(each(parts)),
        HirKind::Alternation(parts) => Hir::alternation(each(parts)),
        HirKind::Empty | HirKind::Literal(_) | HirKind::Class(_) => hir.clone(),
    }
}

/// The fewest and the most characters in a match.
fn char_counts(hir: &Hir) -> (usize, usize) {
    let fold = |parts: &[Hir], join: fn((usize, usize), (usize, usize)) -> _| {
        parts
            .iter()
            .map(char_counts)
            .reduce(join)
            .unwrap_or_default()
    };
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => (0, 0),
        HirKind::Class(_) => (1, 1),
        HirKind::Literal(literal) => {
            let count = String::from_utf8_lossy(&literal.0).chars().count();
            (count, count)
        }
        HirKind::Capture(group) => char_counts(&group.sub),
        HirKind::Repetition(repeat) => {
            let (fewest, most) = char_counts(&repeat.sub);
            let times = repeat.max.map_or(usize::MAX, |max| max as usize);
            (
                fewest.saturating_mul(repeat.min as usize),
                most.saturating_mul(times),
            )
        }
        HirKind::Concat(parts) => fold(parts, |a, b| {
            (a.0.saturating_add(b.0), a.1.saturating_add(b.1))
        }),
        HirKind::Alternation(parts) => fold(parts, |a, b| (a.0.min(b.0), a.1.max(b.1))),
    }
}
