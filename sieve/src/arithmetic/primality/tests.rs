//! Each half of the test alone, where trial division cannot hide its faults.

use super::*;

fn passes_fermat(odd: u64) -> bool {
    let ring = Montgomery::new(odd);
    fermat::passes(
        ring,
        ring.power(ring.double(ring.one()), fermat::exponent(odd)),
    )
}

fn passes_lucas(odd: u64) -> bool {
    let ring = Montgomery::new(odd);
    let passes = lucas::passes(ring, Montgomery::multiply_subtract, |_| ());
    if odd < LOOSE_BELOW {
        assert_eq!(
            lucas::passes(ring, Montgomery::multiply_subtract_loosely, |_| ()),
            passes
        );
    }
    passes
}

/// The odd numbers from 13 to 40,000 on which `half` and the sieve disagree.
fn mistakes_of(half: fn(u64) -> bool) -> Vec<u64> {
    let is_mistaken = |&odd: &u64| half(odd) != look_up(odd);
    (13..40_000).step_by(2).filter(is_mistaken).collect()
}

#[test]
fn the_fermat_half_is_fooled_only_by_the_strong_pseudoprimes_to_base_two() {
    let known = [2047, 3277, 4033, 4681, 8321, 15_841, 29_341];
    assert_eq!(mistakes_of(passes_fermat), known);
}

/// The claim that the whole test is exact holds for this variant of the Lucas test, with this
/// choice of parameter. Another would have other pseudoprimes.
#[test]
fn the_lucas_half_is_fooled_only_by_the_extra_strong_lucas_pseudoprimes() {
    let known = [
        989, 3239, 5777, 10_877, 27_971, 29_681, 30_739, 31_631, 39_059,
    ];
    assert_eq!(mistakes_of(passes_lucas), known);
}

#[test]
fn the_lucas_half_refuses_a_square_though_no_parameter_suits_it() {
    for root in [1093u64, 3511, 4_294_967_291] {
        assert!(!passes_lucas(root * root));
    }
}

#[test]
fn the_largest_odd_number_overflows_neither_half() {
    assert!(!passes_fermat(u64::MAX) && !passes_lucas(u64::MAX));
}

#[test]
fn the_halves_together_are_fooled_by_neither_kind_of_pseudoprime() {
    assert_eq!(mistakes_of(passes_baillie_psw), []);
}
