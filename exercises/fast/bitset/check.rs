mod exercise;

use course::{Advise, Verdict, call, for_each};
use exercise::Flags;

course::exercise!();

#[test]
fn a_flag_takes_one_bit() -> Verdict {
    let clear_half = || {
        let mut flags = Flags::new(80_000);
        (0..80_000).step_by(2).for_each(|index| flags.clear(index));
        flags.count()
    };
    call("Flags::new(80_000)", clear_half)
        .within_bytes(10_100)
        .and_then(|call| call.gives(40_000))
        .advise("Keep a `Vec<u64>`, with a bit for each flag.")
}

#[test]
fn every_new_flag_is_set_and_nothing_else() -> Verdict {
    for_each(0..=200, |len| {
        call(format!("Flags::new({len}).count()"), || {
            Flags::new(len).count()
        })
        .gives(len)
    })
    .advise("The last word may have more bits than there are flags left.")
}

#[test]
fn clearing_a_flag_twice_clears_that_flag_alone() -> Verdict {
    const LEN: usize = 130;
    for_each(0..LEN, |index| {
        let unset = || {
            let mut flags = Flags::new(LEN);
            flags.clear(index);
            flags.clear(index);
            Vec::from_iter((0..LEN).filter(|&other| !flags.is_set(other)))
        };
        call(
            format!("the flags that are unset after clear({index}), twice"),
            unset,
        )
        .gives(vec![index])
    })
    .advise("A sieve crosses some numbers off twice. Use AND with the inverted bit.")
}
