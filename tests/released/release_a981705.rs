//! A program written against what release a981705 added.

use std::error::Error;
use std::ops::Range;

use kata_boundaries::{Domain, Example, floats, integers, one_of, pairs, tuples, vecs};
use katas::combos::{BySize, Subset, Subsets, WideIndices, WideItems, Within};
use katas::prelude::*;
use katas::sieve::{self, FactorTable, PrimePowers, PrimeTable, TablePrimes, TooLarge, TupletKind};
use katas::strings::{Delimiter, IntoDelimiter, SubstringsBetween};

type Outcome = Result<(), Box<dyn Error + Send + Sync>>;

#[test]
fn the_factoring_functions_are_values() -> Outcome {
    let divisors: fn(u64) -> Vec<u64> = sieve::divisors;
    assert_eq!(divisors("6".parse()?), [1, 2, 3, 6]);
    let powers: Option<PrimePowers> = "12"
        .parse()
        .ok()
        .map(sieve::factorize)
        .map(sieve::Factors::powers);
    assert!(powers.unwrap().rev().eq([(3_u64, 1_u32), (2, 2)]));

    let new: fn(u64) -> Result<FactorTable, TooLarge> = FactorTable::new;
    let table = Box::new(new(100)?);
    assert_eq!(table.limit(), 100);
    assert!(FactorTable::factorize(&table, 6).unwrap().eq([2, 3]));

    let error = PrimeTable::new(u64::MAX).unwrap_err();
    let [limit, bytes] = [TooLarge::limit, TooLarge::bytes].map(|field| field(&error));
    assert!(limit == u64::MAX && bytes > 1 << 40);
    Ok(())
}

#[test]
fn a_table_lends_its_primes() -> Outcome {
    fn within(table: &PrimeTable, range: Range<u64>) -> Option<TablePrimes<'_>> {
        table.primes(range)
    }
    let table = PrimeTable::new(100)?;
    let primes = within(&table, 10..20).unwrap();
    assert_eq!(
        (primes.len(), primes.rev().collect()),
        (4, vec![19, 17, 13, 11])
    );
    Ok(())
}

#[test]
fn a_tuplet_is_an_iterator_by_value_and_by_reference() {
    fn sum(members: impl AsRef<[u64]>) -> u64 {
        members.as_ref().iter().sum()
    }
    let twin = sieve::tuplets(TupletKind::Twin, ..).next().unwrap();
    let owned: Vec<u64> = twin.into_iter().collect();
    let borrowed: Vec<&u64> = Vec::from_iter(&twin);
    assert_eq!((owned, borrowed, sum(twin)), (vec![3, 5], vec![&3, &5], 8));
    assert_eq!([TupletKind::Twin].map(TupletKind::size), [2]);
}

#[test]
fn subsets_combine_across_slices() -> Outcome {
    let items = Vec::from(['a', 'b', 'c']);
    let mut by_size: Subsets<'_, char, BySize> = items.subsets_by_size(2..)?;
    let ab: Subset<'_, char> = by_size.next().unwrap();
    let bc = ['x'; 3].subset(0b110).unwrap();
    assert_eq!(
        [ab | bc, ab & bc, ab - bc].map(String::from_iter),
        ["abc", "b", "a"]
    );
    assert_eq!(
        [ab, bc].into_iter().reduce(std::ops::BitOr::bitor),
        Some(ab.with(2))
    );
    assert!(ab.without(0).is_subset_of(bc) && [bc].iter().all(|bc| !ab.is_subset_of(bc)));
    let [a, b] = ab.to_array().unwrap();
    assert_eq!(ab.to_vec(), [*a, *b]);
    let parts: Subsets<'_, char, Within> = ab.subsets();
    assert_eq!(parts.total(), 4);

    let wide = items.wide_subsets_of_size(2)?.next().unwrap();
    let (letters, indices): (WideItems<'_, '_, char>, WideIndices<'_>) =
        (wide.iter(), wide.indices());
    assert_eq!(
        (letters.len(), indices.len(), wide.contains_index(1)),
        (2, 2, true)
    );
    assert_eq!(
        (wide.to_vec(), wide.to_array::<2>()),
        (ab.to_vec(), Some([a, b]))
    );
    assert_eq!(String::from_iter(&wide), String::from_iter(wide));
    Ok(())
}

#[test]
fn a_delimiter_is_a_set_or_a_test() {
    let set = Vec::from([':', '=']);
    assert_eq!("a=b:c".split_around(&set[..]), Some(("a", "b:c")));
    assert_eq!("a=b:c".split_around_last([':', '=']), Some(("a=b", "c")));
    assert_eq!("a b".substring_after(|c| c == ' '), Some("b"));
    assert_eq!("a b".substring_before::<char>(' '), Some("a"));
    assert_eq!(
        b"a b".substring_before(u8::is_ascii_whitespace),
        Some(&b"a"[..])
    );
    assert_eq!(b"ab".substring_after([]), b"ab".substring_after(Vec::new()));
    assert!(
        "1a 2b "
            .substrings_between(char::is_numeric, |c| c == ' ')
            .eq(["a", "b"])
    );

    let methods = [str::split_around, str::split_around_last];
    assert_eq!(
        methods.map(|split| split("a,b,c", ',')),
        [("a", "b,c"), ("a,b", "c")].map(Some)
    );
}

#[test]
fn generic_code_passes_a_test_on() {
    fn words<D: Delimiter<str>>(
        text: &str,
        end: impl IntoDelimiter<str, D>,
    ) -> SubstringsBetween<'_, str, char, D> {
        text.substrings_between('#', end)
    }
    assert!(words("#a #b ", char::is_whitespace).eq(words("#a,#b,", ",")));
}

#[test]
fn domains_hold_floats_options_and_tuples() {
    #[derive(Debug, Clone, Copy, PartialEq)]
    struct Size(u8);
    impl Example<Size> for Size {
        fn to_input(&self) -> Size {
            *self
        }
    }
    one_of([Size(1), Size(2)]).assert_covered_by([Size(1), Size(2)]);
    one_of(['a', 'b']).strict().assert_covered_by("ab".chars());
    one_of::<&str>(Vec::from(["a", "b"])).assert_covered_by(["a", "b"]);

    let shares: Domain<Vec<f32>> = vecs(floats(0.0..=1.0), ..3);
    let mut cases = 0;
    tuples((
        shares,
        one_of([true]),
        integers(0..9_u8).ignoring_bits_and_squares(),
    ))
    .check(|(shares, flag, digit)| {
        assert!(shares.iter().all(|share| (0.0..=1.0).contains(share)) && flag && digit < 9);
        cases += 1;
    });
    assert!(cases > 0);
    pairs(floats::<f64>(1.0..2.0), one_of([2.0]).optional())
        .check(|(a, b)| assert!(b.is_none_or(|b| a < b)));
}
