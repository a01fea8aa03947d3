//! A program written against release 37a6463.

use std::borrow::Cow;
use std::error::Error;
use std::ops::{Bound, ControlFlow, Range, RangeInclusive};
use std::sync::LazyLock;

use kata_boundaries::{Audit, Domain, DomainError, Example, Gap, Input, Integer, MaybeText};
use kata_boundaries::{delimited, integers, pairs, ranges, seeded, text, vecs};
use katas::combos::{self, AnySize, Change, GrayStep, OfSize, Selection, Subset, Subsets};
use katas::prelude::*;
use katas::sieve::variants::{Stopped, VARIANTS, Variant};
use katas::sieve::{self, Cancelled, Order, PrimeTable, TooLarge, Tuplet, TupletKind, Watch};
use katas::strings::{self, Delimiter, Prepared, SubstringsBetween};
use proptest::prelude::*;
use rayon::prelude::*;

type Outcome = Result<(), Box<dyn Error + Send + Sync>>;

/// A value that compiles only if it can be shared between threads and printed.
fn shared<T: Send + Sync + Unpin + std::fmt::Debug>(value: T) -> T {
    value
}

#[test]
fn the_prime_functions_are_values() {
    let is_prime: fn(u64) -> bool = sieve::is_prime;
    assert!(is_prime("97".parse().unwrap()));
    let searches: [fn(u64) -> Option<u64>; 4] = [
        sieve::next_prime,
        sieve::prev_prime,
        sieve::nth_prime,
        sieve::par_nth_prime,
    ];
    assert_eq!(searches.map(|search| search(10)), [11, 7, 29, 29].map(Some));
    let counts: [fn(Range<u64>) -> u64; 2] = [sieve::count_primes, sieve::par_count_primes];
    assert_eq!(counts.map(|count| count(0..100)), [25; 2]);
    let counts: [fn(TupletKind, Range<u64>) -> u64; 2] =
        [sieve::count_tuplets, sieve::par_count_tuplets];
    assert_eq!(counts.map(|count| count(TupletKind::Twin, 0..100)), [8; 2]);
    let factors = [12, 35].into_iter().flat_map(sieve::factorize);
    assert!(factors.eq([2, 2, 3, 5, 7]));
    let primes = [0..5, 10..14].into_iter().flat_map(sieve::primes);
    assert!(primes.eq([2, 3, 11, 13]));
}

#[test]
fn primes_come_from_any_range_and_any_integer() {
    let (low, high) = (10, 20);
    assert_eq!(sieve::count_primes(&low..&high), 4);
    assert_eq!(
        sieve::count_primes((Bound::Excluded(2), Bound::Included(7))),
        3
    );
    let all: sieve::Primes = shared(sieve::primes(..));
    assert_eq!(all.clone().nth(3), Some(7));
    let falling: std::iter::Rev<sieve::Primes> = sieve::primes(..=20).rev();
    assert_eq!(falling.take(2).sum::<u64>(), 36);
    assert!(10.primes_up_to().eq(10_usize.primes_up_to()));
    assert!([3_u8, 5].map(PrimesUpTo::primes_up_to).map(Iterator::count) == [2, 3]);
    let factors: sieve::Factors = shared(sieve::factorize(12_u8.into()));
    assert_eq!((factors.len(), factors.rev().collect()), (3, vec![3, 2, 2]));
}

#[test]
fn a_tuplet_coerces_to_a_slice() {
    let kind = TupletKind::of_size(2).unwrap();
    let mut twins: sieve::Tuplets = shared(sieve::tuplets(kind, ..20));
    let twin: Tuplet = twins.next_back().unwrap();
    let members: &[u64] = &twin;
    assert_eq!((members, twin[0], twin.len()), (&[17, 19][..], 17, 2));
    assert_eq!(twin.iter().copied().collect::<Vec<_>>(), twin.to_vec());
    assert!(twin.as_ref().contains(&19));
    assert!(twin.to_string().contains("17"));
}

#[test]
fn primes_come_in_parallel() {
    let primes: sieve::ParPrimes = sieve::par_primes(..=10);
    assert_eq!(primes.sum::<u64>(), 10.par_primes_up_to().sum());
    let batches = sieve::par_map_primes::<Vec<u64>>(..10, Order::Rising, <[u64]>::to_vec);
    assert!(batches.flatten().eq([2, 3, 5, 7]));
    let sizes = sieve::par_map_tuplets(TupletKind::Twin, ..20, Order::Falling, |twins| twins.len());
    assert_eq!(sizes.sum::<usize>(), 4);
}

#[test]
fn a_table_answers_through_a_pointer() -> Outcome {
    let new: fn(u64) -> Result<PrimeTable, TooLarge> = PrimeTable::new;
    let table = shared(Box::new(new(100)?));
    assert_eq!((table.limit(), table.is_prime(97)), (100, Some(true)));
    assert_eq!(PrimeTable::count_up_to(&table, 10), Some(4));
    assert_eq!(table.nth_prime(4), Some(7));
    Ok(())
}

