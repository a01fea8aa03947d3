//! Whether an answer uses a tool that no call can reveal: a helper, bitvec, SIMD vectors
//! or `black_box`. Without the tool, the results are the same.
//!
//! The last two rules follow a value from where it is made to where it is used. They go by
//! names, know no scopes and cannot see into the learner's own macros. In each of those
//! cases they err towards a pass.

use std::collections::HashMap;

use syn::{BinOp, Expr, FnArg, Item};

use super::tokens::{has, words};
use super::walk::Context;
use super::{Function, Source};

/// Whether `entry` uses the function `helper`, itself or through others.
pub fn reaches(source: Source, entry: &str, helper: &str) -> bool {
    let functions = source.reachable_from(entry).unwrap_or_default();
    functions.iter().any(|it| it.name.text == helper)
}

/// Whether `count_primes` keeps anything in a type of the bitvec crate.
pub fn uses_bitvec(source: Source) -> bool {
    let is_type = |word: &str| ["BitVec", "BitBox", "BitArray", "BitSlice"].contains(&word);
    let makes_bits = |rest: &[&str]| match rest {
        ["bitvec" | "bitbox" | "bitarr" | "bits", "!", ..] => true,
        [".", "view_bits_mut" | "as_mut_bits", ..] => true,
        _ => is_type(rest[0]),
    };
    // An import is no use. But once the type has another name, its uses cannot be found.
    let renames = |rest: &[&str]| matches!(rest, [name, "as", ..] if is_type(name));
    let in_item = |item: &Item| match item {
        Item::Use(_) | Item::Fn(_) => has(&words(item), renames),
        _ => has(&words(item), makes_bits),
    };
    let functions = source.reachable_from("count_primes").unwrap_or_default();
    let in_functions = functions.iter().any(|it| has(&it.words, makes_bits));
    source.mentions("bitvec") && (in_functions || source.parse().items.iter().any(in_item))
}

/// Whether `function` calls its last parameter and passes the result to `black_box`,
/// at once or by way of variables.
pub fn hides_result_of_parameter(source: Source, function: &str) -> bool {
    let functions = source.reachable_from(function).unwrap_or_default();
    let last_parameter = functions.first().and_then(|it| it.signature.inputs.last());
    let Some(FnArg::Typed(parameter)) = last_parameter else {
        return false;
    };
    let callee = words(&parameter.pat).pop().unwrap_or_default();
    let has_result = |words: &[String], holders: &Holders| {
        has(words, |rest| match rest {
            [name, "(", ..] | [name, ")", "(", ..] if *name == callee => true,
            _ => holders.contains_key(rest[0]),
        })
    };
    let holders = holders(&functions, has_result);

    // Any call but `drop` counts, since `black_box` may have been renamed, or put in a helper.
    let passes_result_on = |expression: &Expr, _: &Context| {
        matches!(expression, Expr::Call(call) if has_result(&words(&call.args), &holders)
            && !words(&call.func).contains(&"drop".to_owned()))
    };
    let is_passed_on = functions.iter().any(|it| it.contents.has(passes_result_on));
    source.mentions("black_box") && (is_passed_on || source.mentions("macro_rules"))
}

/// Whether `entry`, or a function that it reaches, applies an AND or an OR to a whole vector.
pub fn combines_vectors(source: Source, entry: &str) -> bool {
    let functions = source.reachable_from(entry).unwrap_or_default();
    let holders = holders(&functions, has_vector);
    let is_vector = |operand: &Expr| has_vector(&words(operand), &holders);
    let combines = |expression: &Expr, context: &Context| match expression {
        Expr::Binary(it) => match it.op {
            BinOp::BitAnd(_) | BinOp::BitOr(_) => is_vector(expression) && !context.is_discarded,
            BinOp::BitAndAssign(_) | BinOp::BitOrAssign(_) => is_vector(expression),
            _ => false,
        },
        // `a.bitand(b)`, `fold(a, BitAnd::bitand)`, or any call that takes two vectors.
        _ => {
            let vectors = operands(expression).filter(|it| is_vector(it)).count();
            vectors > 1 || vectors == 1 && has(&words(expression), names_a_combination)
        }
    };
    source.mentions("macro_rules") || functions.iter().any(|it| it.contents.has(combines))
}

