//! A regular expression as a constraint: it tests texts, makes them, and bounds their length.

use std::error::Error;

use proptest::string::{RegexGeneratorStrategy, string_regex_parsed};
use regex_automata::meta::Regex;
use regex_syntax::hir::{Class, ClassUnicodeRange, Hir, HirKind, Look};

use crate::core::path::plainness;
use crate::core::prelude::*;

/// How much further than its least count a repetition without a bound goes, at its extreme.
/// Forty digits overflow every integer type.
const LONG_RUN: u32 = 40;

/// Numbers at which a field of a date, an address or a version overflows.
const LIMITS: &str = "0 1 12 13 24 29 31 32 59 60 61 127 128 255 256 65535 65536 2147483647 \
    2147483648 4294967295 4294967296 9223372036854775807 9223372036854775808 \
    18446744073709551615 18446744073709551616";

pub(crate) struct Pattern {
    /// It matches only a whole text.
    pub(crate) regex: Regex,
    strategy: RegexGeneratorStrategy<String>,
    /// The part of the pattern that texts are made from.
    makeable: Hir,
    pub(crate) fewest_chars: usize,
    /// `usize::MAX` if there is no bound.
    pub(crate) most_chars: usize,
}

impl Pattern {
    pub(crate) fn parse(pattern: &str) -> Result<Self, Box<dyn Error>> {
        let hir = regex_syntax::parse(pattern)?;
        let [start, end] = [Look::Start, Look::End].map(Hir::look);
        let whole = Hir::concat(vec![start, hir.clone(), end]);
        let makeable = makeable(&hir).ok_or("it matches no text")?;
        let lengths = in_single_bytes(&makeable).properties().clone();
        Ok(Self {
            regex: Regex::builder().build_from_hir(&whole)?,
            strategy: string_regex_parsed(&makeable)?,
            makeable,
            fewest_chars: lengths.minimum_len().unwrap_or(usize::MAX),
            most_chars: lengths.maximum_len().unwrap_or(usize::MAX),
        })
    }

    /// A text as proptest makes it.
    pub(crate) fn sample(&self, rng: &mut Rng) -> Value {
        Value::Text(rng.sample(&self.strategy).unwrap_or_default())
    }

    /// A text in which most parts of the pattern are at an end of what they allow:
    /// "0", "000" or "999" for `[0-9]{1,3}`.
    pub(crate) fn extreme(&self, rng: &mut Rng) -> String {
        // The first variants lean all one way: the last characters as often as they can be, say.
        let ends = |due: usize| [due % 2, due / 2].map(|it| Some([End::High, End::Low][it]));
        let lean = rng.variant.take().filter(|&due| due < 4).map(ends);
        extreme(&self.makeable, lean.unwrap_or_default(), LONG_RUN, rng)
    }

    /// Exchanges one alternative for a simpler one, "POST" for "GET". No cut and no change
    /// of a single character gets there without leaving the pattern on the way.
    pub(crate) fn simpler(&self, text: &str) -> Paths {
        let mut candidates = vec![plainest(&self.makeable)];
        for branches in alternatives(&self.makeable) {
            for old in &branches {
                for (at, _) in text.match_indices(old.as_str()).take(8) {
                    let (before, after) = (&text[..at], &text[at + old.len()..]);
                    candidates.extend(branches.iter().map(|new| [before, new, after].concat()));
                }
            }
        }
        let letters = |text: &str| Vec::from_iter(text.chars().map(plainness));
        let complexity = |text: &str| (text.chars().count(), letters(text));
        candidates.retain(|candidate| complexity(candidate) < complexity(text));
        candidates.sort_by_key(String::len);
        Box::new(candidates.into_iter().map(Value::Text).map(Path::to))
    }
}

/// A text for a pattern of the crate's own, with many of its parts at an end of what they allow.
pub(crate) fn text_like(pattern: &str, rng: &mut Rng) -> String {
    let hir = regex_syntax::parse(pattern).expect("the pattern is valid");
    extreme(&hir, Lean::default(), LONG_RUN, rng)
}

fn plainest(hir: &Hir) -> String {
    extreme(hir, Lean::default(), 0, &mut Rng::new(Bias::Simplest, 0))
}

/// The plainest text of each branch, for each alternation in the pattern.
fn alternatives(hir: &Hir) -> Vec<Vec<String>> {
    let mut all: Vec<_> = hir.kind().subs().iter().flat_map(alternatives).collect();
    if let HirKind::Alternation(branches) = hir.kind() {
        all.push(branches.iter().map(plainest).collect());
    }
    all
}

/// Where in a range of characters, or of counts, to choose.
#[derive(Clone, Copy)]
enum End {
    Low,
    High,
    Neither,
}

