//! Fails `your_tests_try_many_numbers`.

pub fn suite(factor: impl Fn(u32) -> Vec<u32>) {
    assert_eq!(factor(1), []);
    assert_eq!(factor(1009), [1009]);
    assert_eq!(factor(48), [2, 2, 2, 2, 3]);
    assert_eq!(factor(53 * 59), [53, 59]);
}
