//! Tells a sieve from trial division.
//!
//! A sieve steps from one multiple of a factor to the next. Trial division asks of each
//! number and each factor whether the one divides the other. The results are the same,
//! and the times too close for a check to rely on, so only the source can tell them apart.
//! In doubt, these rules let an answer pass.

use syn::{BinOp, Expr};

use super::tokens::{has, words};
use super::walk::{Contents, Context};
use super::{Function, Source};
use crate::{Fault, Finding, ensure};

/// How far up a chain of callers [`loops_around`] looks, which ends a recursion.
const LONGEST_CALL_CHAIN: usize = 6;

impl Source {
    /// Finds fault unless the function `top` still gets its primes by crossing off.
    pub fn still_sieves(self, top: &str) -> Finding {
        let functions = self.reachable_from(top)?;
        for function in &functions {
            let outer_loops = loops_around(function, &functions, LONGEST_CALL_CHAIN);
            let (name, steps) = (&function.name, !divides_in_two_loops(function, outer_loops));
            ensure!(steps, "{name} divides each number by each factor");
        }
        let crosses_off = functions.iter().any(Function::crosses_off);
        ensure!(crosses_off, "nothing that `{top}` calls crosses off");
        Ok(())
    }

    /// Finds fault if the numbers that go to `report` are picked by dividing each one.
    ///
    /// The speed track lists its sieving primes by trial division, so this rule is narrower
    /// than [`still_sieves`](Self::still_sieves). It knows `if number % factor == 0` around
    /// a `report(number)`, and the same test in a `filter`. The remainder may have a name, and
    /// the test may be `number / factor * factor == number`.
    pub fn reports_without_dividing(self) -> Finding {
        for function in self.functions() {
            let (name, contents) = (&function.name, &function.contents);
            let reports = function.words.iter().any(|word| word == "report");
            let divides = |it: &Expr, at: &Context| picks_multiples_by_dividing(it, at, contents);
            let steps = !(reports && contents.has(divides));
            ensure!(steps, "{name} divides each number to find the multiples");
        }
        Ok(())
    }

    /// Whether `top` crosses off only inside a branch of an `if` or a `match`.
    pub fn sieves_only_in_a_branch(self, top: &str) -> Result<bool, Fault> {
        let always_called = self.reachable_by(top, |callee| !callee.context.is_in_branch)?;
        let always_sieves = always_called.iter().any(|function| {
            let contents = &function.contents;
            contents.has(|it, context| !context.is_in_branch && crosses_off(it, context))
        });
        let ever_sieves = self.reachable_from(top)?.iter().any(Function::crosses_off);
        Ok(ever_sieves && !always_sieves)
    }
}

impl Function {
    /// Whether this function's own body has a sign of crossing off.
    pub fn crosses_off(&self) -> bool {
        self.contents.has(crosses_off)
    }
}

/// Any one of these signs will do, since a sieve can be written in many ways.
fn crosses_off(expression: &Expr, context: &Context) -> bool {
    let is_variable = |it: &Expr| matches!(it, Expr::Path(_)) && context.varies(it);
    match expression {
        // multiple += factor
        Expr::Binary(it) if matches!(it.op, BinOp::AddAssign(_)) => context.varies(&it.right),
        // k * factor
        Expr::Binary(it) if matches!(it.op, BinOp::Mul(_)) && context.loops > 0 => {
            is_variable(&it.left) && is_variable(&it.right) && words(&it.left) != words(&it.right)
        }
        // .step_by(factor)
        Expr::MethodCall(call) => {
            let method = call.method.to_string();
            let takes_a_variable = call.args.iter().any(|it| context.varies(it));
            (method == "step_by" || method.starts_with("chunks")) && takes_a_variable
        }
        // flags[multiple] = false, or *flag = false
        Expr::Assign(write) if !context.varies(&write.right) => match &*write.left {
            Expr::Index(flag) => context.varies(&flag.index),
            flag => matches!(flag, Expr::Unary(_)) && context.loops > 0,
        },
        _ => false,
    }
}