/// Whether these tokens make a vector, or use a whole one. `vector[0]` is only a lane.
fn has_vector(words: &[String], holders: &Holders) -> bool {
    has(words, |rest| {
        let Some(definition) = holders.get(rest[0]) else {
            return makes_vector(rest[0]);
        };
        match rest[1..] {
            // Of one vector, these take the lanes. Of an array, they take whole vectors.
            ["[", ..] | [".", "iter" | "iter_mut" | "to_array", ..] => {
                !makes_vector(&definition[0])
            }
            _ => true,
        }
    })
}

/// Whether this word names a type such as `u8x16` or `u8s`, or a way to make one.
fn makes_vector(word: &str) -> bool {
    let is_type = |part: &str| {
        let shape = part.replace(|c: char| c.is_ascii_digit(), "");
        shape.len() < part.len() && ["ux", "ix", "us", "is"].contains(&shape.as_str())
    };
    ["from_slice", "splat", "simd_into", "simd_from"].contains(&word)
        || word.split('_').any(is_type)
}

/// `bitand`, `bitor_assign`, `and_u8x16` and their like.
fn names_a_combination(rest: &[&str]) -> bool {
    let first_part = rest[0].split('_').next().unwrap_or_default();
    ["bitand", "bitor", "and", "andnot", "or"].contains(&first_part)
}

/// The receiver and the arguments of a call, without the closures among them.
fn operands(expression: &Expr) -> impl Iterator<Item = &Expr> {
    let operands = match expression {
        Expr::Call(call) => Vec::from_iter(&call.args),
        Expr::MethodCall(call) => Vec::from_iter(call.args.iter().chain([&*call.receiver])),
        _ => Vec::new(),
    };
    let is_data = |operand: &&Expr| !matches!(operand, Expr::Closure(_));
    operands.into_iter().filter(is_data)
}

/// The variables that may hold a certain value, and the functions that may return it. Each
/// name comes with the tokens of its definition.
type Holders = HashMap<String, Vec<String>>;

/// Collects each name whose definition `has_value`, given the holders that are known so far.
fn holders(functions: &[Function], has_value: impl Fn(&[String], &Holders) -> bool) -> Holders {
    let definitions: Vec<_> = functions.iter().flat_map(definitions_in).collect();
    let mut holders = Holders::new();
    while let Some((name, definition)) = definitions
        .iter()
        .find(|(name, definition)| !holders.contains_key(name) && has_value(definition, &holders))
    {
        holders.insert(name.clone(), definition.clone());
    }
    holders
}

