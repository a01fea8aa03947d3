//! The example that `docs/engine.md` works by hand, worked again from the definitions.

use katas::sieve::{count_primes, primes};

const PAGE: &str = include_str!("../../docs/engine.md");
const X: u64 = 4000;
const Y: u64 = 17;

fn pi(n: u64) -> i64 {
    count_primes(..=n) as i64
}

/// How many of the numbers from 1 to `n` have no prime factor below `p`.
fn phi(n: u64, p: u64) -> i64 {
    let survives = |number: &u64| (2..p).all(|factor| !number.is_multiple_of(factor));
    (1..=n).filter(survives).count() as i64
}

/// Checks that the page has a table of these rows, each ending in its term, and
/// then their sum. Returns the sum.
fn table(rows: impl Iterator<Item = (String, i64)>) -> i64 {
    let (mut text, mut sum) = (String::from("--:|\n"), 0);
    for (cells, term) in rows {
        text += &format!("| {cells} | {term} |\n").replace('-', "−");
        sum += term;
    }
    let page = PAGE.replace('\r', "");
    let (_, after) = page
        .split_once(&text)
        .unwrap_or_else(|| panic!("the page lacks:\n{text}"));
    let last_row = after.lines().next().unwrap();
    assert!(
        last_row.ends_with(&format!("| Sum | {sum} |")),
        "{last_row} is not {sum}"
    );
    sum
}

#[test]
fn every_row_of_the_worked_example_is_right() {
    let ordinary = table([1].into_iter().chain(primes(7..=Y)).map(|m| {
        let moebius = if m == 1 { 1 } else { -1 };
        (format!("{m} | {}", X / m), moebius * phi(X / m, 7))
    }));
    let p_and_m = primes(7..=Y).flat_map(|p| primes(p + 1..=Y).map(move |m| (p, m)));
    let special = table(p_and_m.map(|(p, m)| {
        let n = X / (p * m);
        let kind = if n >= p * p { "hard" } else { "easy" };
        (format!("{p} | {m} | {n} | {kind}"), phi(n, p))
    }));
    let pairs = table(primes(Y + 1..=X.isqrt()).map(|p| {
        let cells = format!("{p} | {} | {} | {}", X / p, pi(X / p), pi(p));
        (cells, pi(X / p) - pi(p) + 1)
    }));

    let survivors = ordinary + special;
    assert_eq!(survivors, phi(X, Y + 1));
    assert_eq!(survivors - 1 - pairs + pi(Y), pi(X));
    let conclusion = format!("π({X}) = {survivors} − 1 − {pairs} + {} = {}", pi(Y), pi(X));
    assert!(PAGE.contains(&conclusion), "the page lacks: {conclusion}");
}

#[test]
fn the_single_leaves_that_the_page_names_are_right() {
    for (p, m, sign) in [(7, 11 * 13, "−"), (37, 41, "")] {
        let n = 30_000 / (p * m);
        let leaf = format!("{sign}φ({n}, {p}) = {sign}{}", phi(n, p));
        assert!(PAGE.contains(&leaf), "the page lacks: {leaf}");
    }
}