/// The most loops that are around a call of `function`, those of its callers included.
fn loops_around(function: &Function, all: &[Function], callers_left: usize) -> usize {
    // A chain of calls as long as this is a recursion, which is a loop too.
    let Some(callers_left) = callers_left.checked_sub(1) else {
        return 1;
    };
    let in_caller = |caller: &Function| {
        let calls = caller.body.callees.iter().filter(|it| function.may_be(it));
        let loops = calls.map(|call| call.context.loops).max()?;
        // `filter(is_prime)` is a loop as much as `filter(|n| is_prime(n))`.
        let is_passed_on = has(&caller.words, |it| {
            it.starts_with(&[&function.name.text, ")"])
        });
        Some(loops + usize::from(is_passed_on) + loops_around(caller, all, callers_left))
    };
    all.iter().filter_map(in_caller).max().unwrap_or(0)
}

/// Whether `function` takes a remainder by a variable inside two loops, one for the numbers
/// and one for the factors.
///
/// Some remainders test nothing. `limit - limit % factor` rounds to a multiple, and
/// `1 << (index % width)` picks a bit. A function that steps by the divisor is excused too.
fn divides_in_two_loops(function: &Function, outer_loops: usize) -> bool {
    let spelled = |words: &[String]| words.concat().replace(['(', ')'], "");
    let text = spelled(&function.words);
    let follows = |starts: [&str; 2], part: &Expr| {
        let phrases = starts.map(|start| start.to_owned() + &spelled(&words(part)));
        phrases.iter().any(|phrase| text.contains(phrase))
    };
    function.contents.has(|expression, context| {
        let is_tried = |it: &Expr| context.varies(it) && !follows(["+=", "step_by"], it);
        outer_loops + context.loops >= 2
            && divisor_in(expression).is_some_and(is_tried)
            && !follows(["-", "<<"], expression)
    })
}

/// The divisor, if this expression takes a remainder or compares `n / d * d` with `n`.
fn divisor_in(expression: &Expr) -> Option<&Expr> {
    const METHODS: [&str; 3] = ["is_multiple_of", "rem_euclid", "checked_rem"];
    match expression {
        Expr::Binary(it) if matches!(it.op, BinOp::Rem(_)) => Some(&it.right),
        Expr::MethodCall(it) if METHODS.iter().any(|name| it.method == name) => it.args.first(),
        Expr::Binary(it) if matches!(it.op, BinOp::Eq(_) | BinOp::Ne(_)) => {
            let rounds = |rest: &[&str]| matches!(rest, ["/", d, "*", e, ..] | ["/", d, ")", "*", e, ..] if d == e);
            has(&words(it), rounds).then_some(expression)
        }
        _ => None,
    }
}

/// The words of `test` as it is written, and then again with each variable that holds a
/// remainder replaced by its definition.
fn both_spellings(test: &Expr, function: &Contents) -> Vec<String> {
    let spelled_out = |word: String| {
        let binding = function.bindings.iter().rfind(|it| it.name.text == word);
        let remainder = binding.filter(|it| it.definition.iter().any(|word| word == "%"));
        remainder.map_or(vec![word], |it| it.definition.clone())
    };
    let again = words(test).into_iter().flat_map(spelled_out);
    words(test).into_iter().chain(again).collect()
}