/// Each name that `function` gives a value to, with the tokens that the value comes from.
fn definitions_in(function: &Function) -> Vec<(String, Vec<String>)> {
    let mut definitions = Vec::new();
    let mut define = |names: Vec<String>, definition: Vec<String>| {
        let is_name = |word: &String| word.starts_with(char::is_alphabetic) && word != "mut";
        let names = names.into_iter().filter(is_name);
        definitions.extend(names.map(|name| (name, definition.clone())));
    };
    if function.returns_a_value {
        define(words(&function.signature.ident), function.words.clone());
    }
    for binding in &function.contents.bindings {
        define(vec![binding.name.text.clone()], binding.definition.clone());
    }
    for (expression, _) in &function.contents.expressions {
        match expression {
            Expr::Assign(it) if matches!(*it.left, Expr::Path(_) | Expr::Field(_)) => {
                define(words(&it.left), words(&it.right));
            }
            // In `vectors.fold(first, |a, b| a & b)`, the closure gets the other operands.
            Expr::MethodCall(call) => {
                if let Some(Expr::Closure(closure)) = call.args.last() {
                    let others = operands(expression).flat_map(words).collect();
                    define(words(&closure.inputs), others);
                }
            }
            _ => {}
        }
    }
    definitions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bitvec_has_to_hold_something() {
        let uses = |text| uses_bitvec(Source::new(text));
        for text in [
            "use bitvec::prelude::*; fn count_primes() { bitvec![1; 9]; }",
            "use bitvec::vec::BitVec as B; fn count_primes() { f() } fn f() { B::new() }",
            "struct Flags(bitvec::vec::BitVec); fn count_primes() { Flags::default() }",
        ] {
            assert!(uses(text), "{text}");
        }
        for text in [
            "use bitvec::prelude::*; fn count_primes() { let bitvec = 1; f(bitvec) }",
            "use bitvec::vec::BitVec; fn count_primes() {}",
            "fn count_primes() {} fn unused() { bitvec::bitvec![1; 9]; }",
            "struct BitVec; fn count_primes() { BitVec::new() }",
        ] {
            assert!(!uses(text), "{text}");
        }
    }

    #[test]
    fn it_is_the_result_that_black_box_has_to_get() {
        let hides = |text| hides_result_of_parameter(Source::new(text), "f");
        for text in [
            "fn f(t: T, count: C) { black_box(count(t)); }",
            "fn f(t: T, count: C) { black_box(black_box(&count)(t)); }",
            "use std::hint::black_box as keep; fn f(c: C) { let n = c(); keep(&n); }",
            "fn f(c: C) { g(c); } fn g(c: C) { black_box(c()); }",
            "fn f(c: C) { keep(c()); } fn keep(n: N) { black_box(n); }",
        ] {
            assert!(hides(text), "{text}");
        }
        for text in [
            "fn f(t: T, count: C) { count(black_box(t)); }",
            "fn f(t: T, count: C) { drop(count(black_box(t))); }",
            "fn f(t: T, count: C) { let _n = count(t); black_box(&count); }",
            "fn f(t: T, count: C) { b.iter(|| { black_box(|| 1); count(t); }); }",
        ] {
            assert!(!hides(text), "{text}");
        }
    }

    fn combines(body: &str, others: &str) -> bool {
        let text = format!("fn entry() {{ {body} }} {others}");
        combines_vectors(Source::new(text.leak()), "entry")
    }

    #[test]
    fn any_way_to_combine_vectors_counts() {
        for body in [
            "let mut v = u8x16::from_slice(s, a); v &= w;",
            "(Renamed::from_slice(s, a) & b).store_slice(a)",
            "let load = |a| u8x16::from_slice(s, a); load(a) & load(b)",
            "ps.iter().map(|p| u8x16::from_slice(s, p)).reduce(|a, b| a & b)",
            "ps.iter().fold(u8x16::splat(s, 1), BitAnd::bitand)",
            "let mut vs = [u8x64::splat(s, 1); 4]; vs[0] &= vs[1];",
            "let mut vs = vec![]; vs.push(1); vs[0] &= u8x64::splat(s, 1);",
            "s.and_u8x16(a.simd_into(s), b.simd_into(s))",
            "let v = u8x16::splat(s, 1); merge(v, v)",
        ] {
            assert!(combines(body, ""), "{body}");
        }
        let load = "fn load<S>(a: &[u8]) -> S::u8s { todo!() }";
        assert!(combines("load(a) & load(b)", load));
        let inner = "fn inner(v: u8x16<S>) { v & v }";
        assert!(combines("dispatch!(level, s => inner(s))", inner));
    }

    #[test]
    fn a_vector_that_does_no_work_does_not_count() {
        for body in [
            "*flag &= byte;",
            "let _ = u8x16::splat(s, 1) & w; *flag &= byte;",
            "let _v = u8x16::splat(s, 1); *flag &= byte;",
            "let mut v = u8x16::from_slice(s, a); v[0] &= b[0]; v.store_slice(a);",
            "let v = u8x16::from_slice(s, a); for (f, b) in a.zip(v.iter()) { *f &= b }",
        ] {
            let unused = "use fearless_simd::u8x16; fn unused(v: u8x16<S>) { v & v }";
            assert!(!combines(body, unused), "{body}");
        }
    }
}
