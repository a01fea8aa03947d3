mod exercise;
#[allow(dead_code)]
mod starter;

use course::given::Pattern;
use course::speed::{combines_vectors, measured};
use course::{Advise, Fault, Verdict, call, for_each, require};
use fearless_simd::{Level, dispatch};

course::exercise!();

const PRIMES: [usize; 3] = [3, 5, 7];

fn pre_sieved(mut flags: Vec<u8>, start: usize, patterns: &[Pattern]) -> Vec<u8> {
    dispatch!(Level::new(), simd => exercise::pre_sieve(simd, &mut flags, start, patterns));
    flags
}

/// How often the most read pattern is read for `len` flags.
fn reads_for(len: usize) -> Result<usize, Fault> {
    let patterns = PRIMES.map(Pattern::of);
    call(format!("pre_sieve on {len} flags"), || {
        pre_sieved(vec![1; len], 5, &patterns)
    })
    .returned()?;
    Ok(patterns.iter().map(Pattern::reads).max().unwrap_or(0))
}

fn starters_reads_for(len: usize) -> usize {
    let patterns = [Pattern::of(3)];
    dispatch!(Level::new(), simd => starter::pre_sieve(simd, &mut vec![1; len], 5, &patterns));
    patterns[0].reads()
}

#[test]
fn a_pattern_is_read_once_for_sixteen_flags() -> Verdict {
    for_each([16, 17, 47, 48, 1600], |len| {
        let (reads, enough) = (reads_for(len)?, len / 16 + len % 16);
        require(
            reads <= enough,
            format!("{len} flags took {reads} reads of a pattern, and need only {enough}"),
        )
    })
    .and_then(|()| reads_for(1600))
    .map(|reads| {
        measured(
            "reads of a pattern for 1,600 flags",
            reads,
            starters_reads_for(1600),
        )
    })
    .advise("Take the flags sixteen at a time, with `sixteen_at`.")
}

#[test]
fn vectors_do_the_work() -> Verdict {
    require(
        combines_vectors(SOURCE, "pre_sieve"),
        "`pre_sieve` never ANDs two vectors",
    )
    .advise(
        "Load the flags and the pattern with `u8x16::from_slice`, and combine them \
         with `&`.",
    )
}

#[test]
fn the_flags_are_the_same_at_any_start_and_length() -> Verdict {
    let lists: [&[usize]; 4] = [&PRIMES, &[], &[2], &[3, 5, 7, 13, 17, 19]];
    let windows = |primes| {
        (0..=50)
            .chain([130, 300])
            .flat_map(move |len| [0, 1, 5, 16, 19, 100_003].map(|start| (primes, start, len)))
    };
    let cases = lists.into_iter().flat_map(windows);
    for_each(cases, |(primes, start, len)| {
        let patterns: Vec<Pattern> = primes.iter().copied().map(Pattern::of).collect();
        // The multiples of 11 come in crossed off already, and must stay so.
        let flags_after = |primes: &[usize]| -> Vec<u8> {
            let survives = |number: usize| {
                primes
                    .iter()
                    .chain(&[11])
                    .all(|&prime| !number.is_multiple_of(prime))
            };
            (start..start + len)
                .map(|number| u8::from(survives(number)))
                .collect()
        };
        let flags = flags_after(&[]);
        let text = format!("pre_sieve({flags:?}, {start}, patterns of {primes:?})");
        call(text, || pre_sieved(flags, start, &patterns)).gives(flags_after(primes))
    })
    .advise("Start from the flags that come in, and finish the last few one by one.")
}