#[test]
fn a_watch_takes_a_closure_or_a_function() -> Outcome {
    let (twin, wheel) = (TupletKind::Twin, Box::new(Variant::named("wheel").unwrap()));
    let mut watch = Watch::new(|_| ControlFlow::Continue(()));
    assert_eq!(
        [watch.count_primes(..100)?, watch.par_count_primes(..100)?],
        [25; 2]
    );
    assert_eq!(
        [
            watch.count_tuplets(twin, ..100)?,
            watch.par_count_tuplets(twin, ..100)?
        ],
        [8; 2]
    );
    assert_eq!([watch.nth_prime(4)?, watch.par_nth_prime(4)?], [Some(7); 2]);
    assert_eq!(watch.count_primes_by(&wheel, ..100)?, 25);
    assert_eq!(watch.count_tuplets_by(&wheel, twin, ..100)?, 8);

    let mut stop: Watch<fn(f64) -> ControlFlow<()>> = Watch::new(|_| ControlFlow::Break(()));
    let cancelled: Cancelled = stop.count_tuplets(twin, ..1 << 40).unwrap_err();
    assert!(matches!(cancelled.into(), Stopped::Cancelled(_)));
    Ok(())
}

#[test]
fn the_variants_and_the_stages_are_slices() -> Outcome {
    let variants: &'static [Variant] = VARIANTS;
    for variant in variants {
        let found = Variant::named(&String::from(variant.name));
        assert_eq!(found.map(|found| found.idea), Some(variant.idea));
        assert_eq!(variant.count(..100)?, 25);
        assert!(variant.list::<RangeInclusive<u64>>(0..=5)?.eq([2, 3, 5]));
    }

    let stage: &sieve::stages::Stage = &sieve::stages::STAGES[7];
    assert_eq!(stage.primes_up_to(5)?, [2_usize, 3, 5]);
    assert!(![stage.name, stage.smell, stage.reason, stage.source].contains(&""));
    let (stage, numbers) = (&combos::stages::STAGES[3], Vec::from([1, 2]));
    assert_eq!(
        combos::stages::Stage::subset_sums(stage, &numbers)?,
        [0, 1, 2, 3]
    );
    assert!(![stage.name, stage.smell, stage.reason, stage.source].contains(&""));
    let (stage, line) = (&strings::stages::STAGES[3], String::from("a,b"));
    let after = strings::stages::Stage::substring_after(stage, Some(&line), Some(","));
    assert_eq!(after.as_deref(), Some("b"));
    assert!(![stage.name, stage.smell, stage.reason, stage.source].contains(&""));
    Ok(())
}