fn picks_multiples_by_dividing(expression: &Expr, context: &Context, function: &Contents) -> bool {
    // A `!` in front of the method makes it a search for what is *not* a multiple.
    let tests_a_factor = |test: Vec<String>, is_tested: &dyn Fn(&str) -> bool| {
        has(&[vec![String::new()], test].concat(), |rest| match *rest {
            [before, number, "%", factor, "=", "=", "0", ..]
            | [before, number, "/", factor, "*", _, "=", "=", ..]
            | [before, number, ".", "is_multiple_of", "(", factor, ..] => {
                before != "!" && is_tested(number) && context.is_variable(factor)
            }
            _ => false,
        })
    };
    match expression {
        Expr::If(choice) => tests_a_factor(both_spellings(&choice.cond, function), &|number| {
            let reports = |rest: &[&str]| rest.starts_with(&["report", "(", number]);
            has(&words(&choice.then_branch), reports)
        }),
        Expr::MethodCall(call) if call.method == "filter" && context.loops > 0 => {
            tests_a_factor(words(&call.args), &|_| true)
        }
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use crate::Source;

    #[test]
    fn a_sieve_is_known_in_any_style() {
        for text in [
            "fn f(p: u8) { let mut m = p; while m < 9 { t.set(m); m += p; } }",
            "fn f(p: u8) { (p..9).step_by(p).for_each(cross); }",
            "fn f(p: u8) { for k in p..9 { t[k * p] = false; } }",
            "fn f() { (2..9).flat_map(|p| (p..9).map(move |k| k * p)) }",
            "fn f() { g(2) } fn g(p: u8) { t.chunks_mut(p) }",
            "fn f(m: u8, p: u8) { t[m] = false; f(m + p, p) }",
        ] {
            assert_eq!(Source::new(text).still_sieves("f"), Ok(()), "{text}");
        }
    }

    #[test]
    fn a_remainder_that_tests_no_number_is_not_trial_division() {
        for inside in [
            "while m <= n - n % p { m += p }",
            "while m <= n - (n % p) { m += p }",
            "let rest = n % p; while m <= n - rest { m += p }",
            "let last = if n % p == 0 { n } else { n / p * p }; while m <= last { m += p }",
            "while m <= n / p * p { t[m / 64] &= !(1 << (m % 64)); m += p }",
            "while m <= n { if m % p != 0 { panic!() } m += p }",
            "for k in p..n { t[k * p / n] &= !(1 << (k * p % n)) }",
            "while k * p <= n - n % p { t[k * p] = false }",
            "while m <= n { debug_assert_eq!(m % p, 0); m += p }",
        ] {
            let text = format!("fn f(n: u8, m: u8) {{ for p in 2..9 {{ {inside} }} }}").leak();
            assert_eq!(Source::new(text).still_sieves("f"), Ok(()), "{text}");
        }
    }

    #[test]
    fn trial_division_is_no_sieve_whichever_loop_is_outside() {
        for text in [
            "fn f() { (2..9).filter(|n| (2..n).all(|d| n % d != 0)) }",
            "fn f() { for n in 2..9 { for d in 2..n { if n.is_multiple_of(d) { t[n] = false } } } }",
            "fn f() { for d in 2..9 { for n in d..9 { if n % d == 0 { t[n] = false } } } }",
            "fn f() { for d in 2..9 { t = t.map(|(n, flag)| flag && n % d != 0); } }",
            "fn f() { for d in 2..9 { for n in d..9 { t[n] = true; if n / d * d == n {} } } }",
            "fn f() { for d in 2..9 { g(d) } } fn g(d: u8) { for n in d..9 { h(n, d); t[n] = true } }
             fn h(n: u8, d: u8) { matches!(n % d, 0) }",
            "fn f(d: u8) { t[d] = true; t.retain(|n| n % d != 0); f(d + 1) }",
            "fn f(c: u8) { c += c; (2..9).filter(g) } fn g(n: u8) { (2..n).all(|d| n % d > 0) }",
            "fn f() { KNOWN.to_vec() } fn unused(p: u8) { t.step_by(p) }",
        ] {
            assert!(Source::new(text).still_sieves("f").is_err(), "{text}");
        }
    }

    #[test]
    fn only_the_reported_numbers_must_be_found_without_dividing() {
        let passes = |inside: &str| {
            let text = format!("fn f(report: R, lo: u8) {{ for p in 2..9 {{ {inside} }} }}");
            Source::new(text.leak()).reports_without_dividing().is_ok()
        };
        assert!(!passes(
            "for n in lo..9 { if n > p && n % p == 0 { report(n) } }"
        ));
        assert!(!passes(
            "(lo..9).filter(|n| n.is_multiple_of(p)).for_each(report)"
        ));

        assert!(passes(
            "let m = if lo % p == 0 { lo } else { g() }; report(m)"
        ));
        assert!(passes(
            "for n in lo..9 { let rest = n % p; if rest != 0 { report(n) } }"
        ));
        assert!(passes("report((lo..).find(|n| n % p == 0))"));
        assert!(passes("(2..9).filter(|n| !(2..n).any(|d| n % d == 0))"));
        assert!(passes("(2..9).filter(|n| !n.is_multiple_of(p))"));
    }
}