/// Where to choose the characters and the counts in a part of the pattern. `None` leaves it to chance.
type Lean = [Option<End>; 2];

fn extreme(hir: &Hir, lean: Lean, long_run: u32, rng: &mut Rng) -> String {
    let any = [End::Low, End::High, End::Neither];
    let [character, count] = lean.map(|end| end.unwrap_or_else(|| rng.pick(&any)));
    let choose = |end, (low, high): (u32, u32), rng: &mut Rng| match end {
        End::Low => low,
        End::High => high,
        End::Neither => low + rng.up_to((high - low).into()) as u32,
    };
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) | HirKind::Class(Class::Bytes(_)) => String::new(),
        HirKind::Literal(literal) => String::from_utf8_lossy(&literal.0).into(),
        HirKind::Capture(group) => extreme(&group.sub, lean, long_run, rng),
        HirKind::Class(Class::Unicode(class)) => {
            let range = rng.pick(class.ranges());
            let code = choose(character, (range.start().into(), range.end().into()), rng);
            char::from_u32(code).into_iter().collect()
        }
        HirKind::Repetition(repeat) => {
            let most = repeat.max.unwrap_or(repeat.min.saturating_add(long_run));
            if lean[1].is_none() && is_digit(&repeat.sub) && rng.one_in(2) {
                return limit_in_digits(repeat.min as usize, most as usize, rng);
            }
            // A whole run leans one way. Runs within it are shorter, or the lengths would multiply.
            let within = [Some(character), lean[1]];
            let count = choose(count, (repeat.min, most), rng);
            String::from_iter((0..count).map(|_| extreme(&repeat.sub, within, long_run / 4, rng)))
        }
        HirKind::Concat(parts) => {
            String::from_iter(parts.iter().map(|part| extreme(part, lean, long_run, rng)))
        }
        HirKind::Alternation(all) => extreme(&all[rng.index(all.len() - 1)], lean, long_run, rng),
    }
}

fn is_digit(hir: &Hir) -> bool {
    let digits = ClassUnicodeRange::new('0', '9');
    matches!(hir.kind(), HirKind::Class(Class::Unicode(class)) if class.ranges().contains(&digits))
}

/// One of the [`LIMITS`] that has at most `most` digits, with zeros before it up to `fewest`.
fn limit_in_digits(fewest: usize, most: usize, rng: &mut Rng) -> String {
    let fitting = Vec::from_iter(LIMITS.split(' ').filter(|limit| limit.len() <= most.max(1)));
    let among = rng.pick(&[fitting.len(), fitting.len().min(5)]);
    let limit = rng.pick(&fitting[fitting.len() - among..]);
    "0".repeat(fewest.saturating_sub(limit.len())) + limit
}

/// The pattern without what proptest cannot make text for, or `None` if nothing matches it.
///
/// That is `^`, `$` and `\b`, which `regex` still checks, and classes such as `[a&&b]`
/// that hold no character. A class of bytes, under `(?-u)`, becomes one of characters.
fn makeable(hir: &Hir) -> Option<Hir> {
    Some(match hir.kind() {
        HirKind::Look(_) => Hir::empty(),
        HirKind::Class(class) if class.is_empty() => return None,
        HirKind::Class(Class::Bytes(it)) => Hir::class(Class::Unicode(it.to_unicode_class()?)),
        HirKind::Capture(group) => makeable(&group.sub)?,
        HirKind::Repetition(repeat) => match makeable(&repeat.sub) {
            None if repeat.min == 0 => Hir::empty(),
            sub => Hir::repetition(repeat.with(sub?)),
        },
        HirKind::Concat(parts) => Hir::concat(parts.iter().map(makeable).collect::<Option<_>>()?),
        HirKind::Alternation(branches) => {
            let possible: Vec<Hir> = branches.iter().filter_map(makeable).collect();
            (!possible.is_empty()).then(|| Hir::alternation(possible))?
        }
        HirKind::Empty | HirKind::Literal(_) | HirKind::Class(_) => hir.clone(),
    })
}

/// The pattern with an `a` for each character. The parser counts bytes, which are then characters.
fn in_single_bytes(hir: &Hir) -> Hir {
    let parts = hir.kind().subs().iter().map(in_single_bytes).collect();
    match hir.kind() {
        HirKind::Class(_) => Hir::literal(*b"a"),
        HirKind::Literal(_) => Hir::literal(vec![b'a'; plainest(hir).chars().count()]),
        HirKind::Repetition(repeat) => Hir::repetition(repeat.with(Hir::concat(parts))),
        HirKind::Alternation(_) => Hir::alternation(parts),
        _ => Hir::concat(parts),
    }
}