#[test]
fn subsets_have_types_that_can_be_named() -> Outcome {
    fn total<S: Selection>(subsets: Subsets<'_, char, S>) -> u128 {
        subsets.non_empty().total()
    }
    let items = Vec::from(['a', 'b', 'c']);
    let all: Subsets<'_, char, AnySize> = shared(SubsetsExt::subsets(&items[..])?);
    let pairs: Subsets<'_, char, OfSize> = items.subsets_of_size("2".parse()?)?;
    assert_eq!(
        [
            total(all),
            total(pairs.clone()),
            total(items.subsets_of_sizes(..2)?)
        ],
        [7, 3, 3]
    );

    let ac: Subset<'_, char> = items.subset(0b101).unwrap();
    assert_eq!(
        (pairs.unrank(ac.rank()), pairs.rank_of(ac)),
        (Some(ac), Some(1))
    );
    assert_eq!(
        (ac.mask(), ac.len(), ac.is_empty(), ac.contains_index(2)),
        (5, 2, false, true)
    );
    let (letters, indices): (combos::Items<'_, char>, combos::Indices) = (ac.iter(), ac.indices());
    assert!(letters.rev().eq(&['c', 'a']) && indices.eq([0, 2]));
    assert_eq!(String::from_iter(&ac.complement()), "b");
    assert!(pairs.map(String::from_iter).eq(["ab", "ac", "bc"]));

    let error: combos::TooManyItems = [(); 65].subsets().unwrap_err();
    assert_eq!((error.items(), error.limit()), (65, 64));
    Ok(())
}

#[test]
fn subsets_come_in_gray_order_wide_and_in_parallel() -> Outcome {
    let items: Box<[u32]> = Box::new([1, 2, 4]);
    let mut steps: combos::GraySubsets<'_, u32> = items.gray_subsets()?.non_empty();
    assert_eq!(steps.total(), 7);
    let GrayStep {
        subset,
        change,
        index,
        ..
    } = steps.next().unwrap();
    assert_eq!(
        (subset.mask(), change, index),
        (1, Some(Change::Enters(&1)), Some(0))
    );

    let mut pairs: combos::WideSubsets<'_, u32> = items.wide_subsets_of_size(2)?;
    assert_eq!(pairs.total(), Some(3));
    let pair: combos::WideSubset<'_, u32> = pairs.next_back().unwrap();
    assert_eq!(
        (pair.len(), pair.is_empty(), pair.mask().count_ones()),
        (2, false, 2)
    );
    assert!(pair.iter().clone().rev().eq(&[4, 2]) && pair.complement().indices().eq([0]));

    let all: combos::ParSubsets<'_, u32> = items.par_subsets()?.non_empty();
    assert_eq!(all.count(), 7);
    assert_eq!(
        items.par_subsets_of_size(2)?.count(),
        items.subsets_of_size(2)?.into_par_iter().count()
    );
    Ok(())
}

#[test]
fn a_delimiter_is_any_string_or_a_reference_to_one() {
    let (line, comma, cow) = (String::from("a,b,c"), String::from(","), Cow::from(","));
    let (twice, prepared) = (&&comma, Prepared::new(&comma));
    assert_eq!(line.substring_after(twice), Some("b,c"));
    assert_eq!(line.substring_before(&cow), Some("a"));
    assert_eq!(line.substring_after_last(&prepared), Some("c"));
    assert_eq!(
        SubstringExt::substring_before_last(&*line, ','),
        Some("a,b")
    );
    assert_eq!(line.substring_between(comma, cow), Some("b"));

    let (bytes, comma) = (line.into_bytes(), Vec::from(","));
    assert_eq!(
        bytes.substring_after(44),
        bytes.substring_after(Prepared::bytes(&comma))
    );
    assert_eq!(bytes.substring_between(b",", &comma), Some(&b"b"[..]));
}

#[test]
fn the_substring_methods_are_values_and_take_generic_delimiters() {
    fn between<T: SubstringExt + ?Sized>(text: &T, mark: impl Delimiter<T>) -> Option<&T> {
        text.substring_between(&mark, &mark)
    }
    assert_eq!(between("a,b,c", ','), Some("b"));

    let methods: [fn(&str, char) -> Option<&str>; 4] = [
        str::substring_after,
        str::substring_before,
        str::substring_after_last,
        str::substring_before_last,
    ];
    assert_eq!(
        methods.map(|method| method("a,b,c", ',')),
        ["b,c", "a", "c", "a,b"].map(Some)
    );

    fn tags(text: &str) -> SubstringsBetween<'_, str, &'static Prepared<'static, str>, char> {
        static OPEN: LazyLock<Prepared<'static, str>> = LazyLock::new(|| Prepared::new("<"));
        text.substrings_between(&*OPEN, '>')
    }
    assert!(shared(tags("<a><b>")).eq(["a", "b"]));
    assert!("<a>".substrings_between::<&str, char>("<", '>').eq(["a"]));
}

#[test]
fn domains_compose_in_generic_code() -> Outcome {
    fn gaps<T: Input>(domain: Domain<T>, example: impl Example<T>) -> Result<usize, DomainError> {
        let audit: Audit<T> = domain.audit([example])?;
        let first: &Gap<T> = &audit.gaps()[0];
        let _: (&str, &T) = (first.name(), first.example());
        let _: [&[String]; 2] = [audit.covered(), audit.ruled_out()];
        assert!(!audit.is_complete() && audit.to_string().contains(first.name()));
        Ok(audit.gaps().len())
    }
    fn spans<T: Integer>() -> Domain<RangeInclusive<T>> {
        ranges(integers::<T>(..), ..=10)
    }
    fn lines<T: MaybeText>(text: Domain<T>) -> Domain<(T, T)> {
        delimited::<T, T>(text.clone(), text)
    }
    let words: fn() -> Domain<String> = text;
    assert!(gaps(spans::<u8>(), 1..=2)? > 0);
    assert!(gaps(lines(words().optional()), (Some("a,b"), Some(',')))? > 0);
    assert!(gaps(vecs::<String>(words().non_blank(), ..3), ["a", "b"])? > 0);
    assert!(gaps(pairs(integers(0..9), words().max_chars(3)), (1, "a"))? > 0);
    assert!(gaps(integers(0..999_u32).near([70]).near_multiples_of(30), 5)? > 0);
    Ok(())
}

#[test]
fn a_domain_takes_classes_constraints_and_examples() {
    let name = String::from("it is lucky");
    let dice = integers(1..=6).called("the throw");
    let dice = dice.class(&name, |&throw| throw == 3, Just(3));
    assert!(dice.classes_of(3).iter().any(|class| class.contains(&name)));
    dice.such_that(|throw| *throw != 3).assert_covered_by(1..=6);

    let no_lucky = integers(1..=6)
        .class(&name, |&throw| throw == 3, 3..4)
        .ignoring(&name);
    no_lucky.assert_covered_by(Vec::from_iter(1..=6).iter());

    let (owned, text_of) = (String::from("a"), Example::<String>::to_input);
    assert_eq!([owned.to_input(), text_of(&'a')], ["a"; 2]);

    let pattern = String::from("[a-c]+");
    proptest!(seeded(1), |(word in text().matching(&pattern).non_empty().prop_map(String::into_bytes))| {
        prop_assert!(matches!(word[0], b'a'..=b'c'));
    });
}
