mod exercise;

use course::given::Pattern;
use course::{Advise, Verdict, call, for_each, require};
use fearless_simd::{Level, dispatch};

course::exercise!();

const PRIMES: [usize; 3] = [3, 5, 7];

fn pre_sieved(mut flags: Vec<u8>, start: usize, patterns: &[Pattern]) -> Vec<u8> {
    dispatch!(Level::new(), simd => exercise::pre_sieve(simd, &mut flags, start, patterns));
    flags
}

#[test]
fn a_pattern_is_read_once_for_sixteen_flags() -> Verdict {
    let patterns = PRIMES.map(Pattern::of);
    call("pre_sieve on 1600 flags", || {
        pre_sieved(vec![1; 1600], 0, &patterns)
    })
    .returned()
    .and_then(|_| {
        let reads = patterns[0].reads();
        require(
            reads <= 100,
            format!("1600 flags took {reads} reads of a pattern, and 100 are enough"),
        )?;
        require(SOURCE.mentions("u8x16"), "no `u8x16` does the work")
    })
    .advise("Take the flags sixteen at a time, and AND them as one `u8x16`.")
}

#[test]
fn the_flags_are_the_same_at_any_start_and_length() -> Verdict {
    let patterns = PRIMES.map(Pattern::of);
    let windows = (0..=50).flat_map(|len| (0..20).map(move |start| (start, len)));
    for_each(windows, |(start, len)| {
        // The even numbers come in crossed off already, and must stay so.
        let numbers = start..start + len;
        let odd = Vec::from_iter(numbers.clone().map(|number| u8::from(number % 2 == 1)));
        let survives = |number| [2, 3, 5, 7].iter().all(|prime| number % prime != 0);
        let text = format!("pre_sieve({odd:?}, {start}, patterns of {PRIMES:?})");
        call(text, || pre_sieved(odd, start, &patterns))
            .gives(numbers.map(|number| u8::from(survives(number))).collect())
    })
    .advise("Start from the flags that come in, and finish the last few one by one.")
}
