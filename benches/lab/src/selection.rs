//! Which benchmarks the command line asks for.
//!
//! The command line is criterion's, and criterion refuses what is wrong with it. But it keeps
//! the filter to itself, and the lab has to check the chosen contenders before any is timed.
//! So this module reads the filter a second time.

use regex::Regex;

use crate::group::Group;
use crate::units;

/// criterion's options that are followed by a value, which is then not the filter.
const OPTIONS_WITH_A_VALUE: &str = "-b --baseline --baseline-lenient --load-baseline \
    -s --save-baseline -c --color --colour --format --output-format --plotting-backend \
    --profile-time --sample-size --warm-up-time --measurement-time --nresamples \
    --noise-threshold --confidence-level --significance-level";

/// What the command line asks for.
pub struct Selection {
    pub(crate) filter: Regex,
    pub(crate) is_list: bool,
    /// Each contender is to run once, at its smallest size.
    pub(crate) is_test: bool,
}

impl Selection {
    /// Reads a command line that starts with the program's name.
    ///
    /// # Errors
    ///
    /// If the filter is no regular expression.
    pub fn parse(arguments: impl Iterator<Item = String>) -> Result<Self, regex::Error> {
        let arguments: Vec<String> = arguments.collect();
        let has = |flag| arguments.iter().any(|argument| argument == flag);
        let takes_a_value = |word| OPTIONS_WITH_A_VALUE.split(' ').any(|option| option == word);
        let mut pairs = arguments.windows(2);
        let typed = pairs.find(|pair| !takes_a_value(&pair[0]) && !pair[1].starts_with('-'));
        let pattern = match typed.map_or("", |pair| &pair[1]) {
            name if has("--exact") => &format!("^{}$", regex::escape(name)),
            // Scripts may know the group `sieve` by this name.
            "variants" => "^sieve/",
            pattern => pattern,
        };
        Ok(Self {
            filter: Regex::new(pattern)?,
            is_list: has("--list"),
            // `cargo test --bench NAME` leaves out `--bench`.
            is_test: !has("--list") && (has("--test") || !has("--bench")),
        })
    }

    /// Whether the filter matches any of `ids`. If it does not, this says so.
    pub fn matches_any(&self, ids: &[impl AsRef<str>]) -> bool {
        let filter = &self.filter;
        let matches = ids.iter().any(|id| filter.is_match(id.as_ref()));
        if !matches {
            eprintln!("No benchmark matches `{filter}`. `--list` shows their names.");
        }
        matches
    }

    /// The sizes of `group` that are chosen for the contender called `name`.
    pub(crate) fn sizes(&self, group: &Group, name: &str) -> Vec<u64> {
        let mut sizes = group.sizes.clone();
        sizes.retain(|&size| self.filter.is_match(&id(group, name, size)));
        sizes.truncate(if self.is_test { 1 } else { usize::MAX });
        sizes
    }

    /// Whether a chosen benchmark is chosen for its size, as by `bools/1e9` and not by `bools`.
    /// That is so if the filter does not also match it at a size that no group has.
    pub(crate) fn names_the_size(&self, group: &Group, name: &str) -> bool {
        !self.filter.is_match(&id(group, name, 0))
    }

    /// The names of the chosen benchmarks.
    pub fn ids(&self, groups: &[Group]) -> Vec<String> {
        let mut ids = Vec::new();
        for group in groups {
            for name in group.contenders.iter().map(|contender| &contender.name) {
                let sizes = self.sizes(group, name).into_iter();
                ids.extend(sizes.map(|size| id(group, name, size)));
            }
        }
        ids
    }

    /// Adds each size in the filter, such as `2e7`, that no chosen benchmark has yet.
    pub fn add_named_sizes(&self, groups: &mut [Group]) {
        let (ids, filter) = (self.ids(groups), self.filter.as_str().replace('\\', ""));
        let words = filter.split(['/', '|', '(', ')', '$']);
        let sizes = words.filter(|word| word.contains('e'));
        for size in sizes.filter_map(units::parse_size) {
            let ending = format!("/{}", units::size(size));
            let is_new = !ids.iter().any(|id| id.ends_with(&ending));
            for group in groups.iter_mut().filter(|group| group.takes_any_size) {
                if is_new && let Err(place) = group.sizes.binary_search(&size) {
                    group.sizes.insert(place, size);
                }
            }
        }
    }
}

/// A benchmark's name.
fn id(group: &Group, name: &str, size: u64) -> String {
    format!("{}/{name}/{}", group.name, units::size(size))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::suites::{sieve, strings};

    fn selection(line: &str) -> Result<Selection, regex::Error> {
        Selection::parse(
            format!("all {line} --bench")
                .split_whitespace()
                .map(String::from),
        )
    }

    fn ids(line: &str) -> Vec<String> {
        let mut groups = Vec::from_iter(sieve::curves(&[]).into_iter().chain(strings::curves()));
        let selection = selection(line).unwrap();
        selection.add_named_sizes(&mut groups);
        selection.ids(&groups)
    }

    #[test]
    fn the_filter_holds_wherever_it_stands_among_options() {
        for line in [
            "wheel/1e6",
            "--noplot wheel/1e6",
            "--save-baseline simd wheel/1e6",
            "--baseline=simd wheel/1e6 --sample-size 20",
            "--exact sieve/wheel/1e6",
        ] {
            assert_eq!(ids(line), ["sieve/wheel/1e6"], "{line}");
        }
        assert_eq!(ids("--save-baseline simd"), ids(""));
        assert_eq!(ids("variants"), ids("^sieve/"));
    }

    #[test]
    fn a_filter_may_name_a_size_that_the_curve_lacks() {
        assert_eq!(ids("^sieve/simd/1e11"), ["sieve/simd/1e11"]);
        assert_eq!(ids("legacy/1e9"), ["stages/legacy/1e9"]);
        assert_eq!(
            ids("wheel/(1e6|2.5e7)"),
            ["sieve/wheel/1e6", "sieve/wheel/2.5e7"]
        );
        assert_eq!(ids(r"--exact sieve/wheel/2.5e7"), ["sieve/wheel/2.5e7"]);
        // A size that some curve has does not lengthen the others.
        assert!(ids("1e9").iter().all(|id| !id.starts_with("stages")));
    }

    #[test]
    fn only_a_filter_that_depends_on_the_size_lifts_the_end_of_a_curve() {
        let group = &sieve::curves(&[])[0];
        let names_it = |line| selection(line).unwrap().names_the_size(group, "bools");
        assert_eq!(["1e9", "bools/1e[89]"].map(names_it), [true; 2]);
        assert_eq!(["", "bools", "sieve/.+/.+"].map(names_it), [false; 3]);
    }

    #[test]
    fn a_filter_may_match_nothing_but_has_to_be_a_regular_expression() {
        for line in ["no-such-sieve", "1e99", "strings/std/1e12"] {
            assert!(!selection(line).unwrap().matches_any(&ids(line)));
        }
        assert!(selection("wheel(").is_err());
    }

    #[test]
    fn a_test_run_takes_the_smallest_size_alone() {
        assert_eq!(ids("--test wheel"), ["sieve/wheel/1e3"]);
    }
}
