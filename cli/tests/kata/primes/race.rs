use kata_sieve::stages::STAGES;
use kata_sieve::variants::VARIANTS;
use serde_json::{Map, Value};

use crate::primes::{command, output};

fn race(limit: &str) -> Vec<Map<String, Value>> {
    let entries: Vec<_> = serde_json::from_str(&output(&format!("race {limit} --json"))).unwrap();
    assert_eq!(entries.len(), STAGES.len() + VARIANTS.len());
    entries
}

#[test]
fn the_json_has_a_name_a_count_and_seconds_for_everyone() {
    for entry in race("961") {
        assert_eq!(entry.len(), 3);
        assert!(entry["name"].is_string() && entry["count"] == 162 && entry["seconds"].is_f64());
    }
}

#[test]
fn a_limit_beyond_a_sieves_memory_is_its_reason_to_sit_out() {
    let json = output("race 2^64-1 --json --only bools");
    let entries: Vec<Value> = serde_json::from_str(&json).unwrap();
    assert!(
        entries[0]["skipped"]
            .as_str()
            .unwrap()
            .contains("too much memory")
    );
}

#[test]
#[ignore = "waits until two sieves have shown their pace"]
fn an_entry_that_sits_out_has_its_reason_instead() {
    for entry in race("2^64-1") {
        let is_bounded = entry["name"] == "simd" || entry["name"] == "parallel";
        let reason = if is_bounded {
            "would take over"
        } else {
            "too much memory"
        };
        assert_eq!(entry.len(), 2);
        assert!(
            entry["skipped"].as_str().unwrap().contains(reason),
            "{entry:?}"
        );
    }
}

fn chart_in(locale: &str, columns: &str) -> String {
    let mut race = command("race 1e4");
    let output = race.env("LC_ALL", locale).env("COLUMNS", columns).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[test]
fn the_chart_keeps_to_a_narrow_screen_and_to_a_locale_without_utf_8() {
    for (locale, columns) in [("C", 40), ("de_DE.ISO-8859-1", 60)] {
        let chart = chart_in(locale, &columns.to_string());
        assert!(
            chart.is_ascii() && chart.lines().all(|line| line.len() <= columns),
            "{chart}"
        );
        let bars = chart.lines().filter(|line| line.ends_with('#'));
        assert_eq!(bars.count(), STAGES.len() + VARIANTS.len());
    }
}

#[test]
fn the_chart_has_a_bar_for_everyone_in_80_columns_and_no_colour_in_a_pipe() {
    let (chart, entries) = (chart_in("en_US.UTF-8", ""), STAGES.len() + VARIANTS.len());
    assert_eq!(
        chart
            .lines()
            .filter(|line| line.ends_with(|c| ('█'..='▏').contains(&c)))
            .count(),
        entries
    );
    assert!(chart.lines().all(|line| line.chars().count() <= 80) && !chart.contains('\x1b'));
    assert!(chart.ends_with(&format!("All {entries} agree: 1,229 primes.\n")));
}

#[test]
fn only_the_entries_with_one_of_the_words_race() {
    let json = output("race 100 --json --only SIMD --only stage-0");
    let entries: Vec<Value> = serde_json::from_str(&json).unwrap();
    let names: Vec<_> = entries.iter().map(|entry| &entry["name"]).collect();
    assert_eq!(names, ["stage-0-legacy", "simd"]);
}

#[test]
fn a_word_that_matches_nothing_is_a_usage_error_that_lists_the_names() {
    let ended = command("race --only simd --only smid").output().unwrap();
    let error = String::from_utf8(ended.stderr).unwrap();
    assert_eq!(ended.status.code(), Some(2));
    assert!(
        error.contains("'smid'") && error.contains("stage-0-legacy"),
        "{error}"
    );
}

#[test]
fn a_tiny_race_has_no_figure_that_is_zero() {
    let chart = output("race 25");
    let is_zero = |word: &str| word.trim_end_matches(['x', '×']).parse() == Ok(0.0);
    assert!(!chart.split_whitespace().any(is_zero), "{chart}");
}
