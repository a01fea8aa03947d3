mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{bytes_held, measured};
use course::{Advise, Verdict, call, for_each};
use exercise::Flags;

course::exercise!();

/// The flags take 8,000 bytes. The rest is room for a `Vec` that doubles as it is filled.
#[test]
fn a_flag_takes_one_bit() -> Verdict {
    let clear_half = || {
        let mut flags = Flags::new(64_000);
        (0..64_000).step_by(2).for_each(|index| flags.clear(index));
        flags.count()
    };
    call("Flags::new(64_000)", clear_half)
        .within_bytes(12_500)
        .and_then(|call| call.gives(32_000))
        .map(|()| {
            let starter = bytes_held(|| starter::Flags::new(64_000));
            measured("bytes for 64,000 flags", bytes_held(clear_half), starter);
        })
        .advise(
            "Keep a bit for each flag, 64 to a `u64`. Make the table at its final size: a \
             `Vec` that grows holds spare room.",
        )
}

#[test]
fn every_new_flag_is_set_and_nothing_else() -> Verdict {
    for_each((0..=200).chain([65_536, 1_000_003]), |len| {
        call(format!("Flags::new({len}).count()"), || {
            Flags::new(len).count()
        })
        .gives(len)
    })
    .advise("The last word may have more bits than there are flags left.")
}

#[test]
fn clearing_a_flag_twice_clears_that_flag_alone() -> Verdict {
    let cases = (0..130)
        .map(|index| (130, index))
        .chain([(128, 127), (70_000, 69_999)]);
    for_each(cases, |(len, index)| {
        let unset_and_count = || {
            let mut flags = Flags::new(len);
            flags.clear(index);
            flags.clear(index);
            let unset: Vec<usize> = (0..len).filter(|&other| !flags.is_set(other)).collect();
            (unset, flags.count())
        };
        let text = format!("the unset flags of {len}, and the count, after clear({index}) twice");
        call(text, unset_and_count).gives((vec![index], len - 1))
    })
    .advise("A sieve crosses some numbers off twice. Use AND with the inverted bit.")
}
