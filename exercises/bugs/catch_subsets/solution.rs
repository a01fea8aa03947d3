//! # Assert the promise, and no more: a solution
//!
//! Sorting takes out the order and nothing else. A set would also hide a mask that
//! comes twice, and a length would hide a wrong mask. The examples are the ends of
//! each parameter: none, all, too many, and the widths of the machine's words.

pub fn suite(choose: impl Fn(u32, u32) -> Vec<u64>) {
    let sorted = |k, n| {
        let mut masks = choose(k, n);
        masks.sort_unstable();
        masks
    };
    assert_eq!(sorted(2, 3), [0b011, 0b101, 0b110]);

    // There is one way to choose nothing, even from nothing.
    assert_eq!(sorted(0, 3), [0]);
    assert_eq!(sorted(0, 0), [0]);
    assert_eq!(sorted(3, 3), [0b111]);
    assert_eq!(sorted(4, 3), []);

    assert_eq!(sorted(1, 64), Vec::from_iter((0..64).map(|item| 1 << item)));
}
